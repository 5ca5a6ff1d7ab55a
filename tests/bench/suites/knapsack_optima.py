"""Every published knapsack against its optimum, and the Jooken files against COMBO's published times."""

import csv
import re
from pathlib import Path

from harness import Bench, Case, Result, Table, geometric_mean
from harness.project import DATA


def single_instances(bench: Bench, collection: Case) -> list[Case]:
    """One of Pisinger's files, cut at its closing dashes. Each part states its own optimum."""
    cases = []
    for part in collection.path.read_text().split("-----"):
        if stated := re.search(r"(?m)^z (\d+)", part):
            name = part.split()[0]
            cases.append(Case(name, bench.scratch / name, True, known=int(stated[1]), kind="optimal"))
            cases[-1].path.write_text(part)
    return cases


def solve_exactly(bench: Bench, case: Case) -> Result:
    """The harness lets one part in a million pass, which is many units here. Only fractions are rounded."""
    result = bench.solve("mvb-knapsack", case)
    if result.proven and case.known is not None and case.known % 1 == 0 and result.objective != case.known:
        bench.fault(f"{case.name}: {result}, but the published optimum is {case.known}")
    return result


def prove_all(bench: Bench) -> None:
    folders = ("coursera", "kplib", "large_scale", "low-dimensional")
    groups = {folder: bench.published(f"knapsack/{folder}/*", maximize=True) for folder in folders}
    collections = bench.published("knapsack/pisinger_csv/*", maximize=True)
    groups["pisinger_csv"] = [case for whole in collections for case in single_instances(bench, whole)]
    table = Table("folder", "instances", "proven", "published", "slowest s")
    for folder, cases in groups.items():
        results = [solve_exactly(bench, case) for case in cases]
        proven = sum(result.proven for result in results)
        slowest = max((result.seconds for result in results), default=0)
        table.row(folder, len(cases), proven, sum(case.known is not None for case in cases), f"{slowest:.4f}")
        if proven < len(cases):
            bench.fault(f"{folder}: only {proven} of {len(cases)} are proven")


def race_combo(bench: Bench) -> None:
    cases = bench.published("knapsack/jooken/*.in", maximize=True)
    if not cases:
        return
    with (DATA / "knapsack/jooken/combo_times.tsv").open() as file:
        rows = csv.DictReader(file, delimiter="\t")
        combo = {Path(row["file"]).stem: float(row["combo_seconds"]) for row in rows}
    table = Table("instance".ljust(50), "  objective", "MB", "sheaf s", "COMBO s", "ratio")
    ratios, peak = [], 0.0
    for case in sorted(cases, key=lambda case: combo[case.name]):
        result = solve_exactly(bench, case)
        ratios.append(combo[case.name] / result.seconds if result.proven else 1e-9)
        peak = max(peak, result.megabytes)
        figures = (f"{result.megabytes:.0f}", result.time_cell(), combo[case.name], f"{ratios[-1]:.1f}")
        table.row(case.name, result.objective, *figures)
    figures_text = f"mean {geometric_mean(ratios):.1f}, least {min(ratios):.1f}"
    bench.goal(f"each as fast as COMBO's published time ({figures_text})", min(ratios) >= 1)
    bench.goal(f"under 2 GB ({peak:.0f} MB)", peak < 2000)


def run(bench: Bench) -> None:
    prove_all(bench)
    race_combo(bench)
