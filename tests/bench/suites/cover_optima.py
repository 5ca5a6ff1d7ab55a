"""The published optima of OR-Library sets 4 to 6, A to E, NRE and NRF."""

from harness import Bench, Table


def run(bench: Bench) -> None:
    cases = bench.published("scp/orlib/scp[4-6]*", "scp/orlib/scp[a-e][0-9]*", "scp/orlib/scpnr[ef]*")
    table = Table("instance", "published", "objective", "status", "nodes", "MB", "seconds")
    proven = 0
    for case in cases:
        result = bench.solve("gsb-solve", case)
        figures = (result.nodes, f"{result.megabytes:.0f}", result.time_cell())
        table.row(case.name, case.known, result.objective, result.status, *figures)
        proven += result.status == "optimal" and result.objective == case.known
    bench.goal(f"all optimal at the published value ({proven} of {len(cases)})", proven == len(cases))
