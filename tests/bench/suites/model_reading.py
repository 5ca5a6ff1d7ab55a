"""The same covering from its own format, from LP and from MPS: recognition should cost next to nothing.

The time to read a file is taken to be that of sheaf-check on it.
"""

import argparse
import json

from harness import Bench, Case, Result, Table, geometric_mean
from harness.process import measure_steadily
from harness.project import command

SUFFIXES = (".lp", ".mps")


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=int, default=300, help="of the instances (default %(default)s)")


def solve_and_split(bench: Bench, case: Case) -> tuple[Result, float, float]:
    """The result, the seconds of reading, and the rest."""
    result = bench.solve("gsb-solve", case)
    if result.record.get("problem") != "cover":
        bench.fault(f"{case.name} was not recognised as a covering")
    printed = bench.scratch / "result.json"
    printed.write_text(json.dumps(result.record))
    words = ["sh", "-c", 'exec "$0" --quiet "$1" <"$2"', command("sheaf-check"), case.path, printed]
    check = measure_steadily(words, deadline=60)
    if check.status != 0:
        bench.fault(f"{case.name}: {check.err.strip()}")
    return result, check.seconds, max(result.seconds - check.seconds, 1e-4)


def run(bench: Bench) -> None:
    table = Table("instance".ljust(20), "nodes", "reading s", "the rest s", "ratio")
    ratios: dict[str, list[float]] = {suffix: [] for suffix in SUFFIXES}
    for case in bench.generated("cover", bench.options.rows):
        own, reading, own_rest = solve_and_split(bench, case)
        table.row(case.name, own.nodes, f"{reading:.4f}", f"{own_rest:.4f}", "")
        for suffix in SUFFIXES:
            path = bench.model("gsb-solve", case, suffix)
            model = Case(case.name + suffix, path, known=own.objective, kind="optimal")
            result, reading, rest = solve_and_split(bench, model)
            ratios[suffix].append(rest / own_rest)
            table.row(model.name, result.nodes, f"{reading:.4f}", f"{rest:.4f}", f"{rest / own_rest:.2f}")
    for suffix in SUFFIXES:
        mean = geometric_mean(ratios[suffix])
        bench.goal(f"from {suffix}, at most 1.5 times as long apart from reading ({mean:.2f})", mean <= 1.5)
