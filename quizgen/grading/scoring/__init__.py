"""From responses to points, and to the list of what a person must decide."""
