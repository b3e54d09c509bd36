"""The beam family: a beam, its cross-section, or both."""
