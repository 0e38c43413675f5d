"""Drives Septet's window as a person does, with the mouse and the keyboard.

Where things are on the screen is asked of the probe (probe.c). Each call waits for what it needs.
"""

import contextlib
import json
import os
import socket
import subprocess
from pathlib import Path

from screen import PATIENCE_SECONDS, Screen, stop, wait_for

BUILD = Path(os.environ["SEPTET"]).parent
SCREEN_WIDTH, SCREEN_HEIGHT = 1280, 800

GTK_SETTINGS = """[Settings]
gtk-enable-animations=0
gtk-cursor-blink=0
gtk-font-name=Cantarell 11
"""


class Widget:
    def __init__(self, facts, parent=None):
        self.facts = facts
        self.parent = parent
        self.children = [Widget(child, self) for child in facts["children"]]

    def __getitem__(self, key):
        return self.facts.get(key)

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()

    def above(self, type):
        """The nearest widget of that type around this one, or None."""
        widget = self.parent
        while widget and widget["type"] != type:
            widget = widget.parent
        return widget

    def texts(self):
        return [each["text"] for each in self.walk() if each["text"]]

    def has_class(self, name):
        return name in self["classes"].split()

    def matches(self, inside=None, **facts):
        """A fact is a value, or a function that judges one."""
        return (inside is None or self.above(inside)) and all(
            self[key] is not None and wanted(self[key]) if callable(wanted) else self[key] == wanted
            for key, wanted in facts.items())


class Desktop:
    """One person's machine: a screen, folders of their own, and Septet's window."""

    def __init__(self, home, scale=1):
        self.home = home
        self.process = None
        (home / "config/gtk-4.0").mkdir(parents=True)
        (home / "config/gtk-4.0/settings.ini").write_text(GTK_SETTINGS)
        environment = {
            "PATH": os.environ["PATH"], "HOME": str(home), "LANG": "C.UTF-8",
            "GDK_BACKEND": "x11", "GDK_SCALE": str(scale), "GTK_A11Y": "none",
            "GSETTINGS_BACKEND": "memory", "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "G_DEBUG": "fatal-criticals", "MESA_SHADER_CACHE_DIR": str(BUILD / "shader-cache"),
            **{f"XDG_{kind.upper()}_HOME": str(home / kind)
               for kind in ("cache", "config", "data", "state")}}
        self.screen = Screen(home, environment, SCREEN_WIDTH * scale, SCREEN_HEIGHT * scale)

    def close(self):
        if self.process:
            stop(self.process)
            with contextlib.suppress(BrokenPipeError):
                self.probe.close()
        self.screen.close()

    def start(self, *arguments):
        if self.process:
            self.probe.close()
        ours, theirs = socket.socketpair()
        with ours, theirs:
            self.process = subprocess.Popen(
                [BUILD / "septet-desktop-probed", *arguments], cwd=self.home,
                pass_fds=[theirs.fileno()],
                env={**self.screen.environment, "SEPTET_PROBE_FD": str(theirs.fileno())})
            ours.settimeout(PATIENCE_SECONDS)
            self.probe = ours.makefile("rw", encoding="utf-8")
        wait_for(lambda: self.find_all(active=True), "the window")
        return self

    def wait_for_exit(self):
        return self.process.wait(PATIENCE_SECONDS)

    # Looking

    def ask(self, question):
        self.probe.write(question + "\n")
        self.probe.flush()
        line = self.probe.readline()
        assert line, f"the window has ended with status {self.wait_for_exit()}"
        return json.loads(line)

    def find_all(self, **facts):
        """The widgets on the screen now that match; see Widget.matches and probe-widgets.c."""
        return [widget for window in self.ask("widgets") or [] for widget in Widget(window).walk()
                if widget["centre"] and widget.matches(**facts)]

    def find(self, **facts):
        """The last that matches, which is the one in the newest dialog."""
        return wait_for(lambda: self.find_all(**facts), facts)[-1]

    def wait_until_gone(self, **facts):
        wait_for(lambda: not self.find_all(**facts), f"{facts} to go")

    def wait_until_idle(self):
        def is_idle():
            model = self.ask("model")
            return not model["busy"] and model["graphics"] == model["tree"] >= 0
        wait_for(is_idle, "the model")

    def tree_row(self, name, css_class=None):
        def look():
            rows = [label.above("UiTreeItem")
                    for label in self.find_all(text=name, inside="UiTreeItem")]
            return [row for row in rows if css_class is None or row.has_class(css_class)]
        return wait_for(look, f"the row {name!r} {css_class or ''}")[0]

    def pixel_of(self, point):
        """Where the 3D view shows a point of the model, once the camera has come to rest."""
        self.wait_until_idle()
        return self._settled(lambda: self.ask(" ".join(map(str, point))), point)

    @staticmethod
    def _settled(locate, what):
        seen = [None]

        def again():
            seen.append(locate())
            return seen[-1] == seen[-2] and seen[-1]
        return wait_for(again, f"{what} to stand still")

    # Acting

    def click_pixel(self, pixel, button=1, count=1):
        """The window sees the pointer arrive first, and takes away a tooltip that was there."""
        self.screen.xdotool("mousemove", *pixel)
        self.ask("widgets")
        self.screen.click(pixel, button, count)

    def click(self, button=1, count=1, **facts):
        pixel = self._settled(lambda: self.find(enabled=True, **facts)["centre"], facts)
        self.click_pixel(pixel, button, count)

    def click_row(self, name, button=1, count=1):
        pixel = self._settled(lambda: self.tree_row(name)["centre"], name)
        self.click_pixel(pixel, button, count)

    def click_point(self, point, button=1, count=1):
        self.click_pixel(self.pixel_of(point), button, count)

    def drag(self, start, end, is_ready=lambda: True):
        """From pixel to pixel. It moves about at the end until is_ready() lets go."""
        def move(share):
            self.screen.xdotool("mousemove",
                                *(round(a + (b - a) * share) for a, b in zip(start, end)))
            self.ask("widgets")

        def arrive():
            for share in 0.5, 0.9, 1:
                move(share)
            return is_ready()
        move(0)
        self.screen.xdotool("mousedown", 1)
        move(0.02)
        wait_for(arrive, "a place to drop")
        self.screen.xdotool("mouseup", 1)

    def press(self, keys):
        self.find(active=True)
        self.screen.xdotool("key", keys)

    def type(self, text):
        """Replaces the text of the field that has the focus."""
        self.find(type="GtkText", focused=True)
        self.screen.xdotool("key", "ctrl+a", "type", "--", text)
        self.find(type="GtkText", focused=True, text=text)

    def paste(self, text):
        self.screen.write_clipboard(text)
        self.find(type="GtkText", focused=True)
        self.screen.xdotool("key", "ctrl+a", "ctrl+v")
        self.find(type="GtkText", focused=True, text=text)

    def fill(self, label, text):
        """Types into the first field after a label of the feature dialog."""
        def find_field():
            widgets = self.find(type="UiFeatureDialog").walk()
            any(each["type"] == "GtkLabel" and each["text"] == label for each in widgets)
            return next((each for each in widgets if each["type"] == "GtkText"), None)
        self.click_pixel(self._settled(lambda: wait_for(find_field, label)["centre"], label))
        wait_for(lambda: find_field()["focused"], f"the focus in {label}")
        self.type(text)
