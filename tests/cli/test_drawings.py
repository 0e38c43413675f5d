"""DXF and SVG files of a sketch, a flat face and a view."""
import json
from collections import Counter
from xml.etree import ElementTree

from program import USAGE, ProgramTest

PLATE = """box plate size=(60,40,10)
fillet corner edges=[edge(60,40,5)] radius=8
hole bore on=face(20,15,10) diameter=10
hole pit on=face(45,15,0) diameter=6 depth=4
sketch marks on=XZ
slot from=(0,0) to=(20,0) width=6
circle center=(40,5) radius=2 construction=yes
end
"""
SVG = "{http://www.w3.org/2000/svg}"
LAYER, X, Y, END_X, END_Y, RADIUS, START, END = 8, 10, 20, 11, 21, 40, 50, 51


def read_entities(content):
    """Each is a dictionary by group code, with its type at 0."""
    lines = content.decode().partition("ENTITIES\n")[2].splitlines()
    entities = []
    for code, text in zip(map(int, lines[::2]), lines[1::2]):
        if code == 0:
            entities.append({})
        entities[-1][code] = text if code < X else float(text)
    return [entity for entity in entities if LAYER in entity]


def select(entities, kind, *codes):
    return sorted(tuple(entity[code] for code in codes) for entity in entities if entity[0] == kind)


class Drawings(ProgramTest):
    def draw(self, *options):
        self.septet("run", "-", "-o", "a.dxf", "-o", "a.svg", *options, script=PLATE)
        return read_entities(self.read("a.dxf"))

    def test_the_top_view_has_true_arcs_and_each_line_once(self):
        entities = self.draw()
        self.assertEqual(select(entities, "CIRCLE", LAYER, X, Y, RADIUS),
                         [("HIDDEN", 45, 15, 3), ("VISIBLE", 20, 15, 5)])
        self.assertEqual(select(entities, "ARC", X, Y, RADIUS, START, END), [(52, 32, 8, 0, 90)])
        self.assertEqual(select(entities, "LINE", LAYER), [("VISIBLE",)] * 4)

        picture = ElementTree.fromstring(self.read("a.svg"))
        self.assertEqual([picture.get(key) for key in ("width", "height", "viewBox")],
                         ["64mm", "44mm", "-2 -42 64 44"])
        hidden = picture.find(f"{SVG}g[@id='HIDDEN'][@stroke-dasharray]")
        self.assertEqual([each.attrib for each in hidden], [{"cx": "45", "cy": "-15", "r": "3"}])

    def test_the_front_view_hides_the_sides_of_holes(self):
        lines = select(self.draw("--view", "front"), "LINE", LAYER, X, END_X)
        upright = [x for layer, x, end_x in lines if layer == "HIDDEN" and x == end_x]
        self.assertEqual(upright, [15, 25, 42, 48])

    def test_a_face_is_seen_from_outside(self):
        self.assertEqual(select(self.draw("--face", "5,5,0"), "CIRCLE", LAYER, X, Y),
                         [("VISIBLE", 20, -15), ("VISIBLE", 45, -15)])

    def test_a_sketch_keeps_its_coordinates(self):
        entities = self.draw("--sketch", "marks")
        self.assertEqual(Counter(entity[0] for entity in entities),
                         {"LINE": 2, "ARC": 2, "CIRCLE": 1})
        self.assertEqual(select(entities, "ARC", X, START, END), [(0, 90, 270), (20, 270, 90)])
        self.assertEqual(select(entities, "CIRCLE", LAYER, X, Y), [("CONSTRUCTION", 40, 5)])

    def test_a_thin_client_gets_the_same_file(self):
        self.draw()
        self.septet("run", "-", "-o", "a.septet", script=PLATE)
        server = self.start("serve", "a.septet", "--listen", "127.0.0.1:0", "--json")
        invite = json.loads(server.stdout.readline())["invites"]["editor"]
        self.septet("convert", invite, "b.dxf")
        self.assertEqual(self.read("b.dxf"), self.read("a.dxf"))

    def test_refusals(self):
        self.write("a.sep", PLATE)
        for says, *options in (("not flat", "--face", "20,20,5"), ("a sketch", "--sketch", "bore"),
                               ('"marks"?', "--sketch", "mark")):
            self.assertIn(says, self.refusal("convert", "a.sep", "a.dxf", *options))
        for says, *arguments in (("--view takes", "a.svg", "--view", "above"),
                                 ("only one", "a.svg", "--view", "top", "--face", "1,2,3"),
                                 (".dxf or .svg", "a.step", "--view", "top")):
            self.assertIn(says, self.refusal("convert", "a.sep", *arguments, status=USAGE))
        self.assertEqual(self.listing(), ["a.sep"])
