/* Finds what a lasting reference names in a design. Each choose function moves its choice into
 * Choice.chosen, and leaves that empty where the evidence is not clear. */

#include "candidate.h"
#include "naming.h"

#define CLEARLY_APART 0.02 /* Of candidates_compare(). */
#define SAME_BEARING 0.7   /* The cosine of about 45 degrees. */

typedef struct
{
  const Reference *reference;
  const GPtrArray *candidates;
  GPtrArray *chosen;
} Choice;

static guint
count_beside (const Choice *choice, const Candidate *candidate)
{
  return names_count_shared (choice->reference->beside, candidate->neighbours);
}

static gboolean
touches_others (const Choice *choice, const Candidate *candidate)
{
  return names_count_shared (choice->reference->apart, candidate->neighbours) > 0;
}

static gboolean
all_share_curve (const GPtrArray *candidates)
{
  for (guint i = 1; i < candidates->len; i++)
    if (!candidates_share_curve (candidates->pdata[0], candidates->pdata[i]))
      return FALSE;
  return TRUE;
}

static void
choose_curve_of (Choice *choice, const Candidate *piece)
{
  for (guint i = 0; i < choice->candidates->len; i++)
    {
      Candidate *candidate = choice->candidates->pdata[i];

      if (!g_ptr_array_find (choice->chosen, candidate, NULL)
          && (candidate == piece || candidates_share_curve (candidate, piece)))
        g_ptr_array_add (choice->chosen, candidate);
    }
}

/* The pieces that still end where the edge ended, if no two claim one end. */
static void
choose_by_ends (Choice *choice)
{
  g_autoptr (GArray) claimed = names_new ();
  gboolean whole = FALSE;

  for (guint i = 0; i < choice->candidates->len; i++)
    {
      const Candidate *candidate = choice->candidates->pdata[i];
      guint ends = count_beside (choice, candidate);

      if (ends > 0 && names_count_shared (claimed, candidate->neighbours) > 0)
        {
          g_ptr_array_set_size (choice->chosen, 0);
          return;
        }
      for (guint j = 0; j < candidate->neighbours->len; j++)
        if (names_contain (choice->reference->beside, names_get (candidate->neighbours, j)))
          names_add (claimed, names_get (candidate->neighbours, j));
      if (ends > 0)
        choose_curve_of (choice, candidate);
      whole |= ends > 0 && ends == choice->reference->beside->len;
    }
  if (!whole && choice->chosen->len < choice->candidates->len)
    g_ptr_array_set_size (choice->chosen, 0);
}

/* The one that lies on the same side of its face as before, if all others lie opposite. */
static void
choose_by_bearing (Choice *choice)
{
  const Candidate *ahead = NULL;

  for (guint i = 0; i < choice->candidates->len; i++)
    {
      const Candidate *candidate = choice->candidates->pdata[i];
      double cosine = vec3_dot (candidate_get_bearing (candidate), choice->reference->direction);

      if (cosine > SAME_BEARING && ahead == NULL)
        ahead = candidate;
      else if (cosine >= 0)
        return;
    }
  if (ahead != NULL)
    choose_curve_of (choice, ahead);
}

/* It had its names to itself when it was picked. */
static void
choose_former_only (Choice *choice)
{
  EntityKind kind = choice->reference->kind;

  if (choice->candidates->len == 1 || kind == ENTITY_FACE
      || (kind == ENTITY_EDGE && all_share_curve (choice->candidates)))
    g_ptr_array_extend (choice->chosen, (GPtrArray *)choice->candidates, NULL, NULL);
  else if (kind == ENTITY_EDGE)
    {
      choose_by_ends (choice);
      if (choice->chosen->len == 0)
        choose_by_bearing (choice);
    }
}

/* It had no neighbour of its own: it is one of those that touch none of the others' neighbours. */
static void
choose_by_rank (Choice *choice)
{
  g_autoptr (GPtrArray) twins = g_ptr_array_new ();

  for (guint i = 0; i < choice->candidates->len; i++)
    if (!touches_others (choice, choice->candidates->pdata[i]))
      g_ptr_array_add (twins, choice->candidates->pdata[i]);
  for (guint i = 0; twins->len == choice->reference->twins && i < twins->len; i++)
    {
      guint behind = 0;
      guint ahead = 0;

      for (guint j = 0; j < twins->len; j++)
        {
          double lead
              = candidates_compare (twins->pdata[i], twins->pdata[j], choice->reference->direction);

          behind += lead > CLEARLY_APART;
          ahead += lead < -CLEARLY_APART;
        }
      if (behind == choice->reference->rank && behind + ahead + 1 == twins->len)
        g_ptr_array_add (choice->chosen, twins->pdata[i]);
    }
}

