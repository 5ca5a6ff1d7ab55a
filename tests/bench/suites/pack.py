"""Set packing against the peers, on generated instances."""

import argparse

from harness import Bench, race


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=int, nargs="*", default=[100, 200, 300], help="of generated instances")


def run(bench: Bench) -> None:
    for rows in bench.options.rows:
        cases = bench.generated("pack", rows, maximize=True)
        for case in cases:
            case.options = ("--problem", "pack")
        race(bench, "gsb-solve", cases, title=f"{rows} rows", goal=100)
