"""Runs many cases through one process, and keeps those with a finding."""

import json
import shlex
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from campaign.case import Case, Finding, Record
from harness.project import command

SECONDS_FOR_A_BATCH = 600


@dataclass
class Call:
    words: list[str]  # a solver and its options
    shards: int  # with more than one, the answer is their merge


def stream_of(cases: dict[str, Case]) -> str:
    return "".join(f"# instance {name}\n{case.text}" for name, case in cases.items())


def command_line(call: Call, cases: dict[str, Case], stem: Path) -> str:
    """For bash. It writes the files that it names."""
    instances, starts = stem.with_suffix(".txt"), stem.with_suffix(".start")
    instances.write_text(stream_of(cases))
    options = call.words[1:]
    if options[-1:] == ["--start"]:
        results = ({"name": name, "solution": case.start} for name, case in cases.items())
        starts.write_text("".join(f"{json.dumps(result)}\n" for result in results))
        options.append(str(starts))
    line = shlex.join([str(command(call.words[0])), "--json", "--quiet", *options, str(instances)])
    if call.shards == 1:
        return line
    shard = f"{line} --shard $part/{call.shards} || (($? == 3)) || exit 1"
    merge = shlex.join([str(command("sheaf-report")), "--merge", "--json"])
    return f"for part in {{1..{call.shards}}}; do {shard}; done | {merge}"


def solve(call: Call, cases: dict[str, Case]) -> tuple[dict[str, Record], str]:
    """The results by name, and the complaint of a process that did not end as it should."""
    with tempfile.TemporaryDirectory(prefix="sheaf-differential-") as scratch:
        line = ["timeout", "-s", "KILL", str(SECONDS_FOR_A_BATCH), "bash", "-o", "pipefail", "-c"]
        line.append(command_line(call, cases, Path(scratch) / "batch"))
        done = subprocess.run(line, capture_output=True, text=True, stdin=subprocess.DEVNULL, check=False)
    records = (json.loads(line) for line in done.stdout.splitlines())
    complaint = "" if done.returncode in (0, 3) else f"status {done.returncode} {done.stderr.strip()}"
    return {record["name"]: record for record in records}, complaint


def judge_ending(record: Record) -> Finding | None:
    """What holds for every problem."""
    if record.get("missing"):
        return Finding(f"the merge lacks the shards {record['missing']}")
    if record["status"] == "optimal" and record.get("bound") != record.get("objective"):
        return Finding("optimal, with a gap")
    if record["status"] in ("feasible", "unknown") and record["stop"] == "done":
        return Finding("it gave up without a limit", wrong=False)
    return None


class Referee:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.counts: Counter[tuple[str, str]] = Counter()

    def run(self, problem: str, call: Call, cases: dict[str, Case]) -> None:
        records, complaint = solve(call, cases)
        if complaint and records.keys() >= cases.keys():
            self._keep(problem, call, cases, Finding(f"every answer of its batch, and then {complaint}"))
        for name, case in cases.items():
            if name not in records:  # it may only have come after a crash
                alone, complaint = solve(call, {name: case})
                records |= alone
                if alone:
                    self._keep(problem, call, {name: case}, Finding("an answer alone, but not in its batch"))
            if name in records:
                finding = case.judge(records[name]) or judge_ending(records[name])
            else:
                finding = Finding(f"no answer: {complaint}")
            self.counts[problem, "answers"] += 1
            self.counts[problem, records.get(name, {}).get("status", "none")] += 1
            if finding:
                self._keep(problem, call, {name: case}, finding)

    def _keep(self, problem: str, call: Call, cases: dict[str, Case], finding: Finding) -> None:
        name = next(iter(cases)) + ("-batch" if len(cases) > 1 else "")
        kind = "wrong" if finding.wrong else "doubtful"
        self.counts[problem, kind] += 1
        self.folder.mkdir(parents=True, exist_ok=True)
        line = command_line(call, cases, self.folder / name)
        print(f"{kind.upper()} {name}: {finding.sentence}\n    {line}", flush=True)
