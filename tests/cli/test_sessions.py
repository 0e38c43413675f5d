"""`host`, `serve` and invites, on loopback."""
import json
import signal

from program import BLOCK, BLOCK_VOLUME, DONE, PATIENCE_SECONDS, ProgramTest

ANY_PORT = "127.0.0.1:0"
TALLER = "edit block size=(10,20,60)\n"


class Sharing:
    def share(self, file):
        host = self.start(*self.command, file, "--listen", ANY_PORT, "--json")
        return host, json.loads(host.stdout.readline())["invites"]

    def test_edits_go_into_the_file_and_sigterm_ends_it(self):
        self.septet("run", "-", "-o", "a.septet", script=BLOCK)
        host, invites = self.share("a.septet")
        self.assert_volume(self.report("run", "-", "--in", invites["editor"], script=TALLER),
                           2 * BLOCK_VOLUME)
        self.assertRegex(self.refusal("run", "-", "--in", invites["viewer"], script="delete block"),
                         "^<stdin>:1: ")
        self.septet("convert", invites["viewer"], "a.stl")
        host.terminate()
        self.assertEqual(host.wait(PATIENCE_SECONDS), DONE)
        self.assertEqual(host.stdout.read(), "")
        self.assertEqual(self.listing(), ["a.septet", "a.stl"])
        self.assert_volume(self.report("info", "a.septet"), 2 * BLOCK_VOLUME)

    def test_a_new_file_is_made_and_survives_a_kill(self):
        host, invites = self.share("new.septet")
        self.septet("run", "-", "--in", invites["editor"], script=BLOCK)
        self.assert_volume(self.report("info", "new.septet"), BLOCK_VOLUME)
        host.send_signal(signal.SIGKILL)
        host.wait(PATIENCE_SECONDS)
        self.assert_volume(self.report("info", "new.septet"), BLOCK_VOLUME)

    def test_a_script_with_a_slip_sends_nothing(self):
        _, invites = self.share("new.septet")
        self.refusal("run", "-", "--in", invites["editor"], script=BLOCK + "filet f")
        self.assertEqual(self.report("info", invites["editor"])["features"], [])

    def test_a_port_or_a_file_in_use_is_refused(self):
        _, invites = self.share("a.septet")
        address = invites["editor"].split("/")[2]
        self.assertIn(address, self.refusal(*self.command, "b.septet", "--listen", address))
        self.assertNotIn("b.septet", self.listing())
        self.assertIn("a.septet", self.refusal(*self.command, "a.septet", "--listen", ANY_PORT))

    def test_a_shared_file_is_not_overwritten(self):
        _, invites = self.share("a.septet")
        self.assertIn("a.septet", self.refusal("run", "-", "-o", "a.septet", script="var l = 1"))
        self.septet("run", "-", "--in", invites["editor"], script=BLOCK)
        self.assert_volume(self.report("info", "a.septet"), BLOCK_VOLUME)

    def test_a_cut_invite_is_refused(self):
        _, invites = self.share("a.septet")
        self.assertIn("invite", self.refusal("info", invites["editor"][:-9]))


class Peers(Sharing, ProgramTest):
    command = ("host", "--headless")


class ThinClients(Sharing, ProgramTest):
    command = ("serve",)
