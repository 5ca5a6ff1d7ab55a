"""How evenly shards divide a hard covering. They run one after the other, and are merged."""

import argparse
import json
import statistics

from harness import Bench, Case, Result, Table
from harness.process import measure
from harness.project import command, output_of


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--shards", type=int, nargs="+", default=[16, 256], help="(default 16 256)")
    parser.add_argument("--rows", type=int, default=600, help="of generated instances (default %(default)s)")
    parser.add_argument("--repeats", type=int, default=5, help="of each run (default %(default)s)")
    parser.set_defaults(seeds=[1])


def shard_seconds(bench: Bench, case: Case, count: int, whole: Result) -> list[float]:
    solver = [command("gsb-solve"), "--json", "--quiet", case.path]
    limit = bench.options.time_limit
    runs = [measure([*solver, "--shard", f"{part}/{count}"], limit) for part in range(1, count + 1)]
    parts = bench.scratch / "parts.json"
    parts.write_text("".join(run.out for run in runs))
    merged = json.loads(output_of(command("sheaf-report"), "--merge", "--json", parts))
    if (merged["status"], merged["objective"]) != (whole.status, whole.objective):
        bench.fault(
            f"{case.name}: {count} shards merge to {merged['status']} {merged['objective']}, but {whole}"
        )
    return [run.seconds for run in runs]


def median_seconds(bench: Bench, case: Case, count: int) -> list[float]:
    """Of the unsplit search, and then of each shard. In single runs, the longest would be the unluckiest."""
    rounds = []
    for _ in range(bench.options.repeats):
        whole = bench.solve("gsb-solve", case)
        rounds.append([whole.seconds, *shard_seconds(bench, case, count, whole)])
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def run(bench: Bench) -> None:
    table = Table(
        "instance    ", "unsplit s", "shards", "shortest s", "mean s", "longest s", "share of unsplit"
    )
    shares = []
    for case in bench.published("scp/orlib/scpnre*") + bench.generated("cover", bench.options.rows):
        for count in bench.options.shards:
            unsplit, *times = median_seconds(bench, case, count)
            figures = (min(times), sum(times) / count, max(times), max(times) / unsplit)
            table.row(case.name, f"{unsplit:.3f}", count, *(f"{figure:.3f}" for figure in figures))
            if count == 16:
                shares.append((case.name, figures[-1]))
    for name, share in shares:
        bench.goal(f"{name}: the longest of 16 shards takes a fifth of the time ({share:.2f})", share <= 0.2)
