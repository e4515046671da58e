"""What a Python user would run in place of Front, for the benchmark LargeFronts.

The input is one JSON object: the problem, our designs and the number of repeats. Each line
of output is a row of numbers, and the first row holds the seconds of each repeat.
"""

import itertools
import json
import math
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import numpy as np
from cvxcla import CLA
from numpy.typing import NDArray
from scipy.optimize import Bounds, linprog, minimize

Array = NDArray[np.float64]

# Without this factor, and gtol = 0, L-BFGS-B stops early.
SCALE = 1e4
# Two rungs to a decade, from the loosest down to SciPy's default.
FTOLS = [*(10 ** (-k / 2) for k in range(2, 18)), 1e7 * sys.float_info.epsilon]
# By the number of objectives: the error that Front promises, and how finely errors are measured.
PROMISED = {2: 2e-4, 3: 2e-3}
RESOLUTION = {2: 5e-6, 3: 5e-5}

LOSSES: dict[str, Callable[[Array], tuple[Array, Array]]] = {
    "QUADRATIC": lambda u: (u * u, 2 * u),
    "QUARTIC": lambda u: (u * u * (1 + u * u), u * (2 + 4 * u * u)),
    "HUBER": lambda u: (root := np.sqrt(1 + u * u), u / root),
    "CAUCHY": lambda u: (np.log1p(u * u), 2 * u / (1 + u * u)),
}


def weights(m: int) -> Array:
    """100 weights for two objectives and 105 for three, each next to the last."""
    if m == 2:
        share = np.linspace(0, 1, 100)
        return np.column_stack([share, 1 - share])
    rows = [[(i, j, 13 - i - j) for j in range(14 - i)][:: (-1) ** i] for i in range(14)]
    return np.array(list(itertools.chain(*rows)), dtype=np.float64) / 13


@dataclass
class ChainedLosses:
    """The Java class of this name."""

    loss: str
    coupling: float
    steepness: Array
    centres: Array

    def terms(self, x: Array) -> tuple[Array, Array]:
        chained = x + self.coupling * np.roll(x, -1) if self.coupling else x
        loss, slope = LOSSES[self.loss](chained - self.centres)
        return (self.steepness * loss).sum(axis=1), self.steepness * slope

    def values(self, designs: Array) -> Array:
        return np.array([self.terms(x)[0] for x in designs])

    def weighted(self, x: Array, w: Array) -> tuple[float, Array]:
        values, slopes = self.terms(x)
        slope = w @ slopes
        gradient = slope + self.coupling * np.roll(slope, 1) if self.coupling else slope
        return float(w @ values), gradient


def weighted_sums(problem: ChainedLosses, ftol: float) -> tuple[int, Array]:
    """The calls and designs of L-BFGS-B on sums scaled by the ranges, each from the last."""
    m, n = problem.steepness.shape
    box, options = Bounds(-np.ones(n), np.ones(n)), {"gtol": 0, "ftol": ftol}
    calls = 0

    def solve(w: Array, x: Array) -> Array:
        nonlocal calls
        result = minimize(problem.weighted, x, (w,), "L-BFGS-B", True, bounds=box, options=options)
        calls += result.nfev
        return np.asarray(result.x)

    ends = np.array([solve(w, np.zeros(n)) for w in np.eye(m)])
    designs = [ends[-1]]
    for w in SCALE * weights(m) / np.ptp(problem.values(ends), axis=0):
        designs.append(solve(w, designs[-1]))
    return calls, np.array(designs[1:])


