"""Load plans against peers that solve both stages of the merged model, and the public bike-share trips."""

import argparse

from harness import Bench, Case, Result, Table
from harness.project import command, output_of

TOOL = "equip-balance"

# Facilities, loads and types, with how many times as fast as the fastest peer Sheaf is meant to be.
PLANS = {(100, 10_000, 5): 1, (500, 50_000, 6): 10, (2000, 300_000, 2): 10}

BIKE_COLUMNS = "origin=start_station_name,destination=end_station_name,equipment=rideable_type"


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(peers="highs", seeds="1")


def solve_model(
    bench: Bench, peer: str, case: Case, label: str, optimum: int | None, *options: object
) -> Result:
    """Runs the peer on the model that these options write. It must not contradict `optimum`."""
    model = bench.scratch / f"{case.name}-{label}.lp"
    output_of(command(TOOL), "--quiet", *case.options, *options, "--write-model", model, case.path)
    kind = "" if optimum is None else "optimal"
    return bench.peer(peer, TOOL, Case(model.stem, model, known=optimum, kind=kind))


def solve_stages(bench: Bench, peer: str, case: Case, own: Result) -> list[Result]:
    imbalance, changes = own.record["imbalance"], own.record["changes"]
    return [
        solve_model(bench, peer, case, "first", imbalance if own.proven else None, "--method", "two-stage"),
        solve_model(
            bench, peer, case, "second", changes if own.proven else None, "--max-imbalance", imbalance
        ),
    ]


def compare(bench: Bench, cases: list[Case], title: str) -> list[float]:
    """Returns the fastest peer's time over Sheaf's for each case; 0 where Sheaf has no proof."""
    stage_headings = [f"{peer} {stage}" for peer in bench.options.peers for stage in ("1, s", "2, s")]
    table = Table(
        "instance".ljust(24),
        "before",
        "imbalance",
        "changes",
        "MB",
        "sheaf s",
        *stage_headings,
        "ratio",
        title=title,
    )
    ratios = []
    for case in cases:
        own = bench.solve(TOOL, case)
        if not own.record:
            continue
        peers = [solve_stages(bench, peer, case, own) for peer in bench.options.peers]
        fastest = min((sum(stage.seconds for stage in stages) for stages in peers), default=0)
        ratios.append(fastest / own.seconds if own.proven else 0)
        figures = [own.record[key] for key in ("initial_imbalance", "imbalance", "changes")]
        times = [stage.time_cell() for stages in peers for stage in stages]
        table.row(
            case.name,
            *figures,
            f"{own.megabytes:.0f}",
            own.time_cell(),
            *times,
            f"{ratios[-1]:.1f}" if peers else None,
        )
    return ratios


def run(bench: Bench) -> None:
    for sizes, goal in PLANS.items():
        if cases := bench.generated("loads", *sizes):
            least = min(compare(bench, cases, "{} facilities, {} loads, {} types".format(*sizes)), default=0)
            if bench.options.peers:
                bench.goal(f"{goal} times as fast as the fastest peer on each ({least:.1f})", least >= goal)
    trips = bench.published("equip/*tripdata*")
    for case in trips:
        case.options = ("--columns", BIKE_COLUMNS, "--skip-incomplete")
    if trips:
        compare(bench, trips, "CoGo Bike Share, Columbus")
