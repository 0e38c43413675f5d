"""The features for moulded and imported parts, and drawings, with the mouse."""

from case import PLATE, TOP_FACE, DesktopCase, accept_feature, choose_file
from screen import wait_for


def choose(desktop, group, label):
    desktop.wait_until_idle()
    desktop.click(text=group, type="GtkLabel")
    desktop.click(text=lambda text: text.startswith(label), inside="GtkPopoverMenu")
    desktop.find(type="UiFeatureDialog")


class Moulding(DesktopCase):
    def test_healing_pushing_and_thickening(self):
        document = self.make("plate.septet", PLATE + "hole bore on=face(15,20,10) diameter=20\n")
        desktop = self.desktop().start(document)
        for group, label, point, fields in (
                ("Modify", "Delete faces", (8, 27.14, 6), {}),
                ("Modify", "Push or pull", TOP_FACE, {"Name": "taller", "Distance": "2"}),
                ("Mould", "Offset", (30, 0, 5), {"Distance": "1"})):
            choose(desktop, group, label)
            desktop.click_point(point)
            accept_feature(desktop, **fields)
        desktop.click_row("taller", count=2)
        accept_feature(desktop, Distance="5")
        self.assert_volume(document, 60 * 41 * 15)

        choose(desktop, "Mould", "Sheet")
        desktop.click_point((40, 25, 15))
        accept_feature(desktop)
        choose(desktop, "Mould", "Thicken")
        accept_feature(desktop, Thickness="3")
        self.assert_volume(document, 60 * 41 * 18)

    def test_parting_and_splitting(self):
        document = self.make("plate.septet")
        desktop = self.desktop().start(document)
        choose(desktop, "Mould", "Parting line")
        accept_feature(desktop)
        choose(desktop, "Mould", "Split")
        accept_feature(desktop, **{"Name": "cover", "Move apart": "8"})
        desktop.tree_row("cover above")
        desktop.click_row("cover", count=2)
        accept_feature(desktop, **{"Move apart": "4"})
        self.assert_volume(document, 60 * 40 * 10)

    def test_a_drawing_of_the_view_or_of_the_selected_face(self):
        desktop = self.desktop().start(self.make("plate.septet"))
        for name, lines in (("view.dxf", 12), ("face.dxf", 4)):
            desktop.wait_until_idle()
            desktop.click(tooltip=lambda text: "menu" in text.lower())
            desktop.click(text=lambda text: text.startswith("Export a Drawing"))
            choose_file(desktop, self.folder / name)
            wait_for((self.folder / name).exists, name)
            self.assertEqual((self.folder / name).read_text().count("\nLINE\n"), lines)
            desktop.click_point(TOP_FACE)
