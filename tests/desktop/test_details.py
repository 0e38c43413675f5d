"""Holes, draft, patterns, bodies and user-defined features, made and edited with the mouse."""

import math

from case import PLATE, PLATE_VOLUME, DesktopCase, accept_feature, choose_file
from screen import wait_for

BORED = PLATE + "hole bore on=face(10,10,10) diameter=4\n"
BORE_VOLUME = math.pi * 4 * 10
DIALOG = "UiFeatureDialog"


def open_dialog(desktop, group, label):
    desktop.wait_until_idle()
    desktop.click(text=group, inside="GtkMenuButton")
    desktop.click(text=label, inside="GtkPopoverMenu")
    desktop.wait_until_gone(type="GtkPopoverMenu")
    desktop.find(type=DIALOG)


def choose(desktop, present, wanted):
    desktop.click(text=present, inside="GtkDropDown")
    desktop.click(text=wanted, inside="GtkListView")
    desktop.wait_until_gone(type="GtkPopover")


def edit(desktop, row, **fields):
    desktop.click_row(row, count=2)
    accept_feature(desktop, **fields)


class Details(DesktopCase):
    def test_a_counterbore_and_a_chamfer(self):
        document = self.make("plate.septet")
        desktop = self.desktop().start(document)
        open_dialog(desktop, "Modify", "Hole")
        desktop.click_point((30, 20, 10))
        choose(desktop, "Plain", "Counterbore")
        accept_feature(desktop, Name="cap")
        edit(desktop, "cap", **{"Head depth": "3"})
        volume = PLATE_VOLUME - math.pi / 4 * (10 ** 2 * 3 + 5.5 ** 2 * 7)
        self.assert_volume(document, volume)

        open_dialog(desktop, "Modify", "Chamfer")
        desktop.click_point((30, 0, 10))
        desktop.fill("Second distance", "3")
        desktop.click(text="First distance on", inside=DIALOG)
        desktop.click_point((45, 20, 10))
        accept_feature(desktop, Name="bevel")
        edit(desktop, "bevel", Distance="2")
        volume -= 2 * 3 / 2 * 60
        self.assert_volume(document, volume)

    def test_draft_a_grid_and_a_mirror(self):
        document = self.make("plate.septet", BORED)
        desktop = self.desktop().start(document)
        open_dialog(desktop, "Modify", "Draft")
        desktop.click_point((60, 20, 5))
        accept_feature(desktop, Name="lean")
        edit(desktop, "lean", Angle="45")
        volume = PLATE_VOLUME - 10 * 10 / 2 * 40
        self.assert_volume(document, volume - BORE_VOLUME)

        desktop.click_row("bore")
        open_dialog(desktop, "Repeat", "Pattern")
        accept_feature(desktop, Name="grid", Rows="2")
        edit(desktop, "grid", Count="4")
        volume -= 8 * BORE_VOLUME
        self.assert_volume(document, volume)

        open_dialog(desktop, "Repeat", "Mirror")
        desktop.click(text="By bodies", inside=DIALOG)
        desktop.click_point((45, 35, 10))
        accept_feature(desktop, Name="twin")
        self.assert_volume(document, 2 * volume)

    def test_copy_scale_and_combine(self):
        document = self.make("plate.septet")
        desktop = self.desktop().start(document)
        open_dialog(desktop, "Repeat", "Scale")
        accept_feature(desktop, Name="larger")
        edit(desktop, "larger", Factor="0.5")
        open_dialog(desktop, "Repeat", "Move or Copy")
        desktop.click(text="Yes", inside=DIALOG)
        accept_feature(desktop, Name="spare")
        edit(desktop, "spare", **{"Move by": "20"})
        self.assert_volume(document, 2 * 30 * 20 * 5)

        open_dialog(desktop, "Repeat", "Combine")
        desktop.click_point((10, 0, 2))
        accept_feature(desktop, Name="joined")
        self.assert_volume(document, 50 * 20 * 5)
        desktop.click_row("joined", count=2)
        desktop.click(text="Cut", inside=DIALOG)
        accept_feature(desktop)
        self.assert_volume(document, 20 * 20 * 5)

    def test_a_feature_is_defined_placed_and_edited(self):
        document = self.make("plate.septet", "var width = 4\n" + BORED.replace("=4", "=width"))
        path = self.folder / "vent.sepf"
        desktop = self.desktop().start(document)
        desktop.click_row("bore")
        open_dialog(desktop, "Insert", "Define Feature")
        desktop.click(text="OK", inside=DIALOG)
        choose_file(desktop, path)
        wait_for(path.exists, "the feature's file")

        open_dialog(desktop, "Insert", "Custom Feature")
        desktop.click(text="Choose…", inside=DIALOG)
        choose_file(desktop, path)
        desktop.find(text="Width", inside=DIALOG)
        desktop.click_point((40, 25, 10))
        accept_feature(desktop, Name="vent", Width="8")
        self.assert_volume(document, PLATE_VOLUME - 5 * BORE_VOLUME)
        path.unlink()
        edit(desktop, "vent", Width="12")
        self.assert_volume(document, PLATE_VOLUME - 10 * BORE_VOLUME)
