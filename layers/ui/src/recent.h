/* The files that were opened or saved lately. They are kept in the desktop's own list. */

#pragma once

#include <gtk/gtk.h>

void ui_recent_add (const char *path);

/* The paths of the newest few that still exist, newest first. */
GStrv ui_recent_list (void);

/* Keeps @menu filled with "win.open-recent" for each. */
void ui_recent_follow (GMenu *menu);

/* The folder of @path for showing, with ~ for the home folder. */
char *ui_dup_folder_name (const char *path);
