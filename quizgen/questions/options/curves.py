"""Comparing options that are functions of x, sampled at even steps."""

import numpy as np

from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.questions.options.balancing import Array

SAMPLES = 48


def sampled(function: Polynomial | float, places: Array) -> Array:
    *lower, highest = polynomial(function).coefficients
    values = np.full_like(places, highest)
    for coefficient in reversed(lower):
        values = values * places + coefficient
    return values


def multiples(curves: Array) -> Array:
    """For each two rows, their ratio if one is a multiple of the other, and otherwise NaN."""
    products = curves @ curves.T
    squares = np.diag(products)
    with np.errstate(invalid="ignore", divide="ignore"):
        parallel = products**2 >= (1 - 1e-4) * np.outer(squares, squares)
        return np.where(parallel, products / squares, np.nan)


def gaps(curves: Array) -> Array:
    """For each two rows, their difference at each step."""
    return np.abs(curves[:, None, :] - curves[None, :, :])
