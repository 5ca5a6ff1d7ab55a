"""The command line of tests/differential/run."""

import argparse
import importlib
import itertools
import math
import sys
import time
from pathlib import Path
from random import Random
from types import ModuleType

from campaign.batch import Call, Referee
from harness.project import BUILD, BenchError
from harness.table import Table

INSTANCES_IN_A_BATCH = 10
COMMANDS_FOR_A_BATCH = 3
COLUMNS = ("instances", "answers", "optimal", "infeasible", "unbounded", "doubtful", "wrong")


def find_problems() -> dict[str, ModuleType]:
    files = sorted((Path(__file__).parents[1] / "problems").glob("[!_]*.py"))
    return {file.stem: importlib.import_module(f"problems.{file.stem}") for file in files}


def parse_arguments(problems: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tests/differential/run",
        description="Compares the solvers with an oracle on seeded random instances, under random options. "
        "It exits 1 after a wrong answer.",
    )
    add = parser.add_argument
    add("problems", metavar="PROBLEM", nargs="*", help=f"some of {', '.join(problems)} (default all)")
    add("--seconds", type=float, help="start no batch after this long (default 60, unless --cases is given)")
    add("--cases", metavar="N", type=int, help="instances of each problem")
    add("--seed", metavar="N", type=int, default=1, help="(default %(default)s)")
    add(
        "--keep", metavar="FOLDER", type=Path, default=BUILD / "differential", help="for cases with a finding"
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.problems) - set(problems):
        parser.error(f"no such problem: {', '.join(sorted(unknown))}")
    if arguments.seconds is None:
        arguments.seconds = 60 if arguments.cases is None else math.inf
    arguments.problems = arguments.problems or problems
    return arguments


def run_batch(referee: Referee, name: str, problem: ModuleType, seed: int, numbers: range) -> None:
    """An instance depends on the problem, the seed and its number alone."""
    cases = {
        f"{name}-{seed}-{number}-{form}": case
        for number in numbers
        for form, case in enumerate(problem.draw_cases(Random(f"{name} {seed} {number}")))
    }
    referee.counts[name, "instances"] += len(numbers)
    draw = Random(f"commands {name} {seed} {numbers.start}")
    for _ in range(COMMANDS_FOR_A_BATCH):
        words = problem.draw_command(draw)
        shards = draw.choice([2, 2, 3, 7]) if draw.random() < getattr(problem, "SHARE_IN_SHARDS", 0.2) else 1
        referee.run(name, Call(words, shards), cases)


def main() -> int:
    problems = find_problems()
    arguments = parse_arguments(list(problems))
    referee = Referee(arguments.keep)
    deadline = time.monotonic() + arguments.seconds
    most = sys.maxsize if arguments.cases is None else arguments.cases
    batches = (
        range(first, min(most, first + INSTANCES_IN_A_BATCH))
        for first in range(0, most, INSTANCES_IN_A_BATCH)
    )
    try:
        for numbers in itertools.takewhile(lambda _: time.monotonic() < deadline, batches):
            for name in arguments.problems:
                run_batch(referee, name, problems[name], arguments.seed, numbers)
    except BenchError as error:
        print(f"tests/differential/run: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("Interrupted.")
    table = Table("problem", *COLUMNS)
    for name in arguments.problems:
        table.row(name, *(referee.counts[name, column] for column in COLUMNS))
    return int(any(referee.counts[name, "wrong"] for name in arguments.problems))


sys.exit(main())
