"""The sketcher, with the mouse and the keyboard alone."""

from math import pi

from case import PLATE_VOLUME, DesktopCase, accept_feature, add_feature, choose_file
from sketching import Pen, edit_sketch, front, start_sketch, top


def bracket_volume(length):
    """An angle 6 thick, 40 high and 30 wide; a fillet of 4 in its corner; and a hole of 10."""
    section = 6 * length + 6 * (40 - 6) + 4**2 * (1 - pi / 4)
    return section * 30 - pi * 5**2 * 6


def draw_angle(desktop):
    pen = start_sketch(desktop, "Front (XZ)", front)
    desktop.press("l")
    pen.click((0, 0), (40, 0.4), (40.3, 10), (10, 10.4), (9.6, 30), (0.3, 30.3), (0, 0))
    pen.shows("4 degrees of freedom")
    pen.use("dimension")
    pen.dimension((14, 0), (20, -10), value="50")
    pen.dimension((0, 10), (-12, 15), value="4cm")
    pen.dimension((50, 5), (60, 5), value="6")
    pen.dimension((5, 40), (5, 50), value="2*3")
    pen.shows("Fully constrained")


def draw_hole(desktop):
    """It is measured from two edges of the body."""
    desktop.click_point((30, -15, 6))
    desktop.click(action="win.sketch")
    pen = Pen(desktop, top(6))
    desktop.press("c")
    pen.click((30, -12), (34, -12))
    desktop.press("1")
    pen.answer("10")
    pen.shows("2 degrees of freedom")
    desktop.press("d")
    pen.dimension((30, -12), (50, -20), (42, 4), value="12")
    pen.dimension((38, -12), (15, -30), (54, -22), value="15")
    pen.shows("Fully constrained")


class Sketching(DesktopCase):
    def test_a_bracket_from_an_empty_document(self):
        document = self.folder / "bracket.septet"
        desktop = self.desktop().start()
        desktop.press("ctrl+n")
        draw_angle(desktop)
        desktop.click(action="win.extrude")
        accept_feature(desktop, Distance="30")
        draw_hole(desktop)
        desktop.press("shift+e")
        desktop.click(text="Cut", inside="UiFeatureDialog")
        accept_feature(desktop, Distance="10")
        add_feature(desktop, "fillet", (6, -20, 6), Radius="4")
        desktop.press("ctrl+s")
        choose_file(desktop, document)
        desktop.find(text=lambda text: text.startswith("Saved in"))
        self.assert_volume(document, bracket_volume(50))

        pen = edit_sketch(desktop, "sketch1", front)
        pen.click((25, -10), count=2)
        pen.answer("70")
        pen.finish()
        self.assert_volume(document, bracket_volume(70))
        desktop.click(action="win.undo")
        desktop.find(action="win.redo", enabled=True)
        self.assert_volume(document, bracket_volume(50))

    def test_projecting_and_importing(self):
        document = self.make("plate.septet")
        drawing = self.folder / "hole.dxf"
        drawing.write_text("\n".join(
            "0 SECTION 2 ENTITIES 0 CIRCLE 10 30 20 20 40 7 0 ENDSEC 0 EOF".split()))
        desktop = self.desktop().start(document)
        pen = start_sketch(desktop, "Top (XY)", top())
        desktop.click(type="GtkText", inside="UiSketchPanel")
        pen.answer("10")
        pen.use("project")
        pen.click((40, 25))
        pen.shows("Fully constrained")
        pen.use("import-dxf")
        choose_file(desktop, drawing)
        pen.shows("3 degrees of freedom")
        desktop.click(action="win.extrude")
        accept_feature(desktop, Distance="5")
        self.assert_volume(document, PLATE_VOLUME + (60 * 40 - pi * 7**2) * 5)

    def test_dragging_refusing_and_cancelling_at_display_scale_2(self):
        document = self.make("plate.septet")
        desktop = self.desktop(scale=2).start(document)
        desktop.click(action="win.sketch")
        desktop.click_point((40, 25, 10))
        pen = Pen(desktop, top(10))
        pen.use("rect")
        pen.drag((0, 0), (20, 15))
        pen.shows("2 degrees of freedom")
        desktop.press("Escape")
        pen.click((6, 15))
        desktop.press("v")
        self.assertIn("Vertical of line 3", pen.fault())
        pen.drag((20, 15), (60, 40))
        pen.shows("Fully constrained")
        desktop.press("ctrl+z")
        pen.shows("2 degrees of freedom")
        desktop.press("ctrl+shift+z")
        pen.shows("Fully constrained")

        desktop.click(text="Cancel", inside="UiSketchPanel")
        desktop.click(text="Keep Sketching")
        desktop.wait_until_gone(type="AdwMessageDialog")
        desktop.press("ctrl+q")
        desktop.click(text="Keep Sketching")
        desktop.wait_until_gone(type="AdwMessageDialog")
        desktop.click(action="win.extrude")
        accept_feature(desktop, Distance="5")
        self.assert_volume(document, 1.5 * PLATE_VOLUME)
