"""Families of random models. Each takes a size from 2, which is tiny, to 11."""

import itertools
from collections.abc import Callable
from math import inf
from random import Random

from linear.model import Model


def add_planted_rows(model: Model, draw: Random, count: int) -> None:
    """Sparse rows of every kind, nearly all of which hold at one hidden point."""
    hidden = [min(max(draw.randint(-3, 6), c.lower), c.upper) for c in model.columns]
    hidden = [
        draw.randint(0, 1) if (c.lower, c.upper) == (0, 1) else x
        for c, x in zip(model.columns, hidden, strict=True)
    ]
    equations = draw.choice([0, 0.15, 0.4])
    for _ in range(count):
        largest, unit = draw.choice([1, 1, 5, 30, 500]), draw.choice([1, 1, 1, 4, 10])
        members = draw.sample(range(len(hidden)), min(len(hidden), draw.choice([1, 2, 2, 3, 3, 5, 8, 12])))
        terms = {j: draw.choice([1, 1, -1]) * draw.randint(1, largest) / unit for j in members}
        centre = round(sum(value * hidden[j] for j, value in terms.items()), 6)
        centre += draw.randint(1, 3 * largest) if draw.random() < 0.2 / count else 0
        lower, upper = centre - draw.randrange(largest) / unit, centre + draw.randrange(largest) / unit
        sides = draw.choice([(lower, inf), (-inf, upper), (-inf, upper), (lower, upper)])
        model.row(terms, *((centre, centre) if draw.random() < equations else sides))


def draw_range(draw: Random, open_share: float) -> tuple[float, float]:
    if draw.random() < open_share:
        return draw.choice([(0, inf), (0, inf), (-inf, inf), (-inf, 3), (-2, inf)])
    return draw.choice([(0, 1), (0, 1), (0, 1), (0, 1), (0, 4), (-3, 3), (0, 100), (2, 2), (-5, -1)])


def planted(draw: Random, size: int) -> Model:
    model = Model(maximize=draw.random() < 0.5)
    integers, open_share, free_of_cost = draw.choice([0.3, 0.7, 1]), draw.choice([0, 0, 0.2]), draw.random()
    for _ in range(size * size + 1):
        cost = 0 if draw.random() < free_of_cost / 2 else draw.randint(-20, 20)
        model.column(cost, *draw_range(draw, open_share), draw.random() < integers)
    add_planted_rows(model, draw, draw.randint(size, size * size + 2))
    return model


def wide(draw: Random, size: int) -> Model:
    """Columns in units that lie up to seven powers of ten apart, with penalties for missing a row."""
    model = Model()
    for _ in range(4 * size):
        model.column(
            draw.uniform(-1, 3) * 10 ** draw.randint(-2, 3),
            0,
            draw.choice([1, 1, 9, 1e4]),
            draw.random() < 0.6,
        )
    columns = range(len(model.columns))
    for _ in range(3 * size):
        terms = {
            j: round(draw.uniform(-1, 2), 3) * 10 ** draw.randint(-2, 4) for j in draw.sample(columns, 4)
        }
        if draw.random() < 0.6:
            terms[model.column(10 ** draw.randint(0, 5), 0, draw.choice([inf, 1e9]))] = draw.choice([1, -1])
        side = round(draw.uniform(0, 1) * sum(terms.values()), 2)
        model.row(terms, *draw.choice([(side, inf), (side, inf), (-inf, side), (side, side)]))
    return model


def pure_lp(draw: Random, size: int) -> Model:
    """Up to 600 rows: degenerate, and often infeasible or unbounded."""
    model = Model(maximize=draw.random() < 0.5)
    open_share = draw.choice([0, 0.1, 0.5, 1])
    for _ in range(3 * size * size):
        model.column(draw.randint(-9, 9), *draw_range(draw, open_share))
    add_planted_rows(model, draw, draw.randint(2, 5) * size * size)
    return model


def facilities(draw: Random, size: int) -> Model:
    model = Model()
    demands = [draw.randint(1, 30) for _ in range(2 * size)]
    whole, big = draw.random() < 0.3, draw.choice([0, 0, 1e4, 1e6])
    shares = [[model.column(draw.randint(1, 50), 0, 1, whole) for _ in demands] for _ in range(size)]
    for served in shares:
        opened = model.binary(draw.randint(20, 200))
        capacity = draw.randint(30, 90)
        loads: dict[int, float] = dict(zip(served, demands, strict=True))
        model.row(loads | {opened: -(big or capacity)}, upper=0)
        if big:
            model.row(loads, upper=capacity)
    for sources in zip(*shares, strict=True):
        model.row(dict.fromkeys(sources, 1), 1, 1)
    return model


