/* The 3D view. It shows a Control's NGD and selection, and moves the camera with the mouse. A click
 * changes the selection, except while a dialog is picking. Signals:
 *
 *   picked (const Pick *)          a click while a dialog is picking
 *   activated (const Pick *)       a double click on the model otherwise
 *   menu (double x, double y)      a right click without a drag
 *   boxed (const GArray *)         the Picks in a box that was dragged while a dialog is picking
 *   hidden-changed                 what is hidden, or can be, has changed
 *   glows-changed                  ui_viewport_set_glows() was called
 *   camera-changed                 the camera has moved, or the view has another size
 *
 * Properties, which suit a GPropertyAction. The last two are remembered from one run to the next.
 *
 *   section (gboolean)             shows the model cut open, with a bar to place the cut
 *   perspective (gboolean)
 *   mouse (string)                 "septet", "solidworks", "fusion", "blender" or "freecad"
 *
 * Positions are logical pixels from the widget's top left corner.
 */

#pragma once

#include "control/control.h"
#include "graphics/renderer.h"

#include <adwaita.h>

#define UI_TYPE_VIEWPORT (ui_viewport_get_type ())
G_DECLARE_FINAL_TYPE (UiViewport, ui_viewport, UI, VIEWPORT, AdwBin)

void ui_viewport_set_control (UiViewport *self, Control *control);
void ui_viewport_fit (UiViewport *self);

/* "front", "back", "left", "right", "top", "bottom" or "iso". */
void ui_viewport_set_view (UiViewport *self, const char *name);

/* Between these two calls, a dialog has the view: its own picks are lit in place of the selection,
 * and clicks go to it. Ending also clears what the three setters below have set. */
void ui_viewport_begin_dialog (UiViewport *self);
void ui_viewport_end_dialog (UiViewport *self);

/* Unless the user has placed the camera, fits the model into what a dialog leaves free, which
 * covers so many pixels from the left until it ends. */
void ui_viewport_make_room (UiViewport *self, double covered);

/* What can be hovered and picked, as PICKS (ENTITY_EDGE) | ..., and the GArray of Pick to light. */
void ui_viewport_set_picking (UiViewport *self, guint kinds, const GArray *picks);

/* The model to pick on in place of the Control's, as when editing an earlier step; or NULL. */
void ui_viewport_set_base (UiViewport *self, const Ngd *ngd);

/* What to draw in place of the model that is picked on; or NULL. Faces that @feature made are
 * tinted. Hovered and lit entities are still those of the model that is picked on. */
void ui_viewport_set_preview (UiViewport *self, const Ngd *ngd, Id feature);

/* Hides a body, a sketch, a part instance or an assembly, from this view alone, until the document
 * is replaced. What is hidden is neither picked nor fitted. */
void ui_viewport_set_hidden (UiViewport *self, Id node, gboolean hidden);
gboolean ui_viewport_get_hidden (UiViewport *self, Id node);

/* Shows a sketch until the dialog ends, even one that is hidden; 0 for none. */
void ui_viewport_show_dialog_sketch (UiViewport *self, Id sketch);
gboolean ui_viewport_can_hide (UiViewport *self, Id node);
gboolean ui_viewport_hides_any (UiViewport *self);
void ui_viewport_show_all (UiViewport *self);

/* While @pairs, a click beside one selected thing adds a second, as if Ctrl were held. */
void ui_viewport_set_pairing (UiViewport *self, gboolean pairs);

/* Leaves the selection unlit until it next changes, so that its own colour can be seen. */
void ui_viewport_unlight_selection (UiViewport *self);

/* Whether a dialog or a tool has the clicks. */
gboolean ui_viewport_is_taken (UiViewport *self);

/* For camera_project(), camera_get_ray() and camera_hit_plane(). */
const Camera *ui_viewport_get_camera (UiViewport *self);

/* Turns until @normal points at the eye, and brings @point to the middle. */
void ui_viewport_look_at (UiViewport *self, Vec3 point, Vec3 normal);

/* The same, and zooms until it is so many millimetres from there to the top of the view. */
void ui_viewport_show_plane (UiViewport *self, Vec3 point, Vec3 normal, double half_height);

/* Takes @camera, which is a changed copy of the view's own, at once or in a short flight. */
void ui_viewport_set_camera (UiViewport *self, const Camera *camera, gboolean flies);

/* Lights a GArray of Glow. The last that has @node among its nodes can be looked up; or NULL. */
void ui_viewport_set_glows (UiViewport *self, GArray *glows);
const Glow *ui_viewport_find_glow (UiViewport *self, Id node);

/* Like a preview, but of another member's change, and only while no dialog has the view. */
void ui_viewport_set_proposal (UiViewport *self, const Ngd *ngd, Id feature);

/* The hovered point of the model, or else one at that position and level with the target. */
Vec3 ui_viewport_locate_pointer (UiViewport *self, double x, double y);

/* Finds what is seen at a position. @kinds is PICKS (ENTITY_EDGE) | ... */
gboolean ui_viewport_pick (UiViewport *self, double x, double y, guint kinds, Pick *pick);

/* Lays @widget over the picture, under the view's own controls. If it only draws, turn off its
 * can-target property. */
void ui_viewport_add_overlay (UiViewport *self, GtkWidget *widget);
void ui_viewport_remove_overlay (UiViewport *self, GtkWidget *widget);

typedef struct
{
  double x, y;
  GdkModifierType modifiers;
  guint n_clicks; /* 2 for the second press of a double click, and for its release. */
} UiPointer;

/* A tool has the left button in place of picking and selection, while the other buttons and the
 * wheel go on moving the camera. @move comes with the button up or down. None may be NULL. */
typedef struct
{
  void (*press) (const UiPointer *pointer, gpointer data);
  void (*move) (const UiPointer *pointer, gpointer data);
  void (*release) (const UiPointer *pointer, gpointer data);
  void (*fit) (gpointer data); /* In place of ui_viewport_fit(); this one may be NULL. */
} UiViewportTool;

/* Both are borrowed until another tool, or NULL, is set. */
void ui_viewport_set_tool (UiViewport *self, const UiViewportTool *tool, gpointer data);
