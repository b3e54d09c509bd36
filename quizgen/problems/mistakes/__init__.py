"""A problem's mistakes: the catalogue, traps, wrong models, and what is too wrong to offer."""
