"""Nodes and time of the branching rules under --plain, after Yang (2020), Figure 3.1 and Table 3.1."""

import argparse

from harness import Bench, Result, Table

GSB = "--branching gsb"

# The options behind each row of each table.
STUDIES = {
    "rules": {
        rule: f"--branching {rule}" for rule in ("fractional", "pseudocost", "reliability", "strong", "gsb")
    },
    "scores": {"weighted": GSB, "product": f"{GSB} --alpha 1", "reversed": f"{GSB} --alpha 0.5"},
    "pairs": {"best-variable": GSB}
    | {scheme: f"{GSB} --pairs {scheme}" for scheme in ("any", "above-one", "both-positive")},
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=int, default=300, help="of the instances (default %(default)s)")
    parser.add_argument("--studies", nargs="+", choices=STUDIES, default=list(STUDIES))


def total_nodes(results: list[Result]) -> int:
    return sum(result.nodes or 0 for result in results)


def run(bench: Bench) -> None:
    cases = bench.generated("cover", bench.options.rows)
    results: dict[str, list[Result]] = {}
    for study in bench.options.studies:
        table = Table(study, *(f"{case.name} " for case in cases), "all nodes", "seconds", "proven")
        for label, options in STUDIES[study].items():
            if options not in results:
                results[options] = [
                    bench.solve("gsb-solve", case, "--plain", *options.split()) for case in cases
                ]
            row = results[options]
            seconds = f"{sum(result.seconds for result in row):.2f}"
            proven = sum(result.proven for result in row)
            table.row(label, *(result.nodes for result in row), total_nodes(row), seconds, proven)
    if "rules" in bench.options.studies:
        gsb, strong, pseudocost = (
            results[STUDIES["rules"][rule]] for rule in ("gsb", "strong", "pseudocost")
        )
        ordered = total_nodes(gsb) < total_nodes(strong) < total_nodes(pseudocost)
        ended = all(result.proven for result in gsb + strong)
        bench.goal("gsb needs fewer nodes than strong, and strong fewer than pseudocost", ordered and ended)
