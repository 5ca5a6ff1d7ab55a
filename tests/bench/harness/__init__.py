"""What a suite needs.

A suite is a file suites/NAME.py with a docstring, a function `run(bench: Bench) -> None` and perhaps
`add_options(parser)`, which may also change the defaults of the common options. suites/cover.py is a model.
"""

from harness.bench import Bench
from harness.cases import Case
from harness.race import race
from harness.results import Result
from harness.table import Table, geometric_mean

__all__ = ["Bench", "Case", "Result", "Table", "geometric_mean", "race"]
