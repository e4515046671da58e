"""What a Python user would run in place of Front, for the benchmark LargeFronts.

The input is one JSON object. Each line of output is a row of numbers: first the
seconds and the calls, and then the objectives of each point.
"""

import itertools
import json
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from cvxcla import CLA
from numpy.typing import NDArray
from scipy.optimize import Bounds, minimize

Array = NDArray[np.float64]

# Without this factor, and gtol = 0, L-BFGS-B stops early.
SCALE = 1e4
REPEATS = 3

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


def weighted_sums(case: dict[str, Any]) -> tuple[int, Array]:
    """Weighted sums, scaled by the ranges, each solved by L-BFGS-B from the last solution."""
    steepness, centres, coupling = case["steepness"], case["centres"], case["coupling"]
    m, n = steepness.shape
    calls = 0

    def objectives(x: Array) -> tuple[Array, Array]:
        loss, slope = LOSSES[case["loss"]](
            (x + coupling * np.roll(x, -1) if coupling else x) - centres
        )
        return (steepness * loss).sum(axis=1), steepness * slope

    def weighted(x: Array, w: Array) -> tuple[float, Array]:
        nonlocal calls
        calls += 1
        values, slopes = objectives(x)
        slope = w @ slopes
        return float(w @ values), slope + coupling * np.roll(slope, 1) if coupling else slope

    def solve(w: Array, x: Array) -> Array:
        box = Bounds(-np.ones(n), np.ones(n))
        options = {"gtol": 0}
        return np.asarray(
            minimize(weighted, x, (w,), "L-BFGS-B", True, bounds=box, options=options).x
        )

    ends = np.array([objectives(solve(w, np.zeros(n)))[0] for w in np.eye(m)])
    x, points = np.zeros(n), []
    for w in weights(m):
        x = solve(SCALE * w / np.ptp(ends, axis=0), x)
        points.append(objectives(x)[0])
    return calls, np.array(points)


def critical_line(case: dict[str, Any]) -> tuple[int, Array]:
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
    return 0, np.array([point.weights for point in frontier.turning_points])


def main() -> None:
    given = json.load(sys.stdin)
    case = {key: np.array(v) if isinstance(v, list) else v for key, v in given.items()}
    peer = critical_line if "means" in case else weighted_sums
    seconds: list[float] = []
    while len(seconds) < REPEATS and sum(seconds) < REPEATS:
        began = time.process_time()
        calls, rows = peer(case)
        seconds.append(time.process_time() - began)
    print(min(seconds), calls)
    np.savetxt(sys.stdout, rows, fmt="%.17g")


if __name__ == "__main__":
    main()
