/* The mass properties of the whole model, summed over its placed bodies. */

#include "history/settings.h"
#include "output.h"

#define MM3_PER_CM3 1000

typedef struct
{
  double solids, faces, volume, area;
  Vec3 volume_moment, area_moment;
  Box box;
  gboolean valid;
  double grams; /* Not a number if a solid has no density. */
} Totals;

double
model_weigh (const Model *model, const Body *body, double volume)
{
  double density = history_get_density (model->history, model->variables, body->id, NULL);

  return density > 0 || volume == 0 ? density * volume / MM3_PER_CM3 : NAN;
}

static GArray *
list_placements (const Design *design, Id part)
{
  GArray *placements = g_array_new (FALSE, FALSE, sizeof (Placement));

  for (guint i = 0; i < design->nodes->len; i++)
    if (((const Node *)design->nodes->pdata[i])->part == part)
      g_array_append_val (placements, ((const Node *)design->nodes->pdata[i])->world);
  return placements;
}

static gboolean
add_body (Totals *totals, const Model *model, const Body *body, const KernelJob *job,
          GError **error)
{
  g_autoptr (GArray) placements = list_placements (model_get_design (model), body->part);
  Mass mass;
  Box box;

  if (placements->len == 0)
    return TRUE;
  if (!kernel_measure (job, body->shape, &mass, error)
      || !kernel_bound (job, body->shape, (Placement *)placements->data, placements->len, &box,
                        error))
    return FALSE;
  for (guint i = 0; i < placements->len; i++)
    {
      Vec3 centroid
          = placement_map_point (&g_array_index (placements, Placement, i), mass.centroid);

      totals->solids += shape_count_solids (body->shape);
      totals->faces += shape_count_faces (body->shape);
      totals->volume += mass.volume;
      totals->area += mass.area;
      totals->volume_moment = vec3_add (totals->volume_moment, vec3_scale (centroid, mass.volume));
      totals->area_moment = vec3_add (totals->area_moment, vec3_scale (centroid, mass.area));
    }
  totals->box = box_union (totals->box, box);
  totals->valid &= mass.valid;
  totals->grams += placements->len * model_weigh (model, body, mass.volume);
  return TRUE;
}

static Vec3
get_centroid (const Totals *totals)
{
  if (totals->volume != 0)
    return vec3_scale (totals->volume_moment, 1 / totals->volume);
  return vec3_scale (totals->area_moment, totals->area > 0 ? 1 / totals->area : 0);
}

Reply *
model_answer_measure (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  const Design *design = model_get_design (model);
  Totals totals = { .box = box_empty (), .valid = TRUE };
  Mtpd *answer;

  for (guint i = 0; i < design->bodies->len; i++)
    if (!add_body (&totals, model, design->bodies->pdata[i], job, error))
      return NULL;
  if (box_is_empty (totals.box))
    totals.box = (Box){ 0 };
  answer = mtpd_new (OP_MEASURE, NULL);
  answer->revision = model_get_revision (model);
  mtpd_set (answer, "solids", value_new_number (totals.solids));
  mtpd_set (answer, "faces", value_new_number (totals.faces));
  mtpd_set (answer, "volume", value_new_number (totals.volume));
  mtpd_set (answer, "area", value_new_number (totals.area));
  if (totals.grams > 0)
    mtpd_set (answer, "mass", value_new_number (totals.grams));
  mtpd_set (answer, "valid", value_new_number (totals.valid));
  mtpd_set (answer, "centroid", value_new_vec3 (get_centroid (&totals)));
  mtpd_set (answer, "min", value_new_vec3 (totals.box.min));
  mtpd_set (answer, "max", value_new_vec3 (totals.box.max));
  return reply_new (answer, NULL);
}
