"""Set covering against the peers: generated instances and OR-Library sets B and D."""

import argparse

from harness import Bench, race


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=int, nargs="*", default=[300, 400, 500], help="of generated instances")


def run(bench: Bench) -> None:
    generated = [case for rows in bench.options.rows for case in bench.generated("cover", rows)]
    heats = race(bench, "gsb-solve", generated, title="Generated coverings", goal=50)
    heats += race(bench, "gsb-solve", bench.published("scp/orlib/scp[bd]?.*"), title="Sets B and D", goal=15)
    peak = max((heat.sheaf.megabytes for heat in heats), default=0)
    bench.goal(f"under 200 MB ({peak:.0f})", peak < 200)
