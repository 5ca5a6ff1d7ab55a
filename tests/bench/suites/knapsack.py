"""Knapsacks of 10,000 items against the MIP peers and OR-Tools' knapsack solvers."""

import argparse
import json
from pathlib import Path

from harness import Bench, Case, Result, Table, geometric_mean, race
from harness.process import measure
from harness.project import install
from harness.results import contradicts

KINDS = ("uncorrelated", "weak", "strong")
OR_TOOLS = {
    "branch-and-bound": "KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER",
    "divide-and-conquer": "KNAPSACK_DIVIDE_AND_CONQUER_SOLVER",
    "table": "KNAPSACK_DYNAMIC_PROGRAMMING_SOLVER",
    "cp-sat": "KNAPSACK_MULTIDIMENSION_CP_SAT_SOLVER",
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--items", type=int, default=10_000, help="and the range (default %(default)s)")
    parser.add_argument(
        "--or-tools-limit",
        metavar="SECONDS",
        type=float,
        default=1,
        help="of CPU time for each of OR-Tools' solvers; 0 leaves them out (default %(default)s)",
    )


def or_tools(bench: Bench, name: str, case: Case) -> Result:
    install("peers")
    limit = bench.options.or_tools_limit
    script = Path(__file__).with_name("_or_tools_knapsack.py")
    run = measure(["python3", "-P", script, OR_TOOLS[name], case.path, limit], deadline=3 * limit + 30)
    if run.status > 0:
        bench.fault(f"{case.name}: {name} failed: {run.err[-300:]}")
    if run.status != 0:
        return Result(name, "capped", seconds=limit)
    return Result(name, **json.loads(run.out.splitlines()[-1]))


def race_or_tools(bench: Bench, cases: list[Case]) -> None:
    headings = ("instance".ljust(28), "sheaf s", *(f"{name} s" for name in OR_TOOLS), "ratio")
    table = Table(*headings, title="OR-Tools' knapsack solvers")
    ratios = []
    for case in cases:
        own = bench.solve("mvb-knapsack", case)
        others = [or_tools(bench, name, case) for name in OR_TOOLS]
        for other in others:
            if contradicts(own, other, maximize=True):
                bench.fault(f"{case.name}: {own}, but {other}")
        ratios.append(min(other.seconds for other in others) / own.seconds)
        table.row(case.name, own.time_cell(), *(other.time_cell() for other in others), f"{ratios[-1]:.1f}")
    figures = f"mean {geometric_mean(ratios):.1f}, least {min(ratios):.1f}"
    bench.goal(f"faster than OR-Tools' best on each instance ({figures})", min(ratios) > 1)


def run(bench: Bench) -> None:
    size = bench.options.items
    cases = [case for kind in KINDS for case in bench.generated("knapsack", kind, size, size, maximize=True)]
    race(bench, "mvb-knapsack", cases, title="MIP solvers", goal=200)
    if cases and bench.options.or_tools_limit > 0:
        race_or_tools(bench, cases)
