"""Where each action stretches a section and where it compresses it, for taking signs from the picture."""

from quizgen.figures.canvas import CENTRE_LINE, SOLID, Canvas, around
from quizgen.figures.lettering import typeset, words
from quizgen.figures.sections.actions import draw_faces
from quizgen.figures.sections.shapes import lay_out
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, arranged, figure
from quizgen.mechanics.combined import StressPlane
from quizgen.text.numbers import MINUS

_CORNERS = [(right, up) for up in (1, -1) for right in (-1, 1)]
_INSET = 0.27  # of the section's width and depth, from its middle


def stress_signs(view: SectionView, plane: StressPlane) -> Figure | None:
    """The section once for the force at its centroid, and once for the couple about each axis."""
    outline, canvases, said = lay_out(view.section, 130, 170), [], []
    left, top, right, bottom = outline.box
    x, y = outline.x(plane.centroid[0]), outline.y(plane.centroid[1])
    for name, size in (("P", plane.mean), ("M_z", plane.upward), ("M_y", plane.rightward)):
        if not size:
            continue
        canvas = Canvas()
        draw_faces(canvas, outline)
        if name == "P":
            canvas.circle(SOLID, x, y, 6)
            said.append(f"P {'stretches' if size > 0 else 'compresses'} all of it.")
        else:
            ends = (left - 14, y, right + 14, y) if name == "M_z" else (x, top - 14, x, bottom + 14)
            canvas.line(CENTRE_LINE, *ends)
            sides = ("bottom", "top") if name == "M_z" else ("left", "right")
            said.append(f"{typeset(name).plain} stretches the {sides[size > 0]}.")
        for across, up in _CORNERS:
            stress = size * {"P": 1, "M_z": up, "M_y": across}[name]
            spot = x + across * _INSET * (right - left), y - up * _INSET * (bottom - top), 0.5, 0.5
            canvas.put(words("+" if stress > 0 else MINUS), spot)
        for letter, *place in view.points:
            point = outline.x(place[0]), outline.y(place[1])
            canvas.circle(SOLID, *point, 5)
            canvas.queue(typeset(letter), around(*point, 8, "nw ne sw se"), point)
        canvas.place_queued()
        canvas.put(typeset(name), (x, bottom + 24, 0.5, 0))
        canvases.append(canvas)
    alt = f"The cross-section under each action alone, with + for tension. {' '.join(said)}"
    return figure(arranged(canvases, []), alt, scale=SMALL) if canvases else None
