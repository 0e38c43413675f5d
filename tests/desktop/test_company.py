"""Two windows show each other's presence, talk, collide, take turns and part."""

import math

from case import FRONT_EDGE, PLATE, PLATE_VOLUME, TOP_FACE, DesktopCase, accept_feature, add_feature
from driver import BUILD
from screen import wait_for
from sessions import share
from sketching import edit_sketch, top

# A name that would break or vanish if it were read as markup.
BEN = "Ben <b>&"
FRONT_FACE = (15, 0, 5)
BESIDE_MODEL_PIXEL = (320, 400)
TOP_VIEW, ISOMETRIC_VIEW = "5", "0"
FAR_FROM_TOP_FACE = (10, 30, 10)


def fillet_volume(radius):
    """Along the 60 mm edge, it takes a square less a quarter circle."""
    return radius ** 2 * (1 - math.pi / 4) * 60


def says(desktop, words, **facts):
    return desktop.find(text=lambda text: words in text, type="GtkLabel", **facts)


def write(desktop, field, text):
    desktop.click(name=field, type="GtkEntry")
    desktop.type(text)
    desktop.press("Return")


def open_page(desktop, page):
    if not desktop.find_all(type=f"Ui{page.title()}Page"):
        desktop.click(action=f"win.{page}", inside="UiSessionButton")
    desktop.find(type=f"Ui{page.title()}Page")


def choose_for_ben(host, item):
    open_page(host, "people")
    host.click(tooltip=f"What {BEN} may do", type="GtkMenuButton")
    host.click(text=item, inside="GtkPopoverMenu")


def shows_at(desktop, point, corner, **facts):
    """Waits until a marker hangs from a point: corner says on which side its centre lies."""
    def is_there():
        x, y = desktop.pixel_of(point)
        centre = desktop.find(inside="UiMarkers", **facts)["centre"]
        return all(0 < offset * side < 20
                   for offset, side in zip((centre[0] - x, centre[1] - y), corner))
    wait_for(is_there, f"{facts} at {point}")


def look(desktop, key):
    """After a click beside the model, which takes the keys from any text field."""
    desktop.click_pixel(BESIDE_MODEL_PIXEL)
    desktop.press(key)


def looks_from_the_top(desktop):
    return math.dist(desktop.pixel_of((0, 0, 0)), desktop.pixel_of((0, 0, 10))) < 2


