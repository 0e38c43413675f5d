/* Gaussian elimination on sparse rows. After the coordinates' columns a row has one for each rule,
 * which records what the row was combined from. */

#include "rank.h"
#include "zeros.h"

#include <string.h>

/* Against a gradient whose largest part is 1. */
#define INDEPENDENT 1e-6
#define NEGLIGIBLE 1e-12

typedef struct
{
  guint column;
  double value;
} Term;

typedef struct
{
  guint pivot; /* The column in which it is 1, and every later row 0. */
  guint first, count;
} Row;

struct Rank
{
  const System *system;
  guint n_coordinates, n_columns;
  GArray *rows, *terms;
  double *work;
};

static void
find_gradient (RuleType type, const Vec2 p[4], Vec2 gradient[4])
{
  Vec2 first = vec2_subtract (p[1], p[0]);
  Vec2 second = vec2_subtract (p[3], p[2]);
  Vec2 along = vec2_normalize (second);
  Vec2 left = vec2_left (along);
  Vec2 axis = vec2 (type == RULE_SAME_X || type == RULE_MIDDLE_X,
                    type == RULE_SAME_Y || type == RULE_MIDDLE_Y);
  Vec2 at_q = type <= RULE_SAME_Y ? axis : vec2_normalize (first);
  Vec2 at_b = type == RULE_DIFFERENCE ? vec2_scale (along, -1) : vec2 (0, 0);

  if (type == RULE_OFFSET || type >= RULE_MIDDLE_X)
    {
      double share = type == RULE_OFFSET
                         ? vec2_dot (along, vec2_subtract (p[0], p[2])) / vec2_length (second)
                         : 0.5;

      gradient[0] = type == RULE_OFFSET ? left : axis;
      gradient[1] = vec2 (0, 0);
      gradient[2] = vec2_scale (gradient[0], share - 1);
      gradient[3] = vec2_scale (gradient[0], -share);
      return;
    }
  if (type == RULE_ALONG || type == RULE_ANGLE)
    {
      at_q = type == RULE_ALONG ? along : vec2_scale (vec2_left (at_q), -1 / vec2_length (first));
      at_b = vec2_scale (left,
                         (type == RULE_ALONG ? vec2_dot (first, left) : 1) / vec2_length (second));
    }
  gradient[0] = vec2_scale (at_q, -1);
  gradient[1] = at_q;
  gradient[2] = vec2_scale (at_b, -1);
  gradient[3] = at_b;
}

static gboolean
is_held (const Rank *rank, guint coordinate)
{
  return system_point (rank->system, coordinate / 2)->role[coordinate % 2] == VARIABLE_HELD;
}

/* Reduces the working row by those that there are, and keeps it if anything is left. */
static gboolean
add_work (Rank *rank, guint n_columns)
{
  Row row = { 0, rank->terms->len, 0 };
  double *work = rank->work;

  for (guint i = 0; i < rank->rows->len; i++)
    {
      const Row *earlier = &g_array_index (rank->rows, Row, i);
      double factor = work[earlier->pivot];

      for (guint j = 0; fabs (factor) > NEGLIGIBLE && j < earlier->count; j++)
        {
          const Term *term = &g_array_index (rank->terms, Term, earlier->first + j);

          work[term->column] -= factor * term->value;
        }
    }
  for (guint i = 0; i < rank->n_coordinates; i++)
    if (fabs (work[i]) >= fabs (work[row.pivot]))
      row.pivot = i;
  if (!(fabs (work[row.pivot]) > INDEPENDENT))
    return FALSE;
  for (guint i = 0; i < n_columns; i++)
    if (fabs (work[i]) > NEGLIGIBLE)
      g_array_append_vals (rank->terms, &(Term){ i, work[i] / work[row.pivot] }, 1);
  row.count = rank->terms->len - row.first;
  g_array_append_val (rank->rows, row);
  return TRUE;
}

static gboolean
add_rule (Rank *rank, guint index)
{
  const Rule *rule = system_rule (rank->system, index);
  Vec2 points[4], gradient[4];
  double largest = NEGLIGIBLE;

  system_get_rule_points (rank->system, rule, points);
  find_gradient (rule->type, points, gradient);
  memset (rank->work, 0, rank->n_columns * sizeof (double));
  for (guint i = 0; i < 4; i++)
    largest = MAX (largest, vec2_length (gradient[i]));
  for (guint slot = 0; slot < 8; slot++)
    {
      guint coordinate = 2 * rule->points[slot / 2] + slot % 2;
      double slope = (slot % 2 == 0 ? gradient[slot / 2].x : gradient[slot / 2].y) / largest;

      if (!is_held (rank, coordinate) && isfinite (slope))
        rank->work[coordinate] += slope;
    }
  rank->work[rank->n_coordinates + index] = 1;
  return add_work (rank, rank->n_columns);
}

Rank *
rank_new (const System *system)
{
  Rank *rank = g_new (Rank, 1);

  rank->system = system;
  rank->n_coordinates = 2 * system->points->len;
  rank->n_columns = rank->n_coordinates + system->rules->len;
  rank->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  rank->terms = g_array_new (FALSE, FALSE, sizeof (Term));
  rank->work = zeros_new (double, rank->n_columns);
  for (guint i = 0; i < system->rules->len; i++)
    if (system->items[system_rule (system, i)->item].count > 0)
      add_rule (rank, i);
  return rank;
}

void
rank_free (Rank *rank)
{
  g_array_unref (rank->rows);
  g_array_unref (rank->terms);
  g_free (rank->work);
  g_free (rank);
}

/* The points that a constraint adds for itself give as many freedoms as they take. */
gboolean
rank_add_is_redundant (Rank *rank, guint item, gboolean *sources)
{
  const System *system = rank->system;
  gboolean has_rules = FALSE;
  guint taken = 0;

  for (guint i = 0; i < system->rules->len; i++)
    {
      if (system_rule (system, i)->item != item)
        continue;
      has_rules = TRUE;
      if (add_rule (rank, i))
        taken++;
      else
        for (guint j = 0; j < system->rules->len; j++)
          if (fabs (rank->work[rank->n_coordinates + j]) > INDEPENDENT)
            sources[system_rule (system, j)->item] = TRUE;
    }
  return has_rules && taken <= system->items[item].own_coordinates;
}

guint
rank_count_freedom (Rank *rank, guint first, guint count)
{
  guint n_rows = rank->rows->len;
  guint n_terms = rank->terms->len;
  guint freedom = 0;

  for (guint coordinate = 2 * first; coordinate < 2 * (first + count); coordinate++)
    {
      if (is_held (rank, coordinate))
        continue;
      memset (rank->work, 0, rank->n_columns * sizeof (double));
      rank->work[coordinate] = 1;
      freedom += add_work (rank, rank->n_coordinates);
    }
  g_array_set_size (rank->rows, n_rows);
  g_array_set_size (rank->terms, n_terms);
  return freedom;
}

guint
rank_count_all_freedom (const Rank *rank)
{
  guint unknowns = 0;

  for (guint i = 0; i < rank->n_coordinates; i++)
    unknowns += !is_held (rank, i);
  return unknowns - rank->rows->len;
}
