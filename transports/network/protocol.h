/* The numbers and limits of the session protocol, which docs/protocol.md describes. */

#pragma once

#include "messages/error.h"
#include "messages/record.h"

#define PROTOCOL_VERSION 2

/* The first byte of every nanomsg message. */
typedef enum
{
  FRAME_HELLO = 1,
  FRAME_WELCOME = 2,
  FRAME_REFUSAL = 3,
  FRAME_SEALED = 4,
} FrameType;

/* The second byte of a refusal. */
typedef enum
{
  REFUSAL_VERSION = 1,
  REFUSAL_INVITE = 2,
  REFUSAL_FULL = 3,
  REFUSAL_STRANGER = 4, /* The channel is not one of this host's. */
  REFUSAL_REMOVED = 5,
} Refusal;

/* A call is a series of exchanges on one line. In each, the member takes a step... */
typedef enum
{
  STEP_SEND = 1,
  STEP_WAIT = 2,
  STEP_CANCEL = 3,
  STEP_LEAVE = 4,
} ExchangeStep;

/* ...and the host answers with the state of the call. */
typedef enum
{
  CALL_RECEIVING = 1,
  CALL_WORKING = 2,
  CALL_DONE = 3,
  CALL_FAILED = 4,
  CALL_ENDED = 5, /* The session is over; with an error, for this member alone. */
} CallState;

enum
{
  EXCHANGE_KIND = 1, /* An ExchangeStep or a CallState. */
  EXCHANGE_METHOD = 2,
  EXCHANGE_OFFSET = 3,
  EXCHANGE_TOTAL = 4,
  EXCHANGE_CHUNK = 5,
  EXCHANGE_PATIENCE = 6,
  EXCHANGE_ROOM = 7,
  EXCHANGE_TEXT = 8,
  EXCHANGE_FRACTION = 9,
  EXCHANGE_ERROR = 10, /* A SeptetError, or 0 for a call that was cancelled. */
};

typedef enum
{
  METHOD_FOLLOW = 1,
  METHOD_REQUEST = 2,
  METHOD_LOG = 3,
  METHOD_FILE = 4,
  METHOD_GRAPHICS = 5,
  METHOD_PIECES = 6,
  METHOD_ACT = 7,
  METHOD_SHOW = 8,
  METHOD_COMPARE = 9,
} Method;

/* The fields of the arguments and results of all methods. */
enum
{
  FIELD_SERIAL = 1,
  FIELD_REVISION = 2,
  FIELD_STATUS = 3,
  FIELD_TITLE = 4,
  FIELD_MTPD = 5,
  FIELD_HASH = 6,
  FIELD_CONTENT = 7,
  FIELD_TREE = 8,
  FIELD_OUTLINE = 9,
  FIELD_CHAT = 10,
  FIELD_PRESENCE = 11,
  FIELD_ACT = 12,
  FIELD_DIGEST = 13,
};

#define MAX_MEMBERS 256
#define MAX_LINES 8

/* Below the megabyte at which nanomsg drops a connection. */
#define MAX_CHUNK_BYTES (512 * 1024)
#define MIN_CHUNK_BYTES (16 * 1024)

/* Of a call's arguments or result, when expanded. Only an editor's requests may be large. */
#define MAX_LARGE_BODY_BYTES ((gsize)1024 * 1024 * 1024)
#define MAX_SMALL_BODY_BYTES ((gsize)4 * 1024 * 1024)
#define MAX_PRESENCE_BYTES ((gsize)256 * 1024)

/* The host answers every exchange within the patience that it was given, so silence means loss. */
#define HEARTBEAT_MS 2000
#define HOST_SILENCE_MS 8000
#define MEMBER_SILENCE_MS 15000

/* How long a command waits for a host that was lost under it. */
#define RESUME_MS 20000

static inline gint64
now_ms (void)
{
  return g_get_monotonic_time () / G_TIME_SPAN_MILLISECOND;
}

/* The arguments or the result of a call, as they are sent. */
GBytes *protocol_compress (const GByteArray *body);

/* Returns FALSE, with an error, if a decoder has set @damaged. */
gboolean protocol_check (gboolean damaged, GError **error);
