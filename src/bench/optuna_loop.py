"""Optuna's GPSampler on a black box that the caller evaluates.

Arguments: the number of variables, of objectives and of calls, and a seed. For each call it prints
a point of the unit cube and reads the objectives. Last, it prints the CPU seconds that it used.
"""

import sys
import time

import optuna
import torch


def main() -> None:
    n, m, calls, seed = map(int, sys.argv[1:])
    torch.set_num_threads(1)
    optuna.logging.set_verbosity(optuna.logging.ERROR)

    def objectives(trial: optuna.Trial) -> list[float]:
        print(*(trial.suggest_float(f"x{j}", 0, 1) for j in range(n)), flush=True)
        return [float(word) for word in input().split()]

    sampler = optuna.samplers.GPSampler(seed=seed)
    study = optuna.create_study(directions=["minimize"] * m, sampler=sampler)
    began = time.process_time()
    study.optimize(objectives, n_trials=calls)
    print(time.process_time() - began)


if __name__ == "__main__":
    main()
