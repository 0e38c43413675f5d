/* Control: its state on the main thread, and the signals that announce changes to it. */

#include "control-private.h"

enum
{
  TREE_CHANGED,
  GRAPHICS_CHANGED,
  STATUS_CHANGED,
  SELECTION_CHANGED,
  PROGRESS_CHANGED,
  DOCUMENT_REPLACED,
  PRESENCE_CHANGED,
  CHAT_CHANGED,
  NOTICE,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (Control, control, G_TYPE_OBJECT)

static void
forget_document (Control *self)
{
  g_clear_pointer (&self->ntd, ntd_unref);
  g_clear_pointer (&self->ngd, ngd_unref);
  control_clear_selection (self);
  g_signal_emit (self, signals[DOCUMENT_REPLACED], 0);
}

static void
take_document (Control *self, const News *news)
{
  gboolean new_status = news->status != self->status;
  gboolean replaced = news->replaced || (self->status->is_open && !news->status->is_open);
  gboolean new_tree = replaced || news->ntd != self->ntd;
  gboolean new_graphics = replaced || news->ngd != self->ngd;

  status_unref (self->status);
  self->status = status_ref (news->status);
  if (replaced)
    forget_document (self);

  /* Both are in place before either is announced, so that handlers see them agree. */
  g_clear_pointer (&self->ntd, ntd_unref);
  g_clear_pointer (&self->ngd, ngd_unref);
  self->ntd = news->ntd != NULL ? ntd_ref (news->ntd) : NULL;
  self->ngd = news->ngd != NULL ? ngd_ref (news->ngd) : NULL;
  gboolean new_selection = (new_tree || new_graphics) && control_prune_selection (self);

  if (new_status)
    g_signal_emit (self, signals[STATUS_CHANGED], 0);
  if (new_tree)
    g_signal_emit (self, signals[TREE_CHANGED], 0);
  if (new_graphics)
    g_signal_emit (self, signals[GRAPHICS_CHANGED], 0);
  if (new_selection)
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static void
take_list (Control *self, GPtrArray **held, GPtrArray *latest, guint signal)
{
  if (*held == latest)
    return;
  g_ptr_array_unref (*held);
  *held = g_ptr_array_ref (latest);
  g_signal_emit (self, signals[signal], 0);
}

static void
take_progress (Control *self, const News *news)
{
  if (g_strcmp0 (news->progress, self->progress) == 0
      && (news->progress == NULL || news->fraction == self->fraction))
    return;

  g_free (self->progress);
  self->progress = g_strdup (news->progress);
  self->fraction = news->fraction;
  g_signal_emit (self, signals[PROGRESS_CHANGED], 0);
}

static void
on_news (const News *news, gpointer data)
{
  g_autoptr (Control) self = g_object_ref (data);

  if (self->worker != NULL)
    {
      take_document (self, news);
      take_list (self, &self->presences, news->presences, PRESENCE_CHANGED);
      take_list (self, &self->chat, news->chat, CHAT_CHANGED);
      take_progress (self, news);
      for (guint i = 0; i < news->notices->len; i++)
        g_signal_emit (self, signals[NOTICE], 0, g_ptr_array_index (news->notices, i));
    }
  for (guint i = 0; i < news->finished->len; i++)
    job_finish (g_ptr_array_index (news->finished, i));
}

static void
control_dispose (GObject *object)
{
  Control *self = SEPTET_CONTROL (object);

  if (self->worker != NULL)
    {
      control_cancel (self);
      g_thread_pool_free (g_steal_pointer (&self->worker), FALSE, TRUE);
      inbox_deliver (self->inbox);
      g_clear_pointer (&self->inbox, inbox_free);
    }
  G_OBJECT_CLASS (control_parent_class)->dispose (object);
}

static void
control_finalize (GObject *object)
{
  Control *self = SEPTET_CONTROL (object);

  g_clear_pointer (&self->ntd, ntd_unref);
  g_clear_pointer (&self->ngd, ngd_unref);
  status_unref (self->status);
  presence_unref (self->shown);
  g_ptr_array_unref (self->presences);
  g_ptr_array_unref (self->chat);
  g_free (self->progress);
  g_array_unref (self->selection.picks);
  g_array_unref (self->selection.nodes);
  G_OBJECT_CLASS (control_parent_class)->finalize (object);
}

static guint
plain_signal_new (const char *name)
{
  return g_signal_new (name, TYPE_CONTROL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
control_class_init (ControlClass *class)
{
  G_OBJECT_CLASS (class)->dispose = control_dispose;
  G_OBJECT_CLASS (class)->finalize = control_finalize;

  signals[TREE_CHANGED] = plain_signal_new ("tree-changed");
  signals[GRAPHICS_CHANGED] = plain_signal_new ("graphics-changed");
  signals[STATUS_CHANGED] = plain_signal_new ("status-changed");
  signals[SELECTION_CHANGED] = plain_signal_new ("selection-changed");
  signals[PROGRESS_CHANGED] = plain_signal_new ("progress-changed");
  signals[DOCUMENT_REPLACED] = plain_signal_new ("document-replaced");
  signals[PRESENCE_CHANGED] = plain_signal_new ("presence-changed");
  signals[CHAT_CHANGED] = plain_signal_new ("chat-changed");
  signals[NOTICE] = g_signal_new ("notice", TYPE_CONTROL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
control_init (Control *self)
{
  self->status = status_new ();
  self->selection.picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  self->selection.nodes = g_array_new (FALSE, FALSE, sizeof (Id));
  self->shown = presence_new ();
  self->presences = presences_new ();
  self->chat = chat_new ();
  self->inbox = inbox_new (on_news, self);
  g_signal_connect (self, "selection-changed", G_CALLBACK (control_show), NULL);
  g_signal_connect (self, "document-replaced", G_CALLBACK (control_show), NULL);

  self->worker = g_thread_pool_new (job_run, NULL, 1, TRUE, NULL);
}

Control *
control_new (const TransportSet *transports, ExportEncoder encoder)
{
  Control *self = g_object_new (TYPE_CONTROL, NULL);

  self->transports = transports;
  self->encoder = encoder;
  inbox_set_link (self->inbox, link_new (self->inbox, transports));
  return self;
}

const Ntd *
control_get_ntd (Control *self)
{
  return self->ntd;
}

const LengthUnit *
control_get_unit (Control *self)
{
  return self->ntd != NULL ? self->ntd->unit : length_unit_get_all ();
}

const Ngd *
control_get_ngd (Control *self)
{
  return self->ngd;
}

const Status *
control_get_status (Control *self)
{
  return self->status;
}

const char *
control_get_progress (Control *self, double *fraction)
{
  if (fraction != NULL)
    *fraction = self->progress != NULL ? self->fraction : PROGRESS_UNKNOWN;
  return self->progress;
}
