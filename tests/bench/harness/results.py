"""What a solver said about an instance, and whether two such statements can both be true."""

import math
from dataclasses import dataclass, field
from typing import Any

from harness.cases import Case

# The peers work to tolerances of this size, and published values are rounded.
TOLERANCE = 1e-6


@dataclass
class Result:
    solver: str
    status: str  # as Sheaf prints it, or `capped`, or `failed`
    objective: float | None = None
    bound: float | None = None
    nodes: int | None = None
    seconds: float = 0  # CPU time
    wall: float = 0
    megabytes: float = 0
    record: dict[str, Any] = field(default_factory=dict)  # all that Sheaf printed

    @property
    def proven(self) -> bool:
        return self.status in ("optimal", "infeasible", "unbounded")

    def time_cell(self) -> str:
        """The CPU time for a table, marked if it was not enough for a proof."""
        if self.status == "failed":
            return "failed"
        return f"{'' if self.proven else '>'}{self.seconds:.{4 if self.seconds < 1 else 2}f}"

    def __str__(self) -> str:
        return f"{self.solver} says {self.status} with objective {self.objective} and bound {self.bound}"


def published_result(case: Case) -> Result:
    status = {"best-known": "feasible", "": "unknown"}.get(case.kind, case.kind)
    return Result("the literature", status, case.known)


def optimum_range(result: Result, maximize: bool) -> tuple[float, float]:
    """Where the result puts the optimum, as if minimising."""
    if result.status in ("infeasible", "unbounded"):
        end = math.inf if result.status == "infeasible" else -math.inf
        return end, end
    sign = -1 if maximize else 1
    high = math.inf if result.objective is None else sign * result.objective
    low = -math.inf if result.bound is None else sign * result.bound
    return (high if result.status == "optimal" else low), high


def contradicts(a: Result, b: Result, maximize: bool) -> bool:
    ranges = [optimum_range(result, maximize) for result in (a, b)]
    low, high = max(low for low, _ in ranges), min(high for _, high in ranges)
    return low > high and not math.isclose(low, high, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
