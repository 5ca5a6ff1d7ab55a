"""Holds a result against a model and what the oracle knows of it."""

from math import inf
from random import Random

from campaign import Case, Finding, Record
from linear.disguise import Twin, disguised
from linear.lp_text import lp_text
from linear.mps_text import mps_text

TOLERANCE = 1e-6


def judge_proof(twin: Twin, record: Record) -> Finding | None:
    ours, theirs = record["status"], twin.truth.status
    if ours == "infeasible" and twin.truth.point:
        return Finding("infeasible, but HiGHS has a solution")
    if ours in ("infeasible", "unbounded") and theirs not in (ours, "unknown"):
        return Finding(f"{ours}, but HiGHS says {theirs}")
    if theirs == "unbounded" and record["bound"] is not None:
        return Finding(f"the bound {record['bound']}, but HiGHS says unbounded")
    return None


def judge_values(twin: Twin, record: Record, point: list[float] | None) -> Finding | None:
    """As if minimising."""
    model, truth = twin.model, twin.truth
    sign = -1 if model.maximize else 1
    ours = inf if point is None else sign * model.objective(point)
    theirs = inf if truth.point is None else sign * model.objective(truth.point)
    bound = -inf if record["bound"] is None else sign * record["bound"]
    sizes = (abs(c.cost * x) for c, x in zip(model.columns, truth.point or point or [], strict=False))
    slack = TOLERANCE * (twin.unit + sum(sizes))
    if point is not None and abs(ours - sign * record["objective"]) > slack / 100:
        return Finding(f"the objective {record['objective']}, but the solution is worth {sign * ours}")
    if bound > min(ours, theirs) + slack:
        return Finding(f"the bound {record['bound']}, but a solution is worth {sign * min(ours, theirs)}")
    if truth.status in ("optimal", "infeasible") and ours < theirs - 10 * slack:
        return Finding(f"{sign * ours} beats the optimum of HiGHS, {sign * theirs}", wrong=False)
    return None


def draw_start(twin: Twin, draw: Random) -> list[float]:
    """A solution, a damaged one, or noise."""
    point = twin.truth.point or [0.0] * len(twin.model.columns)
    damage = draw.choice([0, 0.1, 1])
    return [draw.choice([0, 1, 1, 2, -1, 0.5]) if draw.random() < damage else x for x in point]


def case_of(twin: Twin, text: str, names: list[str], start: list[float], structured: bool = False) -> Case:
    def judge(record: Record) -> Finding | None:
        solution = record["solution"]
        point = None if solution is None else [solution.get(name, 0) for name in names]
        if structured and record["problem"] == "mip" and twin.truth.point:
            return Finding("its structure was not recognised")
        if point is not None and (violation := twin.model.violation(point, 1.01 * TOLERANCE)):
            return Finding(f"in its solution, {violation}")
        return judge_proof(twin, record) or judge_values(twin, record, point)

    return Case(text, judge, {name: x for name, x in zip(names, start, strict=True) if x})


def model_case(twin: Twin, draw: Random, structured: bool = False) -> Case:
    text, names = draw.choice([lp_text, mps_text])(twin.model, draw)
    return case_of(twin, text, names, draw_start(twin, draw), structured)


def structured_cases(twin: Twin, text: str, draw: Random) -> list[Case]:
    """A problem of binary columns in its own format, and as a model in disguise."""
    names = [f"x{j + 1}" for j in range(len(twin.model.columns))]
    start = [float(x == 1) for x in draw_start(twin, draw)]
    return [case_of(twin, text, names, start), model_case(disguised(twin, draw), draw, structured=True)]
