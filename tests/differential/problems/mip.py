"""General models and pure LPs of many shapes, as they are and in disguise."""

from random import Random

from campaign import Case
from linear.disguise import Twin, disguised
from linear.judge import model_case
from linear.oracle import consult
from problems._gsb_solve import draw_command
from problems._shapes import SHAPES

__all__ = ["draw_cases", "draw_command"]


def draw_cases(draw: Random) -> list[Case]:
    model = draw.choice(SHAPES)(draw, draw.choice([2, 2, 3, 3, 3, 4, 4, 4, 6, 6, 8, 11]))
    twin = Twin(model, consult(model))
    return [model_case(twin, draw), model_case(disguised(twin, draw), draw)]
