"""Plans and bounds for the Canad and SNDlib files."""

import argparse

from harness import Bench, Table
from suites.network_large import gap_percent


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(time_limit=10)


def run(bench: Bench) -> None:
    cases = bench.published("sndp/canad/*", "sndp/sndlib/*")
    table = Table("instance", "   objective", "       bound", "gap %", "nodes", "MB", "seconds")
    answered = 0
    for case in cases:
        result = bench.solve("sndp-cuts", case)
        figures = (f"{gap_percent(result):.2f}", result.nodes, f"{result.megabytes:.0f}", result.time_cell())
        table.row(case.name, result.objective, result.bound, *figures)
        answered += bool(result.objective and result.bound)
    bench.goal(f"a plan and a bound for each ({answered} of {len(cases)})", answered == len(cases))
