"""What HiGHS knows about a model. Its solution counts only after a strict check."""

from dataclasses import dataclass

import highspy

from linear.model import Model

STATUSES = {"kOptimal": "optimal", "kInfeasible": "infeasible", "kUnbounded": "unbounded"}
SETTINGS = {
    "output_flag": False,
    "threads": 1,
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
    "mip_max_nodes": 500,
    "mip_feasibility_tolerance": 1e-8,
    # On models this small, these take most of the time.
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_allow_restart": False,
}


@dataclass
class Truth:
    status: str  # a proof as Sheaf names it, or `unknown`
    point: list[float] | None


def run_highs(model: Model, **settings: object) -> Truth:
    solver = highspy.Highs()
    for name, value in (SETTINGS | settings).items():
        solver.setOptionValue(name, value)
    for j, column in enumerate(model.columns):
        solver.addCol(-column.cost if model.maximize else column.cost, column.lower, column.upper, 0, [], [])
        if column.integer:
            solver.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    for row in model.rows:
        solver.addRow(row.lower, row.upper, len(row.terms), list(row.terms), list(row.terms.values()))
    solver.run()
    status = STATUSES.get(solver.getModelStatus().name, "unknown")
    if solver.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
        return Truth(status, None)
    values = zip(model.columns, solver.getSolution().col_value, strict=True)
    point = [round(x) if column.integer else x for column, x in values]
    return Truth("unknown", None) if model.violation(point, 1e-8) else Truth(status, point)


def consult(model: Model) -> Truth:
    truth = run_highs(model)
    # Its presolve does not tell an unbounded model from an infeasible one.
    return truth if truth.point else run_highs(model, presolve="off")
