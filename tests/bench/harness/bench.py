"""One run of a suite: its instances, its solvers, and all that they have said."""

import argparse
import gzip
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

from harness.cases import Case, published_cases
from harness.peers import PEERS, peer_result
from harness.process import measure_steadily
from harness.project import DATA, BenchError, command, output_of
from harness.report import record_line, report
from harness.results import Result, contradicts, published_result


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.faults: list[str] = []
        self._results: dict[Path, list[Result]] = {}
        self._lines: list[str] = []
        self._versions: dict[str, str] = {}

    def wants(self, name: str) -> bool:
        return re.search(self.options.only, name) is not None

    def generated(self, family: str, *sizes: object, maximize: bool = False) -> list[Case]:
        """An instance for each of --seeds."""
        cases = []
        for seed in self.options.seeds:
            name = "-".join(str(word) for word in (family, *sizes, seed))
            if not self.wants(name):
                continue
            if self.options.generator:
                text = output_of(sys.executable, self.options.generator, family, *sizes, seed)
            else:
                text = output_of(command("sheaf-gen"), family, *sizes, "--seed", seed)
            cases.append(Case(name, self.scratch / f"{name}.txt", maximize))
            cases[-1].path.write_bytes(text)
        return cases

    def published(self, *patterns: str, maximize: bool = False) -> list[Case]:
        """Files of ../shared/data by glob patterns, with their known values. No solver has to unpack them."""
        if not DATA.is_dir():
            print(f"skipped: {', '.join(patterns)}, since there is no {DATA}")
            return []
        found = [case for pattern in patterns for case in published_cases(pattern, maximize)]
        cases = [case for case in found if self.wants(case.name)]
        for case in cases:
            content = case.path.read_bytes()
            packed = case.path.suffix == ".gz"
            case.path = self.scratch / case.path.name.removesuffix(".gz")
            case.path.write_bytes(gzip.decompress(content) if packed else content)
        return cases

    def solve(self, tool: str, case: Case, *options: object) -> Result:
        """Runs a command of Sheaf's. sheaf-check and all other results must bear it out."""
        extra = [*map(str, options), *shlex.split(self.options.extra)]
        limit = self.options.time_limit
        words = [command(tool), "--json", "--quiet", "--time-limit", limit, *case.options, *extra, case.path]
        run = measure_steadily(words, deadline=3 * limit + 30)
        result = Result(
            " ".join([tool, *extra]), "failed", None, None, None, run.seconds, run.wall, run.megabytes
        )
        if run.status not in (0, 3):
            self.fault(f"{case.name}: {result.solver} ended with status {run.status}: {run.err.strip()}")
            return result
        result.record = record = json.loads(run.out.splitlines()[-1])
        result.status, result.nodes = record["status"], record.get("nodes")
        result.objective, result.bound = record.get("objective"), record.get("bound")
        self._check_solution(case, run.out)
        self._note(case, result)
        return result

    def solve_stream(self, tool: str, case: Case, *options: object) -> list[dict[str, Any]]:
        """The checked results for a file of many instances, where their times do not matter."""
        printed = output_of(command(tool), "--json", *options, case.path).decode()
        self._check_solution(case, printed)
        self._results.setdefault(case.path, [])
        return [json.loads(line) for line in printed.splitlines()]

    def peer(self, name: str, tool: str, case: Case, cap: float | None = None) -> Result:
        """Runs a peer on the model that `tool` writes, for at most `cap` seconds of CPU time."""
        model = self.model(tool, case, PEERS[name])
        result = peer_result(name, model, self.options.time_limit, cap, self.options.reuse)
        if "version" in result.record:
            self._versions[name] = result.record["version"]
        self._note(case, result)
        return result

    def recall(self, case: Case, result: Result) -> Result:
        """Takes a result from an earlier run, which must agree with the others all the same."""
        self._note(case, result)
        return result

    def model(self, tool: str, case: Case, suffix: str) -> Path:
        """A model that is given as such goes to the peers unchanged, unless one of them can only read MPS."""
        source = case.model or case.path
        if source.suffix in (".mps", suffix):
            return source
        model = self.scratch / f"{case.name}.model{suffix}"
        if not model.exists():
            writer = [command("gsb-solve")] if case.model else [command(tool), *case.options]
            output_of(*writer, "--write-model", model, source)
        return model

    def fault(self, sentence: str) -> None:
        """A wrong answer or a crash: the suite goes on, and exits 1."""
        print(f"FAULT {sentence}", flush=True)
        self.faults.append(sentence)

    @staticmethod
    def goal(sentence: str, met: bool) -> None:
        """A figure of speed or quality. It depends on the machine, so a miss is no failure."""
        print(f"{'met' if met else 'MISSED'}: {sentence}", flush=True)

    def finish(self) -> int:
        if not self._results and not self.faults:
            raise BenchError("no instance was run")
        if self.options.profile:
            report(self._lines, "--profile", "seconds", "--output", self.options.profile)
        if self._versions:
            print("\nPeers:", ", ".join(f"{name} {version}" for name, version in self._versions.items()))
        print(f"\n{len(self.faults)} faults." if self.faults else "\nNo result contradicts another.")
        return 1 if self.faults else 0

    def _check_solution(self, case: Case, printed: str) -> None:
        words = [str(command("sheaf-check")), "--quiet", *case.options, str(case.path)]
        done = subprocess.run(words, input=printed, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            self.fault(f"{case.name}: {done.stderr.strip()}")

    def _note(self, case: Case, result: Result) -> None:
        earlier = self._results.setdefault(case.path, [published_result(case)])
        earlier.append(result)
        if other := next((other for other in earlier if contradicts(result, other, case.maximize)), None):
            self.fault(f"{case.name}: {result}, but {other}")
        self._lines.append(record_line(case.name, result))
        if self.options.records:
            with self.options.records.open("a") as file:
                file.write(self._lines[-1])
