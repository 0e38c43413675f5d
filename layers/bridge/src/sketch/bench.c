/* Stands in for a sketch's step, so that a sketch can be solved before it is in the history. */

#include "bench.h"

#include "history/evaluate.h"

static guint
find_place (const Model *model, const Mtpd *command)
{
  const GPtrArray *features = model->history->features;
  const Value *before = mtpd_get (command, "before");
  int index = before != NULL ? entries_find_index (features, before->id) : -1;

  index = index >= 0 ? index : entries_find_index (features, command->feature);
  return index >= 0 ? (guint)index : features->len;
}

Bench *
bench_new (Binder *binder, const Mtpd *command, GError **error)
{
  const Model *model = binder->model;
  g_autoptr (Mtpd) bare = mtpd_copy (command);
  Bench *bench = g_new0 (Bench, 1);
  guint place = find_place (model, command);
  GPtrArray *earlier = g_ptr_array_new ();

  for (guint i = 0; i < place; i++)
    g_ptr_array_add (earlier, model->outcomes->pdata[i]);
  mtpd_set (bare, "entities", value_new (VALUE_LIST));
  bench->binder = binder;
  bench->omitted = g_string_new (NULL);
  bench->step = (Step){
    .job = binder->job,
    .id = command->feature,
    .part = OWN_PART,
    .values = command_evaluate (bare, model->variables, error),
    .design = design_copy (model_get_design_after (model, place)),
    .outcome = g_new0 (Outcome, 1),
    .earlier = earlier,
    .history = model->history,
  };
  bench->step.outcome->used = g_array_new (FALSE, FALSE, sizeof (Id));
  if (bench->step.values == NULL || !step_sketch_plane (&bench->step, &bench->plane, error))
    g_clear_pointer (&bench, bench_free);
  return bench;
}

void
bench_free (Bench *bench)
{
  if (bench->step.values != NULL)
    mtpd_unref ((Mtpd *)bench->step.values);
  design_unref (bench->step.design);
  g_array_unref (bench->step.outcome->used);
  g_free (bench->step.outcome);
  g_ptr_array_unref ((GPtrArray *)bench->step.earlier);
  g_string_free (bench->omitted, TRUE);
  g_free (bench);
}

gboolean
bench_evaluate (const Bench *bench, SketchItem *item, GError **error)
{
  const Operation *operation = operation_get (item->kind);
  g_autoptr (Mtpd) values = NULL;
  g_autofree char *what = NULL;

  if (operation == NULL || operation->kind != OPERATION_ENTITY)
    return septet_fail (error, SEPTET_ERROR_INVALID, "that command cannot stand in a block");
  values = command_evaluate (item->source, bench->binder->model->variables, error);
  if (values != NULL)
    {
      sketch_item_take_numbers (item, values);
      return TRUE;
    }
  what = command_describe (item->source);
  g_prefix_error (error, "%s: ", what);
  return FALSE;
}

Sketch *
bench_solve (const Bench *bench, const Sketch *sketch, SolveDepth depth, GError **error)
{
  g_autoptr (SketchSolution) solution = sketch_solution_new (sketch_copy (sketch));

  solution->plane = bench->plane;
  if (!step_solve_sketch (&bench->step, solution, depth, NULL, error))
    return NULL;
  if (solution->fault == NULL)
    return g_steal_pointer (&solution->sketch);
  septet_fail (error, SEPTET_ERROR_FAILED, "%s", solution->fault);
  return NULL;
}
