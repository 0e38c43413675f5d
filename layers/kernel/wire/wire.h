/* What passes between the kernel layer and a worker: frames over a socket, each a length and one
 * GVariant. Both ends come from one build, so arrays of structs travel as plain bytes. */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define WIRE_PROGRAM "septet-kernel"
#define WIRE_SOCKET_FD 3

/* The call's name, its values, and for each shape its hash and its bytes. The bytes are empty
 * until the worker has said that it lacks them. */
#define WIRE_REQUEST "(sva(ayay))"

/* A shape's hash, its bytes, its Box, and its numbers of solids and of faces. */
#define WIRE_SHAPE "(ayayayuu)"

/* The values and the shapes that a call gives back. */
#define WIRE_RESULT "(va" WIRE_SHAPE ")"

/* A WireReply and its content. */
#define WIRE_REPLY "(uv)"

typedef enum
{
  WIRE_DONE,          /* WIRE_RESULT. */
  WIRE_REFUSED,       /* "s": why. */
  WIRE_OUT_OF_MEMORY, /* "()". */
  WIRE_LACKS,         /* "ab": for each shape, whether to send its bytes with the next request. */
  WIRE_PROGRESS,      /* "(sd)": what and how far. Another reply follows. */
} WireReply;

/* Waits a while for the poll() @events of the socket, and returns FALSE to give up. */
typedef gboolean (*WireWait) (short events, gpointer data);

/* Both fail when the other end has gone, or @wait gives up; without @wait they block.
 * wire_send() sinks a floating @frame, and never raises SIGPIPE. */
gboolean wire_send (int socket, GVariant *frame, WireWait wait, gpointer data);
GVariant *wire_receive (int socket, const char *type, WireWait wait, gpointer data);

/* A floating "ay" with a copy of @data. */
GVariant *wire_pack (gconstpointer data, gsize size);

/* Copies child @index of @tuple, an "ay" of exactly @size bytes, to @data. */
void wire_unpack (GVariant *tuple, gsize index, gpointer data, gsize size);

/* Appends the structs in child @index of @tuple to @array, and returns @array. */
GArray *wire_unpack_array (GVariant *tuple, gsize index, GArray *array);

/* Removes a worker's scratch folder, which is up to whichever end outlives the other. */
void wire_remove_scratch (const char *folder);

G_END_DECLS
