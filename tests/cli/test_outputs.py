"""`convert` and `-o`: every format is written, and a refusal touches nothing."""
import struct

from program import BLOCK, BLOCK_VOLUME, ProgramTest

SIGNATURES = {
    "septet": b"SQLite format 3", "step": b"ISO-10303-21", "STP": b"ISO-10303-21",
    "iges": b"S0000001", "3mf": b"PK", "glb": b"glTF", "obj": b"\nv ", "png": b"\x89PNG",
}
HEAD_BYTES = 400
STL_HEADER_BYTES, STL_TRIANGLE_BYTES = 80, 50


class Formats(ProgramTest):
    def test_the_extension_names_the_format(self):
        self.write("a.sep", BLOCK)
        for extension, signature in SIGNATURES.items():
            with self.subTest(extension):
                self.septet("convert", "a.sep", f"Träger 1.{extension}")
                self.assertIn(signature, self.read(f"Träger 1.{extension}")[:HEAD_BYTES])
        self.assertEqual(len(self.listing()), 1 + len(SIGNATURES))

    def test_stl_is_binary(self):
        self.septet("run", "-", "-o", "a.stl", script=BLOCK)
        stl = self.read("a.stl")
        self.assertEqual(struct.unpack_from("<I", stl, STL_HEADER_BYTES), (12,))
        self.assertEqual(len(stl), STL_HEADER_BYTES + 4 + 12 * STL_TRIANGLE_BYTES)

    def test_a_link_and_permissions_survive(self):
        self.write("real.step", "old")
        (self.folder / "real.step").chmod(0o640)
        (self.folder / "link.step").symlink_to("real.step")
        self.septet("run", "-", "-o", "link.step", script=BLOCK)
        self.assertTrue((self.folder / "link.step").is_symlink())
        self.assertEqual((self.folder / "real.step").stat().st_mode & 0o777, 0o640)
        self.assert_volume(self.report("info", "real.step"), BLOCK_VOLUME)


class Refusals(ProgramTest):
    def assert_untouched(self, script, last_output, reason):
        self.write("old.septet", "precious")
        before = self.listing()
        self.assertIn(reason, self.refusal("run", "-", "-o", "old.septet", "-o", "new.septet",
                                           "-o", last_output, script=script))
        self.assertEqual(self.read("old.septet"), b"precious")
        self.assertEqual(self.listing(), before)

    def test_a_line_that_cannot_be_built(self):
        self.assert_untouched(BLOCK + "fillet f edges=all radius=50", "a.stl", "<stdin>:2: ")

    def test_an_unknown_format(self):
        self.assert_untouched(BLOCK, "a.dwg", ".step .iges")

    def test_a_missing_folder(self):
        self.assert_untouched(BLOCK, "absent/a.stl", "folder does not exist")

    def test_a_folder_in_the_way(self):
        (self.folder / "a.stl").mkdir()
        self.assert_untouched(BLOCK, "a.stl", "it is a folder")

    def test_nothing_to_export(self):
        self.assert_untouched("var l = 1", "a.step", 'cannot write "a.step"')
