/* Answers OP_SOLVE. */

#include "output.h"
#include "sketch/bench.h"

static void
add_areas (SketchSolution *solution, Id feature)
{
  g_autoptr (Drawing) drawing
      = drawing_new (feature, &solution->plane, sketch_copy (solution->sketch));

  for (guint i = 0; i < drawing->layout->regions->len; i++)
    {
      const Region *region = layout_region (drawing->layout, i);
      Id id = drawing_get_region_id (drawing, i);
      SketchArea *area;

      for (guint j = 0; j < i; j++)
        if (((SketchArea *)solution->areas->pdata[j])->id == id)
          id = id_derive (id, 0);
      area = sketch_solution_add_area (solution, id, region->filled);
      for (guint j = 0; j < region->loops->len; j++)
        g_ptr_array_add (area->outlines,
                         layout_flatten_loop (drawing->layout, region->loops->pdata[j]));
    }
}

static Vec2
get_place (const Mtpd *query, const char *key)
{
  Vec3 point = value_get_vec3 (mtpd_get (query, key));

  return vec2 (point.x, point.y);
}

static Mtpd *
bind_draft (Binder *binder, const Mtpd *draft, GError **error)
{
  g_autoptr (Mtpd) bound = mtpd_copy (draft);

  if (draft->operation != OP_SKETCH)
    septet_fail (error, SEPTET_ERROR_INVALID, "only a sketch can be solved");
  else if (binder_bind_values (binder, operation_get (OP_SKETCH), bound, error))
    return g_steal_pointer (&bound);
  return NULL;
}

Reply *
model_answer_solve (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  Binder binder = { .model = model, .job = job };
  g_autoptr (Mtpd) draft = bind_draft (&binder, mtpd_get (query, "command")->command, error);
  g_autoptr (Bench) bench = draft != NULL ? bench_new (&binder, draft, error) : NULL;
  g_autoptr (SketchSolution) solution = NULL;
  const Value *dragged = mtpd_get (query, "drag");
  SketchDrag drag = { { 0 }, get_place (query, "from"), get_place (query, "to") };

  if (bench == NULL)
    return NULL;
  solution = sketch_solution_new (sketch_new (draft));
  solution->plane = bench->plane;
  for (guint i = 0; i < solution->sketch->items->len; i++)
    if (!bench_evaluate (bench, sketch_get_item (solution->sketch, i), error))
      return NULL;
  if ((dragged != NULL && !sketch_parse_ref (solution->sketch, dragged->text, &drag.ref, error))
      || !step_solve_sketch (&bench->step, solution, SOLVE_DRAFT, dragged ? &drag : NULL, error))
    return NULL;
  add_areas (solution, draft->feature);
  return reply_new (sketch_solution_to_answer (solution), NULL);
}
