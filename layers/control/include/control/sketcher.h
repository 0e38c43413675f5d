/* A sketch being drawn with the mouse, without a toolkit. It keeps a draft with its own undo, has
 * the session solve each change, and logs one command at the end. No call waits: input that comes
 * while an answer is awaited is kept, and acted on in order. Signals:
 *
 *   changed       anything that the getters below give may have changed
 *   placed        the sketch has a new plane, or a drawing has come in: show all of it
 *   ended (Id)    the feature was logged or left as it was; 0 if there was nothing to log
 *
 * A request holds a reference, so end a Sketcher with g_object_run_dispose(), which cancels it.
 */

#pragma once

#include "control/control.h"
#include "control/sketch-marks.h"

G_BEGIN_DECLS

#define TYPE_SKETCHER (sketcher_get_type ())
G_DECLARE_FINAL_TYPE (Sketcher, sketcher, SEPTET, SKETCHER, GObject)

typedef enum
{
  SKETCH_TOOLS_DRAW,
  SKETCH_TOOLS_MODIFY,
  SKETCH_TOOLS_INSERT,
  SKETCH_TOOLS_CONSTRAIN,
  N_SKETCH_TOOL_GROUPS,
} SketchToolGroup;

typedef struct SketchBehaviour SketchBehaviour;

typedef struct
{
  const char *name; /* Its icon is "septet-NAME-symbolic". */
  const char *label;
  const char *shortcut;
  const SketchBehaviour *behaviour;
  SketchToolGroup group;
  OperationCode kind; /* What it adds, if that is one kind of item. */
  const char *help;
} SketchTool;

const SketchTool *sketch_tool_get_all (guint *count);
const SketchTool *sketch_tool_find (const char *name);

typedef struct
{
  Vec2 at;
  gboolean unsnapped; /* The user holds the key that turns snapping off. */
  guint n_clicks;
} SketchPointer;

/* A value that is typed in place. */
typedef struct
{
  guint serial; /* Changes when @text was not set by sketcher_set_answer(). */
  Vec2 at;
  char *text;
  gboolean is_suggestion; /* Typing replaces it. */
} SketchQuestion;

/* For a new sketch. A flat face or a datum plane that is selected becomes its plane. */
Sketcher *sketcher_new (Control *control);
Sketcher *sketcher_new_for_edit (Control *control, Id feature);

/* Input: the plane. It is "XY", "XZ" or "YZ", or a datum; or the user is to click one. */
void sketcher_set_plane (Sketcher *self, const char *word);
void sketcher_set_datum (Sketcher *self, Id feature);
void sketcher_choose_plane (Sketcher *self);
void sketcher_set_offset (Sketcher *self, const char *typed);

/* Input: the pointer. While sketcher_get_pick_kinds() is not 0, clicks come as picks instead. */
void sketcher_set_view (Sketcher *self, const SketchView *view);
void sketcher_press (Sketcher *self, const SketchPointer *pointer);
void sketcher_move (Sketcher *self, const SketchPointer *pointer);
void sketcher_release (Sketcher *self, const SketchPointer *pointer);
void sketcher_take_pick (Sketcher *self, const Pick *pick);

/* Input: commands. Using the tool that is in hand puts it down. */
void sketcher_use_tool (Sketcher *self, const SketchTool *tool);
void sketcher_set_sides (Sketcher *self, guint sides);
void sketcher_import_dxf (Sketcher *self, GBytes *file);
void sketcher_select_all (Sketcher *self);
void sketcher_undo (Sketcher *self);
void sketcher_redo (Sketcher *self);
void sketcher_finish (Sketcher *self);

/* Enter answers the question or ends a figure. Escape gives up one thing: the question, the
 * figure, the tool or the selection. */
void sketcher_enter (Sketcher *self);
void sketcher_escape (Sketcher *self);

/* Input: text. Typing straight after drawing gives the figure its size. */
gboolean sketcher_takes_typing (Sketcher *self);
gboolean sketcher_is_typing (Sketcher *self); /* Such text waits to be read. */
void sketcher_type (Sketcher *self, const char *text);
void sketcher_set_answer (Sketcher *self, const char *text);

/* NULL until the sketch of an edit has arrived. */
const Sketch *sketcher_get_sketch (Sketcher *self);

/* In the world's frame; NULL while it has none. */
const Placement *sketcher_get_plane (Sketcher *self);
gboolean sketcher_is_choosing_plane (Sketcher *self);
char *sketcher_dup_plane_name (Sketcher *self);
char *sketcher_dup_offset (Sketcher *self);

/* The corners of a box around what is drawn, or else the face that it is on. FALSE for neither. */
gboolean sketcher_get_extent (Sketcher *self, Vec2 *low, Vec2 *high);

/* The model just before the sketch that is edited, or NULL for the present one. */
const Ngd *sketcher_get_base (Sketcher *self);
guint sketcher_get_pick_kinds (Sketcher *self);

/* GArrays of SketchMark: the sketch, and what the tool shows over it. Paint a mark of the first in
 * the tone that sketcher_get_tone() gives. */
const GArray *sketcher_get_marks (Sketcher *self);
const GArray *sketcher_get_preview (Sketcher *self);
SketchTone sketcher_get_tone (Sketcher *self, const SketchMark *mark);

/* NULL while selecting. */
const SketchTool *sketcher_get_tool (Sketcher *self);
gboolean sketcher_draws_construction (Sketcher *self);
guint sketcher_get_sides (Sketcher *self);
guint sketcher_get_freedom (Sketcher *self);

/* Each may be NULL. The fault says why the last thing was refused, or what is wrong. */
const SketchQuestion *sketcher_get_question (Sketcher *self);
const char *sketcher_get_fault (Sketcher *self);
const char *sketcher_get_hint (Sketcher *self);

gboolean sketcher_is_busy (Sketcher *self);
gboolean sketcher_can_undo (Sketcher *self);
gboolean sketcher_can_redo (Sketcher *self);

/* Whether ending it now would lose work. */
gboolean sketcher_has_work (Sketcher *self);

G_END_DECLS
