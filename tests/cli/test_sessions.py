"""`host`, `serve` and invites, on loopback."""
import json
import signal
import subprocess

from program import BLOCK, BLOCK_VOLUME, DONE, PATIENCE_SECONDS, REFUSED, ProgramTest

ANY_PORT = "127.0.0.1:0"
TALLER = "edit block size=(10,20,60)\n"


class Sharing:
    def share(self, file):
        host = self.start(*self.command, file, "--listen", ANY_PORT, "--json")
        return host, json.loads(host.stdout.readline())["invites"]

    def share_with_console(self):
        self.host = self.start(*self.command, "a.septet", "--listen", ANY_PORT, "--json",
                               stdin=subprocess.PIPE, stderr=subprocess.PIPE)
        return json.loads(self.host.stdout.readline())["invites"]

    def tell(self, line):
        print(line, file=self.host.stdin, flush=True)
        return json.loads(self.host.stdout.readline())

    def hear(self, part):
        self.assertTrue(any(part in line for line in self.host.stderr), part)

    def start_script(self, invite, script):
        self.write("member.sep", script)
        return self.start("run", "member.sep", "--in", invite, stderr=subprocess.PIPE)

    def test_a_script_chats_and_waits_for_its_turn(self):
        invite = self.share_with_console()["editor"]
        self.assertEqual(self.tell("turns")["policy"], "turns")
        self.assertIn("has the turn", self.refusal("run", "-", "--in", invite, script=BLOCK))
        member = self.start_script(invite, "session chat 100% #1\r\nsession ask\r\n" + BLOCK)
        self.hear("> 100% #1")
        self.hear("asks for the turn")
        [asker] = [each for each in self.tell("status")["members"] if each["wants_turn"]]
        self.assertIn("Nobody", self.tell("grant Nobody")["error"])
        self.assertNotIn("error", self.tell(f"grant {asker['number']}"))
        self.assertEqual(member.wait(PATIENCE_SECONDS), DONE)
        self.assert_volume(self.report("info", invite), BLOCK_VOLUME)

    def test_a_script_waits_for_each_verdict(self):
        invite = self.share_with_console()["editor"]
        self.tell("review")
        member = self.start_script(invite, BLOCK + TALLER)
        self.hear("proposes box")
        [proposal] = self.tell("status")["proposals"]
        self.assertNotIn("error", self.tell(f"confirm {proposal['label']}"))
        self.hear("proposes edit")
        self.assertEqual(self.tell("reject too tall")["proposals"], [])
        self.assertEqual(member.wait(PATIENCE_SECONDS), REFUSED)
        self.assertRegex(member.stderr.read(), "^member.sep:2: .* rejects .*: too tall")
        self.assert_volume(self.report("info", invite), BLOCK_VOLUME)

    def test_a_revoked_invite_is_replaced(self):
        old = self.share_with_console()["editor"]
        new = self.tell("revoke editor")["invites"]["editor"]
        self.assertIn("revoked", self.refusal("info", old))
        self.assertIn("only the host",
                      self.refusal("run", "-", "--in", new, script="session turns"))
        self.assertRegex(self.refusal("run", "-", "--in", new, script=BLOCK + "session grnt 1"),
                         "^<stdin>:2: .*grant")
        self.assertEqual(self.report("info", new)["features"], [])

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

    def test_the_file_alone_has_every_confirmed_command(self):
        host, invites = self.share("a.septet")
        self.septet("run", "-", "--in", invites["editor"], script=BLOCK + TALLER)
        host.kill()
        host.wait(PATIENCE_SECONDS)
        self.write("copy.septet", self.read("a.septet"))
        self.assert_volume(self.report("info", "copy.septet"), 2 * BLOCK_VOLUME)
        self.septet("run", "-", "-o", "a.septet", script=BLOCK)
        self.assert_volume(self.report("info", "a.septet"), BLOCK_VOLUME)
        self.assertEqual(self.listing(), ["a.septet", "copy.septet"])

    def test_a_deleted_file_takes_no_more_commands(self):
        _, invites = self.share("a.septet")
        self.septet("run", "-", "--in", invites["editor"], script=BLOCK)
        (self.folder / "a.septet").unlink()
        self.assertIn("a.septet",
                      self.refusal("run", "-", "--in", invites["editor"], script=TALLER))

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

    def test_a_peer_that_stands_by_hosts_on_after_a_kill(self):
        host, invites = self.share("a.septet")
        self.septet("run", "-", "--in", invites["editor"], script=BLOCK)
        heir = self.start("host", invites["viewer"], "--stand-by", "--listen", ANY_PORT, "--json",
                          stderr=subprocess.PIPE)
        self.assertIn("standing by", heir.stderr.readline())
        host.kill()
        invite = json.loads(heir.stdout.readline())["invites"]["editor"]
        self.assert_volume(self.report("run", "-", "--in", invite, script=TALLER), 2 * BLOCK_VOLUME)


class ThinClients(Sharing, ProgramTest):
    command = ("serve",)
