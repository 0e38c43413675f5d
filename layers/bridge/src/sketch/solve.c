/* Solves a sketch, and finds the constraint to blame when that fails or one is superfluous. */

#include "solve.h"

#include "rank.h"
#include "zeros.h"

#include <string.h>

#define MAX_NAMED_RIVALS 3
#define MAX_TRIED_RIVALS 12
#define LOOSE_POINT_BITS 32

typedef struct
{
  SketchSolution *solution;
  const Sketch *sketch; /* As it was drawn. */
  guint count;          /* Of items. */
  gboolean *active;
  SolveDepth depth;
  const KernelJob *job;
  GError *error;
} Solving;

/* The solved system of the active constraints, or NULL. */
static System *
attempt (Solving *solving)
{
  g_autoptr (System) system = system_new (solving->sketch, solving->active);

  if (solving->error != NULL
      || !system_settle (system, solving->job, solving->depth != SOLVE_DRAFT, &solving->error)
      || !system_is_solved (system))
    return NULL;
  return g_steal_pointer (&system);
}

static gboolean
can_solve (Solving *solving)
{
  g_autoptr (System) system = attempt (solving);

  return system != NULL;
}

/* Dimensions come first, as they are what a designer would change; and then the latest. */
static void
list_rivals (const Solving *solving, guint culprit, const gboolean *rivals)
{
  for (guint round = 0; round < 2; round++)
    for (guint i = solving->count; i-- > 0;)
      {
        const SketchItem *item = sketch_get_item (solving->sketch, i);

        if (rivals[i] && i != culprit && sketch_kind_is_constraint (item->kind)
            && sketch_kind_is_dimension (item->kind) == (round == 0))
          g_array_append_val (solving->solution->rivals, item->id);
      }
}

static void
blame (const Solving *solving, guint culprit, const gboolean *rivals, const char *with_rivals,
       const char *alone)
{
  SketchSolution *solution = solving->solution;
  g_autofree char *what = NULL;
  GString *text;
  guint count;

  if (solution->fault != NULL)
    return;
  solution->culprit = sketch_get_item (solving->sketch, culprit)->id;
  list_rivals (solving, culprit, rivals);
  count = solution->rivals->len;
  what = sketch_describe (solving->sketch, solution->culprit);
  text = g_string_new (what);
  g_string_append_printf (text, " %s", count > 0 ? with_rivals : alone);
  for (guint i = 0; i < MIN (count, MAX_NAMED_RIVALS); i++)
    {
      g_autofree char *rival
          = sketch_describe (solving->sketch, g_array_index (solution->rivals, Id, i));

      g_string_append_printf (text, "%s%s", i == 0 ? " " : ", ", rival);
    }
  if (count > MAX_NAMED_RIVALS)
    g_string_append_printf (text, " and %u more", count - MAX_NAMED_RIVALS);
  solution->fault = g_string_free (text, FALSE);
}

/* The indices of the constraints: those that the drawing meets already, and then the others. */
static GArray *
order_suspects (const Solving *solving)
{
  g_autoptr (System) system = system_new (solving->sketch, solving->active);
  g_autofree gboolean *unmet = zeros_new (gboolean, solving->count);
  GArray *order = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < system->rules->len; i++)
    unmet[system_rule (system, i)->item] |= !system_meets (system, system_rule (system, i));
  for (gboolean round = FALSE; round <= TRUE; round++)
    for (guint i = 0; i < solving->count; i++)
      if (sketch_kind_is_constraint (sketch_get_item (solving->sketch, i)->kind)
          && unmet[i] == round)
        g_array_append_val (order, i);
  return order;
}

static void
activate_first (const Solving *solving, const GArray *order, guint count)
{
  for (guint i = 0; i < order->len; i++)
    solving->active[g_array_index (order, guint, i)] = i < count;
}

static gboolean
share_entity (const SketchItem *a, const SketchItem *b)
{
  for (guint i = 0; i < a->refs->len; i++)
    for (guint j = 0; j < b->refs->len; j++)
      if (sketch_item_ref (a, i).item == sketch_item_ref (b, j).item)
        return TRUE;
  return FALSE;
}

/* The active constraints that settle what @culprit is about, where they are solved. */
static void
find_rivals_by_rank (Solving *solving, const System *solved, guint culprit, gboolean *rivals)
{
  g_autoptr (Sketch) placed = sketch_copy (solving->sketch);
  g_autofree gboolean *ignored = zeros_new (gboolean, solving->count);
  g_autoptr (System) system = NULL;
  g_autoptr (Rank) rank = NULL;

  system_write (solved, placed);
  for (guint i = 0; i < solving->count; i++)
    g_array_set_size (sketch_get_item (placed, i)->drawn, 0);
  solving->active[culprit] = TRUE;
  system = system_new (placed, solving->active);
  solving->active[culprit] = FALSE;
  rank = rank_new (system);
  for (guint i = 0; i < solving->count; i++)
    if (solving->active[i] && system->items[i].count == 0)
      rank_add_is_redundant (rank, i, ignored);
  if (!rank_add_is_redundant (rank, culprit, rivals))
    memset (rivals, 0, solving->count * sizeof *rivals);
}

/* The latest dimensions without any one of which @culprit could be met; or failing those, such
 * constraints on its own entities. */
