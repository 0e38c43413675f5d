/* Compares a peer's result with the host's. */

#include "records.h"

/* Two sound kernels integrate a shape to about a part in ten million. */
#define RELATIVE_TOLERANCE 1e-6

typedef struct
{
  guint64 solids, faces, edges, vertices;
  Mass mass;
} Figures;

/* Of what is no geometry: which steps were built, and which bodies and instances there are. */
static Id
get_outline (const Model *model)
{
  const Design *design = model_get_design (model);
  Id outline = id_derive (design->nodes->len, design->parts->len);

  for (guint i = 0; i < model->outcomes->len; i++)
    outline = id_derive (outline, ((const Outcome *)model->outcomes->pdata[i])->state);
  for (guint i = 0; i < design->bodies->len; i++)
    outline = id_derive (outline, ((const Body *)design->bodies->pdata[i])->id);
  return outline;
}

Id
model_get_digest (const Model *model)
{
  const GPtrArray *bodies = model_get_design (model)->bodies;
  Id digest = get_outline (model);

  for (guint i = 0; i < bodies->len; i++)
    digest = id_derive (digest, body_get_version (bodies->pdata[i]));
  return digest;
}

static gboolean
measure (const KernelJob *job, const Body *body, Figures *figures, GError **error)
{
  const Topology *topology = kernel_get_topology (job, body->shape, error);

  if (topology == NULL)
    return FALSE;
  figures->solids = shape_count_solids (body->shape);
  figures->faces = topology->n_faces;
  figures->edges = topology->n_edges;
  figures->vertices = topology->n_vertices;
  return kernel_measure (job, body->shape, &figures->mass, error);
}

GBytes *
model_dup_figures (Model *model, const Progress *progress, GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };
  const GPtrArray *bodies = model_get_design (model)->bodies;
  g_autoptr (GByteArray) out = g_byte_array_new ();

  record_put_id (out, FIGURES_OUTLINE, get_outline (model));
  for (guint i = 0; i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      Figures figures;
      guint beginning;

      /* A body that cannot be measured is left out, and so is replaced. */
      if (!measure (&job, body, &figures, NULL))
        continue;
      beginning = record_begin (out, FIGURES_BODY);
      record_put_id (out, MEASURE_ID, body->id);
      record_put_number (out, MEASURE_SOLIDS, figures.solids);
      record_put_number (out, MEASURE_FACES, figures.faces);
      record_put_number (out, MEASURE_EDGES, figures.edges);
      record_put_number (out, MEASURE_VERTICES, figures.vertices);
      record_put_double (out, MEASURE_VOLUME, figures.mass.volume);
      record_put_double (out, MEASURE_AREA, figures.mass.area);
      record_put_vec3 (out, MEASURE_CENTROID, figures.mass.centroid);
      record_end (out, beginning);
    }
  return progress_check (progress, error) ? g_byte_array_free_to_bytes (g_steal_pointer (&out))
                                          : NULL;
}

static gboolean
is_near (double theirs, double own)
{
  return fabs (theirs - own) <= RELATIVE_TOLERANCE * fabs (own);
}

static char *
contrast (const char *what, double theirs, double own)
{
  g_autofree char *their_text = number_to_string (theirs);
  g_autofree char *own_text = number_to_string (own);

  return g_strdup_printf ("its %s is %s here, and %s at the host", what, their_text, own_text);
}

/* In words for the peer's user; NULL if they agree. */
static char *
find_difference (Record theirs, const Figures *own, double size)
{
  const struct
  {
    const char *what;
    double theirs, own;
  } pairs[] = {
    { "number of solids", record_get_number (theirs, MEASURE_SOLIDS), own->solids },
    { "number of faces", record_get_number (theirs, MEASURE_FACES), own->faces },
    { "number of edges", record_get_number (theirs, MEASURE_EDGES), own->edges },
    { "number of vertices", record_get_number (theirs, MEASURE_VERTICES), own->vertices },
    { "volume", record_get_double (theirs, MEASURE_VOLUME), own->mass.volume },
    { "area", record_get_double (theirs, MEASURE_AREA), own->mass.area },
  };
  double offset = vec3_distance (record_get_vec3 (theirs, MEASURE_CENTROID), own->mass.centroid);

  if (theirs.data == NULL)
    return g_strdup ("it is missing here");
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (!is_near (pairs[i].theirs, pairs[i].own))
      return contrast (pairs[i].what, pairs[i].theirs, pairs[i].own);
  return offset <= RELATIVE_TOLERANCE * size ? NULL
                                             : g_strdup ("its centre of gravity lies elsewhere");
}

static Record
find_body (Record figures, Id id)
{
  for (Record rest = figures, item; record_next (&rest, FIGURES_BODY, &item);)
    if (record_get_id (item, MEASURE_ID) == id)
      return item;
  return (Record){ .damaged = figures.damaged };
}

GBytes *
model_dup_correction (Model *model, GBytes *figures, const Progress *progress, GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };
  const GPtrArray *bodies = model_get_design (model)->bodies;
  g_autoptr (GPtrArray) differing = g_ptr_array_new ();
  g_autofree char *first = NULL;
  gboolean damaged = FALSE;
  Record record = record_open (figures, &damaged);

  for (guint i = 0; i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      g_autofree char *difference = NULL;
      Figures own;

      if (!measure (&job, body, &own, error))
        return NULL;
      difference = find_difference (find_body (record, body->id), &own,
                                    box_diagonal (shape_get_box (body->shape)));
      if (difference != NULL)
        g_ptr_array_add (differing, bodies->pdata[i]);
      if (difference != NULL && first == NULL)
        first = g_strdup_printf ("\"%s\" differs: %s", body->name, difference);
    }
  if (first == NULL && record_get_id (record, FIGURES_OUTLINE) != get_outline (model))
    first = g_strdup ("a step has turned out differently");
  return first != NULL ? correction_write (model, differing, first) : g_bytes_new (NULL, 0);
}
