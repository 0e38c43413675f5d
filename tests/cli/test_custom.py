"""User-defined features: defining, saving, placing and editing them."""
import math

from program import PROJECT, ProgramTest

PLATE = "box plate size=(60,40,10)\n"

# A post with a chamfer that fills its foot, and one that bevels its top.
POST = """var d = 8
var h = 5
var r = d / 2
box base size=(30,30,4)
cylinder post radius=r height=h at=(10,12,4)
chamfer foot edges=edge(10,16,4) distance=1
chamfer top edges=edge(10,16,9) distance=1
define peg of=[post,foot,top]
"""

SLOT = """var w = 4
box base size=(30,30,4)
sketch outline on=face(1,1,4)
  rect corner=(10,15-w/2) size=(10,w)
end
extrude cut sketch=outline distance=-2 mode=cut
define slot of=[outline,cut]
"""


def peg_volume(diameter, height):
    """The foot adds a ring of area 1/2 at r + 1/3, and the top loses one at r - 1/3."""
    return math.pi * diameter ** 2 / 4 * height + math.pi * 2 / 3


class Custom(ProgramTest):
    def define(self, script, name):
        self.septet("run", "-", "-o", name, script=script)

    def test_placed_on_any_face_and_kept_in_the_document(self):
        self.define(POST, "peg.sepf")
        self.septet("run", "-", "-o", "part.septet", script=PLATE + """
            custom upper file="peg.sepf" on=face(30,20,10)
            custom side file="peg.sepf" on=face(60,20,5) d=6 h=12""")
        (self.folder / "peg.sepf").unlink()
        report = self.report("run", "-", "--in", "part.septet", script="""
            hole bore on=face(30,20,15) diameter=2 depth=3
            var tall = 9
            edit upper h=tall
            edit plate size=(70,40,12)""")
        self.assert_volume(report, 33600 + peg_volume(8, 9) + peg_volume(6, 12) - 3 * math.pi)
        self.assertEqual([round(each, 4) for each in report["bbox"]], [0, 0, 0, 82, 40, 21])
        self.assertEqual([each["name"] for each in report["features"]],
                         ["plate", "upper", "side", "bore"])

    def test_placed_beside_the_steps_that_define_it(self):
        self.septet("run", "-", "-o", "peg.sepf", "-o", "part.septet", script=POST)
        report = self.report("run", "-", "--in", "part.septet",
                             script='custom twin file="peg.sepf" on=face(22,22,4) d=5')
        self.assert_volume(report, 3600 + peg_volume(8, 5) + peg_volume(5, 5))

    def test_a_sketch_is_turned_and_repeated(self):
        self.define(SLOT, "slot.sepf")
        report = self.report("run", "-", script=PLATE + """
            custom first file="slot.sepf" on=face(10,2,10) turn=90 w=3
            pattern row of=first count=3 step=(20,0,0)""")
        # Turned, each runs from y = -3 to 7, so 7 of its 10 are in the plate.
        self.assert_volume(report, 24000 - 3 * 7 * 3 * 2)

    def test_an_edge_is_a_pick(self):
        self.define(PLATE + """chamfer bevel edges=edge(30,0,10) distance=2
            define ease of=bevel picks=rim""", "ease.sepf")
        report = self.report("run", "-", script="""box cube size=(7,7,7)
            custom eased file="ease.sepf" rim=edge(7,7,3)""")
        self.assert_volume(report, 343 - 2 * 7)

    def test_its_file_is_replaced(self):
        self.define(POST, "peg.sepf")
        self.define(SLOT, "slot.sepf")
        report = self.report("run", "-", script=PLATE + """
            custom thing file="peg.sepf" on=face(30,20,10) d=6
            edit thing file="slot.sepf" w=5""")
        self.assert_volume(report, 24000 - 10 * 5 * 2)

    def test_nesting_is_bounded(self):
        self.define(POST, "1.sepf")
        nest = PLATE + 'custom inner file="{}.sepf" on=face(30,20,10)\ndefine outer of=inner'
        for depth in range(1, 4):
            self.define(nest.format(depth), f"{depth + 1}.sepf")
        report = self.report("run", "-", script=PLATE + 'custom a file="4.sepf" on=face(9,9,0)')
        self.assert_volume(report, 24000 + peg_volume(8, 5))
        self.assertIn("at most 4 deep", self.refusal("run", "-", script=nest.format(4)))

    def test_steps_are_bounded(self):
        planes = [f"p{number}" for number in range(201)]
        script = "".join(f"plane {name} on=XY\n" for name in planes)
        self.assertIn("at most 200 steps",
                      self.refusal("run", "-", script=f"{script}define x of=[{','.join(planes)}]"))

    def test_the_example_file_still_builds(self):
        path = PROJECT / "data/examples/features/screw-boss.sepf"
        report = self.report("run", "-", script=PLATE + f"""
            custom boss file="{path}" on=face(30,20,10) height=15 diameter=10""")
        self.assertAlmostEqual(report["bbox"][5], 25, places=4)
        self.assertEqual((report["valid"], report["faces"]), (True, 12))

    def test_refusals(self):
        self.define(POST, "peg.sepf")
        self.write("cut.sepf", self.read("peg.sepf")[:-20])
        self.write("text.sepf", PLATE)
        place = PLATE + 'custom a file="peg.sepf" on=face(30,20,10) '
        for script, reason in [
                (place + "r=2", 'there is no key "r"'),
                (place + "h=0.5", 'its chamfer "foot": 1 mm does not fit'),
                (place + "\npattern p of=a count=2 step=(15,0,0)", "repeat the body instead"),
                (PLATE + 'custom a file="peg.sepf"', "on is missing"),
                ('custom a file="cut.sepf"', "is damaged"),
                ('custom a file="text.sepf"', "not the .sepf file"),
                (SLOT + "define part of=cut", 'it needs sketch "outline"'),
                (POST + "define other of=post parameters=q", 'no variable "q"')]:
            with self.subTest(reason):
                self.assertIn(reason, self.refusal("run", "-", script=script))
        self.assertIn("defines no feature", self.refusal("run", "-", "-o", "x.sepf", script=PLATE))
