/* Makes the definition of a user-defined feature. Whatever its steps pick that other steps made
 * becomes a pick of the feature. */

#include "capture.h"

#include "build/repeat.h"
#include "sketch/drawing.h"

typedef struct
{
  const KernelJob *job;
  const GPtrArray *outcomes;
  const Value *members; /* The features of the group. */
  char **keys;          /* For the picks, or NULL. */
  Value *picks;
  const Design *design; /* Before the step that is being read. */

  /* The first face among the picks, and the design that it is in. */
  const Reference *seat;
  const Design *seat_design;
} Capture;

static gboolean
is_member (const Capture *capture, Id feature)
{
  for (guint i = 0; i < capture->members->items->len; i++)
    if (value_get_item (capture->members, i)->id == feature)
      return TRUE;
  return FALSE;
}

static gboolean
is_own_face (const Capture *capture, const GArray *names)
{
  for (guint i = 0; i < names->len; i++)
    if (is_member (capture, names_get (names, i).feature))
      return TRUE;
  return FALSE;
}

static gboolean
is_same_entity (const Reference *a, const Reference *b)
{
  if (a->kind != b->kind || a->faces->len != b->faces->len
      || (a->kind != ENTITY_FACE && vec3_distance (a->centroid, b->centroid) > 0))
    return FALSE;
  for (guint i = 0; i < a->faces->len; i++)
    if (names_count_shared (a->faces->pdata[i], b->faces->pdata[i]) == 0)
      return FALSE;
  return TRUE;
}

static char *
make_key (const Capture *capture, EntityKind kind)
{
  guint number = capture->picks->items->len;

  if (capture->keys != NULL && number < g_strv_length (capture->keys))
    return g_strdup (capture->keys[number]);
  if (kind == ENTITY_FACE && capture->seat == NULL)
    return g_strdup ("on");
  return g_strdup_printf ("%s%u", entity_kind_name (kind), number + 1);
}

static const Value *
add_pick (Capture *capture, const Reference *reference)
{
  Value *pick;

  for (guint i = 0; i < capture->picks->items->len; i++)
    {
      pick = value_get_item (capture->picks, i);
      if (!is_same_entity (pick->reference, reference))
        continue;
      if (reference->kind == ENTITY_FACE)
        names_add_all (pick->reference->faces->pdata[0], reference->faces->pdata[0]);
      return pick;
    }
  pick = value_new_reference (reference_copy (reference));
  pick->text = make_key (capture, reference->kind);
  value_append (capture->picks, pick);
  if (reference->kind == ENTITY_FACE && capture->seat == NULL)
    {
      capture->seat = pick->reference;
      capture->seat_design = capture->design;
    }
  return pick;
}

/* By its names alone, as the face that is picked in its place has other neighbours. */
static Reference *
add_face (Capture *capture, const GArray *names, Vec3 point)
{
  Reference *face = reference_new (ENTITY_FACE);

  g_ptr_array_add (face->faces, g_array_copy ((GArray *)names));
  face->point = point;
  add_pick (capture, face);
  return face;
}

static Value *
fail_outside (const Capture *capture, Id feature, GError **error)
{
  const Outcome *outcome = outcomes_find (capture->outcomes, feature);
  g_autofree char *what = outcome != NULL ? command_describe (outcome->entry->command) : NULL;

  septet_fail (error, SEPTET_ERROR_INVALID, "it needs %s, so that must be one of the steps",
               what != NULL ? what : "another feature");
  return NULL;
}

static Value *
capture_value (const Value *value, gpointer data, GError **error)
{
  Capture *capture = data;
  const Reference *reference = value->reference;
  const Body *body = design_find_body (capture->design, value->id);
  const Outcome *sketch = reference ? outcomes_find_drawing (capture->outcomes, reference) : NULL;
  gboolean has_own_face = FALSE;

  if (reference == NULL || sketch != NULL)
    {
      Id feature = body != NULL ? body->feature : value->id;

      feature = sketch != NULL ? sketch->entry->id : feature;
      return is_member (capture, feature) ? value_ref (value)
                                          : fail_outside (capture, feature, error);
    }
  for (guint i = 0; i < reference->faces->len; i++)
    has_own_face |= is_own_face (capture, reference->faces->pdata[i]);
  if (!has_own_face && reference->kind == ENTITY_FACE)
    return value_new_reference (add_face (capture, reference->faces->pdata[0], reference->point));
  if (!has_own_face)
    return value_ref (add_pick (capture, reference));
  for (guint i = 0; i < reference->faces->len; i++)
    if (!is_own_face (capture, reference->faces->pdata[i]))
      reference_free (add_face (capture, reference->faces->pdata[i], reference->point));
  return value_ref (value);
}

