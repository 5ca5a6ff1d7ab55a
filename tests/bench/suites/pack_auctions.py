"""Combinatorial auctions from CATS, with 60 seconds each."""

import argparse

from harness import Bench
from harness.tournament import Tournament, add_tournament_options


def add_options(parser: argparse.ArgumentParser) -> None:
    add_tournament_options(parser)


def run(bench: Bench) -> None:
    Tournament(bench, bench.published("setpack/cats/*", maximize=True))
