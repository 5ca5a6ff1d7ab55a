"""Every solver on every instance under one time limit, counted by proofs. It may be run in pieces."""

import argparse
import dataclasses
import json
import time
from pathlib import Path

from harness.bench import Bench
from harness.cases import Case
from harness.report import record_line, report
from harness.results import Result
from harness.table import Table


def add_tournament_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--results", metavar="FILE", type=Path, help="keep runs in FILE, and skip those in it"
    )
    parser.add_argument("--pause-after", metavar="SECONDS", type=float, help="start no run after this long")
    parser.set_defaults(time_limit=60)


class Tournament:
    def __init__(self, bench: Bench, cases: list[Case]) -> None:
        self.bench = bench
        self.solvers = ["sheaf", *bench.options.peers]
        self.results: dict[str, list[Result]] = {solver: [] for solver in self.solvers}
        self.cases: list[Case] = []  # those on which every solver has run
        self._started = time.monotonic()
        self._kept = self._read_kept()
        table = Table("instance", "     published", "     objective", "MB", *(f"{s} s" for s in self.solvers))
        for case in cases:
            row = [result for solver in self.solvers if (result := self._result(solver, case))]
            if len(row) < len(self.solvers):
                continue
            self.cases.append(case)
            for solver, result in zip(self.solvers, row, strict=True):
                self.results[solver].append(result)
            times = (result.time_cell() for result in row)
            table.row(case.name, case.known, row[0].objective, f"{row[0].megabytes:.0f}", *times)
        table.row("proven", "", "", "", *(self.proofs(solver) for solver in self.solvers))
        table.row("seconds in all", "", "", "", *(f"{self.seconds(solver):.1f}" for solver in self.solvers))
        if self.cases:
            runs = (zip(self.cases, results, strict=True) for results in self.results.values())
            report((record_line(case.name, result) for pairs in runs for case, result in pairs), "--summary")
        if left := len(cases) - len(self.cases):
            print(f"\nPaused with {left} of {len(cases)} instances to go; the figures leave them out.")

    def proofs(self, solver: str) -> int:
        return sum(result.proven for result in self.results[solver])

    def seconds(self, solver: str) -> float:
        return sum(result.seconds for result in self.results[solver])

    def _key(self, solver: str, case: Case) -> str:
        extra = self.bench.options.extra if solver == "sheaf" else ""
        return f"{case.name} {self.bench.options.time_limit:g} {solver} {extra}".strip()

    def _read_kept(self) -> dict[str, Result]:
        path = self.bench.options.results
        lines = map(json.loads, path.read_text().splitlines()) if path and path.exists() else ()
        return {line["run"]: Result(**line["result"]) for line in lines}

    def _result(self, solver: str, case: Case) -> Result | None:
        bench, key = self.bench, self._key(solver, case)
        if key in self._kept:
            return bench.recall(case, self._kept[key])
        pause = bench.options.pause_after
        if pause is not None and time.monotonic() - self._started >= pause:
            return None
        faults = len(bench.faults)
        result = (
            bench.solve("gsb-solve", case) if solver == "sheaf" else bench.peer(solver, "gsb-solve", case)
        )
        # A faulty run is not kept, so that it is reported again.
        if bench.options.results and len(bench.faults) == faults:
            line = {"run": key, "result": dataclasses.asdict(dataclasses.replace(result, record={}))}
            with bench.options.results.open("a") as file:
                print(json.dumps(line), file=file)
        return result
