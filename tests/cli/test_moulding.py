"""What a parting line warns of, and the bodies of a split."""
from program import PROJECT, ProgramTest

DRILLED = "box block size=(40,30,20)\nhole side on=face(20,0,10) diameter=6 depth=8\n"


class Moulding(ProgramTest):
    def test_a_side_hole_is_an_undercut_unless_the_pull_runs_along_it(self):
        warnings = self.report("run", "-", script=DRILLED + "parting line\n")["warnings"]
        self.assertRegex(" ".join(warnings), r"undercut at \((1[7-9]|2[0-3])[.,]")
        along = self.report("run", "-", script=DRILLED + "parting line pull=Y\n")
        self.assertEqual(along["warnings"], [])

    def test_the_phone_has_two_covers(self):
        report = self.report("info", PROJECT / "data/examples/phone-covers.sep")
        self.assertEqual(report["parts"][0]["bodies"], ["cover below", "cover above"])
        self.assertEqual((report["solids"], report["valid"], report["warnings"]), (2, True, []))
