"""Tables that appear row by row."""

import math
from collections.abc import Iterable


def geometric_mean(values: Iterable[float], shift: float = 0) -> float:
    logs = [math.log(value + shift) for value in values]
    return math.exp(sum(logs) / len(logs)) - shift if logs else math.nan


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "-" if value is None else str(value)


class Table:
    """The first column is aligned left and the others right. Blanks around a heading widen its column."""

    def __init__(self, *headings: str, title: str = "") -> None:
        self.widths = [max(len(headings[0]), 20), *(max(len(heading), 9) for heading in headings[1:])]
        print(f"\n{title}" if title else "")
        self.row(*(heading.strip() for heading in headings))

    def row(self, *values: object) -> None:
        first, *others = (cell_text(value) for value in values)
        cells = (text.rjust(width) for text, width in zip(others, self.widths[1:], strict=False))
        print(first.ljust(self.widths[0]), *cells, flush=True)
