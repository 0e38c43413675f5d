/* Builds a history's steps in order. A step whose key is unchanged is not built again; after the
 * first that changed, the kernel layer's cache spares each call whose inputs are the same. */

#include "rebuild.h"

#include "history/evaluate.h"
#include "step.h"

#include <string.h>

#define FEATURE(name) extern const Feature name;
#include "feature-list.inc"
#undef FEATURE

static const Feature *
find_feature (OperationCode operation)
{
  static const Feature *const features[] = {
#define FEATURE(name) &(name),
#include "feature-list.inc"
#undef FEATURE
  };

  for (guint i = 0; i < G_N_ELEMENTS (features); i++)
    if (features[i]->operation == operation)
      return features[i];
  g_error ("the operation %d has no file in features/", operation);
}

static void
hash_number (Value *value, gpointer data)
{
  Hash *key = data;

  if (value->kind == VALUE_NUMBER)
    *key = hash_extend (*key, &value->number, sizeof value->number);
}

static Hash
make_key (const GPtrArray *earlier, const Entry *entry, const Mtpd *values, const GError *problem)
{
  gboolean is_built = values != NULL;
  Hash key = hash_extend (entry->stamp, &is_built, sizeof is_built);

  if (earlier->len > 0)
    key = hash_extend (key, &((const Outcome *)earlier->pdata[earlier->len - 1])->key, sizeof key);
  if (values != NULL)
    mtpd_walk (values, hash_number, &key);
  if (problem != NULL)
    key = hash_extend (key, problem->message, strlen (problem->message));
  return key;
}

static gboolean
build (const Rebuild *rebuild, const GPtrArray *earlier, const Mtpd *values, Outcome *outcome,
       GError **error)
{
  g_autofree char *what = command_describe (values);
  g_autofree char *doing = g_strconcat ("Building ", what, NULL);
  Design *design = design_copy (outcome->design);
  Step step = {
    .job = rebuild->job,
    .id = outcome->entry->id,
    .part = values->part != 0 ? values->part : OWN_PART,
    .values = values,
    .design = design,
    .outcome = outcome,
    .earlier = earlier,
    .history = rebuild->history,
  };

  design_unref (outcome->design);
  outcome->design = design;
  progress_report (rebuild->job->progress, doing,
                   earlier->len + 1 < rebuild->history->features->len
                       ? (double)earlier->len / rebuild->history->features->len
                       : PROGRESS_UNKNOWN);
  if (design_find_part (design, step.part) == NULL)
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED, "the part that it belongs to is gone");
  return find_feature (values->operation)->build (&step, error);
}

static Outcome *
run_step (const Rebuild *rebuild, const GPtrArray *earlier, const Entry *entry)
{
  const Design *design = earlier->len > 0
                             ? ((const Outcome *)earlier->pdata[earlier->len - 1])->design
                             : rebuild->start;
  const Outcome *old
      = earlier->len < rebuild->previous->len ? rebuild->previous->pdata[earlier->len] : NULL;
  g_autoptr (GError) problem = NULL;
  gboolean is_rolled_back = earlier->len >= rebuild->history->built;
  g_autoptr (Mtpd) values = entry->suppressed || is_rolled_back
                                ? NULL
                                : command_evaluate (entry->command, rebuild->variables, &problem);
  Hash key = make_key (earlier, entry, values, problem);
  Outcome *outcome;

  if (old != NULL && hash_equal (&old->key, &key))
    return outcome_ref (old);
  outcome = outcome_new (key, entry, design);
  if (values != NULL && build (rebuild, earlier, values, outcome, &problem))
    return outcome;

  outcome_unref (outcome);
  outcome = outcome_new (key, entry, design);
  outcome->state = STATE_FAILED;
  if (entry->suppressed)
    outcome->state = STATE_SUPPRESSED;
  else if (is_rolled_back)
    outcome->state = STATE_ROLLED_BACK;
  else if (g_error_matches (problem, SEPTET_ERROR, SEPTET_ERROR_UNRESOLVED))
    outcome->state = STATE_UNRESOLVED;
  outcome->error = g_steal_pointer (&problem);
  return outcome;
}

GPtrArray *
rebuild_run (const Rebuild *rebuild, GError **error)
{
  g_autoptr (GPtrArray) outcomes = g_ptr_array_new_with_free_func ((GDestroyNotify)outcome_unref);

  for (guint i = 0; i < rebuild->history->features->len; i++)
    {
      const Entry *entry = rebuild->history->features->pdata[i];
      Outcome *outcome = run_step (rebuild, outcomes, entry);

      g_ptr_array_add (outcomes, outcome);
      if (!progress_check (rebuild->job->progress, error))
        return NULL;

      /* A kernel that cannot start is no fault of one step. */
      if (outcome->error != NULL
          && (entry->id == rebuild->required || outcome->error->domain == G_SPAWN_ERROR))
        {
          g_propagate_error (error, g_error_copy (outcome->error));
          return NULL;
        }
      if (outcome->state == STATE_ROLLED_BACK && entry->id == rebuild->required)
        {
          septet_fail (
              error, SEPTET_ERROR_INVALID,
              "that is below the rollback bar, where nothing is built; roll forward first");
          return NULL;
        }
      if (entry->id == rebuild->last)
        break;
    }
  return g_steal_pointer (&outcomes);
}
