"""What a problem needs.

A problem is a file problems/NAME.py with two functions, which take all their choices from `draw`:

    def draw_cases(draw: Random) -> list[Case]    # one instance, in as many forms as it likes
    def draw_command(draw: Random) -> list[str]   # a solver and its options

Many cases go through one process. If the command ends in --start, it gets a file of their starts.
One command in five is run in shards, and the merge of their results is judged; a problem may set another
SHARE_IN_SHARDS.
"""

from campaign.case import Case, Finding, Record

__all__ = ["Case", "Finding", "Record"]
