"""SEPTET=build/septet python3 tests/desktop/screenshots.py: follows docs/tutorial.md in a real
window, and renews its pictures and the README's in docs/images."""

import subprocess
import tempfile
import time
from contextlib import closing
from pathlib import Path

from case import accept_feature
from driver import Desktop
from sessions import share
from sketching import edit_sketch, front, start_sketch
from test_sketching import draw_hole

PROJECT = Path(__file__).resolve().parents[2]
SETTLE_SECONDS = 3
OUT_OF_THE_WAY = (330, 24)


def take(desktop, name):
    picture = PROJECT / "docs/images" / f"{name}.png"
    desktop.screen.xdotool("mousemove", *OUT_OF_THE_WAY)
    time.sleep(SETTLE_SECONDS)
    desktop.screen.save(picture)
    subprocess.run(["mogrify", "-strip", "-define", "png:compression-level=9", picture], check=True)


def draw_angle(desktop):
    desktop.click(text="New")
    pen = start_sketch(desktop, "Front (XZ)", front)
    desktop.press("l")
    pen.click((0, 0), (40, 0), (40, 10), (10, 10), (10, 30), (0, 30), (0, 0))
    pen.shows("4 degrees of freedom")
    take(desktop, "tutorial-outline")
    pen.use("dimension")
    pen.dimension((14, 0), (20, -10), value="50")
    pen.dimension((0, 10), (-12, 15), value="40")
    pen.dimension((50, 5), (60, 5), value="6")
    pen.dimension((5, 40), (5, 48), value="6")
    pen.shows("Fully constrained")
    take(desktop, "tutorial-dimensions")
    desktop.click(action="win.extrude")
    desktop.fill("Distance", "30")
    take(desktop, "tutorial-extrude")
    accept_feature(desktop)


def cut_hole(desktop):
    draw_hole(desktop)
    take(desktop, "tutorial-hole")
    desktop.click(action="win.extrude")
    desktop.click(text="Cut", inside="UiFeatureDialog")
    accept_feature(desktop)


def round_and_change(desktop):
    desktop.click(action="win.fillet")
    desktop.find(type="UiFeatureDialog")
    desktop.click_point((6, -20, 6))
    desktop.fill("Radius", "4")
    take(desktop, "tutorial-fillet")
    accept_feature(desktop)
    pen = edit_sketch(desktop, "sketch1", front)
    pen.click((25, -10), count=2)
    pen.answer("70")
    pen.finish()
    desktop.press("f")
    take(desktop, "tutorial-done")


def show_session(folder):
    def named(name):
        desktop = Desktop(folder / name)
        (desktop.home / "config/septet").mkdir()
        (desktop.home / "config/septet/identity").write_text(f"[identity]\nname={name}\n")
        return closing(desktop)

    with named("Design") as host, named("Workshop") as member:
        host.start(PROJECT / "data/examples/connecting-rod.sep")
        host.wait_until_idle()
        member.start(share(host, "Peer to peer"))
        member.wait_until_idle()
        member.click(action="win.notes", inside="UiSessionButton")
        member.click(action="win.note")
        member.click_point((140, 12.5, 10))
        member.click(name="note", type="GtkEntry")
        member.type("Can this wall take a bronze bush?")
        member.press("Return")
        host.click(name="pin")
        member.click_point((75, 0, 2.5))
        take(host, "window")


def main():
    (PROJECT / "docs/images").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, closing(Desktop(Path(folder) / "me")) as desktop:
        desktop.start()
        draw_angle(desktop)
        cut_hole(desktop)
        round_and_change(desktop)
    with tempfile.TemporaryDirectory() as folder:
        show_session(Path(folder))


if __name__ == "__main__":
    main()
