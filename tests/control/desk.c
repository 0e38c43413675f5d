/* A Control on a real session, and ways to wait for it. */

#include "desk.h"

#include "messages/script.h"
#include "transports/transports.h"
#include "unit.h"

#define REACH_MM 0.01

int
desk_set_up (void **state)
{
  *state = control_new (transports_get_all (), NULL);
  return 0;
}

int
desk_tear_down (void **state)
{
  g_object_run_dispose (*state);
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  g_object_unref (*state);
  return 0;
}

void
desk_keep_result (GObject *source, GAsyncResult *result, gpointer slot)
{
  *(GAsyncResult **)slot = g_object_ref (result);
}

void
desk_wait (GAsyncResult **slot)
{
  while (*slot == NULL)
    g_main_context_iteration (NULL, TRUE);
}

static void
wait_for_graphics (Control *control)
{
  while (control_get_ngd (control) == NULL
         || control_get_ngd (control)->revision < control_get_ntd (control)->revision)
    g_main_context_iteration (NULL, TRUE);
}

void
desk_open (Control *control, const char *script)
{
  g_autoptr (GBytes) text = g_bytes_new (script, strlen (script));
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;

  control_open_script (control, "test", text, desk_keep_result, &result);
  desk_wait (&result);
  control_finish (control, result, &error);
  assert_no_error (error);
  wait_for_graphics (control);
}

static Reply *
ask (Control *control, const Mtpd *request)
{
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;
  Reply *reply;

  control_request (control, request, NULL, desk_keep_result, &result);
  desk_wait (&result);
  reply = control_request_finish (control, result, &error);
  assert_no_error (error);
  return reply;
}

void
desk_run (Control *control, const char *line)
{
  guint number;
  g_autoptr (GArray) lines = script_parse (line, &number, NULL);

  reply_free (ask (control, g_array_index (lines, ScriptLine, 0).command));
  wait_for_graphics (control);
}

double
desk_measure_volume (Control *control)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_MEASURE, NULL);
  g_autoptr (Reply) reply = ask (control, query);

  return mtpd_get (reply->mtpd, "volume")->number;
}

Pick
desk_pick_edge (const Ngd *ngd, Vec3 middle)
{
  const NgdBody *body = g_ptr_array_index (ngd->bodies, 0);
  Id instance = g_array_index (ngd->instances, NgdInstance, 0).id;

  for (guint i = 0; i < body->mesh->edges->len; i++)
    {
      const NgdEdge *edge = &g_array_index (body->mesh->edges, NgdEdge, i);
      const NgdPoint *a = &g_array_index (body->mesh->edge_points, NgdPoint, edge->first_point);
      const NgdPoint *b = a + edge->n_points - 1;
      Vec3 sum = vec3_add (vec3 (a->x, a->y, a->z), vec3 (b->x, b->y, b->z));

      if (vec3_distance (vec3_scale (sum, 0.5), middle) < REACH_MM)
        return (Pick){ instance, body->id, body->version, ENTITY_EDGE, edge->id, middle };
    }
  fail_msg ("there is no such edge");
  return (Pick){ 0 };
}
