"""Models whose trees are wide enough for shards to divide, against the list of all their solutions."""

from fractions import Fraction
from random import Random

from campaign import Case
from problems._enumerated import judge_by_values
from problems._gsb_solve import RULES

SHARE_IN_SHARDS = 1


def sum_of(coefficients: list[int]) -> str:
    return " ".join(f"{coefficient:+} x{j}" for j, coefficient in enumerate(coefficients))


def draw_cases(draw: Random) -> list[Case]:
    """Two knapsack rows, with profits so close to the weights that relaxations prune little."""
    count, sign = draw.randint(13, 15), draw.choice([1, -1])
    rows = [[draw.randint(100, 999) for _ in range(count)] for _ in range(2)]
    sides = [sum(row) // 2 for row in rows]
    profits = [sum(weights) + draw.randint(0, 3) for weights in zip(*rows, strict=True)]
    totals = [(0, 0, 0)]
    for profit, first, second in zip(profits, *rows, strict=True):
        more = ((p + profit, a + first, b + second) for p, a, b in totals)
        totals += [(p, a, b) for p, a, b in more if a <= sides[0] and b <= sides[1]]
    lines = ["max" if sign > 0 else "min", sum_of([sign * profit for profit in profits]), "st"]
    lines += [f"{sum_of(row)} <= {side}" for row, side in zip(rows, sides, strict=True)]
    lines += ["binary", " ".join(f"x{j}" for j in range(count)), "end\n"]
    values = {Fraction(sign * profit) for profit, _, _ in totals}
    return [Case("\n".join(lines), judge_by_values(values, sign > 0))]


def draw_command(draw: Random) -> list[str]:
    words = ["gsb-solve", "--seed", str(draw.randrange(1000))]
    words += draw.choice([[], ["--plain", "--branching", draw.choice(RULES)]])
    return words + draw.choice([[], [], ["--threads", "2"], ["--node-limit", "150"], ["--gap", "0.002"]])
