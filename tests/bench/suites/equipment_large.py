"""Load plans at full size: the growth of time with two types, and the gaps that a minute leaves with ten."""

import argparse

from harness import Bench, Table


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(peers="none", seeds="1", time_limit=60)


def two_types(bench: Bench) -> None:
    table = Table("instance".ljust(24), "MB", "sheaf s", "us a load", title="Two types")
    rates = []
    for loads in (30_000, 100_000, 300_000):
        for case in bench.generated("loads", 2000, loads, 2):
            result = bench.solve("equip-balance", case)
            rates.append(1e6 * result.seconds / loads)
            table.row(case.name, f"{result.megabytes:.0f}", result.time_cell(), f"{rates[-1]:.2f}")
    if rates:
        growth = rates[-1] / rates[0]
        bench.goal(f"the time for a load grows by less than half ({growth:.2f} times)", growth < 1.5)


def ten_types(bench: Bench) -> None:
    keys = ("initial_imbalance", "imbalance", "imbalance_bound", "changes", "changes_bound")
    table = Table(
        "instance".ljust(24),
        "before",
        "imbalance",
        "bound",
        "changes",
        "bound",
        "MB",
        "sheaf s",
        title="Ten types",
    )
    for case in bench.generated("loads", 2000, 300_000, 10):
        result = bench.solve("equip-balance", case)
        if not result.record:
            continue
        table.row(
            case.name, *(result.record[key] for key in keys), f"{result.megabytes:.0f}", result.time_cell()
        )
        gap = result.record["imbalance"] / result.record["imbalance_bound"] - 1
        bench.goal(f"the imbalance within 0.5% of its bound ({gap:.3%})", gap <= 0.005)
        bench.goal(f"under 1 GB ({result.megabytes:.0f} MB)", result.megabytes < 1000)


def run(bench: Bench) -> None:
    two_types(bench)
    ten_types(bench)
