/* A window that holds a 3D view of a 40 x 30 x 20 block, and a mouse to work it with. */

#pragma once

#include "models.h"
#include "unit.h"
#include "viewport.h"

typedef struct
{
  GtkWindow *window;
  UiViewport *viewport;
  Control *control;
  Ngd *ngd;
} Desk;

/* A cmocka set-up and tear-down. */
int desk_open (void **state);
int desk_close (void **state);

/* Runs xdotool's commands, and returns once the window has handled their events. */
void desk_do (Desk *desk, const char *commands);

/* In logical pixels of the view. */
void desk_move (Desk *desk, double x, double y);
void desk_move_to_point (Desk *desk, Vec3 point);

/* The widget that has @text as its name or its label. */
GtkWidget *desk_find (Desk *desk, const char *text);
void desk_click (Desk *desk, const char *text);

/* Where a point of the world is seen, with a Z of 0. */
Vec3 desk_project (Desk *desk, Vec3 point);
