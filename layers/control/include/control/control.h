/* The control layer for a window: it turns input into MTPD, runs the session's blocking calls on
 * another thread, one after the other, and hands back what arrives. Use it from the main thread,
 * where its signals come too:
 *
 *   tree-changed, graphics-changed, status-changed, selection-changed, progress-changed
 *   document-replaced    another document, or none, is open; comes before its tree and graphics
 *   notice (text)        something to tell the user
 *
 * A call's callback comes after the tree and status that it led to. A call holds a reference until
 * then, so end a Control with g_object_run_dispose(), which cancels and waits for its thread.
 */

#pragma once

#include "control/files.h"
#include "messages/reply.h"
#include "messages/selection.h"
#include "messages/status.h"

G_BEGIN_DECLS

typedef struct TransportSet TransportSet;

#define TYPE_CONTROL (control_get_type ())
G_DECLARE_FINAL_TYPE (Control, control, SEPTET, CONTROL, GObject)

Control *control_new (const TransportSet *transports, ExportEncoder encoder);

/* Borrowed until the next signal. The NTD and NGD are NULL until they have arrived. */
const Ntd *control_get_ntd (Control *self);
const Ngd *control_get_ngd (Control *self);
const Status *control_get_status (Control *self);

/* The document's display unit; never NULL. */
const LengthUnit *control_get_unit (Control *self);

/* What is being done, or NULL when idle. */
const char *control_get_progress (Control *self, double *fraction);

/* Cancels what is running and what waits. */
void control_cancel (Control *self);

/* Picks on bodies that have changed are dropped from it. */
const Selection *control_get_selection (Control *self);

/* With @toggle it is added to the selection or taken from it; otherwise it replaces it. */
void control_select_pick (Control *self, const Pick *pick, gboolean toggle);
void control_select_node (Control *self, Id node, gboolean toggle);
void control_clear_selection (Control *self);

/* A GArray of different Picks. With @add they join the selection; otherwise they replace it. */
void control_select_picks (Control *self, const GArray *picks, gboolean add);

/* Sends a command or a query. @cancellable may be NULL. */
void control_request (Control *self, const Mtpd *request, GCancellable *cancellable,
                      GAsyncReadyCallback callback, gpointer data);
Reply *control_request_finish (Control *self, GAsyncResult *result, GError **error);

/* Whether an untitled document is deleted once another has opened in its place. At first it is
 * not, and stays recoverable. */
void control_set_discard_replaced (Control *self, gboolean discard);

/* Each of these ends with control_finish(). See communication/session.h and control/files.h. */
void control_create (Control *self, GAsyncReadyCallback callback, gpointer data);

/* A file or an invite. If it fails, the present document stays open. */
void control_open (Control *self, const char *source, GAsyncReadyCallback callback, gpointer data);

/* A new untitled document from a script that names no file, such as an example. */
void control_open_script (Control *self, const char *title, GBytes *text,
                          GAsyncReadyCallback callback, gpointer data);
void control_close (Control *self, gboolean discard, GAsyncReadyCallback callback, gpointer data);

/* A host moves its document to @path; a member writes a copy there. */
void control_save (Control *self, const char *path, GAsyncReadyCallback callback, gpointer data);

/* Adds a STEP or IGES file as an import, or a DXF file as a sketch on XY. */
void control_import (Control *self, const char *path, GAsyncReadyCallback callback, gpointer data);
void control_export (Control *self, const char *path, GAsyncReadyCallback callback, gpointer data);

/* To a DXF or SVG file; see export_write_drawing(). */
void control_export_drawing (Control *self, const char *path, const Mtpd *drawing,
                             GAsyncReadyCallback callback, gpointer data);
void control_share (Control *self, Mode mode, const char *address, GAsyncReadyCallback callback,
                    gpointer data);
void control_leave (Control *self, GAsyncReadyCallback callback, gpointer data);
gboolean control_finish (Control *self, GAsyncResult *result, GError **error);

/* An untitled document that was left behind. control_open() on its path goes on with it. */
typedef struct
{
  char *path;
  char *title;
  gint64 time; /* Of its last command, in seconds since 1970. */
  guint64 commands;
} ControlUnsaved;

/* A GPtrArray of ControlUnsaved, newest first, which frees them. */
GPtrArray *control_list_unsaved (void);
gboolean control_discard_unsaved (const char *path, GError **error);

G_END_DECLS
