"""A model in LP format, in a random mixture of the forms that sheaf-models(5) allows."""

from math import inf
from random import Random

from linear.model import Column, Model, Row, Terms

NAMES = ["x{}", "e{}", "flow[{},-2]", "y({})", "inf{}", "_{}.a", "bin_{}", "Größe{}"]


class LpText:
    def __init__(self, model: Model, draw: Random) -> None:
        self.draw = draw
        pattern = draw.choice(NAMES)
        self.names = [pattern.format(j + 1) for j in range(len(model.columns))]
        self.oddity = draw.choice([0, 0.2])

    def odd(self) -> bool:
        return self.draw.random() < self.oddity

    def term(self, value: float, name: str) -> str:
        if self.odd():
            return self.draw.choice([f"+ {value} {name}", f"{value / 2:+} {name} {value / 2:+} {name}"])
        return f"{'-' if value < 0 else '+'} {'' if abs(value) == 1 else abs(value)} {name}"

    def sum(self, terms: Terms, breaks: bool = True) -> str:
        parts = (self.term(value, self.names[j]) for j, value in terms.items())
        return "".join(("\n   " if breaks and self.odd() else " ") + part for part in parts)

    def row(self, row: Row) -> str:
        terms = row.terms or {0: 0}
        if -inf < row.lower < row.upper < inf:
            return f"{row.lower} <= {self.sum(terms, breaks=False)} <= {row.upper}"
        relation, side = ("<=", row.upper) if row.lower == -inf else (">=", row.lower)
        relation = "=" if row.lower == row.upper else relation
        if self.odd() and abs(side) < inf:
            return f"{self.sum(terms)} {-side:+} {relation} 0"
        if self.odd() and len(terms) > 1 and abs(side) < inf:
            (j, value), *others = terms.items()
            return f"{self.sum(dict(others))} {relation} {side} {self.term(-value, self.names[j])}"
        return f"{self.sum(terms)} {relation} {side}"

    def bounds(self, column: Column, name: str) -> list[str]:
        if (column.lower, column.upper) == (-inf, inf) and not self.odd():
            return [f"{name} free"]
        if column.lower == column.upper:
            return [f"{name} = {column.lower}"]
        if self.odd():
            return [f"{column.upper} >= {name} >= {column.lower}"]
        lower = [f"{name} >= {column.lower}"] * (column.lower != 0)
        return lower + [f"{name} <= {column.upper}"] * (column.upper < inf)


def lp_text(model: Model, draw: Random) -> tuple[str, list[str]]:
    """With the names of the columns."""
    writer = LpText(model, draw)
    sense = draw.choice(["Maximize", "max", "MAXIMUM"] if model.maximize else ["Minimize", "min", "MINIMISE"])
    costs = writer.sum({j: column.cost for j, column in enumerate(model.columns)})
    lines = ["\\ a comment", sense, f" cost: {costs} {model.offset:+}"]
    lines.append(draw.choice(["Subject To", "s.t.", "st", "such that"]))
    lines += (f" {'' if writer.odd() else f'r{i}:'} {writer.row(row)}" for i, row in enumerate(model.rows))
    sections: dict[str, list[str]] = {"Bounds": [], "Generals": [], "Binary": []}
    for column, name in zip(model.columns, writer.names, strict=True):
        binary = column.integer and (column.lower, column.upper) == (0, 1) and not writer.odd()
        sections["Bounds"] += [] if binary else writer.bounds(column, name)
        sections["Binary" if binary else "Generals"] += [name] * column.integer
    for heading, entries in sections.items():
        lines += [heading, *(f" {entry}" for entry in entries)]
    return draw.choice(["\n", "\r\n"]).join([*lines, "End", ""]), writer.names
