/* What a constraint refers to, as points of the system. */

#pragma once

#include "system.h"

typedef enum
{
  IS_POINT = 1 << 0,
  IS_LINE = 1 << 1,
  IS_ROUND = 1 << 2,
  IS_ELLIPSE = 1 << 3,
  IS_SPLINE = 1 << 4,
  HAS_ENDS = 1 << 5,
} OperandKinds;

typedef struct
{
  SketchRef ref;
  OperandKinds kinds;
  guint item;
  guint point; /* The point, or the centre. */
  guint ends[2];
  guint radius[2]; /* Two points that are a radius apart. */
} Operand;

/* FALSE if @ref names nothing. */
gboolean operand_read (const System *system, SketchRef ref, Operand *operand);

/* The rules that several constraints are made of. */
void rules_join (System *system, guint p, guint q);
void rules_put_on (System *system, guint point, const Operand *curve);
void rules_put_in_middle (System *system, guint point, guint a, guint b);

/* Demands whichever of @radians and its opposite is nearer. */
void rules_turn (System *system, const guint points[4], double radians);

/* These return what the constraint should have been given, or NULL. */
const char *rules_add_tangent (System *system, const Operand *a, const Operand *b,
                               const gboolean *active);
const char *rules_add_dimension (System *system, const SketchItem *item, Operand *operands,
                                 gboolean drives);

/* Whether there are two, and one has a kind of @first and the other of @second. Puts them in that
 * order. */
gboolean operands_are (Operand *operands, guint count, OperandKinds first, OperandKinds second);
