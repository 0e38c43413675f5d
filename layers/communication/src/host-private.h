/* The inside of a host, and what only its own session may do with it. */

#pragma once

#include "bridge/bridge.h"
#include "communication/host.h"
#include "communication/identity.h"
#include "communication/monitor.h"
#include "communication/session.h"
#include "store.h"

typedef struct
{
  Member member;
  char *role; /* Of the invite that they came with. */
  gboolean is_present;
  gboolean is_removed;
  Presence *presence; /* Or NULL. */
  guint64 presence_serial;
} Seated;

/* What the host has decided about an author. It holds for as long as the invite of @role does. */
typedef struct
{
  Id author;
  char *role;
  Right right;
  gboolean is_removed;
} Ruling;

struct Host
{
  Bridge *bridge;
  Watcher watcher;
  Document *document;

  /* These two belong to whoever has locked the log. */
  Storage storage;
  Store *store; /* NULL in scratch storage, and while an untitled document is empty. */

  Monitor monitor; /* Guards the rest. */
  gboolean is_log_locked;
  guint64 serial, model_serial, status_serial;
  Model *model;
  Ntd *ntd;
  char *path; /* NULL while untitled. */
  Mode mode;
  GPtrArray *seats; /* Of Seated, the host's own first. */
  Seat next_seat;
  GArray *rulings; /* Of Ruling, oldest first. */
  Status *sharing; /* Holds the invites, the policy and the proposals. */
  Seat turn;
  Id confirming;         /* The proposal that is being logged, or 0. */
  GPtrArray *rejections; /* Of the latest proposals that were not confirmed. */
  GPtrArray *chat;
  guint64 n_lines;
};

typedef struct
{
  Bridge *bridge;
  const Identity *identity;
  Watcher watcher;
  Storage storage;
} HostSettings;

/* An untitled document with what is in @document. */
Host *host_new (const HostSettings *settings, Document *document, const Progress *progress,
                GError **error);
Host *host_open (const HostSettings *settings, const char *path, const Progress *progress,
                 GError **error);
void host_free (Host *host, gboolean discard);

gboolean host_is_editing (Host *host, const char *path);
gboolean host_save_as (Host *host, const char *path, const Progress *progress, GError **error);

/* MODE_STANDALONE also forgets the invites, the members and all that they did but commands. */
void host_set_mode (Host *host, Mode mode);
gboolean host_is_shared (Host *host);

/* Only one thread at a time changes the document. */
gboolean host_lock_log (Host *host, const Progress *progress, GError **error);
void host_unlock_log (Host *host);

/* With the log locked: builds and logs @command, and returns it as it was logged. */
Mtpd *host_commit (Host *host, const Mtpd *command, const Progress *progress, GError **error);

/* Review. A proposal is made with the log locked. */
Mtpd *host_propose (Host *host, Seat seat, const Mtpd *command, const Progress *progress,
                    GError **error);
gboolean host_confirm (Host *host, Id id, const Progress *progress, GError **error);
gboolean host_await_verdict (Host *host, Id id, const Progress *progress, GError **error);

/* Takes over @model, and makes it the current one. */
void host_set_model (Host *host, Model *model);

/* Unlocks the monitor, and tells everyone that the status has changed. */
void host_announce (Host *host);

/* Makes @command durable. */
gboolean host_log (Host *host, const Mtpd *command, GError **error);

void host_init_roster (Host *host, const Identity *identity);
void host_clear_roster (Host *host);

/* Valid UTF-8 without space at its ends, or NULL if it is too long for the chat. */
char *host_tidy_text (const char *text, GError **error);

/* A file's name without its folder and extension. */
char *host_dup_file_title (const char *path);

/* The rest are called with the monitor locked. */

Seated *host_find_seat (Host *host, Seat seat);
Seated *host_require_seat (Host *host, Seat seat, GError **error);

/* Has the right or the removal of @seated hold when they come again with the invite of @role. */
void host_rule (Host *host, const Seated *seated, const char *role);
void host_drop_turn (Host *host, Seated *seated);

/* These add to the chat. The first takes over @text; the second's text follows the name. */
void host_add_line (Host *host, const Seated *seated, char *text, gboolean is_event);
void host_tell (Host *host, const Seated *seated, const char *format, ...) G_GNUC_PRINTF (3, 4);

gboolean host_reject (Host *host, Seated *actor, const Act *act, GError **error);

/* The proposals of @author, or with NULL everyone's. */
void host_reject_all (Host *host, const Seated *author, const char *reason);
