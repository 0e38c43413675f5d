/* What a window shows of the other members, and whose view it follows. Signal:
 *
 *   changed    the status has, or one of the fields here that no other signal covers
 */

#pragma once

#include "control/together.h"
#include "markers.h"
#include "window.h"

#define UI_TYPE_COMPANY (ui_company_get_type ())
G_DECLARE_FINAL_TYPE (UiCompany, ui_company, UI, COMPANY, GObject)

/* Someone's change, while it is lit. */
typedef struct
{
  UiCompany *company;
  Id subject;
  Colour colour;
  char *name;
  GtkWidget *tag;
  guint timer;
} Flash;

struct _UiCompany
{
  GObject parent_instance;
  UiWindow *window;
  Control *control;
  UiViewport *viewport;
  UiMarkers *markers;

  GHashTable *pointers; /* From Seat to its widget. */
  Hash glows_key;

  gboolean is_following;
  Seat leader;
  Camera led_camera; /* As following left it: any other is the user's doing. */
  gboolean has_presenter;
  Seat presenter;

  GPtrArray *flashes; /* Of Flash. */
  gboolean has_revision;
  guint64 revision;         /* Changes up to this one are old news. */
  guint64 flashed_revision; /* Of the newest flash. */
  char *notice;             /* Of the latest undo that had one, until it is dismissed. */

  Id previewed; /* The proposal in the view, and the revision that it was tried on. */
  guint64 previewed_revision;
  GCancellable *previewing;
};

/* It belongs to @window, and ends with it. */
UiCompany *ui_company_new (UiWindow *window);
void ui_company_announce (UiCompany *self);

/* Calls @callback with @self for as long as that lives. */
void ui_company_watch (UiCompany *self, gpointer source, const char *signal, GCallback callback);

/* acts.c: the window's actions "act", "follow", "host-on" and "dismiss-notice". */
void ui_acts_install (UiCompany *self);
void ui_act_send (UiWindow *window, const Act *act);

/* What "win.act" takes to send @act; floating. */
GVariant *ui_act_to_target (const Act *act);

/* Asks for the name that the others see. */
void ui_ask_own_name (UiWindow *window);

/* follow.c */
void ui_follow_install (UiCompany *self);
void ui_follow_toggle (UiCompany *self, Seat seat);

/* pointers.c */
void ui_pointers_install (UiCompany *self);

/* flashes.c */
void ui_flashes_install (UiCompany *self);

/* glows.c: lights the flashes and the others' selections, in the view and the tree. */
void ui_glows_refresh (UiCompany *self);

/* review.c */
void ui_review_install (UiCompany *self);

/* banners.c: keeps @box filled with what the user must know of the session. */
void ui_banners_attach (GtkBox *box, UiCompany *company);
