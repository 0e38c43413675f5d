"""Progress on a terminal, and Ctrl-C."""
import os
import pty
import signal

from program import BLOCK, PATIENCE_SECONDS, ProgramTest

# Far more work than can be done before the signal comes.
ENDLESS = "var l = 1\nbox b size=(l,1,1)\n" + "".join(f"var l = {i}\n" for i in range(2, 20000))


class Terminal(ProgramTest):
    def start_on_terminal(self, *arguments):
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.environment["TERM"] = "xterm"
        process = self.start(*arguments, stderr=line)
        os.close(line)
        return process, screen

    def watch(self, screen, until=None):
        """What is shown until those bytes come, or the program ends."""
        shown = b""
        while until is None or until not in shown:
            try:
                shown += os.read(screen, 4096)
            except OSError:
                break
        return shown

    def test_progress_is_shown_and_wiped(self):
        self.write("a.sep", BLOCK)
        _, screen = self.start_on_terminal("run", "a.sep")
        shown = self.watch(screen)
        self.assertIn(b"Running line 1", shown)
        self.assertTrue(shown.endswith(b"\r\033[K"), shown)

    def test_a_signal_cancels_and_nothing_is_written(self):
        self.write("a.sep", ENDLESS)
        for number in signal.SIGINT, signal.SIGTERM:
            with self.subTest(number.name):
                process, screen = self.start_on_terminal("run", "a.sep", "-o", "a.step")
                self.watch(screen, until=b"Running line 3")
                process.send_signal(number)
                self.assertIn(b"cancelled", self.watch(screen))
                self.assertEqual(process.wait(PATIENCE_SECONDS), -number)
                self.assertEqual(self.listing(), ["a.sep"])
