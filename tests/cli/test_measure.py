"""`measure`, and the commands that are about no one step: rollback, colour, density and units."""
import json
import math
import struct

from program import PATIENCE_SECONDS, ProgramTest

# Holes of radius 4 and 2, 30 apart; and a bevel at 45° along the front.
PLATE = """box plate size=(60,40,10)
hole wide on=face(15,20,10) diameter=8
hole slim on=face(45,20,10) diameter=4
chamfer bevel edges=[edge(30,0,10)] distance=2
"""
BLANK_VOLUME = 60 * 40 * 10
PLATE_VOLUME = BLANK_VOLUME - math.pi * (16 + 4) * 10 - 2 * 2 / 2 * 60
PIN = "box pin size=(5,5,5) at=(63,44,0) mode=new\n"
TOP, BOTTOM, FRONT, BEVEL = "face(30,30,10)", "face(30,30,0)", "face(30,0,4)", "face(30,1,9)"
WIDE, SLIM = "face(15,24,5)", "face(45,22,5)"


class Measuring(ProgramTest):
    def assert_figures(self, source, things, **figures):
        found = self.report("measure", source, *things)
        for key, value in figures.items():
            with self.subTest(things=things, key=key):
                if isinstance(value, list):
                    self.assertLess(math.dist(found[key], value), 1e-6)
                else:
                    self.assertAlmostEqual(found[key], value, places=6)
        return found

    def test_sizes_distances_and_angles(self):
        self.write("a.sep", PLATE + PIN)
        for things, figures in [
                ([WIDE], dict(radius=4, diameter=8, area=2 * math.pi * 4 * 10)),
                (["edge(15,24,10)"], dict(radius=4, length=8 * math.pi, centre=[15, 20, 10])),
                (["vertex(60,40,0)"], dict(point=[60, 40, 0])),
                ([TOP, BOTTOM], dict(distance=10, angle=0)),
                ([TOP, BEVEL], dict(distance=0, angle=135)),
                (["edge(60,40,5)", BEVEL], dict(angle=45)),
                ([WIDE, SLIM], dict(distance=30 - 4 - 2, centre_distance=30)),
                ([FRONT, WIDE], dict(distance=16, centre_distance=20)),
                (["plate", "pin"], dict(distance=5, volume=PLATE_VOLUME + 125))]:
            self.assert_figures("a.sep", things, **figures)
        self.assertIn("Diameter       8 mm\n", self.septet("measure", "a.sep", WIDE).stdout)
        self.assertIn("nearest", self.refusal("measure", "a.sep", "face(0,0,50)"))
        self.assertIn('no body "plat"', self.refusal("measure", "a.sep", "plat"))

    def test_a_mass_needs_a_density_for_every_solid(self):
        steel = PLATE + PIN + "density of=plate material=Steel\n"
        self.write("a.sep", steel)
        self.assert_figures("a.sep", ["plate"], mass=PLATE_VOLUME * 7.85e-3)
        self.assertNotIn("mass", self.report("measure", "a.sep"))
        self.assertIsNone(self.report("info", "a.sep")["mass"])
        both = self.report("run", "-", script=steel + "var d=1\ndensity of=pin value=d\nvar d=2")
        self.assertAlmostEqual(both["mass"], PLATE_VOLUME * 7.85e-3 + 125 * 2e-3)

    def test_colours_go_into_exports(self):
        self.septet("run", "-", "-o", "a.step", script=PLATE + "colour of=plate to=ff0000")
        self.septet("run", "-", "--in", "a.step", "-o", "red.glb")
        self.septet("run", "-", "--in", "a.step", "-o", "blue.glb", script='colour to="#0000ff"')
        self.septet("run", "-", "--in", "a.step", "-o", "own.glb",
                    script="colour to=blue\ncolour to=none")
        for name, colour in ("red", [1, 0, 0, 1]), ("blue", [0, 0, 1, 1]), ("own", [1, 0, 0, 1]):
            data = self.read(name + ".glb")
            scene = json.loads(data[20:20 + struct.unpack_from("<I", data, 12)[0]])
            self.assertEqual([material["pbrMetallicRoughness"]["baseColorFactor"]
                              for material in scene["materials"]], [colour])

    def test_settings_that_make_no_sense_are_refused(self):
        for line, words in [("colour of=plate to=reddish", "is no colour"),
                            ("colour of=wide to=red", "wide"),
                            ("density value=0", "above zero"),
                            ("density material=steel value=1", "not both"),
                            ("units length=yd", "one of mm"),
                            ("rollback before=nothing", "no feature")]:
            self.assertIn(words, self.refusal("run", "-", script=PLATE + line))

    def test_all_of_it_works_in_both_kinds_of_session(self):
        for command in ("host", "--headless"), ("serve",):
            host = self.start(*command, f"{command[0]}.septet", "--listen", "127.0.0.1:0", "--json")
            invites = json.loads(host.stdout.readline())["invites"]
            report = self.report("run", "-", "--in", invites["editor"], script=PLATE + (
                "units length=in\ndensity value=2\nrollback before=wide\n"))
            self.assert_volume(report, BLANK_VOLUME)
            self.assertEqual(report["display_unit"], "in")
            self.assertEqual([feature["state"] for feature in report["features"]],
                             ["ok"] + 3 * ["rolled-back"])
            self.assert_figures(invites["viewer"], [TOP, BOTTOM], distance=10)
            self.assert_figures(invites["viewer"], [], mass=BLANK_VOLUME * 2e-3)
            host.terminate()
            host.wait(PATIENCE_SECONDS)
