"""Solves one model with one peer, on one thread and to a gap of zero, and prints the result as JSON.

    peer_process.py PEER MODEL SECONDS CAP

The CPU time covers reading and solving, but neither Python's start nor the import. After CAP seconds of it,
if CAP is not 0, SIGPROF ends the process. Each peer needs a process of its own: their libraries clash.
"""

import json
import re
import resource
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path


@dataclass
class Task:
    model: str
    seconds: float
    cap: float
    started: float = 0

    @staticmethod
    def cpu_seconds() -> float:
        children = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.process_time() + children.ru_utime + children.ru_stime

    def start(self) -> None:
        self.started = self.cpu_seconds()
        signal.setitimer(signal.ITIMER_PROF, self.cap)

    def run(self, *words: str) -> str:
        """What a program prints. The cap passes to it, and its end by the cap back to this process."""
        self.start()
        done = subprocess.run(words, stdout=subprocess.PIPE, text=True, preexec_fn=self.start, check=False)
        if done.returncode == -signal.SIGPROF:
            signal.raise_signal(signal.SIGPROF)
        return done.stdout


@dataclass
class Answer:
    version: str
    proof: str | None  # optimal, infeasible or unbounded
    objective: float | None
    bound: float | None
    nodes: float | None


def last_number(pattern: str, text: str) -> float | None:
    found = re.findall(pattern + r"\s*([-+]?\d[\d.]*(?:e[-+]?\d+)?)", text)
    return float(found[-1]) if found else None


def first_match(meanings: dict[str, str], text: str) -> str | None:
    return next((meaning for pattern, meaning in meanings.items() if re.search(pattern, text)), None)


def highs(task: Task) -> Answer:
    import highspy

    task.start()
    solver = highspy.Highs()
    settings = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": task.seconds}
    for name, value in settings.items():
        solver.setOptionValue(name, value)
    if solver.readModel(task.model) == highspy.HighsStatus.kError:
        sys.exit("cannot read the model")
    solver.run()
    info = solver.getInfo()
    proofs = {"kOptimal": "optimal", "kInfeasible": "infeasible", "kUnbounded": "unbounded"}
    objective = info.objective_function_value if info.primal_solution_status == 2 else None
    bound = info.mip_dual_bound if info.mip_node_count >= 0 else None
    return Answer(
        solver.version(), proofs.get(solver.getModelStatus().name), objective, bound, info.mip_node_count
    )


def scip(task: Task) -> Answer:
    import pyscipopt

    task.start()
    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(task.model)
    model.setParams({"limits/time": task.seconds, "limits/gap": 0, "lp/threads": 1})
    model.optimize()
    proof = model.getStatus() if model.getStatus() in ("optimal", "infeasible", "unbounded") else None
    objective = model.getObjVal() if model.getNSols() > 0 else None
    return Answer(str(model.version()), proof, objective, model.getDualbound(), model.getNTotalNodes())


def cpsat(task: Task) -> Answer:
    from ortools.linear_solver.python import model_builder

    version = metadata.version("ortools")
    task.start()
    model = model_builder.Model()
    if not model.import_from_mps_file(task.model):
        sys.exit("cannot read the model")
    solver = model_builder.Solver("sat")
    solver.set_time_limit_in_seconds(task.seconds)
    # Alone, a worker would otherwise leave covering rows out of its LP.
    solver.set_solver_specific_parameters("num_workers:1 relative_gap_limit:0 linearization_level:2")
    status = solver.solve(model).name.lower()
    if status not in ("optimal", "feasible"):
        return Answer(version, status if status == "infeasible" else None, None, None, None)
    proof = status if status == "optimal" else None
    return Answer(version, proof, solver.objective_value, solver.best_objective_bound, None)


def cbc_bound(log: str) -> float | None:
    """It is printed to three decimals, so it is weakened by what rounding may have added."""
    for label, rounding in (("Lower", -0.0005), ("Upper", 0.0005)):
        if (printed := last_number(rf"\n{label} bound:", log)) is not None:
            return printed + rounding
    return None


def cbc(task: Task) -> Answer:
    log = task.run("cbc", task.model, "-sec", str(task.seconds), "-ratio", "0", "-solve")
    if not re.search(r"Result - |Optimal|infeasible|unbounded", log):
        sys.exit(log)
    proofs = {
        r"Result - Optimal|\nOptimal objective": "optimal",
        r"Result - .*infeasible|Problem is infeasible": "infeasible",
        r"Result - .*unbounded|Problem is unbounded": "unbounded",
    }
    objective = last_number(r"\n(?:Objective value:|Optimal objective)", log)
    version = re.findall(r"Version: (\S+)", log)[0]
    nodes = last_number("Enumerated nodes:", log)
    return Answer(version, first_match(proofs, log), objective, cbc_bound(log), nodes)


def glpsol(task: Task) -> Answer:
    layout = "--lp" if task.model.endswith(".lp") else "--freemps"
    solution = Path(task.model + ".glpsol")
    limit = str(max(1, round(task.seconds)))
    log = task.run("glpsol", layout, task.model, "--cuts", "--pcost", "--tmlim", limit, "-w", str(solution))
    if not solution.exists():
        sys.exit(log)
    # s mip ROWS COLUMNS STATUS OBJECTIVE, or s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE
    *statuses, value = re.findall(r"(?m)^s \w+ \d+ \d+ (.*)", solution.read_text())[0].split()
    solution.unlink()
    proofs = {"HAS NO (PRIMAL|INTEGER) FEASIBLE": "infeasible", "HAS UNBOUNDED": "unbounded"}
    proof = "optimal" if statuses in (["o"], ["f", "f"]) else first_match(proofs, log)
    objective = float(value) if statuses[0] in "of" else None
    return Answer(
        re.findall(r"Solver,? v?(\S+)", log)[0], proof, objective, last_number(r"\n\+.* [<>]=", log), None
    )


def main() -> None:
    task = Task(sys.argv[2], float(sys.argv[3]), float(sys.argv[4]))
    answer = {peer.__name__: peer for peer in (highs, scip, cpsat, cbc, glpsol)}[sys.argv[1]](task)
    seconds = task.cpu_seconds() - task.started
    signal.setitimer(signal.ITIMER_PROF, 0)
    objective, bound = (
        None if value is None or not abs(value) < 1e20 else value
        for value in (answer.objective, answer.bound)
    )
    record = {
        "status": answer.proof or ("unknown" if objective is None else "feasible"),
        "objective": objective,
        "bound": bound,
        "nodes": None if answer.nodes is None or answer.nodes < 0 else int(answer.nodes),
        "seconds": seconds,
        "record": {"version": answer.version},
    }
    print(f"\n{json.dumps(record)}")


if __name__ == "__main__":
    main()
