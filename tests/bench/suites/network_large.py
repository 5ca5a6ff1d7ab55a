"""Plans and bounds for a carrier's network under a time limit, and the peers' after the same time."""

import argparse
import math
from statistics import mean

from harness import Bench, Result, Table
from suites.network import networks

# The sizes, the seconds and the goal for the mean gap in percent.
CLASSES = (((20, 8, 8), 60, 3), ((50, 25, 25), 60, 2), ((200, 60, 60), 300, 5))


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--share", type=float, default=1, help="of each time limit to use (default 1)")


def gap_percent(result: Result) -> float:
    if not result.objective or result.bound is None:
        return math.inf
    return 100 * (1 - result.bound / result.objective)


def beats(own: Result, peer: Result) -> bool:
    if own.objective is None or own.bound is None:
        return False
    return own.objective < (peer.objective or math.inf) and own.bound > (peer.bound or 0)


def run_class(bench: Bench, sizes: tuple[int, int, int], goal: float) -> None:
    cases = networks(bench, *sizes)
    if not cases:
        return
    title = f"After {bench.options.time_limit:g} seconds"
    table = Table("instance", "solver", "   objective", "       bound", "gap %", "MB", title=title)
    own, wins = [], []
    for case in cases:
        own.append(bench.solve("sndp-cuts", case))
        peers = [bench.peer(name, "sndp-cuts", case) for name in bench.options.peers]
        for result in (own[-1], *peers):
            figures = (f"{gap_percent(result):.2f}", f"{result.megabytes:.0f}")
            table.row(case.name, result.solver, result.objective, result.bound, *figures)
        wins += [beats(own[-1], peer) for peer in peers]
    gap, peak = mean(map(gap_percent, own)), max(result.megabytes for result in own)
    bench.goal(f"a mean gap of at most {goal}% ({gap:.2f}%)", gap <= goal)
    bench.goal(f"under 2 GB ({peak:.0f} MB)", peak < 2000)
    if wins:
        bench.goal(f"a better plan and bound than every peer ({sum(wins)} of {len(wins)})", all(wins))
    first = [bench.solve("sndp-cuts", case, "--methods", "none") for case in cases]
    slowest = max(result.seconds if result.objective else math.inf for result in first)
    bench.goal(f"a first plan within 5 seconds ({slowest:.2f})", slowest <= 5)


def run(bench: Bench) -> None:
    for sizes, seconds, goal in CLASSES:
        bench.options.time_limit = seconds * bench.options.share
        run_class(bench, sizes, goal)
