/* Gathers a design's summary from a session. */

#include "summary.h"

#include "terminal.h"

#define MAX_MEASURE_TRIES 4

static double
get_number (const Mtpd *answer, const char *key)
{
  const Value *value = mtpd_get (answer, key);

  return value != NULL ? value->number : 0;
}

static Vec3
get_point (const Mtpd *answer, const char *key)
{
  const Value *value = mtpd_get (answer, key);

  return value != NULL ? value_get_vec3 (value) : vec3 (0, 0, 0);
}

static Summary *
measure (const Job *job, GError **error)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_MEASURE, NULL);
  g_autoptr (Reply) reply = session_request (job->session, query, &job->progress, error);
  g_autoptr (Ntd) ntd = session_dup_ntd (job->session);
  Summary *summary;

  if (reply == NULL)
    return NULL;
  if (reply->mtpd == NULL || ntd == NULL)
    {
      septet_fail (error, SEPTET_ERROR_NETWORK, "the host answered without the measurements");
      return NULL;
    }
  summary = g_new (Summary, 1);
  *summary = (Summary){
    .ntd = g_steal_pointer (&ntd),
    .solids = (guint64)CLAMP (get_number (reply->mtpd, "solids"), 0, G_MAXUINT32),
    .faces = (guint64)CLAMP (get_number (reply->mtpd, "faces"), 0, G_MAXUINT32),
    .volume = get_number (reply->mtpd, "volume"),
    .area = get_number (reply->mtpd, "area"),
    .mass = get_number (reply->mtpd, "mass"),
    .centroid = get_point (reply->mtpd, "centroid"),
    .min = get_point (reply->mtpd, "min"),
    .max = get_point (reply->mtpd, "max"),
    .valid = get_number (reply->mtpd, "valid") != 0,
  };
  return summary;
}

/* If a colleague's command comes in between, the figures may not be those of the tree. It tries
 * again, but does not wait for a busy session to fall quiet. */
Summary *
summary_new (const Job *job, GError **error)
{
  progress_report (&job->progress, "Measuring", PROGRESS_UNKNOWN);
  for (guint tries = 1;; tries++)
    {
      g_autoptr (Ntd) before = session_dup_ntd (job->session);
      Summary *summary = measure (job, error);

      if (summary == NULL || tries == MAX_MEASURE_TRIES
          || (before != NULL && before->revision == summary->ntd->revision))
        return summary;
      summary_free (summary);
    }
}

void
summary_free (Summary *summary)
{
  ntd_unref (summary->ntd);
  g_free (summary);
}

static gboolean
print_flagged (const GPtrArray *nodes)
{
  gboolean any = FALSE;

  for (guint i = 0; i < nodes->len; i++)
    {
      const NtdNode *node = g_ptr_array_index (nodes, i);
      const Operation *operation = operation_get (node->operation);

      if (node->state != STATE_FAILED && node->state != STATE_UNRESOLVED)
        continue;
      any = TRUE;
      terminal_print (stderr, "%s: %s \"%s\": %s", state_name (node->state),
                      operation != NULL ? operation->name : "step", node->name,
                      node->message != NULL ? node->message : "it is left out");
    }
  return any;
}

Outcome
summary_print_problems (const Ntd *ntd)
{
  for (guint i = 0; i < ntd->warnings->len; i++)
    terminal_print (stderr, "warning: %s", (const char *)g_ptr_array_index (ntd->warnings, i));
  if (ntd->rolled_back > 0)
    terminal_print (stderr, "warning: the history is rolled back, which leaves out %u %s",
                    ntd->rolled_back, ntd->rolled_back == 1 ? "step" : "steps");
  return print_flagged (ntd->features) ? OUTCOME_FLAGGED : OUTCOME_DONE;
}
