/* Lights up the others' changes for a moment, with who did what. */

#include "company.h"

#include "tags.h"
#include "text.h"

#define FLASH_MS 5000
#define MAX_FLASHES 4

/* A tag floats above its feature, by this much of its own height. */
#define TAG_LIFT 2.4

static void
flash_free (gpointer data)
{
  Flash *flash = data;

  g_clear_handle_id (&flash->timer, g_source_remove);
  gtk_widget_unparent (flash->tag);
  g_free (flash->name);
  g_free (flash);
}

static void
on_flash_over (gpointer data)
{
  Flash *flash = data;
  UiCompany *self = flash->company;

  flash->timer = 0;
  g_ptr_array_remove (self->flashes, flash);
  ui_glows_refresh (self);
}

/* Around the faces that @feature made, or the whole of a sketch. */
static Box
measure_feature (const NgdBody *body, Id feature)
{
  Box box = body->id == feature ? body->mesh->box : box_empty ();

  for (guint i = 0; i < MIN (body->face_features->len, body->mesh->faces->len); i++)
    {
      const NgdFace *face = &g_array_index (body->mesh->faces, NgdFace, i);

      if (g_array_index (body->face_features, Id, i) != feature)
        continue;
      for (guint j = face->first_point; j < face->first_point + face->n_points; j++)
        {
          NgdPoint point = g_array_index (body->mesh->points, NgdPoint, j);

          box = box_add_point (box, vec3 (point.x, point.y, point.z));
        }
    }
  return box;
}

static void
place_tag (const Flash *flash, const Ngd *ngd)
{
  for (guint i = 0; i < ngd->bodies->len; i++)
    {
      const NgdBody *body = g_ptr_array_index (ngd->bodies, i);
      Box box = measure_feature (body, flash->subject);
      Vec3 top = vec3 ((box.min.x + box.max.x) / 2, (box.min.y + box.max.y) / 2, box.max.z);

      for (guint j = 0; j < ngd->instances->len && !box_is_empty (box); j++)
        {
          const NgdInstance *instance = &g_array_index (ngd->instances, NgdInstance, j);

          if (instance->part != body->part)
            continue;
          ui_marker_move (flash->tag, placement_map_point (&instance->placement, top));
          return;
        }
    }
}

/* The moment begins anew once the change can be seen. */
static void
on_graphics_changed (UiCompany *self)
{
  const Ngd *ngd = control_get_ngd (self->control);

  for (guint i = 0; i < self->flashes->len && ngd != NULL; i++)
    {
      Flash *flash = g_ptr_array_index (self->flashes, i);

      place_tag (flash, ngd);
      if (i + 1 < self->flashes->len || self->revision != self->flashed_revision)
        continue;
      g_clear_handle_id (&flash->timer, g_source_remove);
      flash->timer = g_timeout_add_once (FLASH_MS, on_flash_over, flash);
    }
}

static Colour
find_colour (const Status *status, Id author)
{
  for (guint i = 0; i < status->members->len; i++)
    if (g_array_index (status->members, Member, i).author == author)
      return g_array_index (status->members, Member, i).colour;
  return STRANGER_COLOUR;
}

static void
add_flash (UiCompany *self, const Change *change)
{
  g_autofree char *text = g_strjoin (" ", change->author_name, change->words, NULL);
  Flash *flash = g_new0 (Flash, 1);

  if (self->flashes->len == MAX_FLASHES)
    g_ptr_array_remove_index (self->flashes, 0);

  flash->company = self;
  flash->subject = change->subject;
  flash->colour = find_colour (control_get_status (self->control), change->author);
  flash->name = g_strdup (change->author_name);
  flash->tag = ui_tag_new (text, flash->colour);
  flash->timer = g_timeout_add_once (FLASH_MS, on_flash_over, flash);
  ui_markers_add (self->markers, flash->tag, 0.5, TAG_LIFT);
  g_ptr_array_add (self->flashes, flash);
  self->flashed_revision = change->revision;
}

static void
take_change (UiCompany *self, const Change *change)
{
  const Status *status = control_get_status (self->control);
  gboolean is_own = change->author == status->author;

  if (status->mode == MODE_STANDALONE)
    return;
  for (guint i = self->flashes->len; i-- > 0;)
    if (((Flash *)self->flashes->pdata[i])->subject == change->subject)
      g_ptr_array_remove_index (self->flashes, i);
  if (!is_own)
    add_flash (self, change);
  if (change->notice == NULL && !is_own)
    return;
  g_clear_pointer (&self->notice, g_free);
  if (change->notice != NULL)
    {
      g_autofree char *cause = ui_dup_sentence (change->notice);

      self->notice = g_strdup_printf ("%s %s. %s", is_own ? "You" : change->author_name,
                                      change->words, cause);
    }
  ui_company_announce (self);
}

static void
on_tree_changed (UiCompany *self)
{
  const Ntd *ntd = control_get_ntd (self->control);

  if (ntd == NULL)
    return;
  for (guint i = 0; i < ntd->changes->len && self->has_revision; i++)
    if (g_array_index (ntd->changes, Change, i).revision > self->revision)
      take_change (self, &g_array_index (ntd->changes, Change, i));
  self->has_revision = TRUE;
  self->revision = ntd->revision;
  ui_glows_refresh (self);
}

static void
on_document_replaced (UiCompany *self)
{
  self->has_revision = FALSE;
  g_ptr_array_set_size (self->flashes, 0);
  g_clear_pointer (&self->notice, g_free);
  ui_glows_refresh (self);
  ui_company_announce (self);
}

void
ui_flashes_install (UiCompany *self)
{
  self->flashes = g_ptr_array_new_with_free_func (flash_free);
  ui_company_watch (self, self->control, "tree-changed", G_CALLBACK (on_tree_changed));
  ui_company_watch (self, self->control, "graphics-changed", G_CALLBACK (on_graphics_changed));
  ui_company_watch (self, self->control, "document-replaced", G_CALLBACK (on_document_replaced));
}
