"""Where to put the tape, for each measurement that is asked for."""

from collections.abc import Callable
from math import asin, pi

from bot.schematic.drive import BELT
from bot.schematic.scene import THIN, WIDTH, Scene
from bot.schematic.sections import draw_teeth
from bot.schematic.shapes import Band, Disc, Ink, Line, Polygon, arrowhead, outline, polar
from bot.schematic.text import Text
from core.geometry import Point

_TAPE = 12
_MIDDLE = WIDTH / 2


def _centers() -> Scene:
    scene = Scene.titled("Center distance", "From the middle of one shaft to the middle of the other")
    (large, big), (small, little) = wheels = ((300, 470), 220), ((1060, 470), 120)
    lean = asin((big - little) / (small[0] - large[0]))
    for hub, radius in wheels:
        _wheel(scene, hub, radius)
    for angle in (pi / 2 - lean, lean - pi / 2):
        scene.add(Line(polar(large, big, angle), polar(small, little, angle), BELT, Ink.SPAN))
    scene.add(Band(large, big, pi / 2 - lean, pi + 2 * lean, BELT, Ink.SPAN))
    scene.add(Band(small, little, lean - pi / 2, pi - 2 * lean, BELT, Ink.SPAN))
    _tape(scene, large, small)
    scene.label(_said("Measure this"), [(730, 415)])
    return scene


def _diameter() -> Scene:
    scene, (x, y), radius = (
        Scene.titled("Pulley diameter", "Straight across, over the middle of the shaft"),
        (400, 480),
        270,
    )
    _wheel(scene, (x, y), radius)
    _tape(scene, (x - radius, y), (x + radius, y))
    scene.label(_said("Measure this"), [(x, y - 90)])
    scene.label(Text("Rim to rim is the OD.", size=44), [(980, 440)])
    scene.label(Text("Not round the edge.", size=44), [(980, 520)])
    return scene


def _length() -> Scene:
    scene, y, ends = Scene.titled("Belt length", "All the way round the outside, with the tape snug"), 480, (340, 940)
    for radius, width, ink in ((190, 34, Ink.SPAN), (228, _TAPE, Ink.ARC)):
        scene.add(
            Band((ends[0], y), radius, pi / 2, pi, width, ink), Band((ends[1], y), radius, -pi / 2, pi, width, ink)
        )
        scene.add(Line((ends[0], y + radius), (ends[1], y + radius), width, ink))
    scene.add(Line((ends[0], y - 190), (ends[1], y - 190), 34, Ink.SPAN))
    for end, heading in zip(ends, (0, pi), strict=True):
        scene.add(Line((end, y - 228), polar((_MIDDLE, y - 228), -40, heading), _TAPE, Ink.ARC))
        scene.add(arrowhead((_MIDDLE, y - 228), heading, 48, Ink.ARC, spread=0.42))
    scene.label(_said("The whole loop"), [(_MIDDLE, y)])
    return scene


def _width() -> Scene:
    scene, top, (left, right) = Scene.titled("Belt width", "Across the top, where it is least worn"), 370, (370, 910)
    corners = ((left, top), (right, top), (right - 122, top + 335), (left + 122, top + 335))
    scene.add(Polygon(corners, Ink.METAL), *outline(corners, 6))
    scene.add(*(Line((x, top - 80), (x, top - 12), THIN) for x in (left, right)))
    _tape(scene, (left, top - 50), (right, top - 50))
    scene.label(_said("Measure this"), [(_MIDDLE, top - 115)])
    scene.letter(Text("V-belt, end on", size=40), (_MIDDLE, top + 140))
    return scene


def _links() -> Scene:
    scene, y = Scene.titled("Chain", "Pull it tight, and measure from pin center to pin center"), 520
    pins = [(140 + 200 * index, y) for index in range(6)]
    scene.add(Line(pins[0], pins[-1], 96, Ink.METAL))
    for pin in pins:
        scene.add(Disc(pin, 74, Ink.METAL), Band(pin, 74, 0, 2 * pi, 4), Disc(pin, 20, Ink.DARK))
    for (start, _), (end, _), level, words in ((pins[0], pins[-1], 340, "5 links"), (pins[0], pins[1], 660, "1 link")):
        for x in (start, end):
            scene.dashed((x, y), (x, level))
        _tape(scene, (start, level), (end, level))
        scene.label(_said(words), [((start + end) / 2, level - 60 if level < y else level + 66)])
    return scene


def _roll() -> Scene:
    scene, hub = Scene.titled("A roll of belt", "Across the whole roll, and across its core"), (400, 490)
    scene.add(Disc(hub, 270, Ink.METAL), *(Band(hub, radius, 0, 2 * pi, THIN) for radius in range(100, 271, 34)))
    scene.add(Disc(hub, 99, Ink.PAPER))
    for edge in (220, 760):
        scene.dashed((hub[0], edge), (800, edge))
    _tape(scene, (770, 220), (770, 760))
    _tape(scene, (300, hub[1]), (500, hub[1]))
    scene.label(_said("Roll diameter"), [(1020, hub[1])])
    scene.letter(Text("Core", Ink.ARC, size=40, bold=True), (hub[0], hub[1] - 50))
    return scene


def _wheel(scene: Scene, hub: Point, radius: float) -> None:
    scene.add(Disc(hub, radius, Ink.METAL), Band(hub, radius, 0, 2 * pi, 4), Band(hub, 34, 0, 2 * pi, 4))


def _tape(scene: Scene, start: Point, end: Point) -> None:
    """Level or upright, with an arrowhead at each end."""
    heading = 0 if start[1] == end[1] else pi / 2
    scene.add(Line(polar(start, 36, heading), polar(end, -36, heading), _TAPE, Ink.ARC))
    scene.add(*(arrowhead(tip, way, 48, Ink.ARC, spread=0.42) for tip, way in ((end, heading), (start, heading + pi))))


def _said(words: str) -> Text:
    return Text(words, Ink.ARC, size=48, bold=True)


PICTURES: dict[str, Callable[[], Scene]] = {
    "centers": _centers,
    "diameter": _diameter,
    "length": _length,
    "width": _width,
    "links": _links,
    "roll": _roll,
    "pitch": lambda: draw_teeth("Tooth pitch", "From the middle of one tooth to the next", "", rounded=True),
}
