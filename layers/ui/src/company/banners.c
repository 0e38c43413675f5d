/* The bars under the toolbar: a lost host, the turn, a change to review, a presentation, an undo's
 * notice. Each says what holds now, and has the buttons that answer it. */

#include "company.h"

#include "messages/script.h"
#include "tags.h"

#define MAX_ASKERS_SHOWN 3
#define MAX_LINES 3

typedef struct
{
  GPtrArray *bars;
  GString *summary; /* Of all that the bars show and do. */
} Banners;

/* @member, whose badge it shows, may be NULL. */
G_GNUC_PRINTF (4, 5)
static void
add_bar (Banners *banners, const char *css_class, const Member *member, const char *format, ...)
{
  GtkWidget *bar = g_object_ref_sink (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));
  g_autofree char *text = NULL;
  GtkWidget *label;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  gtk_widget_set_css_classes (bar, (const char *[]){ "session-banner", css_class, NULL });
  if (member != NULL)
    gtk_box_append (GTK_BOX (bar), ui_badge_new (member->name, member->colour));
  label = ui_paragraph_new (text, NULL);
  g_object_set (label, "lines", MAX_LINES, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_box_append (GTK_BOX (bar), label);
  g_ptr_array_add (banners->bars, bar);
  g_string_append_printf (banners->summary, "\n%s", text);
}

static GtkWidget *
add_button (Banners *banners, const char *label, const char *action, GVariant *target)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", label, "focus-on-click", FALSE,
                                    "valign", GTK_ALIGN_CENTER, NULL);

  g_string_append (banners->summary, label);
  if (target != NULL)
    g_variant_print_string (target, banners->summary, FALSE);
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (button), target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  gtk_box_append (g_ptr_array_index (banners->bars, banners->bars->len - 1), button);
  return button;
}

static GtkWidget *
add_act (Banners *banners, const char *label, Act act)
{
  return add_button (banners, label, "win.act", ui_act_to_target (&act));
}

static void
suggest (GtkWidget *button)
{
  gtk_widget_add_css_class (button, "suggested-action");
}

static void
add_loss (Banners *banners, const Status *status)
{
  const char *text = "Reconnecting… The model cannot be changed until the host is back.";

  if (status->has_ended)
    text = status->can_host_on ? "The session is over. You have the whole document."
                               : "You are no longer in the session.";
  add_bar (banners, "urgent", NULL, "%s", text);
  if (status->can_host_on)
    suggest (add_button (banners, "Host It On", "win.host-on", NULL));
  add_button (banners, "Leave", "win.leave", NULL);
}

static void
add_askers (Banners *banners, const Status *status)
{
  guint count = 0;

  for (guint i = 0; i < status->members->len && count < MAX_ASKERS_SHOWN; i++)
    {
      const Member *member = &g_array_index (status->members, Member, i);

      if (!member->wants_turn || member->is_self)
        continue;
      count++;
      add_bar (banners, "calling", member, "%s asks for the turn.", member->name);
      if (status->is_host)
        suggest (add_act (banners, "Give the Turn", (Act){ ACT_GRANT_TURN, .seat = member->seat }));
    }
}

static void
add_turn (Banners *banners, const Status *status)
{
  const Member *holder = status_get_turn_holder (status);
  const Member *self = status_get_self (status);

  if (holder == NULL || self == NULL)
    return;
  if (holder == self)
    add_bar (banners, "calling", holder, "It is your turn. Nobody else can change the model.");
  else
    add_bar (banners, NULL, holder, "%s has the turn, so your tools are off.%s", holder->name,
             self->wants_turn ? " You have asked for it." : "");

  if (holder == self && !status->is_host)
    add_act (banners, "Give It Back", (Act){ .kind = ACT_YIELD_TURN });
  else if (holder != self && status->is_host)
    add_act (banners, "Take the Turn", (Act){ ACT_GRANT_TURN, .seat = SEAT_HOST });
  else if (self->wants_turn)
    add_act (banners, "Stop Asking", (Act){ .kind = ACT_YIELD_TURN });
  else if (holder != self && status->right == RIGHT_EDIT)
    suggest (add_act (banners, "Ask for the Turn", (Act){ .kind = ACT_ASK_TURN }));
  if (holder == self || status->is_host)
    add_askers (banners, status);
}

