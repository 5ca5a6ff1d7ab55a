"""The learned rules against the others, with --plain and without, after Yang (2020), Tables 3.3 to 3.14."""

import argparse
import json
from dataclasses import dataclass

from harness import Bench, Case, Result, Table, geometric_mean
from harness.project import command, output_of

RIVALS = ["reliability", "strong", "learned-sb", "learned-gsb", "auto"]  # of pseudocost
MODES = {"plain": ["--plain"], "default": []}
GENERATED: dict[str, tuple[str | int, ...]] = {
    "cover-400": ("cover", 400),
    "cover-500": ("cover", 500),
    "pack-100": ("pack", 100),
    "knapsack-2000": ("knapsack", "gsb", 2000),
}
PUBLISHED = {"nre": "scp/orlib/scpnre?.*", "nrf": "scp/orlib/scpnrf?.*", "miplib": "mip/miplib3/*"}
GROUPS = [*GENERATED, *PUBLISHED]
LEAST_TOP_5 = {"cover": 0.66, "pack": 0.74}


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--groups", nargs="+", choices=GROUPS, default=GROUPS)
    add("--modes", nargs="+", choices=MODES, default=list(MODES))
    add("--rules", nargs="+", choices=RIVALS, default=RIVALS, help="to compare with pseudocost")
    add("--strong-count", type=int, default=1, help="instances that strong gets (default %(default)s)")
    add("--strong-limit", type=float, default=20, help="seconds that it gets for each (default %(default)s)")
    parser.set_defaults(seeds="101-110", time_limit=60)


@dataclass
class Saving:
    """Of a rule's totals against those of pseudocost, on the instances that the rule ran."""

    nodes: float
    seconds: float
    mark: str  # < if the rule was cut short, > if pseudocost was, and both if both were

    @classmethod
    def of(cls, own: list[Result], baseline: list[Result]) -> "Saving":
        baseline = baseline[: len(own)]
        mark = "<" * is_cut_short(own) + ">" * is_cut_short(baseline)
        return cls(1 - nodes_of(own) / nodes_of(baseline), 1 - seconds_of(own) / seconds_of(baseline), mark)


def is_cut_short(results: list[Result]) -> bool:
    return not all(result.proven for result in results)


def nodes_of(results: list[Result]) -> int:
    return sum(result.nodes or 0 for result in results)


def seconds_of(results: list[Result]) -> float:
    return sum(result.seconds for result in results)


def cases_of(bench: Bench, group: str) -> list[Case]:
    if group in PUBLISHED:
        return bench.published(PUBLISHED[group])
    family, *sizes = GENERATED[group]
    cases = bench.generated(str(family), *sizes, maximize=family != "cover")
    for case in cases:
        case.options = ("--problem", "pack") if family == "pack" else ()
    return cases


def solve_all(bench: Bench, cases: list[Case], mode: str, rule: str) -> list[Result]:
    options: list[object] = [*MODES[mode], "--branching", rule]
    if rule == "strong":
        cases = cases[: bench.options.strong_count]
        options += ["--time-limit", min(bench.options.strong_limit, bench.options.time_limit)]
    return [bench.solve("gsb-solve", case, *options) for case in cases]


def compare_effort(bench: Bench, group: str, mode: str, cases: list[Case]) -> None:
    table = Table("rule", "proven", "nodes", "saved", "seconds", "saved", "mean s", title=f"{group}, {mode}")
    results: dict[str, list[Result]] = {}
    for rule in ["pseudocost", *bench.options.rules]:
        if rule == "auto" and mode == "plain":
            continue  # it is one of the others
        results[rule] = own = solve_all(bench, cases, mode, rule)
        saving = Saving.of(own, results["pseudocost"])
        table.row(
            rule,
            f"{sum(result.proven for result in own)} of {len(own)}",
            nodes_of(own),
            f"{saving.mark}{saving.nodes:.1%}",
            f"{seconds_of(own):.3f}",
            f"{saving.mark}{saving.seconds:.1%}",
            f"{geometric_mean((result.seconds for result in own), shift=0.01):.3f}",
        )
    if "learned-sb" in results and "learned-gsb" in results:
        judge_pairs(bench, results, has_goals=mode == "plain" and group.startswith("cover"))


def judge_pairs(bench: Bench, results: dict[str, list[Result]], has_goals: bool) -> None:
    paired, single = results["learned-gsb"], results["learned-sb"]
    saved = [nodes_of([other]) - nodes_of([own]) for own, other in zip(paired, single, strict=True)]
    wins, losses = sum(nodes > 0 for nodes in saved), sum(nodes < 0 for nodes in saved)
    print(f"learned-gsb needs fewer nodes than learned-sb on {wins} instances, and more on {losses}")
    if has_goals:
        saving, ended = Saving.of(paired, results["pseudocost"]), not is_cut_short(paired)
        enough = saving.nodes >= 0.4 and saving.seconds >= 0.2
        bench.goal("learned-gsb saves 40% of the nodes and 20% of the time", ended and enough)
        bench.goal("learned-gsb needs fewer nodes than learned-sb", ended and sum(saved) > 0)


def judge_rankers(bench: Bench, group: str, mode: str, cases: list[Case]) -> None:
    options = [*MODES[mode], *cases[0].options, "--time-limit", bench.options.time_limit, "--samples", 40]
    words = [command("gsb-train"), "evaluate", "--json", "--rules", "learned-gsb", *options]
    record = json.loads(output_of(*words, *(case.path for case in cases)))
    headings = ("ranker", "samples", "top 1", "at random", "top 5", "at random")
    table = Table(*headings, title=f"{group}, {mode}")
    for ranker in ("columns", "pairs"):
        if accuracy := record[ranker]:
            shares = (f"{accuracy[key]:.1%}" for key in ("top1", "random_top1", "top5", "random_top5"))
            table.row(ranker, accuracy["nodes"], *shares)
    if least := LEAST_TOP_5.get(group.partition("-")[0]):
        bench.goal(f"top-5 accuracy of at least {least:.0%}", record["columns"]["top5"] >= least)
    share = record["rules"]["learned-gsb"]["rule_share"]
    bench.goal(f"learned-gsb spends under 15% of the time in the rule ({share:.1%})", share < 0.15)


def run(bench: Bench) -> None:
    for group in bench.options.groups:
        cases = cases_of(bench, group)
        for mode in bench.options.modes if cases else []:
            compare_effort(bench, group, mode, cases)
            if group in GENERATED:
                judge_rankers(bench, group, mode, cases)
