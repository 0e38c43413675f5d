/* The points of a sketch's entities, and the rules that keep each in its shape. */

#include "system.h"

#include "messages/sketch-curve.h"
#include "zeros.h"

#define MIN_SIDES 3
#define MAX_SIDES 64
#define SHORTEST_MM 1e-4

guint
system_add_point (System *system, Vec2 at, VariableRole role)
{
  SystemPoint point = { { at.x, at.y }, { at.x, at.y }, { role, role } };

  g_array_append_val (system->points, point);
  system->items[system->owner].own_coordinates += role == VARIABLE_FREE ? 2 : 0;
  return system->points->len - 1;
}

void
system_add_rule (System *system, RuleType type, const guint points[4], double value)
{
  Rule rule = { type, { points[0], points[1], points[2], points[3] }, value, system->owner };

  g_array_append_val (system->rules, rule);
}

void
system_blame (System *system, const char *reason)
{
  g_autofree char *what = NULL;

  if (system->fault != NULL)
    return;
  system->culprit = sketch_get_item (system->sketch, system->owner)->id;
  what = sketch_describe (system->sketch, system->culprit);
  system->fault = g_strdup_printf ("%s %s", what, reason);
}

Vec2
system_get_point (const System *system, guint point)
{
  return vec2 (system_point (system, point)->at[0], system_point (system, point)->at[1]);
}

void
system_get_rule_points (const System *system, const Rule *rule, Vec2 points[4])
{
  for (guint i = 0; i < G_N_ELEMENTS (rule->points); i++)
    points[i] = system_get_point (system, rule->points[i]);
}

gboolean
system_meets (const System *system, const Rule *rule)
{
  Vec2 points[4];

  system_get_rule_points (system, rule, points);
  return fabs (rule_miss (rule->type, points, rule->value)) < RULE_TOLERANCE;
}

static gboolean
has_radius (const SketchItem *item)
{
  return item->shape == OP_CIRCLE || item->shape == OP_SLOT;
}

/* Why points at @p make no entity of @item's kind, or NULL. */
static const char *
find_flaw (const SketchItem *item, const Vec2 *p, double radius)
{
  guint count = item->points->len;

  if (item->shape == OP_POLYGON && count < MIN_SIDES)
    return "is not closed: a polygon needs at least three corners";
  if (item->driven || item->shape == OP_POINT)
    return NULL;
  if (item->shape == OP_NGON && (item->sides < MIN_SIDES || item->sides > MAX_SIDES))
    return "must have from 3 to 64 sides";
  if (item->shape == OP_SPLINE && item->bezier)
    return count < 4 || count % 3 != 1 ? "must have 4, 7, 10, ... points with its handles" : NULL;
  if (item->shape == OP_SPLINE && count < (item->closed ? 3u : 2u))
    return "needs at least two points, and three if it is closed";
  if (item->shape == OP_ELLIPSE && count == 4)
    return "needs both `from` and `to`, or neither";
  if (has_radius (item) && !(radius >= SHORTEST_MM))
    return "has no radius";
  if (count > 1 && !(vec2_distance (p[0], p[1]) >= SHORTEST_MM))
    return item->shape == OP_ARC ? "has no radius" : "has no length";
  if (item->shape == OP_ARC && vec2_distance (p[1], p[2]) < SHORTEST_MM)
    return "ends where it starts";
  if (item->shape == OP_ELLIPSE
      && !(fabs (rule_measure (RULE_OFFSET, (Vec2[]){ p[2], p[2], p[0], p[1] })) >= SHORTEST_MM))
    return "has no width";
  return NULL;
}

