/* What building one step gave. */

#include "outcome.h"

static void
profile_free (gpointer data)
{
  g_array_unref (((Profile *)data)->curves);
  g_free (data);
}

Outcome *
outcome_new (Hash key, const Entry *entry, const Design *design)
{
  Outcome *outcome = g_atomic_rc_box_new0 (Outcome);

  outcome->key = key;
  outcome->entry = entry_ref (entry);
  outcome->design = design_ref (design);
  outcome->warnings = g_ptr_array_new_with_free_func (g_free);
  outcome->profiles = g_ptr_array_new_with_free_func (profile_free);
  outcome->used = g_array_new (FALSE, FALSE, sizeof (Id));
  return outcome;
}

Outcome *
outcome_new_amended (const Outcome *original, const Design *design)
{
  Outcome *outcome = g_atomic_rc_box_dup (sizeof *original, (Outcome *)original);

  outcome->original = outcome_ref (original->original != NULL ? original->original : original);
  outcome->design = design_ref (design);
  outcome->error = NULL;
  return outcome;
}

Outcome *
outcome_ref (const Outcome *outcome)
{
  return g_atomic_rc_box_acquire ((Outcome *)outcome);
}

static void
outcome_clear (gpointer data)
{
  Outcome *outcome = data;

  g_clear_error (&outcome->error);
  design_unref (outcome->design);
  if (outcome->original != NULL)
    {
      outcome_unref (outcome->original);
      return;
    }
  entry_unref (outcome->entry);
  g_ptr_array_unref (outcome->warnings);
  g_array_unref (outcome->used);
  g_clear_pointer (&outcome->parting_line, shape_unref);
  g_clear_pointer (&outcome->material.tools, g_ptr_array_unref);
  g_clear_pointer (&outcome->materials, g_array_unref);
  g_clear_pointer (&outcome->drawing, drawing_free);
  g_ptr_array_unref (outcome->profiles);
  g_clear_pointer (&outcome->graphics, ngd_body_unref);
}

void
outcome_unref (Outcome *outcome)
{
  g_atomic_rc_box_release_full (outcome, outcome_clear);
}

const Outcome *
outcomes_find (const GPtrArray *outcomes, Id feature)
{
  for (guint i = 0; i < outcomes->len; i++)
    if (((const Outcome *)outcomes->pdata[i])->entry->id == feature)
      return outcomes->pdata[i];
  return NULL;
}
