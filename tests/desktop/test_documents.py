"""Opening, saving and exporting in the window, and never losing work."""

import math
import re

from case import (FRONT_EDGE, PLATE, PLATE_VOLUME, TOP_FACE, DesktopCase, accept_feature,
                  add_feature, choose_file)

CHAMFER_VOLUME = 2 * 2 / 2 * 60


class Documents(DesktopCase):
    def test_untitled_work_is_offered_after_a_kill(self):
        desktop = self.desktop().start(self.make("<i>a & b.sep"))
        add_feature(desktop, "hole", TOP_FACE, Name="bore", Diameter="12")
        desktop.process.kill()
        desktop.wait_for_exit()

        desktop.start().click(text="<i>a & b", inside="UiStartPage")
        desktop.tree_row("bore")
        desktop.press("ctrl+q")
        desktop.click(text="Save…")
        choose_file(desktop, self.folder / "kept.septet", quits=True)
        self.assertEqual(desktop.wait_for_exit(), 0)
        self.assert_volume(self.folder / "kept.septet", PLATE_VOLUME - math.pi * 6 ** 2 * 10)

        desktop.start().find(text="Examples")
        self.assertFalse(desktop.find_all(text="Recovered"))

    def test_only_the_users_own_work_is_asked_about(self):
        desktop = self.desktop().start()
        desktop.click(text="Flange")
        desktop.wait_until_idle()
        desktop.press("ctrl+n")
        desktop.find(text="An empty document")
        desktop.click(action="win.box")
        accept_feature(desktop, Name="block")

        desktop.press("ctrl+w")
        desktop.click(text="Cancel", inside="AdwMessageDialog")
        desktop.wait_until_gone(type="AdwMessageDialog")
        desktop.tree_row("block")
        desktop.press("ctrl+w")
        desktop.click(text="Discard")
        desktop.find(text="Examples")
        self.assertFalse(desktop.find_all(text="Recovered"))

    def test_a_bad_file_leaves_the_document_open_to_export(self):
        bad = self.make("bad.sep", PLATE + "fillet f edges=all radius=50\n")
        desktop = self.desktop().start(self.make("plate.septet"))
        add_feature(desktop, "chamfer", FRONT_EDGE, Distance="2")
        desktop.click(action="win.open")
        choose_file(desktop, bad)
        desktop.find(text=lambda text: "bad.sep:2:" in text)
        desktop.click(text="OK", inside="AdwMessageDialog")
        desktop.wait_until_gone(type="AdwMessageDialog")

        desktop.press("ctrl+e")
        choose_file(desktop, self.folder / "out")
        desktop.find(text="Exported.")
        self.assert_volume(self.folder / "out.step", PLATE_VOLUME - CHAMFER_VOLUME)
        self.assert_volume(self.folder / "plate.septet", PLATE_VOLUME - CHAMFER_VOLUME)

    def test_an_import_that_lost_geometry_warns(self):
        step = self.make("plate.step")
        step.write_text(re.sub(r"= PLANE\(", "= NO_SUCH_SURFACE(", step.read_text(), count=1))
        desktop = self.desktop().start(step)
        desktop.find(text=lambda text: "plate" in text, inside="UiWarningsPanel")
        desktop.click(action="win.undo")
        desktop.wait_until_gone(type="UiWarningsPanel")

    def test_long_work_can_be_cancelled(self):
        holes = "".join(f"cylinder c{n} radius=1 height=20 at=({3 * (n % 99)},{3 * (n // 99)},0)\n"
                        for n in range(5000))
        desktop = self.desktop().start(self.make("long.sep", "box b size=(300,300,9)\n" + holes))
        desktop.click(text="Cancel", inside="UiProgressPanel")
        desktop.find(text="Examples")
        self.assertFalse(desktop.find_all(text="Recovered"))
        self.assertFalse(desktop.find_all(type="AdwMessageDialog"))
