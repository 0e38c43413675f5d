"""Two windows on two screens work on one part."""

import json
import math
import socket
import subprocess

from case import (FRONT_EDGE, PLATE_VOLUME, TOP_FACE, DesktopCase, accept_feature, add_feature,
                  choose_file, shows_made_by)
from driver import BUILD
from screen import PATIENCE_SECONDS, stop, wait_for
from sessions import enter_invite, share
from sketching import Pen, top

# A fillet of radius 4 along the 60 mm edge takes a square less a quarter circle; a hole of
# diameter 12 goes through the 10 mm.
FILLET_VOLUME = 4 ** 2 * (1 - math.pi / 4) * 60
HOLE_VOLUME = math.pi * 6 ** 2 * 10
ON_FILLET = (30, 4 - 4 / math.sqrt(2), 6 + 4 / math.sqrt(2))
IN_HOLE = (TOP_FACE[0] - 6 / math.sqrt(2), TOP_FACE[1] + 6 / math.sqrt(2), 7)


def count_members(desktop):
    return len(desktop.find_all(classes=lambda classes: "member-badge" in classes))


def leave(member):
    member.click(tooltip="Session", type="GtkMenuButton")
    member.click(action="win.leave")
    member.find(text="Standalone")


class Together(DesktopCase):
    def work_together(self, choice, host_mode, member_mode):
        host = self.desktop("host").start(self.make("plate.step"))
        add_feature(host, "fillet", FRONT_EDGE, Name="round", Radius="4")
        invite = share(host, choice)

        member = self.desktop("member").start()
        member.click(action="win.join")
        enter_invite(member, invite)
        member.wait_until_gone(type="UiPrompt")
        add_feature(member, "hole", TOP_FACE, Name="bore", Diameter="12")

        for desktop, mode in ((host, host_mode), (member, member_mode)):
            shows_made_by(desktop, ON_FILLET, "round")
            shows_made_by(desktop, IN_HOLE, "bore")
            desktop.find(text=mode, inside="UiSessionButton")
            wait_for(lambda: count_members(desktop) == 2, "both members")
        self.assert_volume(invite, PLATE_VOLUME - FILLET_VOLUME - HOLE_VOLUME)

        leave(member)
        member.press("ctrl+s")
        choose_file(member, self.folder / "copy")
        member.find(text=f"Saved in {self.folder}")
        self.assert_volume(self.folder / "copy.septet", PLATE_VOLUME - FILLET_VOLUME - HOLE_VOLUME)
        wait_for(lambda: count_members(host) == 1, "the host to be alone")
        leave(host)
        shows_made_by(host, IN_HOLE, "bore")

    def test_peers(self):
        self.work_together("Peer to peer", "Hosting peers", "Peer")

    def test_thin(self):
        self.work_together("Thin clients", "Serving thin clients", "Thin client")

    def sketch_as_a_member(self, choice):
        document = self.make("plate.septet")
        invite = share(self.desktop("host").start(document), choice)
        member = self.desktop("member").start(invite)
        member.click_point(TOP_FACE)
        member.click(action="win.sketch")
        pen = Pen(member, top(10))
        member.press("c")
        pen.click((30, 20), (34, 20))
        member.press("d")
        pen.dimension((30, 24), (40, 30), value="12")
        member.click(action="win.extrude")
        accept_feature(member, Distance="10")
        self.assert_volume(invite, PLATE_VOLUME + HOLE_VOLUME)

    def test_a_peer_sketches(self):
        self.sketch_as_a_member("Peer to peer")

    def test_a_thin_client_sketches(self):
        self.sketch_as_a_member("Thin clients")

    def test_sharing_at_the_start_fails_like_a_command(self):
        screen = self.desktop().screen
        document = self.make("plate.septet")
        with socket.create_server(("127.0.0.1", 0)) as taken:
            address = "%s:%d" % taken.getsockname()
            for mode, status, cause in (("thin", 1, address), ("thick", 2, "peer or thin")):
                done = subprocess.run(
                    [BUILD / "septet-desktop", document, "--share", mode, "--listen", address],
                    env=screen.environment, capture_output=True, text=True,
                    timeout=PATIENCE_SECONDS)
                self.assertEqual(done.returncode, status, done.stderr)
                self.assertIn(cause, done.stderr)

    def test_viewer_of_a_window_that_the_command_line_shared(self):
        screen = self.desktop("host").screen
        host = subprocess.Popen(
            [BUILD / "septet", "host", self.make("plate.septet"), "--listen", "127.0.0.1:0",
             "--json"], env=screen.environment, stdout=subprocess.PIPE)
        self.addCleanup(stop, host)
        with host.stdout:
            invites = json.loads(host.stdout.readline())["invites"]

        viewer = self.desktop("viewer").start()
        viewer.click(action="win.join")
        enter_invite(viewer, "<b>hello")
        viewer.find(text=lambda text: "not an invite" in text)
        enter_invite(viewer, invites["viewer"])
        viewer.wait_until_gone(type="UiPrompt")
        shows_made_by(viewer, TOP_FACE, "plate")
        viewer.find(action="win.fillet", enabled=False)

        host.terminate()
        self.assertEqual(host.wait(PATIENCE_SECONDS), 0)
        viewer.wait_until_gone(text="Peer", inside="UiSessionButton")
        viewer.tree_row("plate")
