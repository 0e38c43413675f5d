/* A sketch as nothing but points, and single equations between them. A radius is the distance from
 * the origin to a point of its own, which slides along X. */

#pragma once

#include "kernel/sketching.h"
#include "messages/error.h"
#include "messages/sketch-solution.h"

/* The first points of every system. */
enum
{
  POINT_ORIGIN,
  POINT_UNIT_X,
  POINT_UNIT_Y,
};

typedef struct
{
  double at[2], goal[2];
  VariableRole role[2];
} SystemPoint;

typedef struct
{
  RuleType type;
  guint points[4];
  double value;
  guint item; /* The index of the constraint, or of the entity whose shape it keeps. */
} Rule;

typedef struct
{
  guint first, count;    /* An entity's points, with that of its radius last. */
  guint own_coordinates; /* The free ones that it has added to the system. */

  /* What a dimension shows is @factor times the size of @gauge. A tangent gives the spline of index
   * @spline the direction of @gauge's first two points, turned by @factor quarters. */
  Rule gauge;
  double factor;
  SketchSector sector;
  guint spline;
  gboolean steers, at_end;
} SystemItem;

typedef struct
{
  const Sketch *sketch;
  GHashTable *indices; /* From the address of an Id to the SystemItem. */
  SystemItem *items;
  GArray *points; /* Of SystemPoint. */
  GArray *rules;  /* Of Rule. */
  guint owner;    /* The item that new rules belong to. */

  /* The first item that makes no sense, and why; it has no rules. */
  char *fault;
  Id culprit;
} System;

/* With every entity, and the constraints that @active, which has one for each item, allows. */
System *system_new (const Sketch *sketch, const gboolean *active);
void system_free (System *system);

/* Gives @sketch, which has the system's items, their places and measured values. */
void system_write (const System *system, Sketch *sketch);

guint system_add_point (System *system, Vec2 at, VariableRole role);
void system_add_rule (System *system, RuleType type, const guint points[4], double value);
void system_put_on_ellipse (System *system, guint point, guint centre);
void system_add_constraints (System *system, const gboolean *active);
void system_blame (System *system, const char *reason);
Vec2 system_get_point (const System *system, guint point);
void system_get_rule_points (const System *system, const Rule *rule, Vec2 points[4]);
gboolean system_meets (const System *system, const Rule *rule);

/* Whether every rule is met, and no entity has shrunk to nothing. */
gboolean system_is_solved (const System *system);

/* Sets goals, for system_settle() to reach. */
void system_drag (System *system, const SketchDrag *drag);

/* Solves each group of connected rules that has somewhere to go. Fails only if the kernel does. */
gboolean system_settle (System *system, const KernelJob *job, gboolean is_kept, GError **error);

static inline SystemPoint *
system_point (const System *system, guint index)
{
  return &g_array_index (system->points, SystemPoint, index);
}

static inline const Rule *
system_rule (const System *system, guint index)
{
  return &g_array_index (system->rules, Rule, index);
}

#define POINTS(...) ((const guint[4]){ __VA_ARGS__ })

G_DEFINE_AUTOPTR_CLEANUP_FUNC (System, system_free)
