"""Set covering, from a set file and from a model in disguise."""

from random import Random

from campaign import Case
from linear.disguise import Twin
from linear.judge import structured_cases
from linear.oracle import consult
from problems._gsb_solve import draw_command, draw_sets

__all__ = ["draw_cases", "draw_command"]


def draw_cases(draw: Random) -> list[Case]:
    model, text = draw_sets(draw, "cover")
    return structured_cases(Twin(model, consult(model)), text, draw)
