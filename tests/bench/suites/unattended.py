"""What a script pays: the time from start to exit on a tiny instance, and the memory of a long stream."""

import statistics
from pathlib import Path

from harness import Bench, Case, Table
from harness.process import measure, measure_with_memory
from harness.project import ROOT, command, output_of

EXAMPLES = ROOT / "formats/examples"
TINY = [
    ("gsb-solve", "stations.txt"),
    ("gsb-solve", "workshop.mps"),
    ("mvb-knapsack", "four-items.kp"),
    ("sndp-cuts", "terminals.txt"),
    ("equip-balance", "loads.csv"),
]
STREAMS = [
    ("gsb-solve", "cover 10 30"),
    ("gsb-solve", "pack 10 30"),
    ("mvb-knapsack", "knapsack weak 20"),
    ("sndp-cuts", "network 6 1 1"),
    ("equip-balance", "loads 4 20 2"),
]
COUNTS = (1000, 10_000)


def time_starts(bench: Bench) -> None:
    table = Table("command".ljust(30), "median ms", "slowest ms", title="From start to exit, in 100 runs")
    medians = []
    for tool, file in (row for row in TINY if bench.wants(" ".join(row))):
        bench.solve(tool, Case(file, EXAMPLES / file, maximize=file in ("workshop.mps", "four-items.kp")))
        walls = [1000 * measure([command(tool), EXAMPLES / file], deadline=10).wall for _ in range(100)]
        medians.append(statistics.median(walls))
        table.row(f"{tool} {file}", f"{medians[-1]:.1f}", f"{max(walls):.1f}")
    if medians:
        bench.goal(f"under 10 ms ({max(medians):.1f})", max(medians) < 10)


def peak_megabytes(bench: Bench, tool: str, stream: Path, count: int, threads: int) -> float:
    words = [command(tool), "--json", "--threads", threads, stream]
    done = measure_with_memory(words, deadline=bench.options.time_limit)
    if done.status != 0 or done.err or done.out.count("\n") != count:
        bench.fault(f"{tool} did not answer all {count} instances in silence: {done.err[:300]}")
    return done.megabytes


def weigh_streams(bench: Bench) -> None:
    headings = [f"{count} x {threads}" for threads in (1, 2) for count in COUNTS]
    table = Table("stream".ljust(30), *headings, title="Peak MB, by instances x threads")
    growths = []
    for tool, family in (row for row in STREAMS if bench.wants(" ".join(row))):
        streams = {count: bench.scratch / f"{family} {count}" for count in COUNTS}
        for count, stream in streams.items():
            output_of(command("sheaf-gen"), *family.split(), "--count", count, "--output", stream)
        bench.solve_stream(tool, Case(family, streams[COUNTS[0]]))
        peaks = [peak_megabytes(bench, tool, streams[n], n, threads) for threads in (1, 2) for n in COUNTS]
        growths += [peaks[1] - peaks[0], peaks[3] - peaks[2]]
        table.row(f"{tool} {family}", *(f"{peak:.1f}" for peak in peaks))
    if growths:
        bench.goal(f"ten times the instances take under 1 MB more ({max(growths):.1f})", max(growths) < 1)


def run(bench: Bench) -> None:
    time_starts(bench)
    weigh_streams(bench)
