/* A model as NGD. A body keeps its NgdBody for as long as the deflection stays the same. */

#include "history/settings.h"
#include "output.h"

#define MESH_ANGLE_RADIANS 0.5

/* Of the model's diagonal. The promise is 0.001 of the tight box, and design_get_box() is looser.
 */
#define MESH_DEFLECTION_SHARE 0.0008

/* A power of two, so that a small change of size leaves the other bodies' meshes as they are. */
static double
choose_deflection (const Design *design)
{
  double diagonal = box_diagonal (design_get_box (design));

  return exp2 (floor (log2 (MAX (diagonal, 0.01) * MESH_DEFLECTION_SHARE)));
}

/* @paint, if there is one, covers the body's own colours. */
static NgdBody *
dress (const Body *body, const NgdMesh *mesh, Colour paint)
{
  NgdBody *graphics = ngd_body_new (body->id, body->part, ngd_mesh_ref (mesh));

  graphics->version = body_get_version (body);
  graphics->colour = paint != COLOUR_NONE ? paint : body->colour;
  for (guint32 face = 0; face < body->face_names->len; face++)
    {
      Id feature = names_get (body_get_names (body, face), 0).feature;
      Colour own
          = paint != COLOUR_NONE ? COLOUR_NONE : g_array_index (body->face_colours, Colour, face);

      g_array_append_val (graphics->face_colours, own);
      g_array_append_val (graphics->face_features, feature);
    }
  return graphics;
}

/* Leaves NULL in @found for each body that has no such mesh, and lists those bodies' shapes. */
static GPtrArray *
take_meshed (const Model *model, const Design *design, double deflection, NgdBody **found)
{
  Bridge *bridge = model->bridge;
  GPtrArray *missing = g_ptr_array_new ();

  g_mutex_lock (&bridge->lock);
  for (guint i = 0; i < design->bodies->len; i++)
    {
      const Body *body = design->bodies->pdata[i];

      if (body->graphics != NULL && body->deflection == deflection
          && body->paint == history_get_colour (model->history, body->id))
        found[i] = ngd_body_ref (body->graphics);
      else
        g_ptr_array_add (missing, body->shape);
    }
  g_mutex_unlock (&bridge->lock);
  return missing;
}

static gboolean
add_bodies (Ngd *ngd, const Model *model, const Design *design, const KernelJob *job,
            GError **error)
{
  Bridge *bridge = model->bridge;
  double deflection = choose_deflection (design);
  NgdBody **found = g_new0 (NgdBody *, design->bodies->len + 1);
  g_autoptr (GPtrArray) missing = take_meshed (model, design, deflection, found);
  g_autoptr (GPtrArray) meshes = kernel_mesh (job, missing, deflection, MESH_ANGLE_RADIANS, error);
  guint next = 0;

  g_mutex_lock (&bridge->lock);
  for (guint i = 0; i < design->bodies->len; i++)
    {
      Body *body = design->bodies->pdata[i];

      if (found[i] == NULL && meshes != NULL)
        {
          Colour paint = history_get_colour (model->history, body->id);

          /* Another thread may have meshed it meanwhile. */
          if (body->graphics == NULL || body->deflection != deflection || body->paint != paint)
            {
              g_clear_pointer (&body->graphics, ngd_body_unref);
              body->graphics = dress (body, meshes->pdata[next], paint);
              body->paint = paint;
              body->deflection = deflection;
            }
          found[i] = ngd_body_ref (body->graphics);
          next++;
        }
      if (found[i] != NULL)
        g_ptr_array_add (ngd->bodies, found[i]);
    }
  g_mutex_unlock (&bridge->lock);
  g_free (found);
  return meshes != NULL;
}

static void
add_sketches (Ngd *ngd, const GPtrArray *outcomes, guint count)
{
  g_autoptr (GHashTable) used = g_hash_table_new (g_int64_hash, g_int64_equal);

  for (guint i = count; i-- > 0;)
    {
      const Outcome *outcome = outcomes->pdata[i];

      if (outcome->graphics != NULL)
        g_ptr_array_add (ngd->bodies, g_hash_table_contains (used, &outcome->entry->id)
                                          ? ngd_body_copy_as_used (outcome->graphics, TRUE)
                                          : ngd_body_ref (outcome->graphics));
      for (guint j = 0; j < outcome->used->len; j++)
        g_hash_table_add (used, &g_array_index (outcome->used, Id, j));
    }
}

gboolean
model_paints_part (const Model *model, const Design *design, Id part)
{
  for (guint i = 0; model->history->settings->len > 0 && i < design->bodies->len; i++)
    {
      const Body *body = design->bodies->pdata[i];

      if (body->part == part && history_get_colour (model->history, body->id) != COLOUR_NONE)
        return TRUE;
    }
  return FALSE;
}

Ngd *
model_make_ngd (const Model *model, guint count, const KernelJob *job, GError **error)
{
  const Design *design = model_get_design_after (model, count);
  g_autoptr (Ngd) ngd = ngd_new ();

  ngd->revision = model_get_revision (model);
  if (!add_bodies (ngd, model, design, job, error))
    return NULL;
  add_sketches (ngd, model->outcomes, count);
  for (guint i = 0; i < design->nodes->len; i++)
    {
      const Node *node = design->nodes->pdata[i];
      NgdInstance instance = { node->id, node->part, node->world, node->colour };

      for (const Node *above = node; !instance.colour && above->parent != NO_ENTITY;)
        {
          above = design->nodes->pdata[above->parent];
          instance.colour = above->colour;
        }
      if (instance.colour != COLOUR_NONE && model_paints_part (model, design, node->part))
        instance.colour = COLOUR_NONE;
      if (node->part != 0)
        g_array_append_val (ngd->instances, instance);
    }
  bridge_remember_shown (model->bridge, design);
  return g_steal_pointer (&ngd);
}

Ngd *
model_dup_ngd (Model *model, const Progress *progress, GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };

  return model_make_ngd (model, model->outcomes->len, &job, error);
}
