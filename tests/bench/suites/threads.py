"""One thread against several on OR-Library set NRE, by the clock, and what the machine itself allows."""

import argparse
import statistics
from concurrent.futures import ThreadPoolExecutor

from harness import Bench, Case, Table, geometric_mean
from harness.process import measure
from harness.project import command


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--threads", type=int, default=2, help="(default %(default)s)")
    parser.add_argument("--repeats", type=int, default=11, help="of each run (default %(default)s)")


def wall_side_by_side(bench: Bench, case: Case, count: int) -> float:
    """For `count` processes that each solve the whole instance. Cores that share hardware slow each other."""
    words = [command("gsb-solve"), "--quiet", case.path]
    with ThreadPoolExecutor(count) as pool:
        return max(run.wall for run in pool.map(measure, [words] * count, [bench.options.time_limit] * count))


def run(bench: Bench) -> None:
    count = bench.options.threads
    table = Table("instance", "nodes", "  wall s", f"nodes on {count}", "  wall s", "ratio", "of processes")
    ratios = []
    for case in bench.published("scp/orlib/scpnre*"):
        alone, together, apart = [], [], []
        for _ in range(bench.options.repeats):
            alone.append(bench.solve("gsb-solve", case))
            together.append(bench.solve("gsb-solve", case, "--threads", count))
            apart.append(wall_side_by_side(bench, case, count))
        if len({result.nodes for result in together}) > 1:
            bench.fault(f"{case.name}: the tree differs between runs")
        slow, fast = (statistics.median(result.wall for result in runs) for runs in (alone, together))
        ratios.append(slow / fast)
        both = f"{slow / fast:.2f}", f"{count * slow / statistics.median(apart):.2f}"
        table.row(case.name, alone[0].nodes, f"{slow:.3f}", together[0].nodes, f"{fast:.3f}", *both)
    mean = geometric_mean(ratios)
    bench.goal(f"{count} threads are 1.6 times as fast as one ({mean:.2f})", mean >= 1.6)
