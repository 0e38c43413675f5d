/* Lays widgets out where the camera shows their points. */

#include "markers.h"

#define ANCHOR "anchor"
#define LIST_GAP_PIXELS 8
#define OUT_OF_SIGHT_PIXELS (-10000)

struct _UiMarkers
{
  GtkWidget parent_instance;
  UiViewport *viewport;
  double width, height; /* The camera's, when it last changed. */
};

G_DEFINE_FINAL_TYPE (UiMarkers, ui_markers, GTK_TYPE_WIDGET)

typedef struct
{
  double x, y;
  gboolean has_point;
  Vec3 point;
} Anchor;

void
ui_markers_add (UiMarkers *self, GtkWidget *marker, double x, double y)
{
  Anchor anchor = { .x = x, .y = y };

  g_object_set_data_full (G_OBJECT (marker), ANCHOR, g_memdup2 (&anchor, sizeof anchor), g_free);
  gtk_widget_set_parent (marker, GTK_WIDGET (self));
}

void
ui_marker_move (GtkWidget *marker, Vec3 point)
{
  Anchor *anchor = g_object_get_data (G_OBJECT (marker), ANCHOR);

  if (anchor->has_point && vec3_distance (anchor->point, point) == 0)
    return;
  anchor->has_point = TRUE;
  anchor->point = point;
  gtk_widget_queue_allocate (gtk_widget_get_parent (marker));
}

static void
place (const Camera *camera, const Anchor *anchor, GtkAllocation *area)
{
  double x, y;
  gboolean is_seen = camera_project (camera, anchor->point, &x, &y) && x >= 0 && y >= 0
                     && x <= camera->width && y <= camera->height;

  area->x = is_seen ? (int)lround (x - anchor->x * area->width) : OUT_OF_SIGHT_PIXELS;
  area->y = is_seen ? (int)lround (y - anchor->y * area->height) : OUT_OF_SIGHT_PIXELS;
}

static void
ui_markers_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  const Camera *camera = ui_viewport_get_camera (UI_MARKERS (widget)->viewport);
  int list_end = LIST_GAP_PIXELS;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      const Anchor *anchor = g_object_get_data (G_OBJECT (child), ANCHOR);
      GtkRequisition size;
      GtkAllocation area;

      if (!gtk_widget_should_layout (child))
        continue;
      gtk_widget_get_preferred_size (child, NULL, &size);
      area = (GtkAllocation){ (width - size.width) / 2, list_end, size.width, size.height };
      if (anchor->has_point)
        place (camera, anchor, &area);
      else
        list_end += size.height + LIST_GAP_PIXELS;
      gtk_widget_size_allocate (child, &area, -1);
    }
}

static gboolean
ui_markers_contains (GtkWidget *widget, double x, double y)
{
  return FALSE;
}

static gboolean
on_next_frame (GtkWidget *self, GdkFrameClock *clock, gpointer data)
{
  gtk_widget_queue_allocate (self);
  return G_SOURCE_REMOVE;
}

/* The camera learns of a new size while the view is being drawn, which is too late for a layout. */
static void
on_camera_changed (UiMarkers *self)
{
  const Camera *camera = ui_viewport_get_camera (self->viewport);
  gboolean is_resized = camera->width != self->width || camera->height != self->height;

  self->width = camera->width;
  self->height = camera->height;
  if (gtk_widget_get_first_child (GTK_WIDGET (self)) == NULL)
    return;
  if (is_resized)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), on_next_frame, NULL, NULL);
  else
    gtk_widget_queue_allocate (GTK_WIDGET (self));
}

UiMarkers *
ui_markers_new (UiViewport *viewport)
{
  UiMarkers *self = g_object_new (UI_TYPE_MARKERS, "overflow", GTK_OVERFLOW_HIDDEN, NULL);

  self->viewport = viewport;
  ui_viewport_add_overlay (viewport, GTK_WIDGET (self));
  g_signal_connect_object (viewport, "camera-changed", G_CALLBACK (on_camera_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

static void
ui_markers_dispose (GObject *object)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);
  G_OBJECT_CLASS (ui_markers_parent_class)->dispose (object);
}

static void
ui_markers_class_init (UiMarkersClass *class)
{
  G_OBJECT_CLASS (class)->dispose = ui_markers_dispose;
  GTK_WIDGET_CLASS (class)->size_allocate = ui_markers_size_allocate;
  GTK_WIDGET_CLASS (class)->contains = ui_markers_contains;
}

static void
ui_markers_init (UiMarkers *self)
{
}
