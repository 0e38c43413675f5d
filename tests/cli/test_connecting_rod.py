"""The example of a connecting rod."""
from program import PROJECT, ProgramTest


class ConnectingRod(ProgramTest):
    def test_it_builds_and_follows_its_variables(self):
        self.septet("convert", PROJECT / "data/examples/connecting-rod.sep", "rod.septet")
        report = self.report("run", "-", "--in", "rod.septet", script="var centres = 150")
        self.assertEqual((report["valid"], report["solids"], report["warnings"]), (True, 2, []))
        # From the big end's radius of 30 to the small end's of 16; the bosses reach 31 + 8.
        self.assertEqual([round(each, 3) for each in report["bbox"]], [-30, -39, -12, 166, 39, 12])
