"""Runs a command and measures it."""

import contextlib
import os
import select
import signal
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass
class Measured:
    status: int  # negative after a signal
    out: str
    err: str
    seconds: float  # CPU time, user and system, of the whole process
    wall: float
    megabytes: float = 0


def measure(words: Sequence[object], deadline: float) -> Measured:
    """Kills the command after `deadline` seconds of wall time."""
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        child = subprocess.Popen(
            [str(word) for word in words], stdin=subprocess.DEVNULL, stdout=out, stderr=err, process_group=0
        )
        ended = os.pidfd_open(child.pid)
        try:
            select.select([ended], [], [], deadline)
            wall = time.perf_counter() - start
        finally:
            os.close(ended)
            with contextlib.suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        return Measured(child.returncode, out.read(), err.read(), usage.ru_utime + usage.ru_stime, wall)


def measure_with_memory(words: Sequence[object], deadline: float) -> Measured:
    """Through time(1), because a direct child would inherit the peak memory of this Python process."""
    with tempfile.NamedTemporaryFile("r") as report:
        run = measure(["time", "--quiet", "--format=%M", f"--output={report.name}", *words], deadline)
        run.megabytes = int(report.read() or 0) / 1024
        return run


def measure_steadily(words: Sequence[object], deadline: float) -> Measured:
    """A run of under a tenth of a second is repeated five times, and gets the median times."""
    run = measure_with_memory(words, deadline)
    if run.seconds < 0.1:
        repeats = [measure(words, deadline) for _ in range(5)]
        run.seconds = sorted(repeat.seconds for repeat in repeats)[2]
        run.wall = sorted(repeat.wall for repeat in repeats)[2]
    return run