static Value *
capture_steps (Capture *capture, const Design *start, GArray *materials, GError **error)
{
  g_autoptr (Value) steps = value_new (VALUE_LIST);

  capture->design = start;
  for (guint i = 0; i < capture->outcomes->len; i++)
    {
      const Outcome *outcome = capture->outcomes->pdata[i];

      if (is_member (capture, outcome->entry->id))
        {
          Mtpd *step = command_map (outcome->entry->command, capture_value, capture, error);

          if (step == NULL)
            {
              g_prefix_error (error, "\"%s\": ", outcome->entry->command->name);
              return NULL;
            }
          value_append (steps, value_new_command (step));
          materials_add_outcome (materials, outcome);
        }
      capture->design = outcome->design;
    }
  return g_steal_pointer (&steps);
}

static gboolean
take_seat (Capture *capture, const Reference *face, const Design *design, GError **error)
{
  g_autoptr (GArray) names = names_new ();
  const GArray *all = face->faces->len > 0 ? face->faces->pdata[0] : names;

  for (guint i = 0; i < all->len; i++)
    if (!is_member (capture, names_get (all, i).feature))
      names_add (names, names_get (all, i));
  if (names->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "it cannot stand on a face that its own steps made");
  capture->design = design;
  reference_free (add_face (capture, names, face->point));
  return TRUE;
}

/* The origin is on the seat, under `at` or else under the middle of the first material. */
static gboolean
find_origin (const Capture *capture, const Mtpd *values, const GArray *materials,
             Projection *origin, GError **error)
{
  const GPtrArray *tools = materials->len > 0 ? g_array_index (materials, Material, 0).tools : NULL;
  const Value *at = mtpd_get (values, "at");
  Mass middle = { .centroid = capture->seat != NULL ? capture->seat->point : vec3 (0, 0, 0) };
  g_autoptr (GArray) pieces = NULL;
  const Entity *seat;

  if (at != NULL)
    middle.centroid = value_get_vec3 (at);
  *origin = (Projection){ .point = middle.centroid, .normal = vec3 (0, 0, 1) };
  if (capture->seat == NULL)
    return TRUE;
  if (at == NULL && tools != NULL && tools->len > 0
      && !kernel_measure (capture->job, ((const Body *)tools->pdata[0])->shape, &middle, error))
    return FALSE;
  pieces = reference_resolve (capture->job, capture->seat_design->bodies, capture->seat, error);
  if (pieces == NULL)
    return FALSE;
  seat = &g_array_index (pieces, Entity, 0);
  return kernel_project (capture->job, seat->body->shape, seat->index, middle.centroid, origin,
                         error);
}

static char **
split_words (const Value *text)
{
  g_autofree char *plain = NULL;

  if (text == NULL)
    return NULL;
  plain = g_strstrip (g_strdelimit (g_strdup (text->text), ",", ' '));
  return g_regex_split_simple ("\\s+", plain, 0, 0);
}

static gboolean
fill_content (Capture *capture, const History *history, const Mtpd *values, Mtpd *content,
              GError **error)
{
  const GPtrArray *outcomes = capture->outcomes;
  const Value *on = mtpd_get (values, "on");
  g_auto (GStrv) names = split_words (mtpd_get (values, "parameters"));
  g_autoptr (GArray) materials = materials_new ();
  g_autoptr (Design) start = design_new ("");
  Projection origin;

  if (on != NULL
      && !take_seat (capture, on->reference,
                     ((const Outcome *)outcomes->pdata[outcomes->len - 1])->design, error))
    return FALSE;
  mtpd_set (content, "steps", capture_steps (capture, start, materials, error));
  if (mtpd_get (content, "steps") == NULL
      || !find_origin (capture, values, materials, &origin, error))
    return FALSE;
  if (capture->keys != NULL && g_strv_length (capture->keys) > capture->picks->items->len)
    return septet_fail (error, SEPTET_ERROR_INVALID, "picks has %u names, but the steps need %u",
                        g_strv_length (capture->keys), capture->picks->items->len);
  mtpd_set (content, "picks", value_ref (capture->picks));
  mtpd_set (content, "origin", value_new_vec3 (origin.point));
  mtpd_set (content, "normal", value_new_vec3 (origin.normal));
  mtpd_set (content, "variables",
            capture_variables (history, mtpd_get (content, "steps"), names, error));
  return mtpd_get (content, "variables") != NULL;
}

GBytes *
definition_capture (const KernelJob *job, const History *history, const GPtrArray *outcomes,
                    const Mtpd *values, GError **error)
{
  g_auto (GStrv) keys = split_words (mtpd_get (values, "picks"));
  g_autoptr (Value) picks = value_new (VALUE_LIST);
  g_autoptr (Mtpd) content = mtpd_new (OP_DEFINE, values->name);
  Capture capture = { job, outcomes, mtpd_get (values, "of"), keys, .picks = picks };
  g_autoptr (GBytes) file = NULL;
  g_autoptr (Definition) readable = NULL;

  content->id = values->feature;
  if (!fill_content (&capture, history, values, content, error))
    return NULL;
  file = definition_write (content);
  readable = definition_read (file, error);
  return readable != NULL ? g_steal_pointer (&file) : NULL;
}
