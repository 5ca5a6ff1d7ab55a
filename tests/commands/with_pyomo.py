"""Drives sheaf-cbc from Pyomo. It prints nothing unless an assertion fails."""

import logging
import random
from typing import Any

import pyomo.environ as pyo

SOLVER = pyo.SolverFactory("cbc", executable="sheaf-cbc")


def ending(results: Any) -> str:
    return str(results.solver.termination_condition)


def workshop(sense: object, domain: object = pyo.NonNegativeIntegers) -> Any:
    model = pyo.ConcreteModel()
    model.x = pyo.Var(domain=domain)
    model.y = pyo.Var(domain=domain)
    model.profit = pyo.Objective(expr=5 * model.x + 4 * model.y + 100, sense=sense)
    model.wood = pyo.Constraint(expr=6 * model.x + 4 * model.y <= 24)
    model.hours = pyo.Constraint(expr=(3, model.x + 2 * model.y, 6))
    return model


def check_both_senses() -> None:
    model = workshop(pyo.maximize)
    results = SOLVER.solve(model, symbolic_solver_labels=True)
    assert ending(results) == "optimal"
    assert (model.x.value, model.y.value) == (4, 0)
    assert (results.problem.lower_bound, results.problem.upper_bound) == (120, 120)
    model = workshop(pyo.minimize)
    assert ending(SOLVER.solve(model, options={"ratio": 0, "noSuchWord": 3})) == "optimal"
    assert (model.x.value, model.y.value, model.profit()) == (0, 2, 108)


def check_proofs_of_no_optimum() -> None:
    model = workshop(pyo.minimize)
    model.odd = pyo.Constraint(expr=2 * model.x - 2 * model.y == 1)
    assert ending(SOLVER.solve(model)) == "infeasible"
    model = workshop(pyo.maximize)
    model.wood.deactivate()
    model.hours.deactivate()
    assert ending(SOLVER.solve(model)) == "unbounded"


def check_duals() -> None:
    model = workshop(pyo.maximize, pyo.NonNegativeReals)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    assert ending(SOLVER.solve(model)) == "optimal"
    assert abs(model.profit() - 121) < 1e-9
    assert abs(model.dual[model.wood] - 0.75) < 1e-9
    assert abs(model.dual[model.hours] - 0.5) < 1e-9


def check_time_limit_and_warm_start() -> None:
    """A market split problem, as a maximum so that the sign of the bound is put to the test."""
    draw = random.Random(1)
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(60), domain=pyo.Binary, initialize=0)
    model.rows = pyo.ConstraintList()
    loads = [sum(draw.randrange(100) * model.x[j] for j in range(60)) for _ in range(7)]
    for load in loads:
        model.rows.add(load <= 1500)
    model.total = pyo.Objective(expr=sum(loads), sense=pyo.maximize)
    results = SOLVER.solve(model, options={"sec": 1}, warmstart=True)
    assert ending(results) == "maxTimeLimit"
    assert all(pyo.value(load) <= 1500 for load in loads)
    assert 0 < model.total() == results.problem.lower_bound < results.problem.upper_bound <= 10500 + 1e-6


logging.disable(logging.WARNING)
assert SOLVER.version() >= (2, 10, 2)
check_both_senses()
check_proofs_of_no_optimum()
check_duals()
check_time_limit_and_warm_start()
