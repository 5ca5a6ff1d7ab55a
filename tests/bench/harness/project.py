"""Where things are, and how they get built and installed."""

import functools
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("SHEAF_BUILD", ROOT / "build"))
DATA = ROOT.parent / "shared/data"


class BenchError(Exception):
    """The benchmark cannot go on."""


def output_of(*words: object) -> bytes:
    """What a command prints, if it succeeds."""
    line = [str(word) for word in words]
    done = subprocess.run(line, capture_output=True, stdin=subprocess.DEVNULL, check=False)
    if done.returncode != 0:
        raise BenchError(f"{' '.join(line)} failed:\n{(done.stdout + done.stderr).decode()[-3000:]}")
    return done.stdout


@functools.cache
def command(name: str) -> Path:
    """One of Sheaf's commands, brought up to date unless SHEAF_BIN names a folder to take it from."""
    if "SHEAF_BIN" in os.environ:
        return Path(os.environ["SHEAF_BIN"]).resolve() / name
    output_of(ROOT / "tools/setup/build", name)
    return BUILD / "bin" / name


@functools.cache
def install(group: str) -> None:
    if subprocess.run([ROOT / "tools/setup/install", group], check=False).returncode != 0:
        raise BenchError(f"cannot install the packages of the group '{group}'")
