/* What a sketch needs of the kernel: its constraints solved, and the exact curves of edges. */

#pragma once

#include "kernel/shape.h"
#include "messages/vec2.h"

G_BEGIN_DECLS

/* One equation between the points p, q, a and b. */
typedef enum
{
  RULE_SAME_X,     /* Of p and q. The solver is not given these two: */
  RULE_SAME_Y,     /* the points share a variable instead. */
  RULE_DISTANCE,   /* From p to q. */
  RULE_OFFSET,     /* Of p, to the left of the line from a to b. */
  RULE_ALONG,      /* From p to q, in the direction from a to b. */
  RULE_DIFFERENCE, /* The distance from p to q, less that from a to b. */
  RULE_ANGLE,      /* Radians, from the direction p to q to the direction a to b. */
  RULE_MIDDLE_X,   /* Of p, from the middle of a and b. These two come together, */
  RULE_MIDDLE_Y,   /* and their value is 0. */
} RuleType;

typedef enum
{
  VARIABLE_FREE,
  VARIABLE_DRAGGED, /* Comes as near to its goal as it can. */
  VARIABLE_HELD,    /* Goes to its goal. */
} VariableRole;

typedef struct
{
  double value, goal;
  guint64 role; /* A VariableRole. */
} SolverVariable;

typedef struct
{
  guint64 type;            /* A RuleType. */
  guint32 variables[4][2]; /* The x and y of p, q, a and b. */
  double value;
} SolverRule;

/* Moves @variables in small steps, from what the rules measure now to what they demand, so that
 * nothing flips over. Where that cannot go on, they stay at the last step that worked, which is no
 * error. Unless @is_kept, the result stays out of the caches. */
gboolean kernel_solve (const KernelJob *job, GArray *variables, const GArray *rules,
                       gboolean is_kept, GError **error);

static inline double
rule_measure (RuleType type, const Vec2 points[4])
{
  Vec2 first = vec2_subtract (points[1], points[0]);
  Vec2 second = vec2_subtract (points[3], points[2]);
  Vec2 off_middle = vec2_subtract (points[0], vec2_mix (points[2], points[3], 0.5));

  switch (type)
    {
    case RULE_SAME_X:
      return first.x;
    case RULE_SAME_Y:
      return first.y;
    case RULE_DISTANCE:
      return vec2_length (first);
    case RULE_OFFSET:
      return vec2_cross (vec2_normalize (second), vec2_subtract (points[0], points[2]));
    case RULE_ALONG:
      return vec2_dot (vec2_normalize (second), first);
    case RULE_DIFFERENCE:
      return vec2_length (first) - vec2_length (second);
    case RULE_ANGLE:
      return vec2_angle (first, second);
    default:
      return type == RULE_MIDDLE_X ? off_middle.x : off_middle.y;
    }
}

/* By how much a solved rule may miss, in millimetres or radians. */
#define RULE_TOLERANCE 2e-7

static inline double
rule_miss (RuleType type, const Vec2 points[4], double value)
{
  double miss = rule_measure (type, points) - value;

  return type == RULE_ANGLE ? remainder (miss, 2 * G_PI) : miss;
}

/* A line or a conic as in SketchCurve, but in space. */
typedef struct
{
  guint64 type; /* A CurveType. */
  Vec3 origin, u, v;
  double from, to;
} EdgeCurve;

/* For a freeform edge, appends to @poles the Vec3s of cubic Bezier pieces that follow it. */
gboolean kernel_get_edge_curve (const KernelJob *job, Shape *shape, guint32 edge, EdgeCurve *curve,
                                GArray *poles, GError **error);

G_END_DECLS
