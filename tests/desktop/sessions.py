"""Starting and joining a session in the window."""

from screen import wait_for


def share(host, choice, role="editor"):
    host.click(action="win.share")
    host.click(text=choice)
    host.click(text="Start Sharing")
    host.click(tooltip=f"Copy the {role} invite")
    invite = wait_for(host.screen.read_clipboard, "the invite")
    host.click(text="Done")
    host.wait_until_gone(type="UiShareDialog")
    return invite


def enter_invite(member, invite):
    member.paste(invite)
    member.click(text="Join", inside="UiPrompt")
