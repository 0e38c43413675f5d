/* See samples.h. */

#include "samples.h"

int
start_kernel (void **state)
{
  KernelJob *job = g_new0 (KernelJob, 1);

  job->kernel = kernel_new ();
  *state = job;
  return 0;
}

int
stop_kernel (void **state)
{
  KernelJob *job = *state;

  kernel_free (job->kernel);
  g_free (job);
  return 0;
}

GString *
read_sample (const char *name)
{
  g_autofree char *path = g_build_filename (TEST_DATA_DIR, "data", name, NULL);
  g_autofree char *text = NULL;

  assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return g_string_new (text);
}

GString *
alter_sample (const char *name, const char *old, const char *new)
{
  GString *text = read_sample (name);

  assert_true (g_string_replace (text, old, new, 0) > 0);
  return text;
}

Exchange *
import_value (void **state, const Value *file)
{
  g_autoptr (GError) error = NULL;
  Exchange *exchange = kernel_import (*state, file, &error);

  assert_no_error (error);
  return exchange;
}

static Value *
to_file (const GString *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text->str, text->len);

  return value_new_file ("sample.step", bytes);
}

Exchange *
import_text (void **state, const GString *text)
{
  g_autoptr (Value) file = to_file (text);

  return import_value (state, file);
}

char *
refuse_text (void **state, const GString *text)
{
  g_autoptr (Value) file = to_file (text);
  g_autoptr (GError) error = NULL;

  assert_null (kernel_import (*state, file, &error));
  return g_strdup (error->message);
}

ExchangeNode *
get_node (const Exchange *exchange, guint index)
{
  assert_true (index < exchange->nodes->len);
  return g_ptr_array_index (exchange->nodes, index);
}

ExchangePart *
get_part (const Exchange *exchange, guint index)
{
  assert_true (index < exchange->parts->len);
  return g_ptr_array_index (exchange->parts, index);
}

ExchangeBody *
get_body (const Exchange *exchange, guint part, guint index)
{
  GPtrArray *bodies = get_part (exchange, part)->bodies;

  assert_true (index < bodies->len);
  return g_ptr_array_index (bodies, index);
}

double
measure_body (void **state, const ExchangeBody *body)
{
  Mass mass;

  assert_true (kernel_measure (*state, body->shape, &mass, NULL));
  assert_true (mass.valid);
  return mass.volume;
}

guint
find_face (void **state, const ExchangeBody *body, Vec3 point)
{
  const Topology *topology = kernel_get_topology (*state, body->shape, NULL);

  for (guint i = 0; i < topology->n_faces; i++)
    if (vec3_distance (topology->faces[i].centroid, point) < 1e-4)
      return i;
  fail_msg ("no face has its centroid at (%g, %g, %g)", point.x, point.y, point.z);
  return NO_ENTITY;
}

Colour
get_face_colour (const ExchangeBody *body, guint face)
{
  Colour own = body->face_colours->len > 0 ? g_array_index (body->face_colours, Colour, face)
                                           : COLOUR_NONE;

  return own != COLOUR_NONE ? own : body->colour;
}

char *
join_warnings (const Exchange *exchange)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < exchange->warnings->len; i++)
    g_string_append_printf (text, "%s\n", (char *)g_ptr_array_index (exchange->warnings, i));
  return g_string_free (text, FALSE);
}