static gboolean
lies_between_chosen (const Choice *choice, const Candidate *candidate)
{
  const TopologyEdge *edge;
  gboolean ahead = FALSE;
  gboolean behind = FALSE;

  if (candidate->kind != ENTITY_EDGE)
    return FALSE;
  edge = &candidate->topology->edges[indices_get (candidate->members, 0)];
  for (guint i = 0; edge->curve == CURVE_LINE && i < choice->chosen->len; i++)
    if (candidates_share_curve (candidate, choice->chosen->pdata[i]))
      {
        const Candidate *piece = choice->chosen->pdata[i];
        double lead = vec3_dot (vec3_subtract (candidate->centroid, piece->centroid), edge->axis);

        ahead |= lead > 0;
        behind |= lead < 0;
      }
  return ahead && behind;
}

/* Whether the cuts that made it a middle piece are gone, and @candidate is the whole again. Had the
 * piece itself been cut away instead, @candidate would lie to one side of where it was. */
static gboolean
has_swallowed (const Choice *choice, const Candidate *candidate)
{
  const Reference *reference = choice->reference;

  for (guint face = 0; face < candidate->body->face_names->len; face++)
    if (names_count_shared (body_get_names (candidate->body, face), reference->beside) > 0)
      return FALSE;
  if (reference->kind == ENTITY_EDGE)
    return 2 * vec3_distance (candidate->centroid, reference->centroid) + reference->size
           <= candidate->size;
  return candidate->size > reference->size
         && 2 * vec3_distance (candidate->centroid, reference->centroid) < sqrt (candidate->size);
}

/* Its pieces touch its own neighbours and none of the others'. A piece that touches neither, or
 * both, may be a part of it too, which leaves doubt unless one piece has all its neighbours. */
static void
choose_by_neighbours (Choice *choice)
{
  g_autoptr (GPtrArray) mixed = g_ptr_array_new ();
  g_autoptr (GPtrArray) blank = g_ptr_array_new ();
  gboolean whole = FALSE;
  gboolean doubt;

  for (guint i = 0; i < choice->candidates->len; i++)
    {
      Candidate *candidate = choice->candidates->pdata[i];
      guint beside = count_beside (choice, candidate);

      if (!touches_others (choice, candidate))
        {
          g_ptr_array_add (beside > 0 ? choice->chosen : blank, candidate);
          whole |= beside == choice->reference->beside->len;
        }
      else if (beside > 0)
        g_ptr_array_add (mixed, candidate);
    }
  doubt = mixed->len > 0;
  for (guint i = 0; i < blank->len; i++)
    if (lies_between_chosen (choice, blank->pdata[i]))
      g_ptr_array_add (choice->chosen, blank->pdata[i]);
    else
      doubt = TRUE;

  /* With no piece of its own left, it may have grown together with the others. */
  if (choice->chosen->len > 0 && doubt && !whole)
    g_ptr_array_set_size (choice->chosen, 0);
  else if (choice->chosen->len == 0 && mixed->len == 1 && blank->len == 0)
    g_ptr_array_add (choice->chosen, mixed->pdata[0]);
  else if (choice->chosen->len == 0 && choice->candidates->len == 1
           && has_swallowed (choice, choice->candidates->pdata[0]))
    g_ptr_array_add (choice->chosen, choice->candidates->pdata[0]);
}

static GArray *
list_entities (const GPtrArray *chosen)
{
  GArray *entities = g_array_new (FALSE, FALSE, sizeof (Entity));

  for (guint i = 0; i < chosen->len; i++)
    {
      const Candidate *candidate = chosen->pdata[i];

      for (guint j = 0; j < candidate->members->len; j++)
        {
          Entity entity = { candidate->body, candidate->kind, indices_get (candidate->members, j) };

          g_array_append_val (entities, entity);
        }
    }
  return entities;
}

GArray *
reference_resolve (const KernelJob *job, const GPtrArray *bodies, const Reference *reference,
                   GError **error)
{
  g_autoptr (GPtrArray) candidates = candidates_find (job, bodies, reference, error);
  g_autoptr (GPtrArray) chosen = g_ptr_array_new ();
  Choice choice = { reference, candidates, chosen };
  g_autofree char *point = NULL;

  if (candidates == NULL)
    return NULL;
  if (reference->twins == 0)
    choose_former_only (&choice);
  else if (reference->beside->len == 0)
    choose_by_rank (&choice);
  else
    choose_by_neighbours (&choice);
  if (chosen->len > 0)
    return list_entities (chosen);

  point = vec3_to_string (reference->point);
  septet_fail (error, SEPTET_ERROR_UNRESOLVED, "the %s picked at %s %s",
               entity_kind_name (reference->kind), point,
               candidates->len == 0 ? "is gone" : "is gone, or cannot be told from others like it");
  return NULL;
}