static void
find_rivals_by_trial (Solving *solving, guint culprit, gboolean *rivals)
{
  const SketchItem *blamed = sketch_get_item (solving->sketch, culprit);
  gboolean found = FALSE;

  solving->active[culprit] = TRUE;
  for (guint round = 0; round < 2 && !found; round++)
    for (guint i = solving->count, tried = 0; tried < MAX_TRIED_RIVALS && i-- > 0;)
      {
        const SketchItem *item = sketch_get_item (solving->sketch, i);

        if (i == culprit || !solving->active[i]
            || !(round == 0 ? item->expression != NULL : share_entity (item, blamed)))
          continue;
        solving->active[i] = FALSE;
        rivals[i] = can_solve (solving);
        solving->active[i] = TRUE;
        found |= rivals[i];
        tried++;
      }
  solving->active[culprit] = FALSE;
}

/* Returns what can be solved without the culprit, or NULL. */
static System *
blame_conflict (Solving *solving)
{
  g_autoptr (GArray) order = order_suspects (solving);
  g_autofree gboolean *rivals = zeros_new (gboolean, solving->count);
  g_autoptr (System) before = NULL;
  guint good = 0, bad = order->len, culprit;
  System *rest;

  while (bad - good > 1)
    {
      activate_first (solving, order, (good + bad) / 2);
      *(can_solve (solving) ? &good : &bad) = (good + bad) / 2;
    }
  activate_first (solving, order, good);
  before = bad > 0 ? attempt (solving) : NULL;
  if (before == NULL)
    return NULL;
  culprit = g_array_index (order, guint, good);
  find_rivals_by_rank (solving, before, culprit, rivals);
  if (!rivals[culprit])
    find_rivals_by_trial (solving, culprit, rivals);
  blame (solving, culprit, rivals, "conflicts with",
         "cannot be met, as what it is about cannot move that way");
  activate_first (solving, order, order->len);
  solving->active[culprit] = FALSE;
  rest = attempt (solving);
  return rest != NULL ? rest : g_steal_pointer (&before);
}

static void
count_freedoms (const Solving *solving, const System *system, Rank *rank)
{
  solving->solution->freedom = rank_count_all_freedom (rank);
  for (guint i = 0; i < solving->count; i++)
    {
      SketchItem *item = sketch_get_item (solving->solution->sketch, i);
      const SystemItem *entry = &system->items[i];

      item->freedom = rank_count_freedom (rank, entry->first, entry->count);
      item->loose_points = 0;
      for (guint j = 0; item->freedom > 0 && j < MIN (item->points->len, LOOSE_POINT_BITS); j++)
        if (item->freedom >= 2 * entry->count || rank_count_freedom (rank, entry->first + j, 1) > 0)
          item->loose_points |= 1u << j;
    }
}

static void
examine (const Solving *solving, const System *system)
{
  g_autoptr (Rank) rank = rank_new (system);
  g_autofree gboolean *dropped = zeros_new (gboolean, solving->count);
  g_autofree gboolean *sources = zeros_new (gboolean, solving->count);

  for (guint i = 0; i < solving->count; i++)
    {
      const SketchItem *item = sketch_get_item (solving->sketch, i);

      memset (sources, 0, solving->count * sizeof *sources);
      if (!sketch_kind_is_constraint (item->kind) || !rank_add_is_redundant (rank, i, sources))
        continue;
      dropped[i] = item->optional;
      if (!item->optional)
        blame (solving, i, sources, "is redundant: it follows from",
               "is redundant: it holds already, and cannot be otherwise");
    }
  if (solving->depth == SOLVE_DRAFT)
    count_freedoms (solving, system, rank);
  for (guint i = solving->count; i-- > 0;)
    if (dropped[i])
      g_ptr_array_remove_index (solving->solution->sketch->items, i);
}

/* A drag that would break a rule or shrink an entity to nothing is not followed. */
static gboolean
follow_drag (Solving *solving, System *system, const SketchDrag *drag)
{
  g_autoptr (GArray) resting = g_array_copy (system->points);

  system_drag (system, drag);
  if (!system_settle (system, solving->job, FALSE, &solving->error))
    return FALSE;
  if (!system_is_solved (system))
    memcpy (system->points->data, resting->data, resting->len * sizeof (SystemPoint));
  return TRUE;
}

static void
note_driven_places (Sketch *sketch)
{
  for (guint i = 0; i < sketch->items->len; i++)
    {
      SketchItem *item = sketch_get_item (sketch, i);

      if (item->driven && item->points->len > 0)
        {
          g_array_unref (item->drawn);
          item->drawn = sketch_item_dup_place (item);
        }
    }
}

gboolean
solution_solve (SketchSolution *solution, SolveDepth depth, const SketchDrag *drag,
                const KernelJob *job, GError **error)
{
  g_autoptr (Sketch) drawn = sketch_copy (solution->sketch);
  g_autofree gboolean *active = zeros_new (gboolean, drawn->items->len);
  Solving solving = { solution, drawn, drawn->items->len, active, depth, job, NULL };
  g_autoptr (System) system = NULL;

  for (guint i = 0; i < solving.count; i++)
    active[i] = TRUE;
  system = attempt (&solving);
  if (system == NULL)
    system = blame_conflict (&solving);
  if (solving.error != NULL || (system && drag && !follow_drag (&solving, system, drag)))
    {
      g_propagate_error (error, solving.error);
      return FALSE;
    }
  if (solution->fault == NULL && (system == NULL || system->fault != NULL))
    {
      solution->fault = g_strdup (
          system != NULL ? system->fault : "an arc or an ellipse is drawn too far out of shape");
      solution->culprit = system != NULL ? system->culprit : 0;
    }
  if (system == NULL)
    return TRUE;
  system_write (system, solution->sketch);
  note_driven_places (solution->sketch);
  if (depth != SOLVE_BUILD)
    examine (&solving, system);
  return TRUE;
}
