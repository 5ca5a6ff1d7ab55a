"""What each ingredient of sndp-cuts adds: the default, and the default with one thing changed."""

import argparse
import re
from statistics import mean

from harness import Bench, Table, geometric_mean
from suites.network_large import gap_percent

DEFAULT = ("annealing", "rerouting", "lagrangian", "priced-rows", "guided-starts", "fixing", "search")
CUTS = "cutset,arc-set,one-exit"


def methods(*left_out: str, added: str = "") -> str:
    names = [name for name in (*DEFAULT, added) if name and name not in left_out]
    return f"--methods {','.join(names)}"


VARIANTS = {
    "default": "",
    "no annealing": methods("annealing"),
    "no rerouting": methods("rerouting"),
    "no lagrangian": methods("lagrangian", "priced-rows", "guided-starts", "fixing"),
    "no priced-rows": methods("priced-rows"),
    "no guided-starts": methods("guided-starts"),
    "no fixing": methods("fixing"),
    "no search": methods("search"),
    "with resolving": methods(added="resolving"),
    "branching on arcs": "--branching arc",
    "no arc-set": f"{methods()} --cuts cutset,one-exit",
    "no cutset": f"{methods()} --cuts arc-set,one-exit",
    "with partition": f"{methods()} --cuts {CUTS},partition",
    "with star-set": f"{methods()} --cuts {CUTS},star-set",
    "f2, all cuts": "--formulation f2 --cuts all",
    "f3, all cuts": "--formulation f3 --cuts all",
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(time_limit=10)
    parser.add_argument("--sizes", nargs="+", default=["12,4,4", "20,8,8", "50,25,25"], metavar="N,O,D")
    parser.add_argument("--variants", default="", metavar="REGEX", help="run the rows whose name matches")


def run(bench: Bench) -> None:
    for sizes in bench.options.sizes:
        cases = bench.generated("network", *sizes.split(","))
        table = Table("variant", "objective", "bound", "gap %", "proven", "nodes", "seconds", title=sizes)
        for label, options in VARIANTS.items():
            if not cases or not re.search(bench.options.variants, label):
                continue
            row = [bench.solve("sndp-cuts", case, *options.split()) for case in cases]
            table.row(
                label,
                f"{mean(result.objective or 0 for result in row):.2f}",
                f"{mean(result.bound or 0 for result in row):.2f}",
                f"{mean(map(gap_percent, row)):.2f}",
                sum(result.proven for result in row),
                sum(result.nodes or 0 for result in row),
                f"{geometric_mean(result.seconds for result in row):.3f}",
            )
