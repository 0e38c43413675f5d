"""Help, wrong usage, and the hand-over to the window."""
import shutil
import subprocess

from program import BLOCK, PROJECT, SEPTET, USAGE, ProgramTest


class Help(ProgramTest):
    def test_each_command_has_help(self):
        overview = self.septet("--help").stdout
        for command in "run", "info", "convert", "host", "serve", "help":
            self.assertIn(f"septet {command} ", overview)
            self.assertIn(f"Usage: septet {command} ", self.septet(command, "--help").stdout)

    def test_version(self):
        self.assertRegex(self.septet("--version").stdout, r"^septet \d+\.\d+\.\d+\n$")

    def test_an_operation_is_described(self):
        self.assertIn("radius=LENGTH", self.septet("help", "FILLET").stdout)
        self.assertRegex(self.septet("help", "axis").stdout, r"along=face.*\|X\|Y\|Z")

    def test_the_reference_is_current(self):
        self.assertEqual((PROJECT / "docs/operations.md").read_text(encoding="utf-8"),
                         self.septet("help", "--markdown").stdout,
                         "run `build/septet help --markdown > docs/operations.md`")


class WrongUsage(ProgramTest):
    def test_each_mistake_is_named(self):
        for line, reason in {
            "covert a.sep a.stl": 'did you mean "convert"',
            "--jsn": "no option",
            "run": "missing",
            "run a.sep b.sep": '"b.sep" is one argument too many',
            "run a.sep -o": "-o",
            "run a.sep --fast": "--fast",
            "run a.sep --in a.step --in b.step": "only once",
            "convert a.sep": "missing",
            "help filet": 'did you mean "fillet"',
            "serve a.septet": "--listen",
            "serve a.septet --listen 7070": "HOST:PORT",
            "host a.septet --headless --listen 127.0.0.1:70000": "HOST:PORT",
        }.items():
            with self.subTest(line):
                self.assertIn(reason, self.refusal(*line.split(), status=USAGE))
        self.assertEqual(self.listing(), [])


class Window(ProgramTest):
    def test_without_a_display_it_says_so(self):
        self.assertIn("no display", self.refusal())
        self.assertIn("--headless", self.refusal("host", "a.septet", "--listen", "127.0.0.1:0"))
        self.assertEqual(self.listing(), [])

    def test_the_source_goes_to_the_program_beside_it(self):
        self.write("my part.sep", BLOCK)
        self.write("bin/septet-desktop", '#!/bin/sh\nprintf "[%s]" "$@"\n')
        (self.folder / "bin/septet-desktop").chmod(0o755)
        copy = shutil.copy(SEPTET, self.folder / "bin")
        printed = subprocess.check_output([copy, "my part.sep"], cwd=self.folder, text=True,
                                          env={**self.environment, "DISPLAY": "unused"})
        self.assertEqual(printed, "[my part.sep]")
