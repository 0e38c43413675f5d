/* A sketch as plain data: entities and constraints with permanent ids. It is read from and written
 * to MTPD, and the OP_SOLVE query places it. Coordinates are millimetres in the sketch's plane. */

#pragma once

#include "messages/mtpd.h"
#include "messages/vec2.h"

G_BEGIN_DECLS

/* Items that every sketch has without holding them: a point and two lines. */
#define SKETCH_ORIGIN ((Id)1)
#define SKETCH_X_AXIS ((Id)2)
#define SKETCH_Y_AXIS ((Id)3)

/* The numbers are part of the document format. */
#define SKETCH_WHOLE 0
#define SKETCH_POINT(index) (1 + (int)(index))
#define SKETCH_SIDE(index) (-1 - (int)(index))

/* An item, one of its points, or one side of a rectangle, polygon or slot. */
typedef struct
{
  Id item;
  int part;
} SketchRef;

typedef enum
{
  SKETCH_DIRECT,
  SKETCH_ALONG_X,
  SKETCH_ALONG_Y,
} SketchAlong;

/* Which of the two angles between lines is meant. */
typedef enum
{
  SKETCH_NEAREST_ANGLE, /* Whichever is nearer to the value; solving decides. */
  SKETCH_DIRECT_ANGLE,  /* Between the directions from start to end. */
  SKETCH_SUPPLEMENT,    /* 180 degrees less that. */
} SketchSector;

/* The points of an entity, by its shape. Those in brackets follow from the others.
 *
 *   OP_POINT            the point
 *   OP_LINE             start, end
 *   OP_CIRCLE           centre; and @radius
 *   OP_ARC              centre, start, end: anticlockwise
 *   OP_ELLIPSE          centre, the end of one axis, the end of the other; for a part of one also
 *                       start and end, anticlockwise
 *   OP_SPLINE           the points that it passes through; with @bezier, point, handle, handle,
 *                       point, ...
 *   OP_SLOT             start, end, (four corners); and @radius. Sides 0 and 2 are straight. As a
 *                       whole it is its centre line, and for a radius or diameter its round end.
 *   OP_NGON             centre, first corner, (the other corners); as a whole, the circle through
 * them OP_RECT, OP_POLYGON the corners; side i runs from corner i to the next
 *
 * What a constraint takes; "round" is a circle or an arc:
 *
 *   OP_COINCIDENT       two points; a point and a line, round or ellipse; two lines (in line)
 *   OP_HORIZONTAL, OP_VERTICAL      a line, or two points
 *   OP_PARALLEL, OP_PERPENDICULAR   two lines
 *   OP_TANGENT          a line and a round; two rounds; a spline and a line or arc that it ends on
 *   OP_EQUAL            two lines, or two rounds
 *   OP_CONCENTRIC       two of round, ellipse and point
 *   OP_MIDPOINT         a point and a line; or three points, the middle one first
 *   OP_SYMMETRIC        two points, lines or rounds, and then the line between them
 *   OP_FIXED            a point or an entity
 *   OP_DISTANCE         a line; two points; a point and a line; two lines; two concentric rounds.
 *                       Otherwise a round stands for its centre.
 *   OP_ANGLE            two lines
 *   OP_RADIUS, OP_DIAMETER          a round */
typedef struct
{
  Id id;
  OperationCode kind;
  char *name; /* Or NULL. */

  /* Of an entity. */
  OperationCode shape; /* @kind; for OP_PROJECT what the edge looks like, once it is solved. */
  GArray *points;      /* Of Vec2. What an expression gives is NAN until it is solved. */
  double radius;
  guint sides;
  gboolean construction;
  gboolean driven; /* By its expressions or by the body, so that solving never moves it. */
  gboolean closed, bezier;
  Vec2 leave, arrive; /* A spline's directions at its ends, as a tangent sets them; or zero. */

  /* Of a constraint. */
  GArray *refs;      /* Of SketchRef. */
  gboolean optional; /* Where it is redundant it is dropped, instead of refused. */
  char *expression;  /* A dimension without one only measures. */
  double value;      /* Once it is solved: millimetres or degrees, as measured. */
  SketchAlong along;
  SketchSector sector;
  gboolean has_label;
  Vec2 label;

  /* Once it is solved: in how many ways the entity can still move, and bit i for each point i
   * below 32 that can. */
  guint freedom;
  guint32 loose_points;

  /* The model's own: the command that it was read from, the points and radius that this gives,
   * and where a driven entity lay when the others were last placed. */
  Mtpd *source;
  GArray *written, *drawn;
} SketchItem;

