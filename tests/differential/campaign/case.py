"""An instance as a solver reads it, and the judge of the solver's answer."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

Record = dict[str, Any]  # a result, as --json prints it


@dataclass
class Finding:
    sentence: str
    wrong: bool = True  # else only worth a look: the solver gave up, or it is the oracle that errs


@dataclass
class Case:
    text: str
    judge: Callable[[Record], Finding | None]
    start: Record | None = None  # the `solution` of a result
