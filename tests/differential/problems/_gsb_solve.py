"""Random options for gsb-solve, and random set systems."""

from collections.abc import Callable
from random import Random

from linear.model import Model

RULES = ["fractional", "pseudocost", "reliability", "strong", "gsb"]


def draw_command(draw: Random) -> list[str]:
    words = ["gsb-solve", "--seed", str(draw.randrange(1000))]
    nodes = draw.choice([2000, 2000, 2000, 2000, 20, 1])
    if draw.random() < 0.4:
        words += ["--branching", draw.choice(RULES), "--candidates", str(draw.choice([1, 4]))]
        words += ["--set-size", str(draw.choice([2, 3]))]
        words += ["--pairs", draw.choice(["best-variable", "any", "above-one", "both-positive"])]
        nodes = min(nodes, 300)
    words += ["--node-limit", str(nodes)]
    choices = [
        (0.4, ["--lp", draw.choice(["glpk", "dense", "sparse", "sparse"])]),
        (0.2, ["--plain"]),
        (0.1, ["--gap", "0.05"]),
        (0.05, ["--root-only"]),
        (0.1, ["--threads", "2"]),
        (0.25, ["--start"]),
    ]
    return words + [word for chance, option in choices if draw.random() < chance for word in option]


def draw_costs(draw: Random, count: int) -> list[float]:
    kinds: list[Callable[[], float]] = [
        lambda: 1,
        lambda: draw.randint(1, 5),
        lambda: draw.randint(1, 100),
        lambda: draw.randint(-3, 20),
        lambda: draw.randint(1, 9999) / 100,
        lambda: 1000 + draw.randint(0, 3),
    ]
    kind = draw.choice(kinds)
    return [kind() for _ in range(count)]


def draw_sets(draw: Random, problem: str) -> tuple[Model, str]:
    """A covering or a packing, as a model and as a set file."""
    size = draw.choice([4, 10, 10, 25, 25, 50])
    costs = draw_costs(draw, draw.randint(size // 2, 2 * size))
    longest = min(len(costs), draw.choice([2, 3, 6, size // 3 + 1]))
    model = Model(maximize=problem == "pack")
    columns = [model.binary(cost) for cost in costs]
    lines = []
    for _ in range(draw.randint(size // 2, 2 * size)):
        length = draw.randint(min(2, longest), longest) if draw.random() < 0.98 else draw.choice([0, 1, 1, 1])
        members = draw.sample(columns, length)
        model.row(dict.fromkeys(members, 1), **{"upper" if model.maximize else "lower": 1})
        lines.append(f"{length}\n{' '.join(str(j + 1) for j in members)}\n")
    head = f"# problem {problem}\n{len(lines)} {len(costs)}\n" + "".join(f"{cost}\n" for cost in costs)
    return model, head + "".join(lines)
