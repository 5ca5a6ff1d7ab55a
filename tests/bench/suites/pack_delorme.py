"""Delorme's packings of 100 and 200 columns, with 60 seconds each."""

import argparse

from harness import Bench
from harness.tournament import Tournament, add_tournament_options


def add_options(parser: argparse.ArgumentParser) -> None:
    add_tournament_options(parser)
    parser.add_argument("--columns", type=int, nargs="*", default=[100, 200], help="100, 200 or 500")


def run(bench: Bench) -> None:
    patterns = [f"setpack/delorme/pb_{columns}rnd*" for columns in bench.options.columns]
    cases = bench.published(*patterns, maximize=True)
    for case in cases:
        case.options = ("--problem", "pack")
    tournament = Tournament(bench, cases)
    own = zip(tournament.cases, tournament.results["sheaf"], strict=True)
    reached = sum((result.objective or 0) >= (case.known or 0) for case, result in own)
    bench.goal(f"every known value is reached ({reached} of {len(cases)})", reached == len(cases))
    standing = {
        solver: (tournament.proofs(solver), -tournament.seconds(solver)) for solver in tournament.solvers
    }
    for peer in bench.options.peers:
        bench.goal(f"more proofs than {peer}, or as many in less time", standing["sheaf"] > standing[peer])
