"""Summaries and charts of results, which sheaf-report makes."""

import dataclasses
import json
import subprocess
from collections.abc import Iterable

from harness.project import BenchError, command
from harness.results import Result


def record_line(name: str, result: Result) -> str:
    """A run as sheaf-report reads it, with CPU time as its `seconds`."""
    fields = dataclasses.asdict(dataclasses.replace(result, record={}))
    del fields["record"]
    return json.dumps({"name": name, **fields}) + "\n"


def report(lines: Iterable[str], *options: object) -> None:
    """Contradictions are the harness's to find, so sheaf-report keeps quiet about them."""
    program = command("sheaf-report")
    if not program.exists():
        print(f"skipped: the summary, since there is no {program}")
        return
    words = [str(word) for word in (program, "--quiet", *options)]
    done = subprocess.run(words, input="".join(lines), capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise BenchError(done.stderr.strip())
    if done.stdout:
        print(f"\n{done.stdout}", end="", flush=True)
