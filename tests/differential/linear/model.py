"""A mixed integer program, and a check of its solutions that owes nothing to Sheaf."""

from dataclasses import dataclass, field
from math import fsum, inf

Terms = dict[int, float]


@dataclass
class Column:
    cost: float
    lower: float
    upper: float
    integer: bool


@dataclass
class Row:
    terms: Terms
    lower: float
    upper: float


@dataclass
class Model:
    maximize: bool = False
    offset: float = 0
    columns: list[Column] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)

    def column(self, cost: float, lower: float = 0, upper: float = inf, integer: bool = False) -> int:
        self.columns.append(Column(cost, lower, upper, integer))
        return len(self.columns) - 1

    def binary(self, cost: float) -> int:
        return self.column(cost, 0, 1, True)

    def row(self, terms: Terms, lower: float = -inf, upper: float = inf) -> None:
        self.rows.append(Row({j: value for j, value in terms.items() if value}, lower, upper))

    def objective(self, point: list[float]) -> float:
        return fsum([self.offset, *(column.cost * x for column, x in zip(self.columns, point, strict=True))])

    def violation(self, point: list[float], tolerance: float) -> str | None:
        """The tolerance shrinks with a row of small coefficients."""
        for j, (column, x) in enumerate(zip(self.columns, point, strict=True)):
            if not column.lower - tolerance <= x <= column.upper + tolerance or (column.integer and x % 1):
                return f"column {j + 1} is {x}"
        for i, row in enumerate(self.rows):
            parts = [value * point[j] for j, value in row.terms.items()]
            largest = max(map(abs, row.terms.values()), default=1)
            slack = tolerance * min(1, 10 * largest) + 1e-13 * sum(map(abs, parts))
            if not row.lower - slack <= fsum(parts) <= row.upper + slack:
                return f"row {i + 1} is {fsum(parts)}, outside {row.lower} to {row.upper}"
        return None
