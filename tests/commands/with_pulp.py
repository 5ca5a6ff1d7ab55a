"""Drives sheaf-cbc from PuLP. It prints nothing unless an assertion fails."""

import random
import time
from typing import Any

import pulp


def solve(problem: Any, **options: object) -> str:
    return str(pulp.LpStatus[problem.solve(pulp.COIN_CMD(path="sheaf-cbc", msg=False, **options))])


def workshop(sense: int) -> tuple[Any, Any, Any]:
    problem = pulp.LpProblem("workshop", sense)
    x = pulp.LpVariable("x", 0, cat="Integer")
    y = pulp.LpVariable("y", 0, cat="Integer")
    problem += 5 * x + 4 * y + 100
    problem += 6 * x + 4 * y <= 24
    problem += x + 2 * y <= 6
    problem += 2 * x + 2 * y >= 3
    return problem, x, y


def market_split() -> Any:
    """Cornuejols and Dawande's family: a solution is easy to find, and a proof out of reach."""
    draw = random.Random(1)
    problem = pulp.LpProblem("split")
    x = [pulp.LpVariable(f"x{j}", cat="Binary") for j in range(60)]
    missing = [pulp.LpVariable(f"s{i}", 0) for i in range(7)]
    problem += pulp.lpSum(missing)
    for slack in missing:
        weights = [draw.randrange(100) for _ in x]
        problem += pulp.lpDot(weights, x) + slack == sum(weights) // 2
    return problem


def check_both_senses() -> None:
    problem, x, y = workshop(pulp.LpMaximize)
    assert solve(problem) == "Optimal"
    assert (x.value(), y.value(), pulp.value(problem.objective)) == (4, 0, 120)
    assert solve(problem, mip=False) == "Optimal"
    assert abs(pulp.value(problem.objective) - 121) < 1e-9
    problem, x, y = workshop(pulp.LpMinimize)
    assert (
        solve(problem, gapRel=0, threads=2, presolve=False, cuts=False, options=["noSuchWord 3"]) == "Optimal"
    )
    assert (x.value(), y.value()) == (0, 2)


def check_proofs_of_no_optimum() -> None:
    problem, x, y = workshop(pulp.LpMinimize)
    problem += 2 * x - 2 * y == 1
    assert solve(problem) == "Infeasible"
    problem = pulp.LpProblem("endless", pulp.LpMaximize)
    problem += x + y
    problem += x - y <= 1
    assert solve(problem) == "Unbounded"


def check_duals() -> None:
    problem = pulp.LpProblem("linear", pulp.LpMaximize)
    x, y = pulp.LpVariable("x", 0), pulp.LpVariable("y", 0)
    problem += 3 * x + y
    problem += x + y <= 123456789.5, "room"
    assert solve(problem) == "Optimal"
    assert (x.value(), problem.constraints["room"].pi, y.dj) == (123456789.5, 3, -2)


def check_time_limit_and_warm_start() -> None:
    problem = market_split()
    started = time.monotonic()
    solve(problem, timeLimit=1)
    assert time.monotonic() - started < 20
    assert problem.sol_status == pulp.LpSolutionIntegerFeasible
    assert problem.valid(1e-6)
    found = pulp.value(problem.objective)
    solve(problem, options=["maxNodes 1"], warmStart=True)
    assert problem.sol_status == pulp.LpSolutionIntegerFeasible
    assert pulp.value(problem.objective) <= found + 1e-6


check_both_senses()
check_proofs_of_no_optimum()
check_duals()
check_time_limit_and_warm_start()
