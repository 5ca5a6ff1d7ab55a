"""Instances, and what is published about them."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path

from harness.project import DATA


@dataclass
class Case:
    name: str
    path: Path
    maximize: bool = False
    options: tuple[str, ...] = ()  # that every command needs to read it, such as ("--problem", "pack")
    known: float | None = None  # the published value
    kind: str = ""  # of that value: optimal, best-known, infeasible or unbounded
    model: Path | None = None  # an .lp or .mps file for the peers, in place of what --write-model gives


def natural_order(path: Path) -> list[str]:
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", str(path))]


def published_cases(pattern: str, maximize: bool) -> list[Case]:
    """The files of ../shared/data that match a glob pattern."""
    with (DATA / "optima.tsv").open() as table:
        rows = {DATA / row["path"]: row for row in csv.DictReader(table, delimiter="\t")}
    cases = []
    for path in sorted(DATA.glob(pattern), key=natural_order):
        case = Case(re.sub(r"(\.(txt|dat|mps|in|kp))?(\.gz)?$", "", path.name), path, maximize)
        if row := rows.get(path):
            case.maximize, case.kind = row["sense"] == "max", row["kind"]
            case.known = float(row["value"]) if row["value"] else None
        cases.append(case)
    return cases
