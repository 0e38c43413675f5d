"""Picking a sketch's regions and lines in the view."""

import math

from case import DesktopCase, accept_feature

SKETCH_ON_A_BLOCK = """box block size=(60,40,10)
sketch marks on=face(5,5,10)
  circle center=(20,20) radius=8
  circle center=(45,20) radius=6
  line from=(45,5) to=(45,35)
end
"""


class Regions(DesktopCase):
    def start(self):
        self.path = self.make("marks.septet", SKETCH_ON_A_BLOCK)
        return self.desktop().start(self.path)

    def test_regions_are_clicked_before_and_within_the_dialog(self):
        desktop = self.start()
        desktop.click_point((48, 20, 10))
        desktop.click(action="win.extrude")
        desktop.find(type="UiFeatureDialog")
        desktop.click_point((20, 20, 10))
        accept_feature(desktop, Name="bosses", Distance="4")
        self.assert_volume(self.path, 60 * 40 * 10 + math.pi * (8 ** 2 + 6 ** 2 / 2) * 4)

        # The sketch is used now, and shows again for the region that is left.
        desktop.click(action="win.extrude")
        desktop.find(type="UiFeatureDialog")
        desktop.click_point((41, 17, 10))
        accept_feature(desktop, Name="step", Distance="2")
        self.assert_volume(self.path, 60 * 40 * 10 + math.pi * (8 ** 2 * 4 + 6 ** 2 / 2 * 6))
