"""Freight networks against the list of all their plans, as they are and shuffled, renamed and scaled."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from random import Random

from campaign import Case
from problems._enumerated import judge_by_values

Pair = tuple[int, int]
Hops = dict[Pair, int]  # from a terminal and a destination to the next terminal


@dataclass
class Network:
    arcs: dict[Pair, tuple[int, int]]  # the cost and the capacity of a truck
    shipments: dict[Pair, int]
    bans: set[tuple[Pair, Pair]]  # of a shipment from an arc

    def paths(self, shipment: Pair, path: list[int], hops: Hops) -> Iterator[list[int]]:
        here, destination = path[-1], shipment[1]
        if here == destination:
            yield path
            return
        for tail, head in self.arcs:
            is_open = tail == here and head not in path and (shipment, (tail, head)) not in self.bans
            if is_open and hops.get((here, destination), head) == head:
                yield from self.paths(shipment, [*path, head], hops)

    def costs(self, waiting: list[Pair], hops: Hops, loads: Counter[Pair]) -> Iterator[int]:
        if not waiting:
            yield sum(
                self.arcs[arc][0] * math.ceil(Fraction(load, self.arcs[arc][1]))
                for arc, load in loads.items()
            )
            return
        shipment = waiting[0]
        for path in self.paths(shipment, [shipment[0]], hops):
            arcs = list(itertools.pairwise(path))
            more = {(tail, shipment[1]): head for tail, head in arcs}
            yield from self.costs(
                waiting[1:], hops | more, loads + Counter(dict.fromkeys(arcs, self.shipments[shipment]))
            )


def draw_network(draw: Random) -> Network:
    count = draw.randint(3, 7)
    pairs = list(itertools.permutations(range(count), 2))
    ring = [(i, (i + 1) % count) for i in range(count)] if draw.random() < 0.9 else []
    capacities, dearest = draw.choice([[20], [20], [7, 20, 26]]), draw.choice([3, 100])
    arcs = {
        arc: (draw.randint(0, dearest), draw.choice(capacities))
        for arc in ring + draw.sample(pairs, min(len(pairs), draw.randint(2, 9)))
    }
    destinations = draw.sample(range(count), draw.randint(1, 3))
    served = set(itertools.chain(*arcs))
    ends = [pair for pair in pairs if pair[1] in destinations and served.issuperset(pair)] or list(arcs)
    largest = draw.choice([8, 19, 19, 50])
    shipments = {
        pair: draw.randint(1, largest) for pair in draw.sample(ends, min(len(ends), draw.randint(2, 6)))
    }
    bans = {(draw.choice(list(shipments)), draw.choice(list(arcs))) for _ in range(draw.choice([0, 0, 2]))}
    return Network(arcs, shipments, bans)


def as_case(network: Network, costs: set[int], draw: Random, price: Decimal, unit: Decimal) -> Case:
    names = [f"t{number}" for number in draw.sample(range(100), 7)]
    lines = [
        f"arc {names[i]} {names[j]} {cost * price} {capacity * unit}"
        for (i, j), (cost, capacity) in network.arcs.items()
    ]
    lines += [f"commodity {names[i]} {names[j]} {size * unit}" for (i, j), size in network.shipments.items()]
    lines += ["forbid " + " ".join(names[i] for i in (*ends, *arc)) for ends, arc in sorted(network.bans)]
    draw.shuffle(lines)
    return Case("\n".join(lines) + "\n", judge_by_values({cost * Fraction(price) for cost in costs}, False))


def draw_cases(draw: Random) -> list[Case]:
    network = draw_network(draw)
    costs = set(network.costs(list(network.shipments), {}, Counter()))
    price, unit = (Decimal(draw.choice(["0.001", "0.05", "7", "123456.5"])) for _ in range(2))
    return [as_case(network, costs, draw, Decimal(1), Decimal(1)), as_case(network, costs, draw, price, unit)]


def draw_command(draw: Random) -> list[str]:
    words = ["sndp-cuts", "--seed", str(draw.randrange(1000))]
    words += ["--node-limit", str(draw.choice([2000, 2000, 2000, 5, 1]))]
    methods = [
        "search",
        "lagrangian,fixing,search",
        "lagrangian,priced-rows,lagrangian-tree",
        "resolving,search",
    ]
    choices = [
        (0.4, ["--formulation", draw.choice(["f1", "f2", "f3"])]),
        (0.3, ["--cuts", draw.choice(["all", "none"])]),
        (0.2, ["--strengthen", "none"]),
        (0.6, ["--methods", draw.choice(methods)]),
        (0.2, ["--branching", "arc"]),
        (0.3, ["--lp", draw.choice(["glpk", "dense", "sparse"])]),
        (0.1, ["--gap", "0.05"]),
        (0.05, ["--root-only"]),
    ]
    return words + [word for chance, option in choices if draw.random() < chance for word in option]
