"""Each reader on a file of about a megabyte, and on one ten times as long: time and memory in proportion.

An instance is read by sheaf-check, with an empty solution that takes no time to check.
"""

import argparse
import gzip
import os
from collections.abc import Callable
from dataclasses import dataclass

from harness import Bench, Case, Result, Table
from harness.process import Measured, measure_steadily
from harness.project import ROOT, command

EMPTY = """echo '{"status": "feasible", "solution": {}}' | sheaf-check"""
NO_PLAN = """echo '{"problem": "equipment", "status": "feasible", "assigned": []}' | sheaf-check"""


@dataclass
class Reader:
    name: str
    text: Callable[[int], str]  # for a number of items
    script: str = f'{EMPTY} "$1"'  # $1 is the file, and $2 the folder of examples
    encode: Callable[[str], bytes] = str.encode


def lines(count: int, line: Callable[[int], str]) -> str:
    return "".join([line(i) + "\n" for i in range(count)])


def number(i: int) -> int:
    return 1000 + i * 7919 % 9000


def three(i: int, count: int, first: int = 1) -> str:
    """Indices that lie all over the range."""
    return f"{first + i} {first + (i * 7919 + 1) % count} {first + (i * 104729 + 2) % count}"


def ends(i: int) -> tuple[int, int]:
    """Ten arcs leave each terminal."""
    return i // 10 + 1, i // 10 + 2 + i % 10


def orlib(n: int) -> str:
    return f"{n} {n}\n" + lines(n, lambda i: str(number(i))) + lines(n, lambda i: f"3 {three(i, n)}")


