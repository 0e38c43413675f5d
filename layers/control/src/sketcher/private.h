/* What the files that make up the Sketcher share. */

#pragma once

#include "control/sketcher.h"
#include "messages/error.h"
#include "messages/sketch-solution.h"
#include "shape.h"

/* The pointer is on what is nearer than this, and has not moved until it is farther. */
#define REACH_PIXELS 8.0
#define MAX_TIES 4
#define NO_REF ((SketchRef){ 0 })

/* A constraint that a click would add: on the point, or on the curve that ends there. */
typedef struct
{
  OperationCode kind;
  SketchRef with;
} Tie;

typedef struct
{
  Vec2 at;
  guint n_ties;
  Tie ties[MAX_TIES];
  guint n_guides;
  Vec2 guides[2]; /* The points that it is level with. */
} Snap;

/* Any may be NULL. */
struct SketchBehaviour
{
  /* Acts on the selection, and says whether the tool is to be taken in hand. */
  gboolean (*start) (Sketcher *self, const SketchTool *tool);
  void (*press) (Sketcher *self);
  void (*move) (Sketcher *self);
  void (*release) (Sketcher *self);
  void (*end) (Sketcher *self); /* Enter or Escape, in the middle of a figure. */
  void (*preview) (Sketcher *self, GArray *marks);
  const char *(*hint) (Sketcher *self);
  guint picks;
};

/* Returns the draft with that answer. @expression is NULL if nothing was typed. */
typedef Sketch *(*AnswerFunc) (Sketcher *self, const char *expression, double value,
                               GError **error);

typedef struct
{
  SketchQuestion shown;
  AnswerFunc answer; /* NULL while there is none. */
  const char *hint;
  Unit unit;
  SketchRef about;
  Sketch *draft;                 /* What is shown meanwhile, or NULL. */
  gboolean answered;             /* It comes back if the answer is refused. */
  void (*next) (Sketcher *self); /* Asks what follows an accepted answer; or NULL. */
} Question;

typedef enum
{
  SOLVE_CHANGE,  /* One step of undo, unless it is refused. */
  SOLVE_DRAG,    /* Part of the drag's step. */
  SOLVE_RESTORE, /* Taken as it is. */
} SolvePurpose;

typedef struct
{
  gboolean is_down, has_moved, has_changed;
  Vec2 from;
  SketchRef ref;
  Sketch *start; /* As it was when a drag began, or NULL. */
} Grip;

struct _Sketcher
{
  GObject parent_instance;
  Control *control;
  Id edited;        /* 0 for a new sketch. */
  Sketch *original; /* As it is logged, or NULL. */
  guint64 seen;     /* The revision that @original is of. */

  /* The last command to finish with, while it may have landed with no answer. */
  Id sent;
  Hash sent_content;

  guint64 heard;      /* The latest that has been searched for others' changes to the sketch. */
  gboolean is_behind; /* There were some, which @original lacks. */
  Ngd *base;
  gboolean decimal_comma;

  Sketch *sketch;
  SketchSolution *solution; /* The last that was taken, without its sketch; or NULL. */
  Placement plane;
  gboolean is_choosing_plane;
  GPtrArray *undo, *redo; /* Of Sketch. */
  Sketch *backdrop;       /* The bodies' edges and vertices that lie in the plane. */

  GQueue inputs;
  gboolean is_reading_inputs;
  gboolean is_typing;    /* The last input was text. */
  GCancellable *request; /* NULL unless an answer is awaited. */
  Sketch *proposal;      /* What is being solved. */
  SolvePurpose purpose;

  char *refusal;
  char *note;
  GArray *blamed; /* Of Id. */

  const SketchTool *tool;
  gboolean draws_construction;
  guint sides;
  SketchView view;
  SketchPointer pointer;
  gboolean has_pointer;
  Grip grip;
  SketchRef hover;
  GArray *selection; /* Of SketchRef, in the order of the clicks. */
  GArray *clicks;    /* Of Snap: the figure so far. */
  GArray *landmarks; /* Of Vec2: the points that the pointer has lately been on. */
  GArray *unsized;   /* Of SketchRef: what typing would give a dimension, in turn. */
  Question question;

  /* Made when they are asked for; NULL otherwise. */
  Sketch *world;  /* What is shown, and the backdrop. */
  GArray *curves; /* Of SketchCurve: those of @world, and the axes. */
  GArray *marks, *preview;
};

/* sketcher.c */
const Sketch *sketcher_get_shown (Sketcher *self);
const Sketch *sketcher_get_world (Sketcher *self);
const GArray *sketcher_get_curves (Sketcher *self);
const SketchCurve *sketcher_find_curve (Sketcher *self, SketchRef ref);
const SketchBehaviour *sketcher_get_behaviour (Sketcher *self);
void sketcher_invalidate (Sketcher *self);
void sketcher_refuse (Sketcher *self, const char *message);
void sketcher_clear_messages (Sketcher *self);

