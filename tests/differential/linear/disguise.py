"""The same model in another order, with other signs, scales and origins."""

from dataclasses import dataclass
from math import fsum
from random import Random

from linear.model import Model
from linear.oracle import Truth


@dataclass
class Twin:
    """A model with what is known of it."""

    model: Model
    truth: Truth
    unit: float = 1  # of its objective, in that of the model which the oracle solved


def disguised(twin: Twin, draw: Random) -> Twin:
    """An old column j becomes origins[j] + steps[j] * x."""
    old = twin.model
    share = draw.choice([0, 0.2, 1])

    def sometimes(usual: float, *others: float) -> float:
        return draw.choice(others) if draw.random() < share else usual

    steps = [sometimes(1, -1, 1) * (1 if c.integer else sometimes(1, 0.01, 0.5, 8, 100)) for c in old.columns]
    origins = [sometimes(0, 0, 1, -2, 5) for _ in old.columns]
    factor = draw.choice([1, 1, 1, 1e-6, 0.01, 1 / 3, 7, 1e5]) * draw.choice([1, -1])
    constant = old.objective(origins) + draw.choice([0, 0, 17, -1000.5])
    new = Model(old.maximize != (factor < 0), factor * constant)

    order = draw.sample(range(len(steps)), len(steps))
    place = {}
    for j in order:
        column = old.columns[j]
        ends = ((end - origins[j]) / steps[j] for end in (column.lower, column.upper))
        lower, upper = sorted(ends)
        place[j] = new.column(factor * column.cost * steps[j], lower, upper, column.integer)
    for row in draw.sample(old.rows, len(old.rows)):
        scale = sometimes(1, 1, -1) * sometimes(1, 1e-5, 0.1, 1 / 3, 3, 1000)
        shift = fsum(value * origins[j] for j, value in row.terms.items())
        lower, upper = sorted(scale * (side - shift) for side in (row.lower, row.upper))
        new.row({place[j]: scale * value * steps[j] for j, value in row.terms.items()}, lower, upper)

    point = twin.truth.point and [(twin.truth.point[j] - origins[j]) / steps[j] for j in order]
    return Twin(new, Truth(twin.truth.status, point), twin.unit * abs(factor))