class Company(DesktopCase):
    def meet(self, choice, script=PLATE):
        self.host, self.member = self.desktop("host"), self.desktop("member")
        (self.host.home / "config/septet").mkdir()
        (self.host.home / "config/septet/identity").write_text("[identity]\nname=Ana\n")
        self.host.start(self.make("plate.septet", script))
        self.invite = share(self.host, choice)
        self.member.start(self.invite)
        self.member.wait_until_idle()
        open_page(self.member, "people")
        self.member.click(action="win.own-name")
        self.member.type(BEN)
        self.member.press("Return")
        self.member.wait_until_gone(type="UiPrompt")
        open_page(self.host, "people")
        self.host.find(text=BEN, inside="UiPeoplePage")

    def keep_pictures(self, name):
        for desktop in self.host, self.member:
            desktop.screen.save(
                BUILD / "screenshots" / f"{self._testMethodName}-{name}-{desktop.home.name}.png")

    def see_presence(self):
        host, member = self.host, self.member
        member.click_point(TOP_FACE)
        shows_at(host, TOP_FACE, (1, 1), type="GtkDrawingArea")
        host.find(text=BEN, inside="UiMarkers")

        def is_in_bens_purple():
            red, green, blue = host.screen.colour_at(host.pixel_of(FAR_FROM_TOP_FACE))
            return blue > red > green
        wait_for(is_in_bens_purple, "the selected face")
        self.keep_pictures("presence")

        open_page(member, "chat")
        write(member, "message", "Is 10 mm <enough>?")
        host.find(text="1", classes=lambda classes: "unread" in classes)
        open_page(host, "chat")
        host.find(text="Is 10 mm <enough>?")
        host.wait_until_gone(classes=lambda classes: "unread" in classes)

    def follow(self):
        host, member = self.host, self.member
        open_page(host, "people")
        host.click(tooltip=f"Follow {BEN}")
        look(member, TOP_VIEW)
        wait_for(lambda: looks_from_the_top(host), "the followed view")
        says(host, f"Following {BEN}")
        self.keep_pictures("following")
        look(host, ISOMETRIC_VIEW)
        host.wait_until_gone(text="Stop Following")

        host.click(action="win.present")
        wait_for(lambda: not looks_from_the_top(member), "the presented view")
        says(member, "Following Ana, who is presenting")
        host.click(text="Stop Presenting")
        member.wait_until_gone(text="Stop Following")
        look(member, ISOMETRIC_VIEW)

    def pin_a_note_as_a_commenter(self):
        host, member = self.host, self.member
        choose_for_ben(host, "Can Comment")
        member.find(action="win.fillet", enabled=False)
        open_page(member, "notes")
        member.click(action="win.note")
        member.click_point(FRONT_FACE)
        says(member, "On this face")
        write(member, "note", "Logo <here>")

        look(host, TOP_VIEW)
        host.click(name="pin")
        host.find(text="Logo <here>", inside="UiNoteCard")
        host.click(tooltip="Go to the saved view")
        wait_for(lambda: not looks_from_the_top(host), "the saved view")
        shows_at(host, FRONT_FACE, (1, -1), name="pin")
        write(host, "reply", "Agreed")
        member.find(text="Agreed", inside="UiNoteCard")
        self.keep_pictures("note")
        host.click(text="Resolve")
        member.find(text="Resolved")
        member.wait_until_gone(name="pin")
        choose_for_ben(host, "Can Edit")

    def collide(self):
        host, member = self.host, self.member
        add_feature(host, "fillet", FRONT_EDGE, Name="round", Radius="2")
        member.click_row("round", count=2)
        member.fill("Radius", "3")
        says(host, "editing “round”")
        host.find(text=BEN, inside="UiTreeItem")
        host.click_row("round", count=2)
        host.fill("Radius", "4")
        host.press("Return")
        member.find(text='Ana set radius of "round" to 4', inside="UiMarkers")

        member.click(text="OK", inside="UiFeatureDialog")
        says(member, 'Ana set radius of "round" to 4', inside="UiFeatureDialog")
        member.find(type="GtkText", text="3", inside="UiFeatureDialog")
        self.keep_pictures("conflict")
        self.assert_volume(self.invite, PLATE_VOLUME - fillet_volume(4))
        accept_feature(member)
        self.assert_volume(self.invite, PLATE_VOLUME - fillet_volume(3))

    def hand_over_the_turn(self):
        host, member = self.host, self.member
        host.click(text="One at a time")
        says(member, "Ana has the turn")
        member.find(action="win.fillet", enabled=False)
        member.click(text="Ask for the Turn")
        host.find(text="Give the Turn")
        self.keep_pictures("turn")
        host.click(text="Give the Turn")
        host.find(action="win.fillet", enabled=False)
        member.click(action="win.undo")
        member.find(action="win.redo", enabled=True)
        self.assert_volume(self.invite, PLATE_VOLUME - fillet_volume(4))
        host.click(text="Take the Turn")
        member.find(action="win.redo", enabled=False)

    def work_together(self, choice):
        self.meet(choice)
        self.see_presence()
        self.follow()
        self.pin_a_note_as_a_commenter()
        self.collide()
        self.hand_over_the_turn()

    def test_peers(self):
        self.work_together("Peer to peer")
        self.host.process.kill()
        says(self.member, "Reconnecting")
        self.keep_pictures("lost")
        self.member.click(text="Host It On")
        self.member.click(tooltip="Copy the viewer invite")
        invite = wait_for(self.member.screen.read_clipboard, "the new invite")
        self.assert_volume(invite, PLATE_VOLUME - fillet_volume(4))

    def test_thin(self):
        self.work_together("Thin clients")
        host, member = self.host, self.member
        host.click(text="With review")
        add_feature(member, "hole", TOP_FACE, Name="bore", Diameter="12")
        says(host, f'{BEN} proposes hole "bore"')
        host.wait_until_idle()
        self.keep_pictures("review")
        self.assert_volume(self.invite, PLATE_VOLUME - fillet_volume(4))
        host.click(text="Confirm")
        member.tree_row("bore")

        choose_for_ben(host, "Remove…")
        host.click(text="Remove", inside="AdwMessageDialog")
        says(member, "no longer in the session")
        self.assert_volume(self.invite, PLATE_VOLUME - fillet_volume(4) - math.pi * 6 ** 2 * 10)
        host.click(text="Invite…")
        host.click(tooltip="Revoke the editor invite, and make a new one")
        says(host, "no longer works")
        self.septet("info", self.invite, status=1)

    def test_two_draw_in_one_sketch(self):
        self.meet("Thin clients", "sketch outline on=XY\n  rect corner=(0,0) size=(60,40)\nend\n"
                                  "extrude plate sketch=outline distance=10\n")
        pens = [edit_sketch(each, "outline", top()) for each in (self.host, self.member)]
        for pen, x, diameter in zip(pens, (15, 42), ("10", "16")):
            pen.use("circle")
            pen.click((x, 22), (x + 4, 22))
            pen.desktop.press("1")
            pen.answer(diameter)
            pen.shows("2 degrees of freedom")
        pens[0].finish()
        pens[1].shows("4 degrees of freedom")
        self.keep_pictures("sketch")

        # Undo in the open sketch takes back one's own circle, and leaves the other's.
        self.member.press("ctrl+z")
        self.member.press("ctrl+z")
        pens[1].shows("2 degrees of freedom")
        self.member.press("ctrl+shift+z")
        self.member.press("ctrl+shift+z")
        pens[1].shows("4 degrees of freedom")
        pens[1].finish()
        self.assert_volume(self.invite, PLATE_VOLUME - math.pi * (5 ** 2 + 8 ** 2) * 10)
