"""What surrounds modelling: the history's order, the side panels, the search, units and files."""

import json
import subprocess

from case import PLATE, PLATE_VOLUME, TOP_FACE, DesktopCase, accept_feature
from driver import BUILD
from screen import stop, wait_for

# The slot takes 4 x 40 x 10, and the lug puts 10 x 10 x 10 on top.
STEPS = PLATE + ("box slot size=(4,40,10) at=(56,0,0) mode=cut\n"
                 "box lug size=(10,10,10) at=(0,30,10)\n")
SLOT_VOLUME, LUG_VOLUME = 1600, 1000
TOP_OF_LUG = (5, 35, 20)


def choose(desktop, item):
    desktop.click(text=item, inside="GtkPopoverMenu")
    desktop.wait_until_gone(type="GtkPopoverMenu")


def drag_row(desktop, row, onto, offset):
    x, y = desktop.tree_row(onto)["centre"]
    desktop.drag(row["centre"], (x, y + offset))


class Studio(DesktopCase):
    def report(self, document):
        return json.loads(self.septet("info", document, "--json"))

    def wait_for_history(self, document, *steps):
        wait_for(lambda: [f"{step['name']} {step['state']}"
                          for step in self.report(document)["features"]] == list(steps), steps)

    def test_steps_and_the_rollback_bar_are_dragged(self):
        document = self.make("plate.septet", STEPS)
        desktop = self.desktop().start(document)
        desktop.wait_until_idle()
        drag_row(desktop, desktop.tree_row("lug"), "slot", -6)
        self.wait_for_history(document, "plate ok", "lug ok", "slot ok")
        desktop.wait_until_idle()
        bar = desktop.find(type="UiTreeItem", classes=lambda names: "bar" in names.split())
        drag_row(desktop, bar, "lug", 6)
        desktop.tree_row("slot", "rolled-back")
        self.assert_volume(document, PLATE_VOLUME + LUG_VOLUME)
        desktop.click_row("slot", button=3)
        choose(desktop, "Roll to End")
        self.wait_for_history(document, "plate ok", "lug ok", "slot ok")

    def test_measuring_colouring_and_hiding(self):
        document = self.make("plate.septet", STEPS)
        desktop = self.desktop().start(document)
        desktop.click_point(TOP_FACE, button=3)
        choose(desktop, "Measure")
        desktop.find(text="2140 mm²")
        desktop.click_point(TOP_OF_LUG)
        desktop.find(text="10 mm", inside="UiMeasurePanel")
        desktop.find(name="measure-line")

        desktop.click(name="finish", type="GtkToggleButton")
        desktop.click(name="green")
        top = desktop.pixel_of(TOP_FACE)

        def is_green():
            red, green, blue = desktop.screen.colour_at(top)
            return green > 1.3 * max(red, blue)
        wait_for(is_green, "the colour")
        desktop.click(type="GtkText", inside="UiFinishPanel")
        desktop.type("2")
        desktop.press("Return")
        desktop.click(name="measure", type="GtkToggleButton")
        desktop.press("Escape")
        desktop.find(text=f"{(PLATE_VOLUME - SLOT_VOLUME + LUG_VOLUME) * 2 / 1000} g")
        desktop.click(tooltip="Hide")
        wait_for(lambda: not is_green(), "the body to go")
        desktop.click(tooltip="Show")
        wait_for(is_green, "the body to come back")

    def test_variables_inches_and_the_search(self):
        document = self.make("plate.septet", "var t = 10\nbox plate size=(60,40,t)\n")
        desktop = self.desktop().start(document)
        desktop.click(name="variables", type="GtkToggleButton")
        desktop.click(type="GtkText", inside="UiVariableRow")
        desktop.type("2*t")
        desktop.press("Return")
        desktop.find(text=lambda text: "itself" in text, inside="UiVariableRow")
        desktop.type("1in")
        desktop.press("Return")
        desktop.find(text="= 25.4 mm")
        desktop.click(name="new-name")
        desktop.type("spare")
        desktop.press("Return")
        desktop.type("t/2")
        desktop.press("Return")
        desktop.find(text="= 12.7")
        desktop.click(tooltip="Delete the variable")
        desktop.wait_until_gone(text="spare")

        desktop.click(text="Unit: mm", inside="GtkMenuButton")
        choose(desktop, "Inches")
        desktop.find(text="= 1 in")
        desktop.click_point((30, 0, 25.4))
        desktop.press("s")
        desktop.type("cham")
        desktop.press("Return")
        accept_feature(desktop, Distance="1/2")
        self.assert_volume(document, 60 * 40 * 25.4 - 12.7 * 12.7 / 2 * 60)
        desktop.click(name="section")
        desktop.click(type="GtkText", inside="UiSectionBar")
        desktop.type("1/4")
        desktop.press("Return")
        desktop.find(text="0.25 in", inside="UiSectionBar")

    def drop(self, desktop, path):
        files = subprocess.Popen([BUILD / "drag-source", path], env=desktop.screen.environment)
        self.addCleanup(stop, files)
        desktop.screen.xdotool("search", "--sync", "--onlyvisible", "--name", "^Files$",
                               "windowmove", "--sync", 0, 680, "windowactivate", "--sync")
        desktop.drag((60, 740), (700, 500), is_ready=lambda: desktop.find_all(dropping=True))
        desktop.wait_until_idle()
        return files

    def test_files_are_dropped_and_remembered(self):
        document = self.make("my_plate.septet")
        model = self.make("pin.step", "box pin size=(5,5,5) at=(0,0,20)")
        desktop = self.desktop().start()
        stop(self.drop(desktop, document))
        files = self.drop(desktop, model)
        desktop.tree_row("import1")
        stop(files)
        self.assert_volume(document, PLATE_VOLUME + 125)
        desktop.press("ctrl+q")
        desktop.wait_for_exit()
        desktop.start().click(text="my_plate.septet", inside="UiStartPage")
        desktop.tree_row("import1")
