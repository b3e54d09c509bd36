"""CPU time of one solve, from plain numbers to the result: python benchmarks/solver.py"""

import time
import timeit
from collections.abc import Callable

from quizgen import mechanics as m

SPAN = m.Beam(4, (m.Support("pin", 0), m.Support("roller", 4)), (m.DistributedLoad(0, 4, 2900, 5800),))
CONTINUOUS = m.Beam(
    10,
    (m.Support("fixed", 0), m.Support("roller", 4), m.Support("roller", 10)),
    (m.DistributedLoad(1, 7, 2900, 5800), m.PointLoad(8, 5000)),
    EI=1e7,
)
JOIST = m.Section((m.Rectangle(0.14, 0.24),))
CRACKED = m.Section(
    (m.Rectangle(0.3, 0.54), m.Bars(4, 0.025, 0.06, material="steel")),
    (m.Material("concrete", 25e9, tension=False), m.Material("steel", 200e9)),
)
CASES: dict[str, Callable[[], object]] = {
    "Simple span and rectangle, bending stresses": lambda: m.solve(SPAN, JOIST).stress,
    "Cracked concrete, bending stresses": lambda: m.solve(None, CRACKED, 175e3).stress,
    "Two continuous spans, greatest deflection": lambda: m.solve_beam(CONTINUOUS).max_abs_deflection,
}

if __name__ == "__main__":
    for name, case in CASES.items():
        best = min(timeit.repeat(case, timer=time.process_time, repeat=9, number=300)) / 300
        print(f"{name:<45}{best * 1e6:5.0f} µs")
