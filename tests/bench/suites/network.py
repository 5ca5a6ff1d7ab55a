"""Small freight networks against the peers, which get the flow formulation F3."""

import sys

from harness import Bench, Case, race
from harness.project import command, output_of

TEXTBOOK_MODEL = ("--formulation", "f3", "--strengthen", "tree-truck,origin-exit")


def networks(bench: Bench, *sizes: int) -> list[Case]:
    """Generated networks with their models for the peers: the generator's own, under its option --lp."""
    cases = bench.generated("network", *sizes)
    for case in cases if bench.options.peers else []:
        case.model = case.path.with_suffix(".lp")
        if bench.options.generator:
            words = case.name.split("-")
            case.model.write_bytes(output_of(sys.executable, bench.options.generator, "--lp", *words))
        else:
            output_of(command("sndp-cuts"), *TEXTBOOK_MODEL, "--write-model", case.model, case.path)
    return cases


def run(bench: Bench) -> None:
    heats = []
    for sizes, goal in (((8, 3, 3), 1), ((10, 3, 3), 1), ((12, 4, 4), 10)):
        title = "{} terminals, {} origins for each of {} destinations".format(*sizes)
        heats += race(bench, "sndp-cuts", networks(bench, *sizes), title=title, goal=goal)
    peak = max((heat.sheaf.megabytes for heat in heats), default=0)
    bench.goal(f"under 500 MB ({peak:.0f})", peak < 500)
