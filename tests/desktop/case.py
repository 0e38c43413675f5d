"""What the tests of the window share: machines that are tidied away, a part, and common errands."""

import json
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from driver import BUILD, Desktop
from screen import wait_for

PLATE = "box plate size=(60,40,10)\n"
PLATE_VOLUME = 60 * 40 * 10

# Seen from the first view, which looks at the top, the front (-Y) and the right (+X).
TOP_FACE = (40, 25, 10)
FRONT_EDGE = (30, 0, 10)

RETURN_AGAIN_SECONDS = 4


class DesktopCase(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def desktop(self, name="alone", scale=1):
        """Its last screen is left in the build folder, to look at when a test has failed."""
        desktop = Desktop(self.folder / name, scale)
        pictures = BUILD / "screenshots"
        pictures.mkdir(exist_ok=True)
        self.addCleanup(desktop.close)
        self.addCleanup(desktop.screen.save, pictures / f"{self._testMethodName}-{name}.png")
        return desktop

    def septet(self, *arguments, script=None, status=0):
        done = subprocess.run([BUILD / "septet", *arguments], input=script, text=True,
                              capture_output=True)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout

    def make(self, name, script=PLATE):
        path = self.folder / name
        if path.suffix == ".sep":
            path.write_text(script)
        else:
            self.septet("run", "-", "-o", path, script=script)
        return path

    def assert_volume(self, source, volume):
        self.assertAlmostEqual(json.loads(self.septet("info", source, "--json"))["volume"], volume,
                               delta=0.01)


def accept_feature(desktop, **fields):
    """Types into the open feature dialog's fields, which are named by their labels."""
    for label, text in fields.items():
        desktop.fill(label, text)
    desktop.click(text="OK", inside="UiFeatureDialog")
    desktop.wait_until_gone(type="UiFeatureDialog")
    desktop.wait_until_idle()


def add_feature(desktop, operation, point, **fields):
    desktop.wait_until_idle()
    desktop.click(action=f"win.{operation}")
    desktop.find(type="UiFeatureDialog")
    desktop.click_point(point)
    accept_feature(desktop, **fields)


def choose_file(desktop, path, quits=False):
    """Answers the file dialog that is opening. With `quits`, the program then ends."""
    desktop.find(type="GtkFileChooserDialog", active=True)
    desktop.press("ctrl+l")
    desktop.type(str(path))
    desktop.find(text=lambda text: text in ("Open", "Save"), type="GtkLabel", enabled=True,
                 inside="GtkFileChooserDialog")
    pressed = [-RETURN_AGAIN_SECONDS]

    def is_open():
        if quits:
            return desktop.process.poll() is None
        return desktop.find_all(type="GtkFileChooserDialog")

    def is_answered():
        """GTK's chooser drops a Return that comes while it is still looking at the name."""
        if time.monotonic() > pressed[-1] + RETURN_AGAIN_SECONDS and is_open():
            desktop.screen.xdotool("key", "Return")
            pressed.append(time.monotonic())
        return not is_open()
    wait_for(is_answered, "the file dialog to close")


def shows_made_by(desktop, point, feature):
    """Waits until a click on the face at that point marks the feature in the tree."""
    desktop.tree_row(feature)
    desktop.click_point(point)
    desktop.tree_row(feature, "marked")
