"""MCondG as a plain NumPy loop around SciPy's linprog, to time beside the library.

Reads one JSON list [problem, constants, start] a line, runs AS and TAS from each,
and prints the seconds and the iterations taken in all.
"""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linprog

Array = NDArray[np.float64]
Jacobian = Callable[[Array], Array]
Rule = Callable[[Array, Array], float]


def thermal_store() -> tuple[Jacobian, Array]:
    folder = Path(__file__).parents[2] / "data" / "pblhts"
    bounds = np.loadtxt(folder / "bounds.csv", dtype=str, delimiter=",", skiprows=1)
    terms = np.loadtxt(folder / "coefficients.csv", dtype=str, delimiter=",", skiprows=1)
    names = list(bounds[:, 0])
    hessians, linear = np.zeros((3, 9, 9)), np.zeros((3, 9))
    for row in terms[1:]:
        at = [names.index(factor) for factor in row[0].split("*")]
        minimised = row[1:].astype(float) * [1, -1, -1]
        if len(at) == 1:
            linear[:, at[0]] = minimised
        else:
            hessians[:, at[0], at[1]] += minimised
            hessians[:, at[1], at[0]] += minimised
    return lambda x: hessians @ x + linear, bounds[:, 1:].astype(float)


def problem(name: str, m: int, n: int) -> tuple[Jacobian, Array]:
    cube = np.tile([-1.0, 1.0], (n, 1))
    if name == "PBLHTS":
        return thermal_store()
    if name == "DGO2*":
        return lambda x: np.array([2 * (x - 2), x / np.sqrt(81 - x * x)]), 5 * cube
    # The others are sums fᵢ = wᵢ (aᵢ·x − bᵢ)².
    if name == "Toi8":
        a = np.array([[2.0, 0, 0], [2, -1, 0], [0, 2, -1]])
        b, w = np.array([1.0, 0, 0]), np.array([1.0, 2, 3])
    else:
        a = np.outer(np.arange(1.0, m + 1), np.arange(1.0, n + 1))
        b, w = np.ones(m), np.ones(m)
    return lambda x: (2 * w * (a @ x - b))[:, None] * a, cube


def adaptive(slopes: Array, curvatures: Array) -> float:
    return min(1.0, float(-slopes.max() / curvatures.max()))


def tight(slopes: Array, curvatures: Array) -> float:
    with np.errstate(divide="ignore", invalid="ignore"):
        crossings = -2 * (slopes[:, None] - slopes) / (curvatures[:, None] - curvatures)
    t = np.concatenate([[1.0], -slopes / curvatures, crossings.ravel()])
    t = t[(t > 0) & (t <= 1)]
    g = (np.outer(t * t / 2, curvatures) + np.outer(t, slopes)).max(axis=1)
    return float(t[g.argmin()])


def solve(jacobian: Jacobian, box: Array, constants: Array, x: Array, rule: Rule) -> int:
    cost = np.append(np.zeros(len(x)), 1)
    bounds = np.vstack([box, [-np.inf, np.inf]])
    for iteration in range(1000):
        gradients = jacobian(x)
        rows = np.column_stack([gradients, -np.ones(len(constants))])
        d = linprog(cost, A_ub=rows, b_ub=gradients @ x, bounds=bounds).x[:-1] - x
        slopes = gradients @ d
        if slopes.max() >= -1e-5:
            return iteration
        x = x + rule(slopes, constants * (d @ d)) * d
    return 1000


def main() -> None:
    seconds, iterations = 0.0, 0
    for name, constants, start in map(json.loads, sys.stdin.readlines()):
        jacobian, box = problem(name, len(constants), len(start))
        began = time.perf_counter()
        for rule in (adaptive, tight):
            iterations += solve(jacobian, box, np.array(constants), np.array(start), rule)
        seconds += time.perf_counter() - began
    print(seconds, iterations)


if __name__ == "__main__":
    main()
