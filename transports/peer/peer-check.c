/* Keeps peers identical. The host's news carry a digest of its B-reps. A peer with another digest
 * sends its figures, and if those differ too, it is sent the host's B-reps. */

#include "peer.h"

#include "bridge/sharing.h"

/* The commands go no further than the model, so that the digest is that of the last one. */
void
peer_put_news (const Question *question)
{
  g_autoptr (Model) model = host_dup_model (question->guest->host);

  service_put_log (question, model_get_revision (model));
  record_put_id (question->result, FIELD_DIGEST, model_get_digest (model));
}

gboolean
peer_answer (const Question *question, Method method, GError **error)
{
  g_autoptr (Model) model = host_dup_model (question->guest->host);
  g_autoptr (GBytes) figures = record_to_bytes (record_get (question->arguments, FIELD_CONTENT));
  g_autoptr (GBytes) correction = NULL;

  if (method != METHOD_COMPARE)
    return service_fail_unknown (error);

  /* The peer will compare again when it has caught up. */
  if (record_get_number (question->arguments, FIELD_REVISION) != model_get_revision (model))
    return TRUE;
  correction = model_dup_correction (model, figures, question->progress, error);
  if (correction != NULL)
    record_put_bytes (question->result, FIELD_CONTENT, correction);
  return correction != NULL;
}

static GBytes *
fetch_correction (Remote *remote, Model *model, const Progress *progress, GError **error)
{
  g_autoptr (GBytes) figures = model_dup_figures (model, progress, error);
  g_autoptr (GByteArray) arguments = g_byte_array_new ();
  g_autoptr (GBytes) result = NULL;
  gboolean damaged = FALSE;

  if (figures == NULL)
    return NULL;
  record_put_number (arguments, FIELD_REVISION, model_get_revision (model));
  record_put_bytes (arguments, FIELD_CONTENT, figures);
  result = caller_call (remote->caller, METHOD_COMPARE, arguments, progress, error);
  return result != NULL
             ? record_to_bytes (record_get (record_open (result, &damaged), FIELD_CONTENT))
             : NULL;
}

Model *
peer_check (Remote *remote, Model *model, char **notice, const Progress *progress)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) correction = fetch_correction (remote, model, progress, &error);
  g_autofree char *difference = NULL;
  Model *corrected = NULL;

  if (correction != NULL && g_bytes_get_size (correction) > 0)
    corrected = model_correct (model, correction, &difference, progress, &error);
  if (corrected != NULL)
    *notice = g_strdup_printf ("this machine has built the model differently from the host (%s), "
                               "and now uses the host's geometry",
                               difference);

  /* A lost host is told of elsewhere, and its return brings another check. */
  else if (error != NULL && error->domain == SEPTET_ERROR && error->code != SEPTET_ERROR_NETWORK)
    *notice = g_strdup_printf ("the model may differ from the host's, and cannot be compared: %s",
                               error->message);
  return corrected != NULL ? corrected : model_ref (model);
}
