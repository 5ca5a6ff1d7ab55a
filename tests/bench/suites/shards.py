"""How evenly shards divide a hard covering. They run one after the other, and are merged."""

import argparse
import json

from harness import Bench, Case, Result, Table
from harness.process import measure
from harness.project import command, output_of


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--shards", type=int, nargs="+", default=[16, 256], help="(default 16 256)")
    parser.add_argument("--rows", type=int, default=600, help="of generated instances (default %(default)s)")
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


def run(bench: Bench) -> None:
    table = Table(
        "instance    ", "unsplit s", "shards", "shortest s", "mean s", "longest s", "share of unsplit"
    )
    shares = []
    for case in bench.published("scp/orlib/scpnre*") + bench.generated("cover", bench.options.rows):
        whole = bench.solve("gsb-solve", case)
        for count in bench.options.shards:
            times = shard_seconds(bench, case, count, whole)
            figures = (min(times), sum(times) / count, max(times), max(times) / whole.seconds)
            table.row(case.name, whole.time_cell(), count, *(f"{figure:.3f}" for figure in figures))
            if count == 16:
                shares.append((case.name, figures[-1]))
    for name, share in shares:
        bench.goal(f"{name}: the longest of 16 shards takes a fifth of the time ({share:.2f})", share <= 0.2)
