"""General models from MIPLIB 3, with 60 seconds each."""

import argparse

from harness import Bench
from harness.tournament import Tournament, add_tournament_options


def add_options(parser: argparse.ArgumentParser) -> None:
    add_tournament_options(parser)
    parser.set_defaults(peers=["glpsol", "highs", "scip", "cbc"])


def run(bench: Bench) -> None:
    tournament = Tournament(bench, bench.published("mip/miplib3/*"))
    own = tournament.results["sheaf"]
    peak = max((result.megabytes for result in own), default=0)
    bench.goal(f"under 2 GB ({peak:.0f} MB)", peak < 2048)
    overrun = max([0, *(result.wall - bench.options.time_limit for result in own)])
    bench.goal(f"every run ends within a second of its limit ({overrun:.2f} s)", overrun < 1)
    if "glpsol" in bench.options.peers:
        ours, theirs = tournament.proofs("sheaf"), tournament.proofs("glpsol")
        bench.goal(f"more proofs than glpsol ({ours} against {theirs})", ours > theirs)
