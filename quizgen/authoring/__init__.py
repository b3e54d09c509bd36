"""Tools for those who write problems: finding, previewing, listing and starting them."""
