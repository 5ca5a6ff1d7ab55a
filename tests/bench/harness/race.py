"""Sheaf against the peers, by the CPU time to a proof."""

import math
from dataclasses import dataclass

from harness.bench import Bench
from harness.cases import Case
from harness.report import record_line, report
from harness.results import Result
from harness.table import Table, geometric_mean


@dataclass
class Heat:
    """The results on one instance."""

    case: Case
    sheaf: Result
    peers: dict[str, Result]

    @property
    def ratio(self) -> float | None:
        """The fastest peer's time over Sheaf's. If no peer ended, the shortest time spent: a lower bound."""
        ran = [peer for peer in self.peers.values() if peer.status != "failed"]
        fastest = min((peer.seconds for peer in [peer for peer in ran if peer.proven] or ran), default=None)
        return fastest / self.sheaf.seconds if fastest and self.sheaf.proven else None

    def cells(self) -> list[object]:
        exact = any(peer.proven for peer in self.peers.values())
        ratio = self.ratio and f"{'' if exact else '>'}{self.ratio:.1f}"
        own = [self.sheaf.objective, self.sheaf.nodes, f"{self.sheaf.megabytes:.0f}", self.sheaf.time_cell()]
        return [self.case.name, *own, *(peer.time_cell() for peer in self.peers.values()), ratio]


def run_peers(bench: Bench, tool: str, case: Case, order: list[str]) -> dict[str, Result]:
    """Sorts `order` so that the winner starts next time, which makes the cap bite early."""
    results: dict[str, Result] = {}
    for name in order:
        fastest = min((result.seconds for result in results.values() if result.proven), default=None)
        results[name] = bench.peer(name, tool, case, fastest if bench.options.cap else None)
    order.sort(key=lambda name: results[name].seconds if results[name].proven else math.inf)
    return {name: results[name] for name in bench.options.peers}


def race(
    bench: Bench, tool: str, cases: list[Case], *options: object, title: str = "", goal: float | None = None
) -> list[Heat]:
    """Prints the table. `goal` is for the geometric mean of the ratios, with every instance proven."""
    if not cases:
        return []
    order = list(bench.options.peers)
    first = "instance".ljust(max(len(case.name) for case in cases))
    table = Table(
        first, "   objective", "nodes", "MB", "sheaf s", *(f"{p} s" for p in order), "ratio", title=title
    )
    heats = []
    for case in cases:
        heats.append(Heat(case, bench.solve(tool, case, *options), run_peers(bench, tool, case, order)))
        table.row(*heats[-1].cells())
    ratio = geometric_mean(heat.ratio for heat in heats if heat.ratio)
    if not math.isnan(ratio):
        table.row("geometric mean", *[""] * (4 + len(order)), f"{ratio:.1f}")
    lines = [record_line(heat.case.name, run) for heat in heats for run in (heat.sheaf, *heat.peers.values())]
    baseline = next(iter(bench.options.peers), heats[0].sheaf.solver)
    report(lines, "--summary", "--shift-seconds", 0, "--baseline", baseline)
    if goal is not None and order:
        met = ratio >= goal and all(heat.sheaf.proven for heat in heats)
        bench.goal(f"{goal:g} times as fast as the fastest peer ({ratio:.1f})", met)
    return heats
