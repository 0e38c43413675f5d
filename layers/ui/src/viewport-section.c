/* The section bar. Its number is the cut's coordinate on an axis, or its offset from a face. */

#include "viewport-section.h"

#include "control/form-number.h"

#define CHOICE_FACE 3
#define N_CHOICES 4
#define SLIDER_PIXELS 110
#define SLIDER_STEPS 100

struct _UiSectionBar
{
  GtkBox parent_instance;

  GtkToggleButton *choices[N_CHOICES];
  GtkAdjustment *position;
  GtkWidget *placing, *prompt;
  GtkSpinButton *number;
  const LengthUnit *unit;

  Box box;
  Vec3 eye;
  Section base; /* The plane at position 0. Its normal is zero while a face is wanted. */
  int side;     /* 1 or -1: what lies this way along the base's normal is cut away. */
};

G_DEFINE_FINAL_TYPE (UiSectionBar, ui_section_bar, GTK_TYPE_BOX)

static const Vec3 axes[] = { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } };

static void
announce (UiSectionBar *self)
{
  g_signal_emit_by_name (self, "changed");
}

Section
ui_section_bar_get_section (UiSectionBar *self)
{
  if (!gtk_widget_get_visible (GTK_WIDGET (self)) || ui_section_bar_wants_face (self))
    return (Section){ 0 };

  return (Section){ vec3_scale (self->base.normal, self->side),
                    (self->base.offset + gtk_adjustment_get_value (self->position)) * self->side };
}

gboolean
ui_section_bar_wants_face (UiSectionBar *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self)) && vec3_length (self->base.normal) == 0;
}

static Span
get_span (UiSectionBar *self)
{
  return box_is_empty (self->box) ? (Span){ 0, 0 } : section_measure_box (&self->base, self->box);
}

static void
configure (UiSectionBar *self, double position)
{
  Span span = get_span (self);
  double length = span.most - span.least;
  double step = length > 0 ? pow (10, round (log10 (length / SLIDER_STEPS))) : 1;

  gtk_adjustment_configure (self->position, position, span.least, span.most, step, 10 * step, 0);
}

void
ui_section_bar_set_box (UiSectionBar *self, Box box)
{
  self->box = box;
  configure (self, gtk_adjustment_get_value (self->position));
}

void
ui_section_bar_set_eye (UiSectionBar *self, Vec3 direction)
{
  self->eye = direction;
}

static void
start_at (UiSectionBar *self, int choice, Section base)
{
  gboolean is_placed = vec3_length (base.normal) > 0;
  Span span;

  self->base = base;
  self->side = choice == CHOICE_FACE || vec3_dot (base.normal, self->eye) >= 0 ? 1 : -1;
  span = get_span (self);
  configure (self, choice == CHOICE_FACE ? 0 : (span.least + span.most) / 2);

  gtk_toggle_button_set_active (self->choices[choice], TRUE);
  gtk_widget_set_visible (self->placing, is_placed);
  gtk_widget_set_visible (self->prompt, !is_placed);
  announce (self);
}

void
ui_section_bar_start (UiSectionBar *self)
{
  int best = 1; /* Y wins a tie, as in the isometric view, which shows the cut from the front. */

  for (int i = 0; i < CHOICE_FACE; i++)
    if (fabs (vec3_dot (axes[i], self->eye))
        > fabs (vec3_dot (axes[best], self->eye)) + FLT_EPSILON)
      best = i;
  start_at (self, best, (Section){ axes[best], 0 });
}

void
ui_section_bar_start_at_face (UiSectionBar *self, Section face)
{
  start_at (self, CHOICE_FACE, face);
}

static void
on_choice (UiSectionBar *self, GtkToggleButton *button)
{
  for (int i = 0; i < CHOICE_FACE; i++)
    if (self->choices[i] == button)
      start_at (self, i, (Section){ axes[i], 0 });
  if (self->choices[CHOICE_FACE] == button)
    start_at (self, CHOICE_FACE, (Section){ 0 });
}

