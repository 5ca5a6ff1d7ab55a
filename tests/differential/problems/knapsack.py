"""The 0-1 knapsack, from its own format and from a model in disguise."""

from collections.abc import Callable
from random import Random

from campaign import Case
from linear.disguise import Twin
from linear.judge import structured_cases
from linear.model import Model
from linear.oracle import consult
from problems._gsb_solve import draw_command

__all__ = ["draw_cases", "draw_command"]


def draw_items(draw: Random) -> list[tuple[int, int]]:
    """Profits and weights, with the correlations of Pisinger (2005) or with any sign."""
    most = draw.choice([10, 100, 10_000])
    profits: list[Callable[[int], int]] = [
        lambda _: draw.randint(1, most),
        lambda weight: max(1, weight + draw.randint(-most // 10, most // 10)),
        lambda weight: weight + most // 10,
        lambda weight: weight,
        lambda weight: 3 * (weight // 3 + 1),
        lambda _: draw.randint(-most // 5, most),
    ]
    profit, least = draw.choice(profits), draw.choice([1, 1, 1, -most // 5])
    weights = [draw.randint(least, most) for _ in range(draw.randint(3, draw.choice([8, 25, 60])))]
    return [(profit(weight), weight) for weight in weights]


def draw_cases(draw: Random) -> list[Case]:
    unit = draw.choice([1, 1, 100])
    items = draw_items(draw)
    capacity = round(draw.uniform(-0.02, 0.9) * sum(abs(weight) for _, weight in items)) / unit
    model = Model(maximize=True)
    model.row({model.binary(profit / unit): weight / unit for profit, weight in items}, upper=capacity)
    text = f"# problem knapsack\n{len(items)} {capacity}\n"
    text += "".join(f"{profit / unit} {weight / unit}\n" for profit, weight in items)
    return structured_cases(Twin(model, consult(model)), text, draw)
