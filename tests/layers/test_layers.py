"""Who may call whom, read from the symbols of the libraries and programs that were built."""
import os
import re
import subprocess
import unittest
from pathlib import Path

BUILD = Path(os.environ["SEPTET"]).parent

# Everything may call `messages` too.
MAY_CALL = {
    "ui": {"control", "tree", "graphics"},
    "tree": set(),
    "graphics": set(),
    "control": {"communication"},
    "communication": {"bridge"},
    "transports": {"communication", "bridge"},  # A peer builds its own copy of the model.
    "bridge": {"kernel"},
    "kernel": {"kernel-wire"},
    "kernel-bridge": {"kernel-wire"},
    "kernel-wire": set(),
    "messages": set(),
}

# Each of these has one library that may use it. C++ stands for OpenCASCADE, which is nothing else.
FOREIGN = {
    "GTK": (r"(gtk|gdk|gsk|adw)_", "ui"),
    "epoxy": (r"epoxy_|e?gl[A-Z]", "graphics"),
    "nanomsg": (r"nn_", "transports"),
    "C++": (r"_Z", "kernel-bridge"),
}


def output(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def symbols(archive, kind):
    return set(output("nm", "--extern-only", "--just-symbols", kind, archive).split())


def find_breaches(defined, used):
    """Both map a library to a set of symbols."""
    for caller, wanted in used.items():
        for symbol in sorted(wanted - defined[caller]):
            for callee in defined:
                if symbol in defined[callee] and callee not in MAY_CALL[caller] | {"messages"}:
                    yield f"{caller} calls {symbol} of {callee}"
            for package, (pattern, owner) in FOREIGN.items():
                if re.match(pattern, symbol) and caller != owner:
                    yield f"{caller} calls {symbol} of {package}"


class Libraries(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        archives = {path.stem.removeprefix("libseptet-"): path
                    for folder in ("layers", "kernel-bridge", "transports")
                    for path in (BUILD / folder).rglob("libseptet-*.a")}
        cls.defined = {name: symbols(path, "--defined-only") for name, path in archives.items()}
        cls.used = {name: symbols(path, "--undefined-only") for name, path in archives.items()}

    def test_the_rules_name_each_library(self):
        self.assertEqual(set(self.defined), set(MAY_CALL))

    def test_no_call_skips_a_layer_or_goes_upwards(self):
        self.assertEqual(list(find_breaches(self.defined, self.used)), [])

    def test_each_package_is_recognised_where_it_belongs(self):
        for package, (pattern, owner) in FOREIGN.items():
            self.assertTrue(any(re.match(pattern, symbol) for symbol in self.used[owner]), package)

    def test_a_breach_would_be_found(self):
        used = {"control": {"session_new", "kernel_new", "gtk_init"}}
        self.assertEqual(list(find_breaches(self.defined, used)),
                         ["control calls gtk_init of GTK", "control calls kernel_new of kernel"])


class Programs(unittest.TestCase):
    def loaded_by(self, program):
        return set(re.findall(r"lib(gtk|TKernel|nanomsg)\b", output("ldd", BUILD / program)))

    def test_the_command_line_loads_neither_gtk_nor_opencascade(self):
        self.assertEqual(self.loaded_by("septet"), {"nanomsg"})

    def test_the_window_does_not_load_opencascade(self):
        self.assertEqual(self.loaded_by("septet-desktop"), {"gtk", "nanomsg"})

    def test_the_worker_loads_opencascade_alone(self):
        self.assertEqual(self.loaded_by("septet-kernel"), {"TKernel"})
