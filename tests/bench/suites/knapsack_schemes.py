"""Nodes and time of the branching schemes as ratios to B0, after Yang (2020), Tables 2.1 to 2.3.

Each figure is the mean over the instances of a scheme's count, or solving time, over that of B0.
An instance that either does not prove within the time limit is left out, with a notice.
"""

import argparse
import json
import shlex
from dataclasses import dataclass
from statistics import mean

from harness import Bench, Case, Table
from harness.project import command, output_of

KINDS = ("uncorrelated", "weak")
SCHEMES = {f"B{number}": f"--scheme b{number}" for number in range(1, 5)} | {
    f"B{number} product": f"--scheme b{number} --score product" for number in (1, 3, 4)
}
LIMITS = {
    f"K1={size} K2={depth}": f"--scheme b4 --max-set {size} --max-depth {depth}"
    for size in (2, 4, 8)
    for depth in (5, 10, 20, 40)
}


@dataclass
class Effort:
    nodes: float
    seconds: float


@dataclass
class Line:
    label: str
    base_nodes: float
    ratios: dict[str, Effort | None]


def add_options(parser: argparse.ArgumentParser) -> None:
    studies = ["small", "large", "probes", "limits"]
    parser.add_argument("--studies", nargs="+", choices=studies, default=studies[:3], help="limits tunes B4")
    parser.add_argument(
        "--most-product-items",
        metavar="N",
        type=int,
        default=200,
        help="B3 with the product score, by far the slowest, runs up to this size (default %(default)s)",
    )
    parser.set_defaults(seeds=list(range(1, 6)), time_limit=60)


def solve_all(bench: Bench, cases: list[Case], options: str, optima: list[int]) -> list[Effort | None]:
    """One process takes all cases, so that its start does not blur the short times. None means unproven."""
    words = [*options.split(), *shlex.split(bench.options.extra), "--time-limit", bench.options.time_limit]
    printed = output_of(command("mvb-knapsack"), "--json", *words, *(case.path for case in cases))
    efforts: list[Effort | None] = []
    for case, line, optimum in zip(cases, printed.splitlines(), optima, strict=True):
        record = json.loads(line)
        if not record["objective"] <= optimum <= record["bound"]:
            bench.fault(f"{case.name}: {options} does not bracket the optimum {optimum}")
        proven = record["status"] == "optimal"
        efforts.append(Effort(record["nodes"], record["seconds"]) if proven else None)
        if not proven:
            print(f"left out: {case.name} with {options}, unproven after {record['nodes']} nodes", flush=True)
    return efforts


def mean_ratios(efforts: list[Effort | None], base: list[Effort | None]) -> Effort | None:
    pairs = [(own, plain) for own, plain in zip(efforts, base, strict=True) if own and plain]
    if not pairs:
        return None
    return Effort(mean(a.nodes / b.nodes for a, b in pairs), mean(a.seconds / b.seconds for a, b in pairs))


def compare(bench: Bench, sizes: list[tuple[str, int, int]], schemes: dict[str, str]) -> list[Line]:
    lines = []
    for kind, items, top in sizes:
        if not (cases := bench.generated("knapsack", kind, items, top, maximize=True)):
            continue
        optima = [bench.solve("mvb-knapsack", case).record["objective"] for case in cases]
        base = solve_all(bench, cases, "--scheme b0", optima)
        line = Line(f"{kind} n={items} R={top}", mean([each.nodes for each in base if each] or [0]), {})
        for name, options in schemes.items():
            runs = name != "B3 product" or items <= bench.options.most_product_items
            line.ratios[name] = mean_ratios(solve_all(bench, cases, options, optima), base) if runs else None
        lines.append(line)
    return lines


def show(title: str, lines: list[Line], figure: str) -> None:
    if lines:
        table = Table("instances".ljust(30), "B0 nodes", *lines[0].ratios, title=title)
        for line in lines:
            cells = (ratios and f"{getattr(ratios, figure):.2f}" for ratios in line.ratios.values())
            table.row(line.label, f"{line.base_nodes:.0f}", *cells)


def time_probes(bench: Bench) -> None:
    """The whole solving time over the number of probes, so an upper bound on what one costs."""
    table = Table("instances".ljust(30), "B1 µs", "B3 µs", title="A probe")
    for items in (100, 1000):
        cases = bench.generated("knapsack", "uncorrelated", items, 10_000, maximize=True)
        paths = [case.path for case in cases if bench.solve("mvb-knapsack", case).proven]
        costs = []
        for scheme in ("b1", "b3") if paths else ():
            printed = output_of(command("mvb-knapsack"), "--json", "--log", "--scheme", scheme, *paths)
            events = [event for event in map(json.loads, printed.splitlines()) if "probes" in event]
            costs.append(sum(e["seconds"] for e in events) / max(1, sum(e["probes"] for e in events)))
        table.row(f"uncorrelated n={items}", *(f"{1e6 * cost:.1f}" for cost in costs))


def run(bench: Bench) -> None:
    if "small" in bench.options.studies:
        sizes = [(kind, n, top) for top in (1000, 10_000) for kind in KINDS for n in (100, 200, 500, 1000)]
        lines = compare(bench, sizes, SCHEMES)
        show("Table 2.1: nodes", lines, "nodes")
        show("Table 2.2: time", lines, "seconds")
        if uncorrelated := [line for line in lines if line.label.startswith("uncorrelated")]:
            named = (line.ratios[name] for line in uncorrelated for name in ("B1", "B2", "B3"))
            worst = max(ratios.nodes for ratios in named if ratios)
            bench.goal(f"B1, B2 and B3 need fewer nodes than B0 when uncorrelated ({worst:.2f})", worst < 1)
    if "large" in bench.options.studies:
        sizes = [(kind, n, 10_000) for kind in KINDS for n in (5000, 10_000)]
        lines = compare(bench, sizes, {"B2": SCHEMES["B2"]})
        show("Table 2.3: nodes", lines, "nodes")
        show("Table 2.3: time", lines, "seconds")
    if "probes" in bench.options.studies:
        time_probes(bench)
    if "limits" in bench.options.studies:
        lines = compare(bench, [(kind, n, 10_000) for kind in KINDS for n in (200, 1000)], LIMITS)
        show("The limits of B4: nodes", lines, "nodes")
        show("The limits of B4: time", lines, "seconds")
