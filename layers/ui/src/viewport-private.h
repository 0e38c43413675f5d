/* What the files of the 3D view share. */

#pragma once

#include "graphics/renderer.h"
#include "viewport-mouse.h"
#include "viewport-section.h"
#include "viewport.h"

#define PICKS_ANY (PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX))

/* From the press of the first button to the release of the last. */
typedef struct
{
  guint button; /* The first, or 0 while none is down. */
  UiPointer start;
  guint32 time_ms;
  gboolean is_drag; /* The pointer has gone too far for a click. */
  DragAction left_action;
  Vec3 pivot;
} Press;

struct _UiViewport
{
  AdwBin parent_instance;

  GtkOverlay *overlay;
  GtkGLArea *area;
  UiSectionBar *section_bar;
  Renderer *renderer; /* NULL until the area is realized, and without OpenGL. */
  Control *control;
  const MousePreset *mouse;

  Ngd *base, *preview;
  Id preview_feature;
  gboolean in_dialog;
  guint dialog_kinds;
  GArray *dialog_picks;

  GHashTable *hidden;   /* A set of Id. */
  GHashTable *revealed; /* A set of Id: used sketches that are shown all the same. */
  Id dialog_sketch;
  Ngd *shown_model, *shown_preview; /* Without what is hidden. */

  GArray *glows;
  Ngd *proposal;
  Id proposal_feature;

  Camera camera;
  Camera flight_start, flight_end;
  AdwAnimation *flight;
  gboolean keeps_fitted; /* Until the user places the camera. */
  Box fitted_box;
  double covered;      /* Pixels from the left that a fit leaves empty. */
  guint settle_source; /* Pending while the camera counts as moving. */

  UiPointer pointer;
  gboolean has_pointer;
  Press press;
  double pinch_scale;
  gboolean is_sliding_round; /* Two fingers are orbiting about press.pivot. */
  Pick hover;
  gboolean has_hover;
  gboolean pairs;
  gboolean is_unlit;
  const UiViewportTool *tool;
  gpointer tool_data;
};

/* viewport.c */
void viewport_redraw (UiViewport *self);
Frame viewport_get_frame (UiViewport *self);

/* Makes the renderer's context current. FALSE if there is no renderer. */
gboolean viewport_use_renderer (UiViewport *self);

/* viewport-model.c */
void viewport_update_model (UiViewport *self);

/* The same, but the camera stays. */
void viewport_update_shown (UiViewport *self);

/* viewport-camera.c */
void viewport_init_camera (UiViewport *self);
Box viewport_get_box (const Ngd *ngd);
void viewport_follow_model (UiViewport *self);
void viewport_resize (UiViewport *self, int width, int height);
void viewport_set_perspective (UiViewport *self, gboolean perspective);
void viewport_look_from (UiViewport *self, Vec3 direction);
void viewport_orbit (UiViewport *self, Vec3 pivot, double dx, double dy);
void viewport_pan (UiViewport *self, double dx, double dy);
void viewport_zoom (UiViewport *self, Vec3 anchor, double factor);

/* Redraws for speed, until nothing has moved for a moment. */
void viewport_show_motion (UiViewport *self);

/* The point of the model at a position, or else one level with the middle of the view. */
Vec3 viewport_find_anchor (UiViewport *self, double x, double y);

/* The point of the model at a position, or else what the view is mostly of. */
Vec3 viewport_find_pivot (UiViewport *self, double x, double y);

/* viewport-buttons.c and viewport-scroll.c */
void viewport_init_buttons (UiViewport *self);
void viewport_init_scroll (UiViewport *self);

/* viewport-select.c */
void viewport_update_hover (UiViewport *self);
gboolean viewport_find_plane (UiViewport *self, const Pick *pick, Section *plane);
void viewport_click (UiViewport *self, guint button, const UiPointer *pointer);

/* viewport-company.c */
void viewport_add_company (UiViewport *self, Frame *frame);

/* viewport-box.c */
guint viewport_get_box_kinds (UiViewport *self);
void viewport_draw_box (UiViewport *self, GtkSnapshot *snapshot);
void viewport_select_box (UiViewport *self, const UiPointer *start, const UiPointer *end);

/* viewport-controls.c and viewport-cube.c */
void viewport_init_controls (UiViewport *self);
GtkWidget *viewport_cube_new (UiViewport *self);

/* Shows the section bar, cutting along a selected flat face if there is one; or hides it. */
void viewport_show_section (UiViewport *self, gboolean shown);

/* viewport-settings.c */
void viewport_load_settings (UiViewport *self);
void viewport_save_settings (UiViewport *self);
