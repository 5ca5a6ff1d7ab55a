"""The root gaps of F3 with each class of cuts, after Yang (2020), Tables 4.4 to 4.7."""

import argparse
import itertools
from dataclasses import dataclass
from statistics import mean

from harness import Bench, Case, Table
from harness.project import command, output_of

CLASSES = {
    "cutset": "cutset",
    "general": "generalized-cutset",
    "stalk": "wheat-stalk",
    "sheaf": "wheat-sheaf",
    "rounding": "rounding",
    "merging": "merging",
    "balance": "truck-balance",
}
SELECTIONS = {
    "root": "none",
    **CLASSES,
    "first three": "cutset,generalized-cutset,wheat-stalk",
    "all seven": ",".join(CLASSES.values()),
}
SIMPLE = "no-dead-end,no-loose-start,origin-exit,tree-truck,least-flow"


@dataclass
class Sample:
    """One instance: for each selection the gap in percent, and whether a cut was found."""

    gaps: dict[str, float]
    found: dict[str, bool]


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--count", type=int, default=100, help="instances in a row (default %(default)s)")


def measure(bench: Bench, sizes: tuple[int, ...]) -> list[Sample]:
    stream = bench.scratch / "{}-{}-{}.txt".format(*sizes)
    output_of(command("sheaf-gen"), "network", *sizes, "--count", bench.options.count, "--output", stream)
    case = Case(stream.stem, stream)
    optima = [record["objective"] for record in bench.solve_stream("sndp-cuts", case)]
    samples = [Sample({}, {}) for _ in optima]
    relaxation = ("--formulation", "f3", "--strengthen", SIMPLE, "--methods", "search", "--root-only")
    for label, cuts in SELECTIONS.items():
        roots = bench.solve_stream("sndp-cuts", case, *relaxation, "--cuts", cuts)
        for sample, optimum, root in zip(samples, optima, roots, strict=True):
            sample.gaps[label] = 100 * (1 - root["bound"] / optimum)
            sample.found[label] = any(root["cuts"].values())
            if root["bound"] > optimum:
                bench.fault(f"{root['name']}: the bound with {cuts} exceeds the optimum")
    return samples


def print_table(title: str, rows: dict[str, list[Sample]], gaps: list[str], counts: list[str]) -> None:
    table = Table("n, origins, destinations", *(f"# {label}" for label in counts), *gaps, title=title)
    for name, samples in rows.items():
        if samples:
            found = (sum(sample.found[label] for sample in samples) for label in counts)
            table.row(name, *found, *(f"{mean(s.gaps[label] for s in samples):.2f}" for label in gaps))


def run(bench: Bench) -> None:
    grid = {
        "{}-{}-{}".format(*sizes): sizes for sizes in itertools.product((8, 10, 12), (2, 3, 4), (2, 3, 4))
    }
    rows = {name: measure(bench, sizes) for name, sizes in grid.items() if bench.wants(name)}
    singles = ["root", *CLASSES]
    print_table("Table 4.4: instances with a cut, and mean gaps in percent", rows, singles, list(CLASSES))
    for number, label in (("4.5", "general"), ("4.6", "stalk")):
        hit = {name: [sample for sample in samples if sample.found[label]] for name, samples in rows.items()}
        print_table(f"Table {number}: the instances with a {CLASSES[label]} cut", hit, singles, list(CLASSES))
    print_table("Table 4.7: classes together", rows, ["root", "cutset", "first three", "all seven"], [])
