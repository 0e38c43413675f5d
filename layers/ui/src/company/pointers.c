/* Shows the others where this user points, and shows their pointers with their names. */

#include "company.h"

#include "tags.h"
#include "window-private.h"

#define ARROW_WIDTH_PIXELS 14
#define ARROW_HEIGHT_PIXELS 19
#define OUTLINE_PIXELS 1.5
#define CHANNEL_MOST 255.0

static void
draw_arrow (GtkDrawingArea *area, cairo_t *cairo, int width, int height, gpointer data)
{
  static const double corners[][2] = { { 1, 1 }, { 13, 12 }, { 6, 12.5 }, { 1, 17.5 } };
  Colour colour = GUINT32_TO_BE (GPOINTER_TO_UINT (data));
  const guint8 *channels = (const guint8 *)&colour;

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    cairo_line_to (cairo, corners[i][0], corners[i][1]);
  cairo_close_path (cairo);
  cairo_set_source_rgb (cairo, channels[0] / CHANNEL_MOST, channels[1] / CHANNEL_MOST,
                        channels[2] / CHANNEL_MOST);
  cairo_fill_preserve (cairo);
  cairo_set_source_rgb (cairo, 1, 1, 1);
  cairo_set_line_width (cairo, OUTLINE_PIXELS);
  cairo_set_line_join (cairo, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke (cairo);
}

static GtkWidget *
add_pointer (UiCompany *self, const Member *member)
{
  GtkWidget *pointer = g_object_new (GTK_TYPE_BOX, "name", "pointer", "can-target", FALSE, NULL);
  GtkDrawingArea *arrow
      = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", ARROW_WIDTH_PIXELS, "content-height",
                      ARROW_HEIGHT_PIXELS, "valign", GTK_ALIGN_START, NULL);

  gtk_drawing_area_set_draw_func (arrow, draw_arrow, GUINT_TO_POINTER (member->colour), NULL);
  gtk_box_append (GTK_BOX (pointer), GTK_WIDGET (arrow));
  gtk_box_append (GTK_BOX (pointer), ui_tag_new ("", member->colour));
  ui_markers_add (self->markers, pointer, 0, 0);
  g_hash_table_insert (self->pointers, g_memdup2 (&member->seat, sizeof (Seat)), pointer);
  return pointer;
}

static void
show_pointer (UiCompany *self, const Member *member, const Presence *presence)
{
  GtkWidget *pointer = g_hash_table_lookup (self->pointers, &member->seat);
  g_autofree char *text = g_strjoin (" · ", member->name, presence->dialog, NULL);

  if (pointer == NULL)
    pointer = add_pointer (self, member);
  if (ui_is_outdated (pointer, text))
    gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (pointer)), text);
  ui_marker_move (pointer, presence->pointer);
}

static gboolean
is_gone (gpointer seat, gpointer pointer, gpointer control)
{
  const Presence *presence = presences_find (control_get_presences (control), *(Seat *)seat);

  return presence == NULL || !presence->has_pointer
         || status_find_member (control_get_status (control), presence->seat) == NULL;
}

static void
refresh (UiCompany *self)
{
  const GPtrArray *presences = control_get_presences (self->control);

  g_hash_table_foreach_remove (self->pointers, is_gone, self->control);
  for (guint i = 0; i < presences->len; i++)
    {
      const Presence *presence = g_ptr_array_index (presences, i);
      const Member *member
          = status_find_member (control_get_status (self->control), presence->seat);

      if (member != NULL && presence->has_pointer)
        show_pointer (self, member, presence);
    }
}

static void
on_motion (UiCompany *self, double x, double y)
{
  Sketcher *sketcher = ui_sketch_panel_get_sketcher (self->window->sketch_panel);
  const Placement *plane = sketcher != NULL ? sketcher_get_plane (sketcher) : NULL;
  Vec3 point;

  if (plane == NULL
      || !camera_hit_plane (ui_viewport_get_camera (self->viewport), x, y, plane->origin, plane->z,
                            &point))
    point = ui_viewport_locate_pointer (self->viewport, x, y);
  control_show_pointer (self->control, &point);
}

static void
on_leave (UiCompany *self)
{
  control_show_pointer (self->control, NULL);
}

void
ui_pointers_install (UiCompany *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();

  self->pointers = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free,
                                          (GDestroyNotify)gtk_widget_unparent);
  gtk_widget_add_controller (GTK_WIDGET (self->viewport), motion);
  ui_company_watch (self, motion, "enter", G_CALLBACK (on_motion));
  ui_company_watch (self, motion, "motion", G_CALLBACK (on_motion));
  ui_company_watch (self, motion, "leave", G_CALLBACK (on_leave));
  ui_company_watch (self, self->control, "presence-changed", G_CALLBACK (refresh));
  ui_company_watch (self, self->control, "status-changed", G_CALLBACK (refresh));
}
