"""The tree, the 3D view and the commands, on one document."""

from case import (FRONT_EDGE, PLATE, PLATE_VOLUME, TOP_FACE, DesktopCase, accept_feature,
                  add_feature, shows_made_by)
from screen import wait_for

BEVELLED = PLATE + "chamfer bevel edges=[edge(30,0,10)] distance=4\n"
ON_BEVEL = (30, 2, 8)


def choose_from_menu(desktop, row, item):
    desktop.click_row(row, button=3)
    desktop.click(text=item, inside="GtkPopoverMenu")
    desktop.wait_until_gone(type="GtkPopoverMenu")


class Editing(DesktopCase):
    def test_picking_at_display_scale_2(self):
        document = self.make("plate.septet")
        desktop = self.desktop(scale=2).start(document)
        add_feature(desktop, "chamfer", FRONT_EDGE, Name="bevel", Distance="4")
        self.assert_volume(document, PLATE_VOLUME - 4 * 4 / 2 * 60)
        shows_made_by(desktop, ON_BEVEL, "bevel")
        shows_made_by(desktop, TOP_FACE, "plate")

    def test_a_row_lights_its_faces_and_opens_its_dialog(self):
        document = self.make("plate.septet", BEVELLED)
        desktop = self.desktop().start(document)
        bevel, top = desktop.pixel_of(ON_BEVEL), desktop.pixel_of(TOP_FACE)
        colour = desktop.screen.colour_at
        desktop.click_row("bevel")
        wait_for(lambda: is_lit(colour(bevel)) and not is_lit(colour(top)), "the bevel to be lit")
        desktop.click_row("plate")
        wait_for(lambda: is_lit(colour(top)) and not is_lit(colour(bevel)), "the top to be lit")

        desktop.click_row("bevel", count=2)
        accept_feature(desktop, Distance="2")
        self.assert_volume(document, PLATE_VOLUME - 2 * 2 / 2 * 60)

    def test_the_menu_of_a_step_and_undo(self):
        document = self.make("plate.septet", BEVELLED)
        desktop = self.desktop().start(document)
        name = "<b>R&D</b> %s"
        choose_from_menu(desktop, "bevel", "Rename…")
        desktop.type(name)
        desktop.press("Return")
        desktop.wait_until_gone(type="UiPrompt")

        choose_from_menu(desktop, name, "Suppress")
        desktop.tree_row(name, "suppressed")
        self.assert_volume(document, PLATE_VOLUME)
        choose_from_menu(desktop, name, "Unsuppress")
        shows_made_by(desktop, ON_BEVEL, name)

        choose_from_menu(desktop, "plate", "Delete")
        reason = desktop.tree_row(name, "broken").texts()[-1]
        self.assertIn("(30, 0, 10)", reason)
        desktop.click(action="win.undo")
        shows_made_by(desktop, ON_BEVEL, name)
        desktop.press("ctrl+shift+z")
        desktop.tree_row(name, "broken")

    def test_dark_is_remembered(self):
        desktop = self.desktop().start()

        def is_dark():
            x, y = desktop.find(type="AdwWindowTitle")["centre"]
            return 0 < max(desktop.screen.colour_at((x // 2, y))) < 128
        self.assertFalse(is_dark())
        desktop.press("ctrl+shift+d")
        wait_for(is_dark, "the dark look")
        desktop.press("ctrl+q")
        self.assertEqual(desktop.wait_for_exit(), 0)
        desktop.start()
        wait_for(is_dark, "the dark look again")


def is_lit(colour):
    """What is selected is orange, and the part itself is blue-grey."""
    return colour[0] > colour[2]
