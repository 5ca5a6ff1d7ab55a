"""The solvers that Sheaf is compared with."""

import dataclasses
import hashlib
import json
import signal
import sys
from pathlib import Path

from harness.process import measure_with_memory
from harness.project import BUILD, install
from harness.results import Result

# With the format in which each gets a model. Cbc and glpsol cannot read a maximisation from MPS.
PEERS = {"highs": ".lp", "scip": ".lp", "cbc": ".lp", "cpsat": ".mps", "glpsol": ".lp"}


def run_peer(peer: str, model: Path, limit: float, cap: float | None) -> Result:
    install("peers")
    words = ["env", "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1", "python3", "-P"]
    words += [str(Path(__file__).with_name("peer_process.py")), peer, str(model), str(limit), str(cap or 0)]
    run = measure_with_memory(words, deadline=3 * limit + 30)
    if cap and run.status == 128 + signal.SIGPROF:
        return Result(peer, "capped", seconds=cap, wall=run.wall, megabytes=run.megabytes)
    if run.status != 0:
        print(f"{peer} failed on {model.name} with status {run.status}: {run.err[-300:]}", file=sys.stderr)
        return Result(peer, "failed", seconds=run.seconds, wall=run.wall)
    return Result(peer, wall=run.wall, megabytes=run.megabytes, **json.loads(run.out.splitlines()[-1]))


def peer_result(peer: str, model: Path, limit: float, cap: float | None, reuse: bool) -> Result:
    """Every result is kept in the build tree, by the content of the model."""
    kept = BUILD / "bench" / f"{peer}-{limit:g}-{hashlib.sha256(model.read_bytes()).hexdigest()[:32]}.json"
    if reuse and kept.exists():
        result = Result(**json.loads(kept.read_text()))
        if result.status != "capped" or (cap is not None and cap <= result.seconds):
            return result
    result = run_peer(peer, model, limit, cap)
    if result.status != "failed":
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(dataclasses.asdict(result)))
    return result
