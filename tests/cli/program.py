"""Runs `septet` as a user would, in an empty folder."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SEPTET = os.environ["SEPTET"]
PROJECT = Path(__file__).resolve().parents[2]
PATIENCE_SECONDS = 120
DONE, REFUSED, USAGE, FLAGGED = range(4)

BLOCK = "box block size=(10,20,30)\n"
BLOCK_VOLUME = 6000


class ProgramTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {key: value for key, value in os.environ.items()
                            if not key.endswith("DISPLAY")}

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)

    def read(self, name):
        return (self.folder / name).read_bytes()

    def listing(self):
        return sorted(path.name for path in self.folder.iterdir())

    def septet(self, *arguments, script="", status=DONE):
        result = subprocess.run([SEPTET, *arguments], input=script, cwd=self.folder,
                                env=self.environment, capture_output=True, encoding="utf-8",
                                timeout=PATIENCE_SECONDS)
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def report(self, *arguments, **options):
        return json.loads(self.septet(*arguments, "--json", **options).stdout)

    def refusal(self, *arguments, status=REFUSED, **options):
        """The reason, which must be all that is printed."""
        result = self.septet(*arguments, status=status, **options)
        self.assertEqual(result.stdout, "")
        return result.stderr

    def start(self, *arguments, **streams):
        """A program that goes on beside the test, and is killed after it."""
        process = self.enterContext(subprocess.Popen(
            [SEPTET, *arguments], cwd=self.folder, env=self.environment, encoding="utf-8",
            **{"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, **streams}))
        self.addCleanup(process.kill)
        return process

    def assert_volume(self, report, volume):
        self.assertAlmostEqual(report["volume"], volume, delta=volume * 1e-7)
