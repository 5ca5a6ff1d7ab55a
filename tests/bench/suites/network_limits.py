"""How long sndp-cuts goes on after a signal or a time limit, at moments that fall in each of its phases."""

import json
import random

from harness import Bench, Case, Table
from harness.process import measure
from harness.project import command

MOMENTS = (0.05, 0.3, 1.0, 3.0)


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


def delay_after_signal(bench: Bench, case: Case, options: list[str], moment: float) -> float:
    words = ["timeout", "--preserve-status", "--signal=INT", moment, command("sndp-cuts"), "--json"]
    run = measure([*words, *options, case.path], deadline=moment + 30)
    if run.status not in (0, 3) or json.loads(run.out)["stop"] != "signal":
        bench.fault(f"{case.name}: a signal after {moment} s gave status {run.status}: {run.err.strip()}")
    return run.wall - moment


def delay_after_limit(bench: Bench, case: Case, options: list[str], moment: float) -> float:
    bench.options.time_limit = moment
    return bench.solve("sndp-cuts", case, *options).wall - moment


def run(bench: Bench) -> None:
    carrier = bench.generated("network", 200, 60, 60)
    rows = (
        (carrier, ""),
        (carrier, "--formulation f3 --methods search"),
        (bench.generated("network", 50, 25, 25), "--formulation f2 --cuts all --methods search"),
        (ring(bench, 700, 3000), ""),
        (bench.generated("network", 2000, 300, 300), ""),
    )
    table = Table("instance".ljust(24), "signal", "limit", "options", title="The longest delay in seconds")
    longest = 0.0
    for cases, options in rows:
        for case in cases:
            delays = [
                max(delay_after(bench, case, options.split(), moment) for moment in MOMENTS)
                for delay_after in (delay_after_signal, delay_after_limit)
            ]
            table.row(case.name, *(f"{delay:.2f}" for delay in delays), options)
            longest = max(longest, *delays)
    bench.goal(f"an answer within a second ({longest:.2f})", longest <= 1)
