/* A model that tests drive with lines of script. */

#include "desk.h"

#include "messages/script.h"

int
desk_set_up (void **state)
{
  Desk *desk = g_new0 (Desk, 1);

  desk->bridge = bridge_new ();
  desk->model = model_new (desk->bridge, "test");
  desk->log = g_ptr_array_new_with_free_func ((GDestroyNotify)mtpd_unref);
  *state = desk;
  return 0;
}

int
desk_tear_down (void **state)
{
  Desk *desk = *state;

  g_ptr_array_unref (desk->log);
  model_unref (desk->model);
  bridge_free (desk->bridge);
  g_free (desk->refusal);
  g_free (desk);
  return 0;
}

const char *
desk_apply (Desk *desk, Mtpd *command)
{
  g_autoptr (GError) error = NULL;
  Mtpd *logged = NULL;
  Model *next;

  command->author = desk->author;
  next = model_apply (desk->model, command, desk->author != 0 ? UNDO_OWN : UNDO_ANYONE, &logged,
                      NULL, &error);
  g_clear_pointer (&desk->refusal, g_free);
  if (next == NULL)
    return desk->refusal = g_strdup (error->message);
  g_ptr_array_add (desk->log, logged);
  model_unref (desk->model);
  desk->model = next;
  return NULL;
}

const char *
desk_try (Desk *desk, const char *script)
{
  g_autoptr (GError) error = NULL;
  guint line = 0;
  g_autoptr (GArray) lines = script_parse (script, &line, &error);

  assert_no_error (error);
  for (guint i = 0; i < lines->len; i++)
    if (desk_apply (desk, g_array_index (lines, ScriptLine, i).command) != NULL)
      return desk->refusal;
  return NULL;
}

void
desk_run (Desk *desk, const char *script)
{
  if (desk_try (desk, script) != NULL)
    fail_msg ("refused: %s", desk->refusal);
}

static Reply *
measure (Model *model)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_MEASURE, NULL);
  g_autoptr (GError) error = NULL;
  Reply *reply = model_query (model, query, NULL, &error);

  assert_no_error (error);
  assert_true (mtpd_get (reply->mtpd, "valid")->number != 0);
  return reply;
}

double
model_measure (Model *model, const char *key)
{
  g_autoptr (Reply) reply = measure (model);

  return mtpd_get (reply->mtpd, key)->number;
}

double
desk_volume (Desk *desk)
{
  return model_measure (desk->model, "volume");
}

Vec3
desk_centroid (Desk *desk)
{
  g_autoptr (Reply) reply = measure (desk->model);

  return value_get_vec3 (mtpd_get (reply->mtpd, "centroid"));
}

State
desk_state (Desk *desk, const char *feature)
{
  g_autoptr (Ntd) ntd = model_dup_ntd (desk->model);

  for (guint i = 0; i < ntd->features->len; i++)
    if (strcmp (((NtdNode *)ntd->features->pdata[i])->name, feature) == 0)
      return ((NtdNode *)ntd->features->pdata[i])->state;
  fail_msg ("there is no feature %s", feature);
  return STATE_FAILED;
}

char *
desk_dup_order (Desk *desk)
{
  g_autoptr (Ntd) ntd = model_dup_ntd (desk->model);
  GString *order = g_string_new (NULL);

  for (guint i = 0; i < ntd->features->len; i++)
    g_string_append_printf (order, "%s%s", i > 0 ? " " : "",
                            ((NtdNode *)ntd->features->pdata[i])->name);
  return g_string_free (order, FALSE);
}
