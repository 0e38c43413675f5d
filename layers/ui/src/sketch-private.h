/* What the files that make up the sketch panel share. */

#pragma once

#include "sketch-canvas.h"
#include "sketch-panel.h"

struct _UiSketchPanel
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkWidget *plane_row;
  GtkButton *plane_button;
  GtkEditable *offset;
  GtkBox *planes;
  GtkWidget *sides_row;
  GtkSpinButton *sides;
  GtkLabel *freedom;
  GtkLabel *hint;     /* Over the 3D view. */
  GtkEditable *entry; /* Over the 3D view, on what it asks about. */

  Control *control;
  UiViewport *viewport;
  GSimpleActionGroup *actions;

  /* While it is open. */
  Sketcher *sketcher;
  UiSketchCanvas *canvas;
  GtkEventController *keys;
  char *next_command;
  const Ngd *base; /* As the view was last told. */
  guint pick_kinds;
  guint question_serial;
  Vec3 first_eye; /* The direction that the model was seen from before. */
};

/* sketch-toolbar.c */
void sketch_toolbar_fill (UiSketchPanel *self, GtkBox *toolbar);
void sketch_toolbar_refresh (UiSketchPanel *self);

/* sketch-keys.c */
GtkEventController *sketch_keys_new (UiSketchPanel *self);

/* sketch-entry.c */
void sketch_entry_set_up (UiSketchPanel *self);
void sketch_entry_refresh (UiSketchPanel *self);

/* sketch-plane.c */
void sketch_plane_set_up (UiSketchPanel *self);
void sketch_plane_refresh (UiSketchPanel *self);

/* sketch-view.c: hands the 3D view to the sketcher, and back. */
void sketch_view_begin (UiSketchPanel *self);
void sketch_view_refresh (UiSketchPanel *self);
void sketch_view_face (UiSketchPanel *self);
void sketch_view_end (UiSketchPanel *self);