/* As with a trammel: a rod through the point, whose marks slide on the two axes. */
void
system_put_on_ellipse (System *system, guint point, guint centre)
{
  Vec2 middle = system_get_point (system, centre);
  Vec2 offset = vec2_subtract (system_get_point (system, point), middle);
  Vec2 u = vec2_subtract (system_get_point (system, centre + 1), middle);
  Vec2 v = vec2_subtract (system_get_point (system, centre + 2), middle);
  Vec2 turn = vec2_normalize (
      vec2 (vec2_dot (offset, u) / vec2_dot (u, u), vec2_dot (offset, v) / vec2_dot (v, v)));
  double ratio = vec2_length (v) / vec2_length (u);
  guint on_u = system_add_point (system, vec2_advance (middle, u, (1 - ratio) * turn.x), 0);
  guint on_v = system_add_point (system, vec2_advance (middle, v, (1 - 1 / ratio) * turn.y), 0);

  system_add_rule (system, RULE_OFFSET, POINTS (on_u, on_u, centre, centre + 1), 0);
  system_add_rule (system, RULE_OFFSET, POINTS (on_v, on_v, centre, centre + 2), 0);
  system_add_rule (system, RULE_DIFFERENCE, POINTS (point, on_v, centre, centre + 1), 0);
  system_add_rule (system, RULE_DIFFERENCE, POINTS (point, on_u, centre, centre + 2), 0);
  system_add_rule (system, RULE_ANGLE, POINTS (point, on_u, point, on_v), 0);
}

static void
keep_slot (System *system, guint start, guint radius)
{
  for (guint i = 0; i < 4; i++)
    {
      guint centre = i == 0 || i == 3 ? start : start + 1;

      system_add_rule (system, RULE_ALONG, POINTS (centre, start + 2 + i, start, start + 1), 0);
      system_add_rule (system, RULE_DIFFERENCE,
                       POINTS (centre, start + 2 + i, POINT_ORIGIN, radius), 0);
    }
}

static void
keep_shape (System *system, const SketchItem *item, guint p)
{
  if (item->shape == OP_ARC)
    system_add_rule (system, RULE_DIFFERENCE, POINTS (p, p + 1, p, p + 2), 0);
  if (item->shape == OP_ELLIPSE)
    system_add_rule (system, RULE_ALONG, POINTS (p, p + 2, p, p + 1), 0);
  for (guint i = 3; item->shape == OP_ELLIPSE && i < item->points->len; i++)
    system_put_on_ellipse (system, p + i, p);
  if (item->shape == OP_SLOT)
    keep_slot (system, p, p + item->points->len);
  for (guint i = 1; item->shape == OP_NGON && i < item->sides; i++)
    {
      system_add_rule (system, RULE_DIFFERENCE, POINTS (p, p + 1, p, p + 1 + i), 0);
      system_add_rule (system, RULE_ANGLE, POINTS (p, p + i, p, p + 1 + i), 2 * G_PI / item->sides);
    }
}

/* A driven entity starts from where it lay when the others were placed, and takes them along. */
static void
add_entity (System *system, const SketchItem *item, SystemItem *entry)
{
  g_autoptr (GArray) place = sketch_item_dup_place (item);
  const GArray *start = item->driven && item->drawn->len == place->len ? item->drawn : place;
  const char *flaw = find_flaw (item, (Vec2 *)place->data, item->radius);

  if (flaw != NULL)
    {
      system_blame (system, flaw);
      return;
    }
  entry->first = system->points->len;
  entry->count = item->points->len + has_radius (item);
  for (guint i = 0; i < entry->count; i++)
    {
      SystemPoint *point
          = system_point (system, system_add_point (system, g_array_index (start, Vec2, i),
                                                    item->driven ? VARIABLE_HELD : VARIABLE_FREE));

      point->goal[0] = g_array_index (place, Vec2, i).x;
      point->goal[1] = g_array_index (place, Vec2, i).y;
      if (i == item->points->len)
        point->role[1] = VARIABLE_HELD;
    }
  if (!item->driven)
    keep_shape (system, item, entry->first);
}