def mps(n: int, column: str) -> str:
    rows = lines(n // 10, lambda i: f" G  r{i}")
    entries = lines(
        n // 2,
        lambda i: f"    {column + str(i // 5):8}  r{i * 7919 % (n // 10):<7}  {number(i):12}",
    )
    return f"ROWS\n N  cost\n{rows}COLUMNS\n{entries}ENDATA\n"


def lp(n: int) -> str:
    rows = lines(n // 2, lambda i: f" r{i}: {number(i)} x{i} + x{i * 7919 % (n // 2)} >= 1")
    return f"Minimize\n x0\nSubject To\n{rows}End\n"


def sndlib(n: int) -> str:
    nodes = lines(n // 20 + 12, lambda i: f"T{i} ( 1.5 2.5 )")
    links = lines(n // 2, lambda i: "L{} ( T{} T{} ) 0 0 0 0 ( 26 {} )".format(i, *ends(i), number(i)))
    return f"NODES (\n{nodes})\nLINKS (\n{links})\nDEMANDS (\n)\n"


def loads(n: int) -> str:
    rows = lines(n, lambda i: f"Köln {i % 997};Zürich {i * 7919 % 991};van{i % 5}")
    return "origin;destination;equipment\n" + rows


def result(i: int) -> str:
    solution = ", ".join(f'"x{j}": 1' for j in range(1, 11))
    return f'{{"name": "{i}", "status": "optimal", "objective": {i}, "solution": {{{solution}}}}}'


READERS = [
    Reader("orlib", orlib),
    Reader("orlib, gzip", orlib, encode=lambda text: gzip.compress(text.encode(), 1)),
    Reader("orlib, UTF-16", orlib, encode=lambda text: text.encode("utf-16")),
    Reader("rail", lambda n: f"{n} {n}\n" + lines(n, lambda i: f"{number(i)} 3 {three(i, n)}")),
    Reader("steiner", lambda n: f"{n} {n}\n" + lines(n, lambda i: three(i, n))),
    Reader("cats", lambda n: f"goods {n}\nbids {n}\n" + lines(n, lambda i: f"{i} 2.5 {three(i, n, 0)} #")),
    Reader("knapsack", lambda n: f"{2 * n} 9\n" + lines(2 * n, lambda i: f"{number(i)} {number(i + 1)}")),
    Reader("kplib", lambda n: f"{2 * n}\n9\n" + lines(2 * n, lambda i: f"{number(i)} {number(i + 1)}")),
    Reader("jooken", lambda n: f"{n}\n" + lines(n, lambda i: f"{i} {number(i)} {number(i + 1)}") + "9\n"),
    Reader(
        "pisinger", lambda n: f"a\nn {n}\nc 9\n" + lines(n, lambda i: f"{i},{number(i)},{number(i + 1)},0")
    ),
    Reader("mps", lambda n: mps(n, "x")),
    Reader("fixed-mps", lambda n: mps(n, "x ")),
    Reader("lp", lp),
    Reader("network", lambda n: lines(n, lambda i: "arc T{} T{} {} 26".format(*ends(i), number(i)))),
    Reader(
        "canad",
        lambda n: (
            f"MULTIGEN.DAT:\n{n} {n} 0\n" + lines(n, lambda i: "{} {} 1 26 {}".format(*ends(i), number(i)))
        ),
    ),
    Reader("sndlib", sndlib),
    Reader(
        "network tables",
        lambda n: "from;to;cost\n" + lines(n, lambda i: "T{};T{};{},5".format(*ends(i), number(i))),
        f'{EMPTY} --arcs "$1" --commodities <(echo from,to,quantity)',
    ),
    Reader("loads", loads, f'{NO_PLAN} "$1"'),
    Reader(
        "rules",
        lambda n: "[facilities]\n" + lines(n // 2, lambda i: f'T{i} = ["pup", "van48"]'),
        f'{NO_PLAN} --rules "$1" "$2/loads.csv"',
    ),
    Reader(
        "a result",
        lambda n: f"status feasible\nsolution {2 * n}\n" + lines(2 * n, lambda i: f"x{i + 1} 1"),
        'sheaf-check "$2/stations.txt" <"$1"',
    ),
    Reader("results, JSON", lambda n: lines(n // 10, result), 'sheaf-report --summary "$1"'),
    Reader(
        "results, text",
        lambda n: lines(n // 3, lambda i: f"name {i}\nstatus optimal\nobjective {i}\nsolution 1\nx1 1\n"),
        'sheaf-report --summary "$1"',
    ),
]


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--items", type=int, default=50_000, help="in the shorter files (default %(default)s)"
    )


def measure_reading(bench: Bench, reader: Reader, items: int) -> tuple[float, Measured]:
    """The megabytes of the file, and the run."""
    case = Case(f"{reader.name} {items}", bench.scratch / "input")
    size = case.path.write_bytes(reader.encode(reader.text(items)))
    words = ["bash", "-c", reader.script, "bash", case.path, ROOT / "formats/examples"]
    run = measure_steadily(words, deadline=60)
    if run.status != 0 and "verdict invalid" not in run.out:
        bench.fault(f"{case.name}: {run.err.strip()}")
    bench.recall(case, Result("reading", "unknown", None, None, None, run.seconds, run.wall, run.megabytes))
    return size / 1e6, run


def run(bench: Bench) -> None:
    for name in ("sheaf-check", "sheaf-report"):
        os.environ["PATH"] = f"{command(name).parent}:{os.environ['PATH']}"
    table = Table("reader", "file MB", "seconds", "memory MB", "file MB", "seconds", "memory MB")
    growths = []
    for reader in READERS:
        if not bench.wants(reader.name):
            continue
        size, short = measure_reading(bench, reader, bench.options.items)
        long_size, long = measure_reading(bench, reader, 10 * bench.options.items)
        cells = [f"{size:.1f}", f"{short.seconds:.3f}", f"{short.megabytes:.0f}"]
        table.row(reader.name, *cells, f"{long_size:.1f}", f"{long.seconds:.3f}", f"{long.megabytes:.0f}")
        growths.append(max(long.seconds / short.seconds, long.megabytes / short.megabytes) * size / long_size)
    worst = max(growths, default=0)
    bench.goal(
        f"a byte of the longer file costs at most 1.5 times the time and memory ({worst:.2f})", worst <= 1.5
    )
