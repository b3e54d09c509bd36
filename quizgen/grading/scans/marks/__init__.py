"""From the ink in a straightened page's bubbles to answers and doubts."""