System *
system_new (const Sketch *sketch, const gboolean *active)
{
  System *system = g_new0 (System, 1);

  system->sketch = sketch;
  system->indices = g_hash_table_new (g_int64_hash, g_int64_equal);
  system->items = zeros_new (SystemItem, sketch->items->len);
  system->points = g_array_new (FALSE, FALSE, sizeof (SystemPoint));
  system->rules = g_array_new (FALSE, FALSE, sizeof (Rule));
  system_add_point (system, vec2 (0, 0), VARIABLE_HELD);
  system_add_point (system, vec2 (1, 0), VARIABLE_HELD);
  system_add_point (system, vec2 (0, 1), VARIABLE_HELD);
  for (guint i = 0; i < sketch->items->len; i++)
    {
      SketchItem *item = sketch_get_item (sketch, i);

      system->owner = i;
      g_hash_table_insert (system->indices, &item->id, &system->items[i]);
      if (sketch_kind_is_entity (item->kind))
        add_entity (system, item, &system->items[i]);
      else if (!sketch_kind_is_constraint (item->kind))
        system_blame (system, "cannot stay in a sketch");
    }
  system_add_constraints (system, active);
  return system;
}

void
system_free (System *system)
{
  g_hash_table_unref (system->indices);
  g_free (system->items);
  g_array_unref (system->points);
  g_array_unref (system->rules);
  g_free (system->fault);
  g_free (system);
}

static double
get_radius (const System *system, const SystemItem *entry)
{
  return fabs (system_get_point (system, entry->first + entry->count - 1).x);
}

gboolean
system_is_solved (const System *system)
{
  for (guint i = 0; i < system->rules->len; i++)
    if (!system_meets (system, system_rule (system, i)))
      return FALSE;
  for (guint i = 0; i < system->sketch->items->len; i++)
    {
      const SystemItem *entry = &system->items[i];
      Vec2 points[3] = { 0 };

      for (guint j = 0; j < MIN (entry->count, G_N_ELEMENTS (points)); j++)
        points[j] = system_get_point (system, entry->first + j);
      if (entry->count > 0
          && find_flaw (sketch_get_item (system->sketch, i), points, get_radius (system, entry)))
        return FALSE;
    }
  return TRUE;
}

static void
steer_spline (SketchItem *spline, const SystemItem *tangent, const Vec2 points[4])
{
  guint from = tangent->at_end ? spline->points->len - 2 : 0;
  Vec2 chord
      = vec2_subtract (sketch_item_point (spline, from + 1), sketch_item_point (spline, from));
  Vec2 way = vec2_normalize (vec2_subtract (points[1], points[0]));

  way = tangent->factor != 0 ? vec2_left (way) : way;
  *(tangent->at_end ? &spline->arrive : &spline->leave)
      = vec2_scale (way, vec2_dot (way, chord) < 0 ? -1 : 1);
}

static void
write_entity (const System *system, const SystemItem *entry, SketchItem *item)
{
  item->leave = item->arrive = vec2 (0, 0);
  if (item->driven || entry->count == 0)
    return;
  for (guint i = 0; i < item->points->len; i++)
    g_array_index (item->points, Vec2, i) = system_get_point (system, entry->first + i);
  if (has_radius (item))
    item->radius = get_radius (system, entry);
  sketch_item_complete (item);
}

void
system_write (const System *system, Sketch *sketch)
{
  for (guint i = 0; i < sketch->items->len; i++)
    write_entity (system, &system->items[i], sketch_get_item (sketch, i));
  for (guint i = 0; i < sketch->items->len; i++)
    {
      const SystemItem *entry = &system->items[i];
      SketchItem *item = sketch_get_item (sketch, i);
      Vec2 points[4];

      system_get_rule_points (system, &entry->gauge, points);
      if (entry->steers)
        steer_spline (sketch_get_item (sketch, entry->spline), entry, points);
      else if (entry->factor != 0)
        {
          item->value = entry->factor * fabs (rule_measure (entry->gauge.type, points));
          item->sector = entry->sector;
        }
    }
}