class Reference:
    """Brackets the error of a front between tightly solved weighted sums (a sandwich method).

    No design can gain more in all objectives than it can in a weighted sum, and each can gain
    as much as a mixture of the solutions does. Both bounds are proven if the problem is convex.
    """

    def __init__(self, problem: ChainedLosses, ranges: Array) -> None:
        m, n = problem.steepness.shape
        self.problem, self.ranges, self.resolution = problem, ranges, RESOLUTION[m]
        self.weights: list[Array] = []
        self.points: list[Array] = []
        self.gaps: list[float] = []
        for w in np.eye(m):
            self.solve(w, np.zeros(n), self.resolution)

    def solve(self, w: Array, start: Array, tolerance: float) -> None:
        """Adds a weighted sum, solved until its Frank-Wolfe gap is within the tolerance."""
        # Variables of about equal curvature make a tight solve cheap.
        curvature = w / self.ranges @ self.problem.steepness
        unit = (curvature + self.problem.coupling**2 * np.roll(curvature, 1)) ** -0.5
        x, gap = start, math.inf

        def scaled(z: Array) -> tuple[float, Array]:
            nonlocal x, gap
            x = unit * z
            value, gradient = self.problem.weighted(x, w / self.ranges)
            gap = gradient @ x + np.abs(gradient).sum()
            return value, unit * gradient

        def stop(_: Array) -> None:
            if gap <= tolerance:
                raise StopIteration

        box, options = Bounds(-1 / unit, 1 / unit), {"ftol": 0, "gtol": 0}
        minimize(scaled, x / unit, (), "L-BFGS-B", True, bounds=box, callback=stop, options=options)
        if gap > tolerance:
            raise ArithmeticError(f"A reference solve stopped at the gap {gap:.1e}.")
        self.weights.append(w)
        self.points.append(self.problem.terms(x)[0] / self.ranges)
        self.gaps.append(gap)

    def best_mixture(self, point: Array) -> tuple[float, Array]:
        """The most that a mixture gains in all objectives, and the weights normal to it."""
        gains = point - np.array(self.points)
        k, m = gains.shape
        plan = linprog(
            np.append(np.zeros(m), 1),
            A_ub=np.column_stack([gains, -np.ones(k)]),
            b_ub=np.zeros(k),
            A_eq=[np.append(np.ones(m), 0)],
            b_eq=[1],
            bounds=[(0, 1)] * m + [(None, None)],
        )
        return plan.fun, plan.x[:m]

    def error(self, designs: Array, limit: float = math.inf) -> float:
        """The error of the worst design, or infinity once it is known to exceed the limit."""
        points = self.problem.values(designs) / self.ranges
        while True:
            normals = np.array(self.weights).T
            least = (np.array(self.points) @ normals).min(axis=0) - self.gaps
            upper = (points @ normals - least).min(axis=1)
            worst = upper.argmax()
            lower, w = self.best_mixture(points[worst])
            if lower > limit:
                return math.inf
            if upper[worst] - lower <= self.resolution:
                return float(upper[worst])
            self.solve(w, designs[worst], (upper[worst] - lower) / 4)


def at_matched_error(problem: ChainedLosses, ours: Array) -> tuple[Callable[[], object], list[Any]]:
    """The loop at the loosest ftol that matches our error; its figures, then its objectives."""
    loop = cache(partial(weighted_sums, problem))
    tight_calls, tight = loop(FTOLS[-1])
    reference = Reference(problem, np.ptp(problem.values(tight), axis=0))

    def loosest(error: float) -> float | None:
        for rung in FTOLS:
            if reference.error(loop(rung)[1], error) <= error:
                # Half a rung looser may do too, and overshooting would count against the loop.
                looser = rung * 10**0.25
                return looser if reference.error(loop(looser)[1], error) <= error else rung
        return None

    our_error = reference.error(ours)
    ftol = (
        loosest(max(our_error, PROMISED[len(problem.centres)]))
        # A loop that is held up by local minima should not pay for a tolerance that cannot help.
        or loosest(reference.error(tight) + reference.resolution)
        or FTOLS[-1]
    )
    calls, designs = loop(ftol)
    peer_error = reference.error(designs)
    # Ours is measured again, as the reference may since have found better local minima.
    figures = [reference.error(ours), peer_error, ftol, calls, tight_calls]
    return partial(weighted_sums, problem, ftol), [figures, *problem.values(designs)]


def critical_line(case: dict[str, Any]) -> Array:
    """The weights at each turning point of the exact frontier."""
    n = len(case["means"])
    frontier = CLA(
        mean=case["means"],
        covariance=case["covariance"],
        lower_bounds=np.zeros(n),
        upper_bounds=np.full(n, case["cap"]),
        a=np.ones((1, n)),
        b=np.ones(1),
    )
    return np.array([point.weights for point in frontier.turning_points])


def main() -> None:
    given = json.load(sys.stdin)
    case: dict[str, Any] = {
        key: np.array(v) if isinstance(v, list) else v for key, v in given["problem"].items()
    }
    if "loss" in case:
        peer, rows = at_matched_error(ChainedLosses(**case), np.array(given["designs"]))
    else:
        peer, rows = partial(critical_line, case), list(critical_line(case))
    for row in [timeit.repeat(peer, number=1, repeat=given["repeats"]), *rows]:
        print(*row)


if __name__ == "__main__":
    main()
