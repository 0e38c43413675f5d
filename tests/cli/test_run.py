"""`run` and `info`: what they report, and how they read scripts."""
import math
import shutil
import subprocess

from program import BLOCK, BLOCK_VOLUME, FLAGGED, REFUSED, SEPTET, ProgramTest

DRILLED = BLOCK + "hole bore on=face(5,10,30) diameter=4\n"
DRILLED_VOLUME = BLOCK_VOLUME - math.pi * 2**2 * 30


class Reports(ProgramTest):
    def test_json_has_the_end_state(self):
        self.write("plate.sep", BLOCK + "box spare size=(1,1,99)\nsuppress spare\n")
        report = self.report("run", "plate.sep")
        self.assert_volume(report, BLOCK_VOLUME)
        self.assertAlmostEqual(report["area"], 2 * (200 + 300 + 600))
        self.assertLess(math.dist(report["centroid"], [5, 10, 15]), 1e-9)
        self.assertLess(math.dist(report["bbox"], [0, 0, 0, 10, 20, 30]), 1e-6)
        self.assertEqual([report[key] for key in ("solids", "faces", "valid", "warnings")],
                         [1, 6, True, []])
        self.assertEqual(report["parts"], [{"name": "plate", "instances": 1, "bodies": ["block"]}])
        self.assertEqual(report["features"],
                         [{"name": "block", "op": "box", "state": "ok"},
                          {"name": "spare", "op": "box", "state": "suppressed"}])
        self.assertEqual(self.report("info", "plate.sep"), report)

    def test_info_is_readable(self):
        self.write("plate.sep", "var l = 2 * 5\nbox block size=(l,20,30)\n")
        result = self.septet("info", "plate.sep")
        for part in 'body "block"', "l = 2 * 5  (10)", "6000 mm³", "10 x 20 x 30 mm":
            self.assertIn(part, result.stdout)
        self.assertEqual(result.stderr, "")

    def test_an_empty_script_makes_an_empty_document(self):
        self.septet("run", "-", "-o", "empty.septet")
        report = self.report("info", "empty.septet")
        self.assertEqual([report[key] for key in ("solids", "volume", "features")], [0, 0, []])

    def test_a_flagged_step_is_named_and_the_rest_is_written(self):
        script = DRILLED + "chamfer lead edges=[edge(5,12,30)] distance=1\ndelete bore\n"
        result = self.septet("run", "-", "-o", "a.septet", script=script, status=FLAGGED)
        self.assertIn('unresolved: chamfer "lead"', result.stderr)
        self.septet("convert", "a.septet", "a.step", status=FLAGGED)
        self.assert_volume(self.report("info", "a.step"), BLOCK_VOLUME)

    def test_a_name_cannot_command_the_terminal(self):
        name = "a\u202eb <i>%s%n</i>"
        self.write("odd.sep", f'box "{name}" size=(1,1,1)\n')
        self.assertIn("a\ufffdb <i>%s%n</i>", self.septet("info", "odd.sep").stdout)
        self.assertEqual(self.report("info", "odd.sep")["features"][0]["name"], name)


class Sources(ProgramTest):
    def test_the_starting_document_is_left_unchanged(self):
        self.septet("run", "-", "-o", "a.septet", script=DRILLED)
        before = self.read("a.septet")
        self.assert_volume(self.report("run", "-", "--in", "a.septet", script="undo"), BLOCK_VOLUME)
        self.assertEqual(self.read("a.septet"), before)
        self.assertEqual(self.listing(), ["a.septet"])

    def test_a_document_can_be_its_own_output(self):
        self.septet("run", "-", "-o", "a.septet", script=DRILLED)
        self.septet("run", "-", "--in", "a.septet", "-o", "a.septet", script="delete bore")
        self.assert_volume(self.report("info", "a.septet"), BLOCK_VOLUME)

    def test_files_are_found_beside_the_script(self):
        self.write("job/drill.sep", 'import block file="supplied\\block.step"\n'
                                    "hole bore on=face(5,10,30) diameter=4\n")
        (self.folder / "job/supplied").mkdir()
        self.septet("run", "-", "-o", "job/supplied/block.step", script=BLOCK)
        self.assert_volume(self.report("run", "job/drill.sep"), DRILLED_VOLUME)

    def test_a_file_without_its_extension_is_known_by_its_content(self):
        self.write("a.sep", BLOCK)
        self.septet("run", "a.sep", "-o", "a.septet", "-o", "a.step", "-o", "a.iges")
        for name in self.listing():
            with self.subTest(name):
                self.write("download", self.read(name))
                self.assertAlmostEqual(self.report("info", "download")["area"], 2200, places=3)

    def test_scripts_are_read_as_editors_save_them(self):
        script = '# Größe\r\nbox "Träger" size=(10,20,30)\r\n'
        for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252":
            with self.subTest(encoding):
                self.write("a.sep", script.encode(encoding))
                self.assertEqual(self.report("run", "a.sep")["features"][0]["name"], "Träger")


class BadInput(ProgramTest):
    def test_an_error_starts_with_its_place(self):
        self.write("a.sep", BLOCK + "\nfillet f edges=all radios=1\n")
        self.assertRegex(self.refusal("run", "a.sep"), r"^a\.sep:3: .*radios")
        self.assertRegex(self.refusal("info", "a.sep"), r"^a\.sep:3: ")
        self.assertRegex(self.refusal("run", "-", script="box b size=(1,2)"), r"^<stdin>:1: ")

    def test_a_code_page_is_not_guessed(self):
        self.write("a.sep", '\nbox "底座" size=(1,1,1)\n'.encode("gbk"))
        self.assertRegex(self.refusal("run", "a.sep"), r"^a\.sep:2: .*UTF-8")

    def test_a_file_that_cannot_be_read_is_named(self):
        self.septet("run", "-", "-o", "whole.septet", script=BLOCK)
        self.write("cut.septet", self.read("whole.septet")[:5000])
        self.write("text.septet", "Dear colleague,\n")
        self.write("empty.step", "")
        self.write("picture.jpg", b"\xff\xd8\xff\xe0\x00\x10JFIF")
        self.write("binary.sep", bytes(range(256)))
        (self.folder / "folder.step").mkdir()
        before = self.listing()
        for name in {*before, "absent.septet", "absent.step"} - {"whole.septet"}:
            with self.subTest(name):
                self.assertIn(name, self.refusal("info", name))
        self.assertEqual(self.listing(), before)

    def test_a_document_is_refused_without_the_kernel_program(self):
        self.septet("run", "-", "-o", "a.septet", script=BLOCK)
        alone = shutil.copy(SEPTET, self.folder)
        result = subprocess.run([alone, "info", "a.septet"], cwd=self.folder, encoding="utf-8",
                                env={**self.environment, "XDG_CACHE_HOME": str(self.folder)},
                                capture_output=True)
        self.assertEqual((result.returncode, result.stdout), (REFUSED, ""))
        self.assertRegex(result.stderr, "cannot start the geometry kernel.*septet-kernel")

    def test_a_model_is_not_taken_for_a_script(self):
        self.septet("run", "-", "-o", "a.step", script=BLOCK)
        self.assertIn("--in", self.refusal("run", "a.step"))
