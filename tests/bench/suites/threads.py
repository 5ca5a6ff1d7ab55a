"""One thread against several on OR-Library set NRE, by the clock."""

import argparse
import statistics

from harness import Bench, Table, geometric_mean


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--threads", type=int, default=2, help="(default %(default)s)")
    parser.add_argument("--repeats", type=int, default=5, help="of each run (default %(default)s)")


def run(bench: Bench) -> None:
    counts = (1, bench.options.threads)
    table = Table("instance", "nodes", "  wall s", f"nodes on {counts[1]}", "  wall s", "ratio")
    ratios = []
    for case in bench.published("scp/orlib/scpnre*"):
        rounds = [
            [bench.solve("gsb-solve", case, "--threads", count) for count in counts]
            for _ in range(bench.options.repeats)
        ]
        alone, together = zip(*rounds, strict=True)
        if len({result.nodes for result in together}) > 1:
            bench.fault(f"{case.name}: the tree differs between runs")
        slow, fast = (statistics.median(result.wall for result in runs) for runs in (alone, together))
        ratios.append(slow / fast)
        table.row(
            case.name, alone[0].nodes, f"{slow:.3f}", together[0].nodes, f"{fast:.3f}", f"{slow / fast:.2f}"
        )
    mean = geometric_mean(ratios)
    bench.goal(f"{counts[1]} threads are 1.6 times as fast as one ({mean:.2f})", mean >= 1.6)
