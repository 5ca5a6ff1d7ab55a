"""A model in free or fixed MPS, in a random mixture of the forms that sheaf-models(5) allows."""

from math import inf
from random import Random

from linear.model import Column, Model, Row

Entry = tuple[str, str, str, float | None]  # type, owner, name, value


def stated_row(row: Row, draw: Random) -> tuple[str, float, float | None]:
    """Its type, right-hand side and range."""
    if row.lower == row.upper:
        return "E", row.lower, None
    if row.lower == -inf:
        return "L", min(row.upper, 1e30), None
    if row.upper == inf:
        return "G", row.lower, None
    width = row.upper - row.lower
    signed = draw.choice([width, -width])
    forms = [
        ("G", row.lower, signed),
        ("L", row.upper, signed),
        ("E", row.lower, width),
        ("E", row.upper, -width),
    ]
    return draw.choice(forms)


def stated_bounds(column: Column, marked: bool, draw: Random) -> list[tuple[str, float | None]]:
    lower, upper = column.lower, column.upper
    if column.integer and (lower, upper) == (0, 1):
        return [] if marked and draw.random() < 0.5 else [("BV", None)]
    if column.integer and not marked:
        return [("LI", max(lower, -1e30)), ("UI", min(upper, 1e30))]
    if lower == upper:
        return [("FX", lower)]
    if (lower, upper) == (-inf, inf):
        return [("FR", None)]
    below: list[tuple[str, float | None]] = [("MI", None) if lower == -inf else ("LO", lower)]
    if lower == 0 and draw.random() < 0.5:
        below = []
    return [*below, ("PL", None) if upper == inf else ("UP", upper)]


def sections_of(model: Model, names: list[str], draw: Random) -> dict[str, list[Entry]]:
    sections: dict[str, list[Entry]] = {name: [] for name in ("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS")}
    entries = [[("cost", column.cost)] for column in model.columns]
    sections["RHS"].append(("", "RHS", "cost", -model.offset))
    for i, row in enumerate(model.rows):
        kind, side, width = stated_row(row, draw)
        sections["ROWS"].append((kind, f"r{i}", "", None))
        sections["RHS"] += [("", "RHS", f"r{i}", side)] * (side != 0)
        sections["RANGES"] += [("", "RNG", f"r{i}", width)] * (width is not None)
        for j, value in row.terms.items():
            entries[j].append((f"r{i}", value))
    sections["ROWS"].insert(draw.randint(0, len(model.rows)), ("N", "cost", "", None))
    for column, name, pairs in zip(model.columns, names, entries, strict=True):
        marked = column.integer and draw.random() < 0.8
        sections["COLUMNS"] += [("", "M", "'MARKER'                 'INTORG'", None)] * marked
        sections["COLUMNS"] += (("", name, row_name, value) for row_name, value in pairs)
        sections["COLUMNS"] += [("", "M", "'MARKER'                 'INTEND'", None)] * marked
        sections["BOUNDS"] += ((kind, "BND", name, x) for kind, x in stated_bounds(column, marked, draw))
    return sections


def mps_text(model: Model, draw: Random) -> tuple[str, list[str]]:
    """With the names of the columns. One with a blank needs the fixed layout."""
    pattern = draw.choice(["x{}", "{}", "RHS{}", "col {}"])
    names = [pattern.format(j + 1) for j in range(len(model.columns))]
    sections = sections_of(model, names, draw)
    fixed = " " in pattern
    if fixed and any(len(str(entry[3])) > 12 for entries in sections.values() for entry in entries):
        return mps_text(model, draw)
    layout = " {:2} {:8}  {:8}  {}" if fixed else draw.choice([" {} {} {} {}", " {}\t{}\t{}\t{}"])
    lines = ["* a comment", "NAME          random"]
    lines += [draw.choice(["OBJSENSE MAX", "OBJSENSE\n    MAXIMIZE"])] * model.maximize
    for heading, entries in sections.items():
        lines += [heading, *(layout.format(*words, "" if x is None else x) for *words, x in entries)]
    return "\n".join([*lines, "ENDATA", ""]), names
