"""Knapsacks with numbers of any length against the list of all their choices, for mvb-knapsack."""

from fractions import Fraction
from random import Random

from campaign import Case
from problems._enumerated import judge_by_values

Item = tuple[int, int]  # a profit and a weight


def draw_items(draw: Random) -> list[Item]:
    """Long numbers may differ in their last digits alone."""
    most = draw.choice([5, 100, 2**31, 2**53, 2**62, 10**40])
    common = draw.choice([0, 0, 2**60, 10**30])
    least = draw.choice([1, 1, 1, -most // 4])
    weights = [common + draw.randint(least, most) for _ in range(draw.randint(1, 11))]
    if draw.random() < 0.4:
        return [(weight + draw.choice([0, most // 10]), weight) for weight in weights]
    return [(common + draw.randint(least, most), weight) for weight in weights]


def as_case(items: list[Item], capacity: int) -> Case:
    totals = {(0, 0)}
    for profit, weight in items:
        totals |= {(profit + profits, weight + weights) for profits, weights in totals}
    values = {Fraction(profits) for profits, weights in totals if weights <= capacity}
    text = f"{len(items)} {capacity}\n" + "".join(f"{profit} {weight}\n" for profit, weight in items)
    return Case(f"# problem knapsack\n{text}", judge_by_values(values, True))


def draw_cases(draw: Random) -> list[Case]:
    items = draw_items(draw)
    capacity = sum(abs(weight) for _, weight in items) * draw.randint(-2, 90) // 100
    price, unit = draw.choice([3, 10**9]), draw.choice([1, 7, 10**12])
    scaled = [(price * profit, unit * weight) for profit, weight in draw.sample(items, len(items))]
    return [as_case(items, capacity), as_case(scaled, unit * capacity)]


def draw_command(draw: Random) -> list[str]:
    words = [
        "mvb-knapsack",
        "--scheme",
        draw.choice(["auto", "auto", "b0", "b1", "b2", "b3", "b4", "chvatal"]),
    ]
    words += ["--score", draw.choice(["max", "product"]), "--max-set", str(draw.randint(1, 4))]
    return words + draw.choice([[], [], [], ["--node-limit", "3"], ["--gap", "0.05"], ["--root-only"]])
