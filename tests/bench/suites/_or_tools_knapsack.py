"""Solves a file in the plain knapsack layout with one of OR-Tools' solvers, and prints the result as JSON.

    _or_tools_knapsack.py SOLVER FILE SECONDS

The CPU time covers reading and solving, but not the import. After SECONDS of it, SIGPROF ends the process.
"""

import json
import signal
import sys
import time
from pathlib import Path


def main() -> None:
    from ortools.algorithms.python import knapsack_solver

    started = time.process_time()
    signal.setitimer(signal.ITIMER_PROF, float(sys.argv[3]))
    text = Path(sys.argv[2]).read_text()
    while text.startswith("#"):
        text = text.partition("\n")[2]
    numbers = list(map(int, text.split()))
    solver = knapsack_solver.KnapsackSolver(getattr(knapsack_solver.SolverType, sys.argv[1]), "knapsack")
    solver.init(numbers[2::2], [numbers[3::2]], [numbers[1]])
    objective = solver.solve()
    seconds = time.process_time() - started
    signal.setitimer(signal.ITIMER_PROF, 0)
    status = "optimal" if solver.is_solution_optimal() else "feasible"
    print(json.dumps({"status": status, "objective": objective, "seconds": seconds}))


if __name__ == "__main__":
    main()
