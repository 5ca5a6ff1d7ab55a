"""How long a solver goes on after a signal or a time limit, at moments that fall in each of its phases."""

import json
import random

from harness import Bench, Case, Table
from harness.process import measure
from harness.project import command, output_of

MOMENTS = (0.05, 0.3, 1.0, 3.0)

# A tool, its instances and its options.
Row = tuple[str, list[Case], str]


def ring(bench: Bench, terminals: int, shipments: int) -> list[Case]:
    """Its paths are hundreds of lanes long, and so its plan is large."""
    name = f"ring-{terminals}-{shipments}"
    draw = random.Random(bench.options.seeds[0])
    lines = [
        f"arc {i} {(i + step) % terminals} {draw.randint(1, 9)}" for i in range(terminals) for step in (1, -1)
    ]
    for _ in range(shipments):
        origin, destination = draw.sample(range(terminals), 2)
        lines.append(f"commodity {origin} {destination} {draw.randint(1, 19) / 20}")
    case = Case(name, bench.scratch / f"{name}.txt")
    case.path.write_text("\n".join(lines) + "\n")
    return [case] if bench.wants(name) else []


def as_models(bench: Bench, tool: str, cases: list[Case], *options: str) -> list[Case]:
    models = [Case(f"{case.name}.mps", case.path.with_suffix(".mps")) for case in cases]
    for case, model in zip(cases, models, strict=True):
        output_of(command(tool), *options, "--write-model", model.path, case.path)
    return models


def without_structure(coverings: list[Case]) -> list[Case]:
    """One continuous column leaves a covering to the solver for general models."""
    models = [Case(f"{case.name}.lp", case.path.with_suffix(".lp")) for case in coverings]
    for case, model in zip(coverings, models, strict=True):
        output_of(command("gsb-solve"), "--write-model", model.path, case.path)
        model.path.write_text(model.path.read_text().replace(">= 1", "+ 2.5 extra >= 2", 1))
    return models


def rows_of(bench: Bench) -> list[Row]:
    carrier = bench.generated("network", 200, 60, 60)
    region = bench.generated("network", 50, 25, 25)
    covering = bench.generated("cover", 3000)
    packing = bench.generated("pack", 4000, 18000, "--density=0.001", maximize=True)
    items = bench.generated("knapsack", "strong", 1_000_000, maximize=True)
    loads = bench.generated("loads", 2000, 300_000, 10)
    flows = as_models(bench, "sndp-cuts", region, "--formulation", "f2")
    return [
        ("gsb-solve", covering, ""),
        ("gsb-solve", covering, "--plain"),
        ("gsb-solve", without_structure(bench.generated("cover", 1500)), ""),
        ("gsb-solve", packing, ""),
        ("gsb-solve", packing, "--lp glpk"),
        ("gsb-solve", flows, ""),
        (
            "gsb-solve",
            as_models(bench, "sndp-cuts", bench.generated("network", 20, 8, 8), "--formulation", "f2"),
            "",
        ),
        ("mvb-knapsack", items, "--scheme b1"),
        ("sndp-cuts", carrier, ""),
        ("sndp-cuts", carrier, "--formulation f3 --methods search"),
        ("sndp-cuts", region, "--formulation f2 --cuts all --methods search"),
        ("sndp-cuts", ring(bench, 700, 3000), ""),
        ("sndp-cuts", bench.generated("network", 2000, 300, 300), ""),
        ("equip-balance", loads, ""),
        ("equip-balance", loads, "--method two-stage"),
    ]


def delay_after_signal(bench: Bench, tool: str, case: Case, options: list[str], moment: float) -> float:
    words = ["timeout", "--preserve-status", "--signal=INT", moment, command(tool), "--json"]
    run = measure([*words, *options, case.path], deadline=moment + 30)
    if run.status not in (0, 3) or json.loads(run.out)["stop"] not in ("signal", "done"):
        bench.fault(f"{case.name}: a signal after {moment} s gave status {run.status}: {run.err.strip()}")
    return run.wall - moment


def delay_after_limit(bench: Bench, tool: str, case: Case, options: list[str], moment: float) -> float:
    bench.options.time_limit = moment
    return bench.solve(tool, case, *options).wall - moment


def run(bench: Bench) -> None:
    table = Table("instance".ljust(36), "signal", "limit", "command", title="The longest delay in seconds")
    longest = 0.0
    for tool, cases, options in rows_of(bench):
        for case in cases:
            delays = [
                max(delay_after(bench, tool, case, options.split(), moment) for moment in MOMENTS)
                for delay_after in (delay_after_signal, delay_after_limit)
            ]
            table.row(case.name, *(f"{delay:.2f}" for delay in delays), f"{tool} {options}")
            longest = max(longest, *delays)
    bench.goal(f"an answer within a second ({longest:.2f})", longest <= 1)
