"""DXF drawings in sketches, judged by the volume of their extrusion, which is 1 mm high."""

import json
import math
import os
import subprocess
import tempfile
import unittest
from pathlib import Path


def record(kind, *groups):
    return f"  0\n{kind}\n" + "".join(f"{code:3}\n{value}\n"
                                      for code, value in zip(groups[::2], groups[1::2]))


def section(name, *records):
    return record("SECTION", 2, name) + "".join(records) + record("ENDSEC")


def drawing(*entities, before=""):
    return before + section("ENTITIES", *entities) + record("EOF")


def line(start, end, *more):
    return record("LINE", 10, start[0], 20, start[1], 11, end[0], 21, end[1], *more)


def circle(x, y, radius, *more):
    return record("CIRCLE", 10, x, 20, y, 40, radius, *more)


def flat(code, values):
    return [each for value in values for each in (code, value)]


def points(code, *pairs):
    return [each for x, y in pairs for each in (code, x, code + 10, y)]


class Drawings(unittest.TestCase):
    def extrude(self, content, keys=""):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "in.dxf").write_bytes(content if isinstance(content, bytes)
                                               else content.encode())
            script = Path(folder, "part.sep")
            script.write_text(f'sketch s on=XY\ndxf file="in.dxf" {keys}\nend\n'
                              "extrude e sketch=s distance=1\n")
            return subprocess.run([os.environ["SEPTET"], "run", script, "--json"], text=True,
                                  capture_output=True)

    def assert_area(self, content, area, keys="", delta=1e-3):
        done = self.extrude(content, keys)
        self.assertEqual(done.returncode, 0, done.stderr)
        result = json.loads(done.stdout)
        self.assertTrue(result["valid"])
        self.assertAlmostEqual(result["volume"], area, delta=delta)
        return result

    def test_bulges_go_in_and_out(self):
        outline = record("LWPOLYLINE", 70, 1, 10, 0, 20, 0, 10, 40, 20, 0, 42, 1, 10, 40, 20, 20,
                         10, 10, 20, 20, 42, -1, 10, 0, 20, 20)
        self.assertEqual(self.assert_area(drawing(outline), 800 + 37.5 * math.pi)["warnings"], [])

    def test_text_is_left_out_with_a_warning(self):
        result = self.assert_area(drawing(circle(0, 0, 1), record("TEXT", 1, "note")), math.pi)
        self.assertIn("texts, dimensions and hatches were left out (1)", result["warnings"][0])

    def test_an_old_polyline_with_windows_line_ends(self):
        vertices = [record("VERTEX", 10, x, 20, 0, 42, 1) for x in ("0,0", "10,0")]
        text = drawing(record("POLYLINE", 70, 1), *vertices, record("SEQEND"))
        self.assert_area("\ufeff" + text.replace("\n", "\r\n"), 25 * math.pi)

    def test_rounded_ends_are_joined_and_doubles_do_no_harm(self):
        arc = record("ARC", 10, 0, 20, 0, 40, 10, 50, 0, 51, 60)
        self.assert_area(drawing(line((0, 0), (10, 0)), arc, line((5, 8.66), (0.001, 0)),
                                 line((10, 0), (0, 0))), 100 * math.pi / 6)

    def test_an_arc_seen_from_behind(self):
        arc = record("ARC", 10, -20, 20, 0, 40, 5, 50, 90, 51, 270, 230, -1)
        result = self.assert_area(drawing(arc, line((20, 5), (20, -5))), 12.5 * math.pi)
        self.assertAlmostEqual(result["bbox"][3], 25, places=4)

    def test_part_of_an_ellipse(self):
        half = record("ELLIPSE", 10, 0, 20, 0, 11, 0, 21, 10, 40, 0.5, 41, 0, 42, math.pi)
        result = self.assert_area(drawing(half, line((0, 10), (0, -10))), 25 * math.pi)
        self.assertAlmostEqual(result["bbox"][0], -5, places=4)

    def test_splines(self):
        parabola = record("SPLINE", 71, 2, *flat(40, [0, 0, 0, 1, 1, 1]),
                          *points(10, (-15, 0), (0, 30), (15, 0)))
        quarter = record("SPLINE", 71, 2, *flat(40, [0, 0, 0, 1, 1, 1]),
                         *flat(41, [1, math.sqrt(0.5), 1]), *points(10, (10, 0), (10, 10), (0, 10)))
        self.assert_area(drawing(parabola, line((-15, 0), (15, 0))), 2 / 3 * 30 * 15)
        result = self.assert_area(drawing(quarter, line((0, 0), (10, 0)), line((0, 0), (0, 10))),
                                  25 * math.pi, delta=0.002)
        self.assertEqual(result["faces"], 5)

    def test_blocks_are_stretched_turned_and_repeated(self):
        blocks = section("BLOCKS", record("BLOCK", 2, "Dot", 10, 1, 20, 0), circle(1, 0, 1),
                         record("ENDBLK"))
        insert = record("INSERT", 2, "DOT", 10, 50, 20, 0, 41, 3, 42, -2, 50, 90, 70, 2, 44, 10)
        result = self.assert_area(drawing(insert, before=blocks), 2 * 6 * math.pi)
        for found, expected in zip(result["bbox"], [48, -3, 0, 52, 13, 1]):
            self.assertAlmostEqual(found, expected, places=4)

    def test_units(self):
        inches = drawing(circle(0, 0, 1), before=record("SECTION", 2, "HEADER", 9, "$INSUNITS",
                                                        70, 1) + record("ENDSEC"))
        self.assert_area(inches, math.pi * 25.4 ** 2)
        self.assert_area(inches, math.pi * 10 ** 2, keys="unit=1cm")

    def test_what_is_not_shown_is_left_out(self):
        layers = section("TABLES", record("LAYER", 2, "Off", 62, -7))
        self.assert_area(drawing(circle(0, 0, 5), circle(0, 0, 3, 8, "off"),
                                 circle(0, 0, 2, 67, 1), before=layers), 25 * math.pi)

    def test_refusals_say_why(self):
        loop = section("BLOCKS", record("BLOCK", 2, "a"), record("INSERT", 2, "a"),
                       record("ENDBLK"))
        for content, reason in [
                ("", "empty"), ("solid cube\nfacet\n", "not a DXF file"),
                (b"AutoCAD Binary DXF\r\n\x1a\0", "save it as ASCII DXF"),
                (drawing(circle(0, 0, 1))[:-25], "cut short"),
                (drawing(circle(0, "nan", 1)), "line 10 should be a number"),
                (drawing(record("TEXT", 1, "only")), "no curves"),
                (drawing(circle(0, 0, 1, 210, 1)), "not in the XY plane"),
                (drawing(record("3DSOLID")), "cannot go into a sketch"),
                (drawing(record("SPLINE", *points(10, (0, 0), (1, 1)))), "do not agree"),
                (drawing(record("INSERT", 2, "a"), before=loop), "within itself")]:
            with self.subTest(reason):
                done = self.extrude(content)
                self.assertEqual(done.returncode, 1)
                self.assertIn(reason, done.stderr)
