/* `septet measure`: prints the sizes of faces, edges and bodies, and the distance between two. */

#include "command.h"

#include "control/files.h"
#include "control/readings.h"
#include "messages/script.h"
#include "summary.h"
#include "terminal.h"

static Mtpd *
make_query (char **things, GError **error)
{
  g_autoptr (Value) list = value_new (VALUE_LIST);
  Mtpd *query;

  for (char **thing = things; *thing != NULL; thing++)
    {
      gboolean is_pick
          = g_utf8_validate (*thing, -1, NULL)
            && g_regex_match_simple ("^(face|edge|vertex)\\(", *thing, G_REGEX_CASELESS, 0);
      g_autofree char *name = g_utf8_make_valid (*thing, -1);
      Value *value = is_pick ? script_parse_value (*thing, error) : value_new_text (name);

      if (value == NULL)
        return NULL;
      value_append (list, value);
    }
  query = mtpd_new (OP_INSPECT, NULL);
  if (list->items->len > 0)
    mtpd_set (query, "of", g_steal_pointer (&list));
  return query;
}

static void
print_json (const Mtpd *answer)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_object (builder);
  for (guint i = 0; i < answer->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (answer, i);
      Vec3 point = value_get_vec3 (argument->value);

      if (argument->value->kind == VALUE_POINT)
        summary_add_points (builder, argument->key, &point, 1);
      else
        summary_add_number (builder, argument->key, argument->value->number);
    }
  json_builder_end_object (builder);
  summary_print_built (builder);
}

static void
print_text (const Mtpd *answer)
{
  g_autoptr (GArray) readings = readings_list (answer, length_unit_get_all (), FALSE);

  for (guint i = 0; i < readings->len; i++)
    terminal_print (stdout, "%-14s %s", g_array_index (readings, Reading, i).label,
                    g_array_index (readings, Reading, i).text);
}

static Outcome
run_measure (const Command *command, char **arguments)
{
  gboolean json = FALSE;
  const GOptionEntry options[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, "Print it as JSON.", NULL },
    G_OPTION_ENTRY_NULL,
  };
  Outcome outcome;
  g_auto (GStrv) operands = command_parse (command, options, arguments, &outcome);
  g_autoptr (GError) error = NULL;
  g_autoptr (Mtpd) query = operands != NULL ? make_query (operands + 1, &error) : NULL;
  g_autoptr (Job) job = NULL;
  g_autoptr (Reply) reply = NULL;
  g_autoptr (Ntd) ntd = NULL;

  if (query == NULL)
    return operands == NULL ? outcome : command_refuse (error);
  job = job_new ();
  if (source_open (job->session, operands[0], FALSE, &job->progress, &error))
    reply = session_request (job->session, query, &job->progress, &error);
  ntd = session_dup_ntd (job->session);
  if (reply != NULL && (reply->mtpd == NULL || ntd == NULL))
    septet_fail (&error, SEPTET_ERROR_NETWORK, "the host answered without the measurements");
  if (reply == NULL || reply->mtpd == NULL || ntd == NULL)
    return command_refuse (error);
  if (json)
    print_json (reply->mtpd);
  else
    print_text (reply->mtpd);
  return summary_print_problems (ntd);
}

const Command measure_command = {
  .name = "measure",
  .usage = "SOURCE [THING]... [--json]",
  .summary = "Prints sizes, and the distance and angle between two things.",
  .details = "A THING is 'face(x,y,z)', 'edge(x,y,z)', 'vertex(x,y,z)' or a body's name.\n"
             "With none, it measures the whole model.",
  .min_operands = 1,
  .max_operands = G_MAXUINT,
  .run = run_measure,
};
