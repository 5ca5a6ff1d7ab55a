"""Load tables against the list of all their plans, as they are and shuffled and renamed."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from campaign import Case, Finding, Record

SHARE_IN_SHARDS = 0  # equip-balance does not take --shard

Score = tuple[int, int]  # the imbalance and the changes


@dataclass
class Load:
    origin: int
    destination: int
    current: int
    allowed: list[int]  # with the current type


def score_of(loads: list[Load], types: Sequence[int]) -> Score:
    balance: Counter[tuple[int, int]] = Counter()
    for load, kind in zip(loads, types, strict=True):
        balance[load.origin, kind] -= 1
        balance[load.destination, kind] += 1
    changes = sum(load.current != kind for load, kind in zip(loads, types, strict=True))
    return sum(map(abs, balance.values())), changes


def draw_loads(draw: Random) -> list[Load]:
    facilities, kinds = draw.randint(2, 5), draw.randint(2, 4)
    widths = draw.choice([[2], [1, 2, 2, 3], [kinds]])
    loads: list[Load] = []
    plans = 1
    while plans < 200 and len(loads) < 14:
        allowed = draw.sample(range(kinds), min(kinds, draw.choice(widths)))
        loads.append(Load(draw.randrange(facilities), draw.randrange(facilities), allowed[0], allowed))
        plans *= len(allowed)
    return loads


def as_case(loads: list[Load], best: Score, draw: Random) -> Case:
    places = [f"p{number}" for number in draw.sample(range(100), 5)]
    kinds = [f"k{number}" for number in draw.sample(range(100), 4)]
    text = "origin,destination,equipment,allowed\n"
    for load in loads:
        allowed = "|".join(kinds[kind] for kind in load.allowed)
        text += f"{places[load.origin]},{places[load.destination]},{kinds[load.current]},{allowed}\n"

    def judge(record: Record) -> Finding | None:
        types = [kinds.index(name) for name in record["assigned"]]
        score = (record["imbalance"], record["changes"])
        if any(kind not in load.allowed for load, kind in zip(loads, types, strict=True)):
            return Finding("a load has a type that it may not take")
        if score != score_of(loads, types):
            return Finding(f"the plan is worth {score_of(loads, types)}, not {score}")
        if record["imbalance_bound"] > best[0] or record["changes_bound"] > best[1]:
            return Finding(f"a bound excludes {best}")
        if record["status"] == "optimal" and score != best:
            return Finding(f"optimal at {score}, but the optimum is {best}")
        return None

    return Case(text, judge)


def draw_cases(draw: Random) -> list[Case]:
    loads = draw_loads(draw)
    best = min(score_of(loads, types) for types in itertools.product(*(load.allowed for load in loads)))
    return [as_case(loads, best, draw), as_case(draw.sample(loads, len(loads)), best, draw)]


def draw_command(draw: Random) -> list[str]:
    words = ["equip-balance", "--seed", str(draw.randrange(1000))]
    words += ["--method", draw.choice(["auto", "auto", "auto", "two-stage", "weighted"])]
    return words + draw.choice([[], [], [], ["--node-limit", "1"], ["--gap", "0.2"], ["--root-only"]])
