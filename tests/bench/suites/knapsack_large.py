"""A million items, beside the time to read them; and Chvátal's instances."""

import argparse

from harness import Bench, Case, Table
from harness.project import command, output_of


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--items", type=int, default=1_000_000, help="and the range (default %(default)s)")
    parser.set_defaults(seeds=[1])


def without_room(case: Case) -> Case:
    """The same items with a capacity of 0: all that is left to do is to read them."""
    lines = [line for line in case.path.read_text().splitlines() if not line.startswith("#")]
    lines[0] = f"{len(lines) - 1} 0"
    empty = Case(f"{case.name}-empty", case.path.with_suffix(".empty"), maximize=True)
    empty.path.write_text("\n".join(lines))
    return empty


def many_items(bench: Bench) -> None:
    table = Table("instance".ljust(40), "MB", "reading s", "whole s", "ratio")
    for kind in ("uncorrelated", "weak", "strong"):
        for case in bench.generated(
            "knapsack", kind, bench.options.items, bench.options.items, maximize=True
        ):
            reading, whole = (bench.solve("mvb-knapsack", each) for each in (without_room(case), case))
            ratio = f"{whole.seconds / reading.seconds:.2f}"
            table.row(case.name, f"{whole.megabytes:.0f}", reading.time_cell(), whole.time_cell(), ratio)


def chvatal(bench: Bench) -> None:
    table = Table("instance", "chvatal nodes", "chvatal s", "auto s")
    for items in (20, 21, 50, 100, 199, 200):
        case = Case(f"chvatal-{items}", bench.scratch / f"chvatal-{items}.txt", maximize=True)
        if bench.wants(case.name):
            case.path.write_bytes(output_of(command("sheaf-gen"), "chvatal", items))
            named, default = (bench.solve("mvb-knapsack", case, "--scheme", s) for s in ("chvatal", "auto"))
            table.row(case.name, named.nodes, named.time_cell(), default.time_cell())


def run(bench: Bench) -> None:
    many_items(bench)
    chvatal(bench)
