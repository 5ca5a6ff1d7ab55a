"""What each ingredient of sndp-cuts adds: the default, and the default with one thing changed."""

import argparse
import re
from collections.abc import Sequence
from statistics import mean

from harness import Bench, Result, Table, geometric_mean
from suites.network_large import gap_percent

ON_TOLLS = ("lagrangian", "priced-rows", "guided-starts", "fixing", "lagrangian-tree")
METHODS = ("annealing", "rerouting", *ON_TOLLS, "search")
CUTS = ("cutset", "arc-set", "star-set", "one-exit")


def changed(usual: Sequence[str], left_out: Sequence[str], added: str) -> str:
    return ",".join(name for name in (*usual, added) if name and name not in left_out)


def methods(*left_out: str, added: str = "") -> str:
    return f"--methods {changed(METHODS, left_out, added)}"


def cuts(*left_out: str, added: str = "") -> str:
    """Naming cuts changes the default of --methods, so those are named too."""
    return f"{methods()} --cuts {changed(CUTS, left_out, added)}"


VARIANTS = {
    "default": "",
    **{f"no {name}": methods(*(ON_TOLLS if name == "lagrangian" else [name])) for name in METHODS},
    "with resolving": methods(added="resolving"),
    "branching on arcs": "--branching arc",
    **{f"no {name}": cuts(name) for name in CUTS},
    "with partition": cuts(added="partition"),
    "f2, all cuts": "--formulation f2 --cuts all",
    "f3, all cuts": "--formulation f3 --cuts all",
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(time_limit=10)
    parser.add_argument(
        "--sets",
        nargs="+",
        default=["12,4,4", "20,8,8", "50,25,25", "c33.dow", "r10.1.dow"],
        metavar="SET",
        help="sizes as TERMINALS,ORIGINS,DESTINATIONS, or a pattern for the published files",
    )
    parser.add_argument("--variants", default="", metavar="REGEX", help="run the rows whose name matches")


def print_table(title: str, rows: dict[str, list[Result]]) -> None:
    columns = ("objective", "bound", "gap %", "proven", "nodes", "seconds", "in all")
    table = Table("variant".ljust(18), *columns, title=title)
    for label, row in rows.items():
        table.row(
            label,
            f"{mean(result.objective or 0 for result in row):.2f}",
            f"{mean(result.bound or 0 for result in row):.2f}",
            f"{mean(map(gap_percent, row)):.2f}",
            sum(result.proven for result in row),
            sum(result.nodes or 0 for result in row),
            f"{geometric_mean(result.seconds for result in row):.3f}",
            f"{sum(result.seconds for result in row):.1f}",
        )


def run(bench: Bench) -> None:
    for name in bench.options.sets:
        is_sizes = "," in name
        cases = (
            bench.generated("network", *name.split(",")) if is_sizes else bench.published(f"sndp/*/{name}")
        )
        if not cases:
            continue
        rows: dict[str, list[Result]] = {
            label: [] for label in VARIANTS if re.search(bench.options.variants, label)
        }
        # One instance at a time, so that a change in the machine's load touches all rows alike.
        for case in cases:
            for label, row in rows.items():
                row.append(bench.solve("sndp-cuts", case, *VARIANTS[label].split()))
        print_table(name, rows)
