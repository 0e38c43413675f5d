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
  Seat seat;
  Member member;
} Seated;

struct Host
{
  Bridge *bridge;
  Watcher watcher;
  Document *document;

  /* These two belong to whoever has the turn. */
  Storage storage;
  Store *store; /* NULL in scratch storage, and while an untitled document is empty. */

  Monitor monitor; /* Guards the rest. */
  gboolean turn_taken;
  guint64 serial;
  Model *model;
  Ntd *ntd;
  char *path; /* NULL while untitled. */
  Mode mode;
  GArray *seats;   /* Of Seated, the host's own first. */
  Status *sharing; /* Holds the invites. */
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

/* MODE_STANDALONE also forgets the invites and the members. */
void host_set_mode (Host *host, Mode mode);

/* Only the holder of the turn changes the document. */
gboolean host_take_turn (Host *host, const Progress *progress, GError **error);
void host_end_turn (Host *host);

/* Takes over @model, and makes it the current one. */
void host_set_model (Host *host, Model *model);

/* Unlocks the monitor, and tells everyone of a change. */
void host_announce (Host *host);

/* Makes @command durable. */
gboolean host_log (Host *host, const Mtpd *command, GError **error);

void host_init_roster (Host *host, const Identity *identity);

/* A file's name without its folder and extension. */
char *host_dup_file_title (const char *path);
