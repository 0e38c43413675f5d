"""A virtual X screen with a window manager, a mouse, a keyboard and a clipboard."""

import os
import struct
import subprocess
import time
import zlib

PATIENCE_SECONDS = 90
POLL_SECONDS = 0.05


def wait_for(condition, what):
    """Returns the first true value of condition()."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what}")
        time.sleep(POLL_SECONDS)
    return value


def stop(process):
    process.terminate()
    try:
        process.wait(PATIENCE_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


class Screen:
    def __init__(self, folder, environment, width, height):
        self.framebuffer = folder / "Xvfb_screen0"
        reader, writer = os.pipe()
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-screen", "0", f"{width}x{height}x24",
             "-fbdir", folder, "-nolisten", "tcp", "-noreset"],
            pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with os.fdopen(reader) as pipe:
            self.environment = {**environment, "DISPLAY": ":" + pipe.readline().strip()}
        ready = folder / "managed"
        self.manager = subprocess.Popen(["openbox", "--startup", f"touch '{ready}'"],
                                        env=self.environment, stdout=subprocess.DEVNULL,
                                        stderr=subprocess.DEVNULL)
        wait_for(ready.exists, "the window manager")

    def close(self):
        stop(self.manager)
        stop(self.server)

    def xdotool(self, *arguments):
        subprocess.run(["xdotool", *map(str, arguments)], env=self.environment, check=True)

    def click(self, pixel, button=1, count=1):
        """Without pauses: GTK ends a double click if a slow frame falls between its presses."""
        self.xdotool("mousemove", *pixel, *["mousedown", button, "mouseup", button] * count)

    def read_clipboard(self):
        return subprocess.run(["xclip", "-o", "-selection", "clipboard"], env=self.environment,
                              capture_output=True, text=True, timeout=PATIENCE_SECONDS).stdout

    def write_clipboard(self, text):
        """The xclip that holds it ends with the screen."""
        subprocess.run(["xclip", "-selection", "clipboard"], env=self.environment, input=text,
                       text=True, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        wait_for(lambda: self.read_clipboard() == text, "the clipboard")

    def grab(self):
        """The screen's width, height and RGB bytes, from the XWD file that Xvfb keeps."""
        data = self.framebuffer.read_bytes()
        width, height = struct.unpack_from(">II", data, 16)
        pixels = data[-4 * width * height:]
        rgb = bytearray(3 * width * height)
        rgb[0::3], rgb[1::3], rgb[2::3] = pixels[2::4], pixels[1::4], pixels[0::4]
        return width, height, rgb

    def colour_at(self, pixel):
        width, _, rgb = self.grab()
        start = 3 * (pixel[1] * width + pixel[0])
        return tuple(rgb[start:start + 3])

    def save(self, path):
        width, height, rgb = self.grab()
        rows = b"".join(b"\0" + rgb[3 * width * y:3 * width * (y + 1)] for y in range(height))
        chunks = [b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
                  b"IDAT" + zlib.compress(rows), b"IEND"]
        path.write_bytes(b"\x89PNG\r\n\x1a\n" + b"".join(
            struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
            for chunk in chunks))
