"""./run on a machine that lacks packages, with stand-ins for apt-get, CMake and the program."""
import shutil
import subprocess

from program import PROJECT, ProgramTest

RECORD = 'echo "$(basename "$0") $*" >> "$CALLS"\n'


class Run(ProgramTest):
    def setUp(self):
        super().setUp()
        self.project = self.folder / "my project"
        shutil.copytree(PROJECT / "setup", self.project / "setup")
        shutil.copy(PROJECT / "run", self.project)
        self.stand_in("bin/apt-get", RECORD + "cat; echo chatter")
        self.stand_in("bin/cmake", RECORD + "cat; echo chatter")
        self.stand_in("bin/sudo", 'exec "$@"')
        self.stand_in("my project/build/septet", 'pwd; printf "[%s]" "$@"; cat')
        self.lack()
        self.environment["PATH"] = f"{self.folder}/bin:{self.environment['PATH']}"
        self.environment["CALLS"] = str(self.folder / "calls")

    def stand_in(self, name, commands):
        self.write(name, f"#!/bin/sh\n{commands}\n")
        (self.folder / name).chmod(0o755)

    def lack(self, *missing):
        lines = (PROJECT / "setup/packages-build.txt").read_text().splitlines()
        packages = [name for line in lines for name in line.partition("#")[0].split()]
        self.stand_in("bin/dpkg-query", "\n".join(
            f"echo {'config-files' if name in missing else 'installed'} {name}"
            for name in packages))

    def run_it(self, *arguments):
        return subprocess.run([self.project / "run", *arguments], cwd=self.folder, input="typed",
                              env=self.environment, capture_output=True, text=True)

    def test_the_program_gets_the_folder_the_arguments_and_both_streams(self):
        self.assertEqual(self.run_it("info", "a b.step").stdout,
                         f"{self.folder}\n[info][a b.step]typed")
        self.assertNotIn(b"apt-get", self.read("calls"))

    def test_what_is_missing_is_installed_after_an_update(self):
        self.lack("cmake", "libgtk-4-dev")
        self.assertTrue(self.run_it("--version").stdout.endswith("[--version]typed"))
        self.assertRegex(self.read("calls").decode(),
                         r"^apt-get update.*\napt-get install .*=\d+ cmake libgtk-4-dev\ncmake ")

    def test_without_a_display_it_builds_the_example(self):
        self.assertRegex(self.run_it().stdout, r"bracket\.sep.*bracket\.step.*bracket\.png")
        self.environment["DISPLAY"] = "unused"
        self.assertEqual(self.run_it().stdout, f"{self.folder}\n[]typed")

    def test_after_a_failed_build_the_old_program_is_not_started(self):
        self.stand_in("bin/cmake", '[ "$1" != --build ]')
        result = self.run_it("--version")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("the build failed", result.stderr)