/* So many pixels, in millimetres. */
double sketcher_pixels (const Sketcher *self, double pixels);

/* input.c: acts on the input that waits, and tells of the changes. */
void sketcher_read_inputs (Sketcher *self);
void sketcher_drop_inputs (Sketcher *self);

/* requests.c. These take over @draft. */
void sketcher_describe (Sketcher *self);
void sketcher_propose (Sketcher *self, Sketch *draft);
void sketcher_solve (Sketcher *self, Sketch *draft, SolvePurpose purpose, const SketchDrag *drag);
void sketcher_log (Sketcher *self);

/* colleagues.c */
void colleagues_note_changes (Sketcher *self);

/* Asks for the sketch again if it is behind, and the user is between two gestures. */
void colleagues_catch_up (Sketcher *self);

/* Takes over @fresh, which is the answer. */
void colleagues_take_sketch (Sketcher *self, Sketch *fresh);

/* commands.c */
void sketcher_remember (Sketcher *self, Sketch *before);
void sketcher_step (Sketcher *self, GPtrArray *from, GPtrArray *to);
void sketcher_take_tool (Sketcher *self, const SketchTool *tool);
void sketcher_drop_figure (Sketcher *self);
void sketcher_give_up (Sketcher *self);
void sketcher_add_dxf (Sketcher *self, GBytes *file);

/* plane.c */
const Ngd *sketcher_get_model (Sketcher *self);
void plane_set (Sketcher *self, Value *plane);
void plane_set_offset (Sketcher *self, const char *typed);
gboolean plane_take_pick (Sketcher *self, const Pick *pick);
void plane_take_selected_datum (Sketcher *self);
void plane_follow_solution (Sketcher *self);

/* backdrop.c */
void backdrop_rebuild (Sketcher *self);
Id backdrop_get_id (const Pick *pick);

/* Gives @draft a projection for each part of the backdrop that its constraints refer to. */
void backdrop_adopt (Sketcher *self, Sketch *draft);

/* tool-project.c */
void project_pick (Sketcher *self, const Pick *pick);

/* selection.c */
gboolean selection_contains (Sketcher *self, SketchRef ref);
void selection_toggle (Sketcher *self, SketchRef ref);
void selection_clear (Sketcher *self);
void selection_prune (Sketcher *self);
void selection_add_box (Sketcher *self, Vec2 from, Vec2 to);
void selection_add_all (Sketcher *self);

static inline SketchRef
selection_get (const Sketcher *self, guint index)
{
  return g_array_index (self->selection, SketchRef, index);
}

/* hit.c: what is at a place, of the kinds of mark in the mask. */
#define HITS(kind) (1u << (kind))
#define HITS_ENTITIES (HITS (MARK_DOT) | HITS (MARK_CURVE) | HITS (MARK_RULE))
#define HITS_ALL (HITS_ENTITIES | HITS (MARK_GLYPH) | HITS (MARK_TEXT))
SketchRef hit_find (Sketcher *self, Vec2 at, guint kinds);

/* From the plane to pixels right of and above the view's middle, and back. */
Vec2 view_to_pixels (const SketchView *view, Vec2 point);
Vec2 view_from_pixels (const SketchView *view, Vec2 pixels);

/* question.c. It takes over the text and the draft. */
void question_ask (Sketcher *self, Question question);
gboolean question_is_open (const Sketcher *self);
void question_answer (Sketcher *self);
void question_type (Sketcher *self, const char *text);
void question_settle (Sketcher *self, gboolean accepted);
void question_close (Sketcher *self);

/* numbers.c */
char *numbers_format (Sketcher *self, double value, Unit unit);
char *numbers_format_roughly (Sketcher *self, double length, double precision);
char *numbers_to_typed (Sketcher *self, const char *expression, Unit unit);
char *numbers_read (Sketcher *self, const char *typed, Unit unit, double *value, GError **error);

/* tool-dimension.c */
void dimension_ask (Sketcher *self, Id dimension);
void dimension_ask_unsized (Sketcher *self);

/* own-values.c: the values of a script's rectangles, circles and polygons. A mark of one has a
 * part from here up. */
#define OWN_VALUE_PART 1000000
void own_values_add_marks (Sketcher *self, const SketchItem *item, GArray *marks);
void own_values_ask (Sketcher *self, SketchRef ref);

extern const SketchBehaviour select_behaviour, figure_behaviour, dimension_behaviour,
    constrain_behaviour, trim_behaviour, offset_behaviour, fillet_behaviour, mirror_behaviour,
    project_behaviour, construction_behaviour, erase_behaviour;
