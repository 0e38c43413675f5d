"""check_script.py SEPTET SCRIPT: runs a script, and compares the result with its last line.

    # expect {"volume": 874.336, "area": 700.5, "centroid": [5, 5, 5], "unresolved": ["rim"]}
    # expect {"refused_at_line": 2, "says": "does not fit"}

The figures are volume, area, centroid, bbox, faces and solids, which is 1 if it is left out.
`unresolved` names every step that is to be flagged. The figures must hold for the run, for the
document that it saves when that is rebuilt with no cache, and for the STEP file that it writes.
"""
import json
import math
import os
import subprocess
import sys
import tempfile
from pathlib import Path

RELATIVE_TOLERANCE = 2e-5
TOLERANCE_MM = 5e-4
REFUSED, FLAGGED = 1, 3

# The healing of an import may split or join faces.
NOT_KEPT_BY_STEP = {"faces"}

AGREES = {
    "volume": lambda a, b: math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE),
    "area": lambda a, b: math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE),
    "centroid": lambda a, b: math.dist(a, b) <= TOLERANCE_MM,
    "bbox": lambda a, b: math.dist(a, b) <= TOLERANCE_MM,
}


def septet(*arguments):
    with tempfile.TemporaryDirectory() as cache:
        return subprocess.run([sys.argv[1], *arguments, "--json"], capture_output=True,
                              encoding="utf-8", env={**os.environ, "XDG_CACHE_HOME": cache})


def judge_refusal(script, result, expected, written):
    if result.returncode != REFUSED:
        yield f"exit status {result.returncode}, not {REFUSED}"
    if not result.stderr.startswith(f"{script}:{expected['refused_at_line']}: "):
        yield f"not refused at line {expected['refused_at_line']}: {result.stderr}"
    if expected.get("says", "") not in result.stderr:
        yield f"the message lacks \"{expected['says']}\": {result.stderr}"
    if written:
        yield f"it wrote {written}"


def judge_model(what, result, expected):
    expected = {"solids": 1, "valid": True, "unresolved": [], **expected}
    if result.returncode not in (0, FLAGGED):
        yield f"{what}: exit status {result.returncode}: {result.stderr}"
        return
    found = json.loads(result.stdout)
    found["unresolved"] = sorted(feature["name"] for feature in found["features"]
                                 if feature["state"] in ("failed", "unresolved"))
    expected["unresolved"] = sorted(expected["unresolved"])
    if (result.returncode == FLAGGED) != bool(found["unresolved"]):
        yield f"{what}: exit status {result.returncode} with {found['unresolved']} flagged"
    for key, value in expected.items():
        if not AGREES.get(key, lambda a, b: a == b)(found[key], value):
            yield f"{what}: {key} is {found[key]}, not {value}"


def judge(script, folder):
    _, marker, tail = script.read_text(encoding="utf-8").rpartition("# expect")
    if not marker:
        yield "there is no `# expect` line"
        return
    expected = json.loads(tail)
    document, step = folder / "out.septet", folder / "out.step"
    result = septet("run", script, "-o", document, "-o", step)
    if "refused_at_line" in expected:
        yield from judge_refusal(script, result, expected, list(folder.iterdir()))
        return
    yield from judge_model("the run", result, expected)
    if result.returncode in (0, FLAGGED):
        yield from judge_model("the document", septet("info", document), expected)
        figures = {key: expected[key] for key in expected.keys() - NOT_KEPT_BY_STEP}
        yield from judge_model("the STEP file", septet("info", step), {**figures, "unresolved": []})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        faults = list(judge(Path(sys.argv[2]), Path(scratch)))
    sys.exit("\n".join(faults) or 0)
