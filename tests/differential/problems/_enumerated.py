"""The judge for a problem whose solutions have all been listed."""

import math
from collections.abc import Callable, Collection
from fractions import Fraction

from campaign import Finding, Record


def same(printed: float, value: Fraction) -> bool:
    """Integers are printed in full. Anything else has passed through a double."""
    return printed == value or (isinstance(printed, float) and math.isclose(printed, value, rel_tol=1e-12))


def judge_by_values(values: Collection[Fraction], maximize: bool) -> Callable[[Record], Finding | None]:
    """`values` are those of all solutions."""
    sign = -1 if maximize else 1

    def judge(record: Record) -> Finding | None:
        status, objective, bound = record["status"], record["objective"], record["bound"]
        if not values:
            return None if status in ("infeasible", "unknown") else Finding(f"{status}, without any solution")
        best = sign * min(sign * value for value in values)
        if status in ("infeasible", "unbounded"):
            return Finding(f"{status}, but the optimum is {best}")
        if objective is not None and not any(same(objective, value) for value in values):
            return Finding(f"no solution is worth {objective}")
        if bound is not None and sign * bound > sign * best and not same(bound, best):
            return Finding(f"the bound {bound} excludes {best}")
        if status == "optimal" and not same(objective, best):
            return Finding(f"optimal at {objective}, but the optimum is {best}")
        return None

    return judge
