/* What the files that make up the window share. */

#pragma once

#include "company/company-panel.h"
#include "feature-dialog.h"
#include "progress-panel.h"
#include "search.h"
#include "session-button.h"
#include "side-panel.h"
#include "sketch-panel.h"
#include "start-page.h"
#include "tree-view.h"
#include "warnings-panel.h"
#include "window.h"

typedef void (*UiNextFunc) (UiWindow *self, const char *argument);

struct _UiWindow
{
  AdwApplicationWindow parent_instance;
  Control *control;
  GPtrArray *commands; /* Of UiCommand. */

  /* Up to this revision an untitled document only repeats its source, and is no work to lose. */
  guint64 source_revision;
  char *source; /* What is being opened; NULL otherwise. */
  gboolean quitting;

  /* What waits for the answer about unsaved work. */
  UiNextFunc next;
  char *next_argument;

  AdwWindowTitle *title;
  GtkWidget *document_buttons;
  GtkWidget *undo_button;
  GtkWidget *redo_button;
  GtkWidget *session_buttons;
  GtkWidget *share_button;
  UiSessionButton *session_button;
  AdwToastOverlay *toasts;
  AdwToast *toast; /* Weak: the latest. */
  GtkStack *pages;
  UiStartPage *start_page;
  GtkBox *toolbar;
  UiTreeView *tree_view;
  UiWarningsPanel *warnings_panel;
  UiViewport *viewport;
  GtkWidget *empty_hint;
  GtkPopover *view_menu;
  UiFeatureDialog *feature_dialog;
  UiSketchPanel *sketch_panel;
  GtkBox *sketch_toolbar;
  UiProgressPanel *progress_panel;
  UiCompany *company;
  UiCompanyPanel *company_panel;
  GtkBox *banners;
  GtkBox *panel_buttons;
  GtkMenuButton *unit_button;
  UiSidePanel *side_panel;
  UiSearch *search;
  GMenu *recent_menu;
};

/* window.c: brings the page, the header and the commands up to date. */
void ui_window_refresh (UiWindow *self);

/* window-files.c: takes dropped files, and fills the menu of recent ones. */
void ui_window_accept_files (UiWindow *self);

/* window-header.c */
void ui_window_refresh_header (UiWindow *self);

/* window-open.c: each asks about unsaved work first. */
void ui_window_create (UiWindow *self);
void ui_window_open_example (UiWindow *self, const char *name);
void ui_window_close_document (UiWindow *self);
void ui_window_close (UiWindow *self);

/* window-save.c */
gboolean ui_window_has_unsaved_work (UiWindow *self);
void ui_window_save_as (UiWindow *self);

/* Calls @next unless that would lose work or end a session, and the user decides against it. */
void ui_window_confirm_closing (UiWindow *self, UiNextFunc next, const char *argument);

/* window-tell.c: the texts are plain. */
void ui_window_tell (UiWindow *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Says nothing of work that was cancelled. */
void ui_window_show_error (UiWindow *self, const char *heading, const GError *error);

/* control_finish(), with any error shown under @heading. */
gboolean ui_window_finish (UiWindow *self, GAsyncResult *result, const char *heading);
