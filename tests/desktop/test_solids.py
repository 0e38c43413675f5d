"""The features that make solids, each made in its dialog and then edited there."""

from math import pi

from case import PLATE, PLATE_VOLUME, DesktopCase, accept_feature


def sketch(name, plane, outline):
    return f"sketch {name} on={plane}\n{outline}\nend\n"


def create(desktop, label):
    desktop.wait_until_idle()
    desktop.click(text="Create", type="GtkLabel")
    desktop.click(text=label, inside="GtkPopoverMenu")
    desktop.wait_until_gone(type="GtkPopoverMenu")


def choose(desktop, text):
    desktop.click(text=text, inside="UiFeatureDialog")


class Solids(DesktopCase):
    def test_a_cut_from_a_face_goes_into_the_material(self):
        dot = sketch("dot", "face(5,5,10)", "circle center=(20,20) radius=5")
        document = self.make("plate.septet", PLATE + dot)
        desktop = self.desktop().start(document)
        create(desktop, "Extrude")
        choose(desktop, "Cut")
        accept_feature(desktop, Name="bore", Distance="4")
        self.assert_volume(document, PLATE_VOLUME - pi * 5**2 * 4)

        desktop.click_row("bore", count=2)
        choose(desktop, "Through")
        accept_feature(desktop)
        self.assert_volume(document, PLATE_VOLUME - pi * 5**2 * 10)

    def test_an_extrusion_ends_on_the_face_that_is_clicked(self):
        bar = sketch("bar", "YZ offset=80", "rect corner=(5,2) size=(6,5)")
        document = self.make("plate.septet", PLATE + bar)
        desktop = self.desktop().start(document)
        create(desktop, "Extrude")
        choose(desktop, "Face")
        desktop.click_point((60, 30, 5))
        desktop.find(text=lambda text: text.startswith("Face at"), inside="UiFeatureDialog")
        accept_feature(desktop)
        self.assert_volume(document, PLATE_VOLUME + 6 * 5 * 20)

    def test_a_helix_by_turns_and_then_by_height(self):
        document = self.make("coil.septet", sketch("wire", "XZ", "rect corner=(9,0) size=(2,2)"))
        desktop = self.desktop().start(document)
        one_turn = 2 * 2 * 2 * pi * 10
        create(desktop, "Sweep")
        choose(desktop, "Helix")
        accept_feature(desktop, Name="coil", Pitch="4", Turns="2")
        self.assert_volume(document, 2 * one_turn)

        desktop.click_row("coil", count=2)
        choose(desktop, "By height")
        accept_feature(desktop, Height="6")
        self.assert_volume(document, 1.5 * one_turn)

    def test_a_loft_through_sketches_that_are_clicked_in_the_tree(self):
        circles = [sketch(f"level{z}", f"XY offset={z}", f"circle radius={radius}")
                   for z, radius in ((0, 6), (10, 10), (20, 6))]
        document = self.make("barrel.septet", "".join(circles))
        desktop = self.desktop().start(document)
        create(desktop, "Loft")
        for name in ("level0", "level10", "level20"):
            desktop.click_row(name)
        accept_feature(desktop, Name="barrel")
        self.assert_volume(document, 10 * pi * (200 - 160 / 3 + 32 / 5))

        desktop.click_row("barrel", count=2)
        choose(desktop, "Ruled")
        accept_feature(desktop)
        self.assert_volume(document, 2 * pi * 10 * (6**2 + 6 * 10 + 10**2) / 3)
