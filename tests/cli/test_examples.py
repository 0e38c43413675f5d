"""The examples on the start page."""
from program import PROJECT, ProgramTest

# These have tests of their own, and take long.
TESTED_ELSEWHERE = {"connecting-rod", "phone-covers"}
SOLIDS = {"mouse": 3}


class Examples(ProgramTest):
    def test_each_builds_sound_solids(self):
        scripts = [script for script in (PROJECT / "data/examples").glob("*.sep")
                   if script.stem not in TESTED_ELSEWHERE]
        self.assertGreaterEqual(len(scripts), 5)
        for script in scripts:
            with self.subTest(script.name):
                report = self.report("info", script)
                self.assertEqual((report["valid"], report["solids"], report["warnings"]),
                                 (True, SOLIDS.get(script.stem, 1), []))