typedef struct
{
  Mtpd *command;    /* OP_SKETCH with its name, `on` and `offset`; .feature is 0 while it is new. */
  GPtrArray *items; /* Of SketchItem. */
} Sketch;

/* From an OP_SKETCH, such as OP_DESCRIBE answers; it need not have entities. */
Sketch *sketch_new (const Mtpd *command);
Sketch *sketch_copy (const Sketch *sketch);
void sketch_free (Sketch *sketch);

/* The command that adds it as a new feature. */
Mtpd *sketch_to_command (const Sketch *sketch);

/* The OP_EDIT that makes @after of @before, or NULL if they are the same. It has only what
 * differs: `add` (items), `change` (items, with the keys that changed) and `remove` (ids). */
Mtpd *sketch_to_edit (const Sketch *before, const Sketch *after);

/* The entities of @sketch after the `add`, `change` and `remove` of @edit. What is gone is not
 * changed, and takes its constraints with it. */
Value *sketch_merge_edit (const Mtpd *sketch, const Mtpd *edit);
gboolean sketch_is_edit_key (const char *key);

/* NULL for what is not there, and for the origin and the axes. */
SketchItem *sketch_find (const Sketch *sketch, Id id);
SketchItem *sketch_find_name (const Sketch *sketch, const char *name);

/* These return the new item, which the sketch owns. An entity is given the points that do not
 * follow from others; after setting them, its radius or its sides, call sketch_item_complete(). */
SketchItem *sketch_add_entity (Sketch *sketch, OperationCode kind, const Vec2 *points, guint count);
SketchItem *sketch_add_constraint (Sketch *sketch, OperationCode kind, const SketchRef *refs,
                                   guint count);

/* Takes over @edge: a pick or a reference, of an edge or a vertex. */
SketchItem *sketch_add_projection (Sketch *sketch, Value *edge);
SketchItem *sketch_add_command (Sketch *sketch, const Mtpd *command);

/* With the constraints on it. */
void sketch_remove (Sketch *sketch, Id id);

void sketch_item_complete (SketchItem *item);

/* Reads its numbers from a copy of its command in which the expressions are worked out. */
void sketch_item_take_numbers (SketchItem *item, const Mtpd *evaluated);

/* Its points and then (radius, 0), in a new GArray. */
GArray *sketch_item_dup_place (const SketchItem *item);

/* The script's key for point @index of an entity, or NULL if it has none of its own. */
const char *sketch_kind_get_point_key (OperationCode kind, guint index);
gboolean sketch_kind_is_entity (OperationCode kind);
gboolean sketch_kind_is_constraint (OperationCode kind); /* Dimensions too. */
gboolean sketch_kind_is_dimension (OperationCode kind);

/* For messages: `distance "width"`, or `horizontal of line 2`. */
char *sketch_describe (const Sketch *sketch, Id id);

/* Whether @ref is a point, and where. */
gboolean sketch_get_point (const Sketch *sketch, SketchRef ref, Vec2 *point);

/* Reads `a`, `a.end`, `r.side2`, `origin`, `X` or `Y`, or what sketch_ref_to_value() wrote. */
gboolean sketch_parse_ref (const Sketch *sketch, const char *text, SketchRef *ref, GError **error);
Value *sketch_ref_to_value (SketchRef ref);

static inline SketchRef
sketch_ref (Id item, int part)
{
  SketchRef ref = { item, part };
  return ref;
}

static inline gboolean
sketch_ref_equal (SketchRef a, SketchRef b)
{
  return a.item == b.item && a.part == b.part;
}

static inline SketchItem *
sketch_get_item (const Sketch *sketch, guint index)
{
  return (SketchItem *)g_ptr_array_index (sketch->items, index);
}

static inline Vec2
sketch_item_point (const SketchItem *item, guint index)
{
  return g_array_index (item->points, Vec2, index);
}

static inline SketchRef
sketch_item_ref (const SketchItem *item, guint index)
{
  return g_array_index (item->refs, SketchRef, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Sketch, sketch_free)

G_END_DECLS