/* With the values of a change, which the picture alone does not tell. */
static char *
describe_proposal (const Proposal *proposal)
{
  const Mtpd *command = proposal->command;
  GString *text = g_string_new (proposal->summary);

  if (command->operation != OP_EDIT && command->operation != OP_VAR)
    return g_string_free (text, FALSE);
  for (guint i = 0; i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      ValueKind kind = argument->value->kind;
      g_autofree char *value = kind == VALUE_TEXT || kind == VALUE_NUMBER || kind == VALUE_POINT
                                   ? script_format_value (argument->value)
                                   : NULL;

      if (value != NULL)
        g_string_append_printf (text, ", %s %s", argument->key, value);
    }
  return g_string_free (text, FALSE);
}

static void
add_proposal (Banners *banners, const Status *status)
{
  const Proposal *proposal = &g_array_index (status->proposals, Proposal, 0);
  const Member *author = status_find_member (status, proposal->seat);
  Act reject = { ACT_REJECT, .proposal = proposal->command->id };
  g_autofree char *count = g_strdup_printf (" (1 of %u)", status->proposals->len);
  g_autofree char *what = describe_proposal (proposal);
  const char *place = status->proposals->len > 1 ? count : "";

  if (author != NULL && author->is_self)
    {
      add_bar (banners, "calling", author, "Waiting for the host to confirm your %s%s.", what,
               place);
      add_act (banners, "Withdraw", reject);
      return;
    }
  add_bar (banners, "calling", author, "%s proposes %s%s.", proposal->command->author_name, what,
           place);
  if (!status->is_host)
    return;
  add_act (banners, "Reject", reject);
  suggest (add_act (banners, "Confirm", (Act){ ACT_CONFIRM, .proposal = reject.proposal }));
}

static void
add_policy (Banners *banners, const Status *status)
{
  if (status->policy == POLICY_TURNS)
    add_turn (banners, status);
  else if (status->proposals->len > 0)
    add_proposal (banners, status);
  else if (status->policy == POLICY_REVIEW && !status->is_host && status->right == RIGHT_EDIT)
    add_bar (banners, NULL, status_find_member (status, SEAT_HOST),
             "The host reviews each of your changes before it counts.");
}

static void
add_following (Banners *banners, const Status *status, const UiCompany *company)
{
  const Member *presenter = status_get_presenter (status);
  const Member *leader
      = company->is_following ? status_find_member (status, company->leader) : NULL;

  if (presenter != NULL && presenter->is_self)
    {
      add_bar (banners, "calling", presenter, "You are presenting. The others see your view.");
      add_act (banners, "Stop Presenting", (Act){ .kind = ACT_STOP_PRESENTING });
    }
  else if (presenter != NULL && presenter != leader)
    {
      add_bar (banners, NULL, presenter, "%s is presenting.", presenter->name);
      add_button (banners, "Follow", "win.follow", g_variant_new_uint64 (presenter->seat));
    }
  if (leader == NULL)
    return;
  add_bar (banners, "calling", leader, "Following %s%s. Move the view to look around yourself.",
           leader->name, leader == presenter ? ", who is presenting" : "");
  add_button (banners, "Stop Following", "win.follow", g_variant_new_uint64 (leader->seat));
}

static void
refresh (GtkBox *box, UiCompany *company)
{
  const Status *status = control_get_status (company->control);
  g_autoptr (GPtrArray) bars = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GString) summary = g_string_new (NULL);
  Banners banners = { bars, summary };

  if (status->mode != MODE_STANDALONE && !status->is_host && !status->connected)
    add_loss (&banners, status);
  else
    {
      add_policy (&banners, status);
      add_following (&banners, status, company);
    }
  if (company->notice != NULL)
    {
      add_bar (&banners, "urgent", NULL, "%s", company->notice);
      add_button (&banners, "Dismiss", "win.dismiss-notice", NULL);
    }
  if (!ui_is_outdated (box, summary->str))
    return;
  ui_box_clear (box);
  for (guint i = 0; i < bars->len; i++)
    gtk_box_append (box, g_ptr_array_index (bars, i));
}

void
ui_banners_attach (GtkBox *box, UiCompany *company)
{
  g_signal_connect_object (company, "changed", G_CALLBACK (refresh), box, G_CONNECT_SWAPPED);
}
