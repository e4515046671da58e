"""An epsilon-constraint loop on SLSQP for a cantilever, for the benchmark ConstrainedFronts.

The input is the number of segments. The first line of output is the seconds and the
Jacobians, and each further line the volume and the deflection of a feasible design.
Gradients are exact, everything is scaled to about 1, and each solve starts from the last.
"""

import sys
import time
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, minimize

Array = NDArray[np.float64]

POINTS = 100
WIDEST = 0.1
FEASIBLE = 1e-4
VOLUME, DEFLECTION = 0, 1


class Cantilever:
    """The variables are the widths, as shares of the widest, and then the heights."""

    def __init__(self, segments: int) -> None:
        self.length = 5 / segments
        arm = 5 - self.length * np.arange(segments)
        self.flexibility = 4 * 50e3 / 200e9 * (arm**3 - (arm - self.length) ** 3) / WIDEST
        self.load = 6 * 50e3 * arm / 140e6 / WIDEST
        self.bounds = Bounds(np.repeat([0.1, 0.05], segments), np.ones(2 * segments))
        self.jacobians = 0

    def objective(self, x: Array, which: int, unit: float = 1) -> tuple[float, Array]:
        b, h = np.split(x, 2)
        terms = WIDEST * self.length * b * h if which == VOLUME else self.flexibility / (b * h**3)
        powers = (1, 1) if which == VOLUME else (-1, -3)
        gradient = np.concatenate([powers[0] * terms / b, powers[1] * terms / h])
        return float(terms.sum()) / unit, gradient / unit

    def values(self, x: Array) -> list[float]:
        return [self.objective(x, which)[0] for which in (VOLUME, DEFLECTION)]

    def margins(self, x: Array) -> Array:
        b, h = np.split(x, 2)
        return np.concatenate([1 - self.load / (b * h * h), 1 - h / (20 * WIDEST * b)])

    def margin_jacobian(self, x: Array) -> Array:
        self.jacobians += 1
        b, h = np.split(x, 2)
        stress, slender = self.load / (b * h * h), h / (20 * WIDEST * b)
        rows = [[stress / b, 2 * stress / h], [slender / b, -slender / h]]
        return np.block([[np.diag(part) for part in row] for row in rows])

    def solve(self, x: Array, which: int, deflection: float | None = None) -> Array:
        constraints: list[Any] = [
            {"type": "ineq", "fun": self.margins, "jac": self.margin_jacobian}
        ]
        if deflection is not None:
            constraints.append(
                {
                    "type": "ineq",
                    "fun": lambda x: 1 - self.objective(x, DEFLECTION, deflection)[0],
                    "jac": lambda x: -self.objective(x, DEFLECTION, deflection)[1],
                }
            )
        # Each segment then weighs about 1, which suits SLSQP's first guess at the Hessian.
        unit = self.objective(x, which)[0] * self.length / 5
        result = minimize(
            self.objective,
            x,
            (which, unit),
            "SLSQP",
            True,
            bounds=self.bounds,
            constraints=constraints,
            options={"ftol": 1e-6 * 5 / self.length},
        )
        return np.asarray(result.x)


def main() -> None:
    beam = Cantilever(int(sys.stdin.read()))
    began = time.process_time()
    middle = (beam.bounds.lb + beam.bounds.ub) / 2
    lightest, stiffest = beam.solve(middle, VOLUME), beam.solve(middle, DEFLECTION)
    designs = [lightest]
    for limit in np.geomspace(beam.values(lightest)[1], beam.values(stiffest)[1], POINTS)[1:-1]:
        designs.append(beam.solve(designs[-1], VOLUME, limit))
    print(time.process_time() - began, beam.jacobians)
    feasible = [x for x in [*designs, stiffest] if beam.margins(x).min() >= -FEASIBLE]
    np.savetxt(sys.stdout, [beam.values(x) for x in feasible], fmt="%.17g")


if __name__ == "__main__":
    main()