static void
on_flip (UiSectionBar *self)
{
  self->side = -self->side;
  announce (self);
}

static gboolean
show_number (UiSectionBar *self)
{
  g_autofree char *digits = form_number_format_length (gtk_adjustment_get_value (self->position),
                                                       self->unit, form_number_locale_has_comma ());
  g_autofree char *text = g_strconcat (digits, " ", self->unit->name, NULL);

  gtk_editable_set_text (GTK_EDITABLE (self->number), text);
  return TRUE;
}

/* What is no length leaves the cut where it is. */
static int
read_number (UiSectionBar *self, double *position)
{
  gboolean comma = form_number_locale_has_comma ();
  g_autofree char *bare
      = form_number_to_expression (gtk_editable_get_text (GTK_EDITABLE (self->number)), comma);
  g_autofree char *expression = form_number_add_unit (bare, self->unit);

  if (!form_number_evaluate (expression, FALSE, NULL, position, NULL))
    *position = gtk_adjustment_get_value (self->position);
  return TRUE;
}

void
ui_section_bar_set_unit (UiSectionBar *self, const LengthUnit *unit)
{
  if (unit == self->unit)
    return;
  self->unit = unit;
  show_number (self);
}

static GtkWidget *
make_choices (UiSectionBar *self)
{
  static const char *const texts[N_CHOICES][2] = { { "X", "Cut across the X axis" },
                                                   { "Y", "Cut across the Y axis" },
                                                   { "Z", "Cut across the Z axis" },
                                                   { "Face", "Cut parallel to a flat face" } };
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_widget_add_css_class (box, "linked");
  for (int i = 0; i < N_CHOICES; i++)
    {
      self->choices[i] = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", texts[i][0], "tooltip-text",
                                       texts[i][1], "group", self->choices[0], NULL);
      g_signal_connect_swapped (self->choices[i], "clicked", G_CALLBACK (on_choice), self);
      gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->choices[i]));
    }
  return box;
}

static GtkWidget *
make_placing (UiSectionBar *self)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "spacing", 6, NULL);
  GtkWidget *flip = g_object_new (GTK_TYPE_BUTTON, "label", "Flip", "tooltip-text",
                                  "Cut away the other side", NULL);

  gtk_box_append (box, g_object_new (GTK_TYPE_SCALE, "adjustment", self->position, "has-origin",
                                     FALSE, "width-request", SLIDER_PIXELS, NULL));
  self->number = g_object_new (GTK_TYPE_SPIN_BUTTON, "adjustment", self->position, "width-chars", 9,
                               "tooltip-text", "Position of the cut", NULL);
  g_object_connect (self->number, "swapped-signal::input", read_number, self,
                    "swapped-signal::output", show_number, self, NULL);
  show_number (self);
  gtk_box_append (box, GTK_WIDGET (self->number));
  g_signal_connect_swapped (flip, "clicked", G_CALLBACK (on_flip), self);
  gtk_box_append (box, flip);
  return GTK_WIDGET (box);
}

static void
ui_section_bar_class_init (UiSectionBarClass *class)
{
  g_signal_new ("changed", UI_TYPE_SECTION_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
ui_section_bar_init (UiSectionBar *self)
{
  self->box = box_empty ();
  self->unit = length_unit_get_all ();
  self->position = gtk_adjustment_new (0, 0, 0, 1, 1, 0);
  self->placing = make_placing (self);
  self->prompt = g_object_new (GTK_TYPE_LABEL, "label", "Click a flat face", "margin-start", 12,
                               "margin-end", 12, NULL);
  g_signal_connect_swapped (self->position, "value-changed", G_CALLBACK (announce), self);

  gtk_box_append (GTK_BOX (self), make_choices (self));
  gtk_box_append (GTK_BOX (self), self->placing);
  gtk_box_append (GTK_BOX (self), self->prompt);
}