def lot_sizing(draw: Random, size: int) -> Model:
    model = Model()
    big = draw.choice([60, 300, 1e5])
    made = [[model.column(draw.randint(0, 3)) for _ in range(size + 2)] for _ in range(draw.randint(1, 3))]
    for amounts in made:
        carried: dict[int, float] = {}
        for amount in amounts:
            stock, demand = model.column(draw.randint(1, 4) / 2), draw.randint(0, 40)
            model.row(carried | {amount: 1, stock: -1}, demand, demand)
            model.row({amount: 1, model.binary(draw.randint(30, 150)): -big}, upper=0)
            carried = {stock: 1}
    for together in zip(*made, strict=True):
        model.row(dict.fromkeys(together, 1), upper=40 * len(made))
    return model


def fixed_charge_flow(draw: Random, size: int) -> Model:
    """The arcs are opened, or served by a whole number of trucks."""
    model = Model()
    nodes, most = 2 * size, draw.choice([1, inf])
    balances: list[dict[int, float]] = [{} for _ in range(nodes)]
    ring = [(node, (node + 1) % nodes) for node in range(nodes)]
    for tail, head in ring + [tuple(draw.sample(range(nodes), 2)) for _ in range(nodes + size)]:
        flow = model.column(draw.randint(0, 5))
        trucks = model.column(draw.randint(5, 60), 0, most, True)
        model.row({flow: 1, trucks: -draw.choice([12.5, 20, 40])}, upper=0)
        balances[tail][flow], balances[head][flow] = 1, -1
    supplies = [draw.randint(-8, 8) for _ in range(nodes - 1)]
    for terms, supply in zip(balances, [*supplies, -sum(supplies)], strict=True):
        model.row(terms, supply, supply)
    return model


def knapsacks(draw: Random, size: int) -> Model:
    model = Model(maximize=True)
    most, largest = draw.choice([1, 1, 3, inf]), draw.choice([20, 1000, 100_000])
    items = [model.column(draw.randint(1, 100), 0, most, True) for _ in range(3 * size)]
    for _ in range(draw.randint(2, 4)):
        weights: dict[int, float] = {j: draw.randint(1, largest) for j in items}
        model.row(weights, upper=sum(weights.values()) // draw.randint(2, 4))
    for _ in range(draw.choice([0, size])):
        model.row(dict.fromkeys(draw.sample(items, 3), 1), upper=1)
    return model


def bin_packing(draw: Random, size: int) -> Model:
    """The bins are alike, or differ in cost."""
    model = Model()
    weights, spread = [draw.randint(15, 60) for _ in range(size + 3)], draw.choice([0, 9])
    bins = [[model.binary(draw.randint(0, spread)) for _ in weights] for _ in range(size // 2 + 2)]
    for contents in bins:
        model.row(dict(zip(contents, weights, strict=True)) | {model.binary(10): -100}, upper=0)
    for places in zip(*bins, strict=True):
        model.row(dict.fromkeys(places, 1), 1, 1)
    return model


def partitioning(draw: Random, size: int) -> Model:
    model = Model()
    rows: list[dict[int, float]] = [{} for _ in range(2 * size + 2)]
    for _ in range(10 * size):
        column = model.binary(draw.randint(1, 40))
        for terms in draw.sample(rows, draw.randint(1, 4)):
            terms[column] = 1
    for terms in rows:
        model.row(terms, *draw.choice([(1, 1), (1, 1), (1, 1), (1, 2), (2, 2), (0, 1)]))
    return model


def scheduling(draw: Random, size: int) -> Model:
    """Weighted tardiness on one machine, with a big M for each order of two jobs."""
    model = Model()
    big, whole = draw.choice([200, 1e4, 1e6]), draw.random() < 0.3
    jobs = [
        (model.column(0, draw.randint(0, 9), 150, whole), draw.randint(1, 12)) for _ in range(size // 2 + 2)
    ]
    for start, _ in jobs:
        model.row({start: 1, model.column(draw.randint(1, 5)): -1}, upper=draw.randint(0, 15))
    for (a, a_length), (b, b_length) in itertools.combinations(jobs, 2):
        a_first = model.binary(0)
        model.row({b: 1, a: -1, a_first: -big}, a_length - big)
        model.row({a: 1, b: -1, a_first: big}, b_length)
    return model


def equations(draw: Random, size: int) -> Model:
    """Integer equations that are met as nearly as can be."""
    model = Model()
    columns = [model.column(draw.randint(0, 2), draw.choice([0, -4]), 5, True) for _ in range(size + 2)]
    for _ in range(draw.randint(1, 2)):
        step, side = draw.choice([1, 2, 3]), draw.randint(0, 200)
        terms: dict[int, float] = {j: step * draw.randint(-5, 25) for j in columns}
        if draw.random() < 0.7:
            terms |= {model.column(3): 1, model.column(2): -1}
        model.row(terms, side, side)
    return model


SHAPES: list[Callable[[Random, int], Model]] = [
    *[planted] * 5,
    *[pure_lp, wide] * 2,
    facilities,
    lot_sizing,
    fixed_charge_flow,
    knapsacks,
    bin_packing,
    partitioning,
    scheduling,
    equations,
]
