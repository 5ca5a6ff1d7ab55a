"""The same covering from its own format, from LP and from MPS: recognition should cost next to nothing."""

import argparse

from harness import Bench, Case, Table, geometric_mean

SUFFIXES = (".lp", ".mps")


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=int, default=300, help="of the instances (default %(default)s)")


def run(bench: Bench) -> None:
    headings = (f"{suffix} {what}" for suffix in SUFFIXES for what in ("s", "ratio"))
    table = Table("instance", "own s", *headings, title="Whole processes, reading included")
    ratios = []
    for case in bench.generated("cover", bench.options.rows):
        own = bench.solve("gsb-solve", case)
        cells = [own.time_cell()]
        for suffix in SUFFIXES:
            model = Case(
                case.name + suffix,
                bench.model("gsb-solve", case, suffix),
                known=own.objective,
                kind="optimal",
            )
            result = bench.solve("gsb-solve", model)
            if result.record.get("problem") != "cover":
                bench.fault(f"{model.name} was not recognised as a covering")
            ratios.append(result.seconds / own.seconds)
            cells += [result.time_cell(), f"{ratios[-1]:.2f}"]
        table.row(case.name, *cells)
    mean = geometric_mean(ratios)
    bench.goal(f"at most 1.5 times as long, even with the reading ({mean:.2f})", mean <= 1.5)
