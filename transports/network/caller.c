/* Opens and closes a member's channel, and says in plain words why a host cannot be had. */

#include "caller-private.h"

#include "address.h"

#define FAREWELL_MS 500

static gboolean
fail_refused (const Caller *caller, Refusal refusal, GError **error)
{
  const char *reason = "does not know this invite, which may be mistyped, revoked or from an "
                       "earlier session; ask for a new one";

  if (refusal == REFUSAL_VERSION)
    reason = "speaks another version of the protocol; use the same release of Septet on both sides";
  if (refusal == REFUSAL_FULL)
    reason = "has no room for more members";
  if (refusal == REFUSAL_REMOVED)
    reason = "has removed you from this session";
  return septet_fail (error,
                      refusal == REFUSAL_INVITE || refusal == REFUSAL_REMOVED
                          ? SEPTET_ERROR_DENIED
                          : SEPTET_ERROR_NETWORK,
                      "the host at %s %s", caller->address, reason);
}

static gboolean
shake_hands (Caller *caller, const InviteKeys *keys, Mode mode, const Identity *identity,
             const Progress *progress, GError **error)
{
  Waiting waiting = { .endpoint = caller->endpoint,
                      .limit_ms = HOST_SILENCE_MS,
                      .needs_listener = TRUE,
                      .abort = progress != NULL ? progress->cancellable : NULL };
  g_autoptr (GError) failure = NULL;
  g_autoptr (GBytes) hello = NULL;
  g_autoptr (GBytes) answer = NULL;
  KeyPair passing;

  key_pair_generate (&passing);
  hello = handshake_write_hello (keys, identity, mode, &passing);
  if (hello == NULL)
    return fail_refused (caller, REFUSAL_INVITE, error);
  answer = line_exchange (&caller->lines[0].line, hello, &waiting, &failure);
  if (answer == NULL)
    return progress_check (progress, error)
           && septet_fail (error, SEPTET_ERROR_NETWORK,
                           "no Septet can be reached at %s (%s); the session may have ended, or a "
                           "firewall may be in the way",
                           caller->address, failure->message);

  gboolean good = handshake_read_welcome (hello, answer, keys, identity, &passing, &caller->cipher);
  sodium_memzero (&passing, sizeof passing);
  return good
         || fail_refused (caller,
                          frame_get_byte (answer, 0) == FRAME_REFUSAL ? frame_get_byte (answer, 1)
                                                                      : REFUSAL_VERSION,
                          error);
}

Caller *
caller_new (const char *invite, Mode mode, const Identity *identity, const Progress *progress,
            GError **error)
{
  Caller *caller = g_new0 (Caller, 1);
  InviteKeys keys;

  monitor_init (&caller->monitor);
  caller->abort = g_cancellable_new ();
  caller->address = invite_parse (invite, mode, &keys);
  progress_report (progress, "Connecting", PROGRESS_UNKNOWN);
  caller->endpoint = address_dup_endpoint (caller->address, progress, error);
  if (caller->endpoint != NULL && shake_hands (caller, &keys, mode, identity, progress, error))
    return caller;
  caller->is_lost = TRUE;
  caller_free (caller);
  return NULL;
}

static void
say_farewell (Caller *caller)
{
  g_autoptr (GByteArray) step = g_byte_array_new ();
  g_autoptr (GBytes) answer = NULL;
  Waiting waiting = { .endpoint = caller->endpoint, .limit_ms = FAREWELL_MS };

  record_put_number (step, EXCHANGE_KIND, STEP_LEAVE);
  answer = caller_exchange (caller, &caller->lines[0], step, &waiting, NULL);
}

void
caller_free (Caller *caller)
{
  if (!caller->is_lost && !caller->has_ended)
    say_farewell (caller);
  for (guint i = 0; i < MAX_LINES; i++)
    line_close (&caller->lines[i].line);
  sodium_memzero (&caller->cipher, sizeof caller->cipher);
  monitor_clear (&caller->monitor);
  g_object_unref (caller->abort);
  g_free (caller->endpoint);
  g_free (caller->address);
  g_free (caller);
}

void
caller_abort (Caller *caller)
{
  g_cancellable_cancel (caller->abort);
}

gboolean
caller_has_ended (Caller *caller)
{
  return g_atomic_int_get (&caller->has_ended);
}

gboolean
caller_end (Caller *caller, GError **error)
{
  g_atomic_int_set (&caller->has_ended, TRUE);
  caller_abort (caller);
  if (g_atomic_int_get (&caller->is_removed))
    return septet_fail (error, SEPTET_ERROR_DENIED, "the host has removed you from the session");
  return septet_fail (error, SEPTET_ERROR_NETWORK, "the host has ended the session");
}

static void
explain_silence (Caller *caller, const GError *failure, GError **error)
{
  if (caller_has_ended (caller))
    caller_end (caller, error);
  else if (g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_propagate_error (error, g_error_copy (failure));
  else
    {
      g_atomic_int_set (&caller->is_lost, TRUE);
      septet_fail (error, SEPTET_ERROR_NETWORK, "the host at %s has stopped answering",
                   caller->address);
    }
}

GBytes *
caller_exchange (Caller *caller, CallerLine *line, const GByteArray *step, Waiting *waiting,
                 GError **error)
{
  guint8 number = line - caller->lines;
  g_autoptr (GBytes) frame = cipher_seal (&caller->cipher, number, ++line->sequence, step);
  g_autoptr (GError) failure = NULL;
  g_autoptr (GBytes) answer = line_exchange (&line->line, frame, waiting, &failure);
  GBytes *text = NULL;
  FrameHeader header;

  if (answer == NULL)
    {
      explain_silence (caller, failure, error);
      return NULL;
    }
  if (cipher_read_header (answer, &header) && header.line == number
      && header.sequence == line->sequence)
    text = cipher_open (&caller->cipher, answer);
  if (text != NULL)
    g_atomic_int_set (&caller->is_lost, FALSE);
  else if (frame_get_byte (answer, 0) == FRAME_REFUSAL)
    caller_end (caller, error);
  else
    septet_fail (error, SEPTET_ERROR_NETWORK,
                 "an answer from %s was changed on its way, or is not from the invite's host",
                 caller->address);
  return text;
}
