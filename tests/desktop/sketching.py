"""Sketching in the window, in the coordinates of the sketch's plane."""

from screen import wait_for


def top(height=0):
    return lambda x, y: (x, y, height)


def front(x, y):
    return (x, 0, y)


class Pen:
    """Draws in the sketch that is open. `plane` maps its coordinates to the model's."""

    def __init__(self, desktop, plane):
        self.desktop = desktop
        self.plane = plane
        desktop.find(action="sketch.line", enabled=True)

    def pixel(self, point):
        return self.desktop.pixel_of(self.plane(*point))

    def use(self, tool):
        self.desktop.click(action=f"sketch.{tool}")

    def click(self, *points, count=1):
        for point in points:
            self.desktop.screen.click(self.pixel(point), count=count)

    def hover(self, point):
        self.desktop.screen.xdotool("mousemove", *self.pixel(point))

    def drag(self, start, end):
        (x, y), (to_x, to_y) = self.pixel(start), self.pixel(end)
        self.desktop.screen.xdotool("mousemove", x, y, "mousedown", 1,
                                    "mousemove", (x + to_x) // 2, (y + to_y) // 2,
                                    "mousemove", to_x, to_y, "mouseup", 1)

    def answer(self, text):
        self.desktop.type(text)
        self.desktop.press("Return")

    def dimension(self, *points, value):
        """Clicks what is measured and then the label's place, with the Dimension tool in hand."""
        self.click(*points)
        self.answer(value)
        self.desktop.wait_until_gone(classes=lambda classes: "sketch-entry" in classes)

    def shows(self, text):
        wait_for(lambda: text in self.desktop.find(type="UiSketchPanel").texts(), text)

    def fault(self):
        return self.desktop.find(classes=lambda classes: {"sketch-hint", "fault"}
                                 <= set(classes.split()))["text"]

    def finish(self):
        self.desktop.click(text="Finish", inside="UiSketchPanel")
        self.desktop.wait_until_gone(type="UiSketchPanel")
        self.desktop.wait_until_idle()


def start_sketch(desktop, plane_name, plane):
    desktop.wait_until_idle()
    desktop.click(action="win.sketch")
    desktop.click(text=plane_name, inside="UiSketchPanel")
    return Pen(desktop, plane)


def edit_sketch(desktop, name, plane):
    desktop.click_row(name, count=2)
    return Pen(desktop, plane)
