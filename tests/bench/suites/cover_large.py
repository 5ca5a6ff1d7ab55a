"""The quality of covers and bounds under a time limit: NRG, NRH and the railway problems."""

import argparse
import math

from harness import Bench, Table


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(time_limit=30)


def run(bench: Bench) -> None:
    table = Table("instance", "best known", "objective", "excess %", "bound", "status", "MB", "wall s")
    excess, wall, peak = 0.0, 0.0, 0.0
    for case in bench.published("scp/orlib/scpnr[gh]*", "scp/rail/*"):
        result = bench.solve("gsb-solve", case)
        above = 100 * (result.objective / case.known - 1) if result.objective and case.known else math.inf
        figures = (result.bound, result.status, f"{result.megabytes:.0f}", f"{result.wall:.2f}")
        table.row(case.name, case.known, result.objective, f"{above:.2f}", *figures)
        excess, wall, peak = max(excess, above), max(wall, result.wall), max(peak, result.megabytes)
    bench.goal(f"within 2% of the best known value ({excess:.2f}%)", excess <= 2)
    bench.goal(f"within a second of the time limit ({wall:.2f} s)", wall <= bench.options.time_limit + 1)
    bench.goal(f"under 1 GB ({peak:.0f} MB)", peak < 1000)
