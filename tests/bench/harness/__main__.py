"""The command line of tests/bench/run."""

import argparse
import importlib
import signal
import sys
import tempfile
from pathlib import Path
from types import ModuleType

from harness.bench import Bench
from harness.peers import PEERS
from harness.project import ROOT, BenchError


def find_suites() -> dict[str, ModuleType]:
    files = sorted((ROOT / "tests/bench/suites").glob("[!_]*.py"))
    modules = {file.stem.replace("_", "-"): importlib.import_module(f"suites.{file.stem}") for file in files}
    return {name: module for name, module in modules.items() if hasattr(module, "run")}


def seed_list(text: str) -> list[int]:
    ranges = [part.split("-") for part in text.split(",")]
    return [seed for ends in ranges for seed in range(int(ends[0]), int(ends[-1]) + 1)]


def peer_list(text: str) -> list[str]:
    names = {"all": list(PEERS), "none": []}.get(text, text.split(","))
    if not set(names) <= set(PEERS):
        raise argparse.ArgumentTypeError(f"expected all, none or some of {', '.join(PEERS)}")
    return names


def add_common_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--only", metavar="REGEX", default="", help="run the instances whose name matches")
    add("--seeds", type=seed_list, default="1-3", help="of generated instances (default %(default)s)")
    add("--generator", metavar="SCRIPT", help="run 'SCRIPT FAMILY SIZE... SEED' in place of sheaf-gen")
    add("--time-limit", metavar="SECONDS", type=float, default=600, help="for each run (default %(default)s)")
    add(
        "--peers",
        type=peer_list,
        default="highs,scip,cbc",
        help=f"all, none or some of {','.join(PEERS)} (default %(default)s)",
    )
    add("--cap", action="store_true", help="stop a peer once it is slower than the fastest one so far")
    add("--reuse", action="store_true", help="take the peers' results from earlier runs on the same model")
    add("--with", dest="extra", metavar="OPTIONS", default="", help="for Sheaf, as in --with='--lp glpk'")
    add("--records", metavar="FILE", type=Path, help="append each run to FILE as a line of JSON")
    add("--profile", metavar="FILE", type=Path, help="draw the performance profile of all runs as SVG")


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/bench/run", description="Runs a benchmark suite.")
    choices = parser.add_subparsers(metavar="SUITE", required=True)
    for name, suite in find_suites().items():
        text = suite.__doc__ or ""
        options = choices.add_parser(name, help=text.partition("\n")[0].replace("%", "%%"), description=text)
        add_common_options(options)
        options.set_defaults(suite=suite)
        if hasattr(suite, "add_options"):
            suite.add_options(options)
    arguments = parser.parse_args(sys.argv[1:] or ["--help"])
    # As an exception, so that the running solver and the scratch folder go too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with tempfile.TemporaryDirectory(prefix="sheaf-bench-") as scratch:
            bench = Bench(arguments, Path(scratch))
            arguments.suite.run(bench)
            return bench.finish()
    except BenchError as error:
        print(f"tests/bench/run: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


sys.exit(main())
