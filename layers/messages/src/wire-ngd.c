/* The wire form of an NGD's outline: its bodies without their meshes, and its instances. */

#include "messages/wire-ngd.h"

#include "messages/record.h"
#include "messages/wire.h"

#include <string.h>

/* Bodies may share a mesh, so a short outline can stand for very many faces. */
#define MAX_FACES 50000000

enum
{
  OUTLINE_REVISION = 1,
  OUTLINE_BODY = 2,
  OUTLINE_INSTANCE = 3,
};

enum
{
  BODY_ID = 1,
  BODY_VERSION = 2,
  BODY_PART = 3,
  BODY_IS_SKETCH = 4,
  BODY_MESH = 5,
  BODY_COLOUR = 6,
  BODY_FACE_COLOURS = 7,
  BODY_FACE_FEATURES = 8,
  BODY_IS_USED = 9,
};

enum
{
  INSTANCE_ID = 1,
  INSTANCE_PART = 2,
  INSTANCE_COLOUR = 3,
  INSTANCE_X = 4,
  INSTANCE_Y = 5,
  INSTANCE_Z = 6,
  INSTANCE_ORIGIN = 7,
};

/* @array is of Colour or of Id. */
static guint64
get_element (GArray *array, guint index)
{
  return g_array_get_element_size (array) == sizeof (Id) ? g_array_index (array, Id, index)
                                                         : g_array_index (array, Colour, index);
}

static void
put_runs (GByteArray *out, guint field, GArray *array)
{
  guint beginning = record_begin (out, field);

  for (guint first = 0, end = 0; first < array->len; first = end)
    {
      while (end < array->len && get_element (array, end) == get_element (array, first))
        end++;
      record_append_number (out, end - first);
      record_append_number (out, get_element (array, first));
    }
  record_end (out, beginning);
}

static void
read_runs (Record rest, guint length, GArray *array)
{
  gboolean holds_ids = g_array_get_element_size (array) == sizeof (Id);

  while (rest.size > 0 && !*rest.damaged)
    {
      guint64 count = record_take_number (&rest);
      Id id = record_take_number (&rest);
      Colour colour = (Colour)id;

      if (!record_require (rest, count <= length - array->len))
        return;
      while (count-- > 0)
        g_array_append_vals (array, holds_ids ? (gconstpointer)&id : &colour, 1);
    }
  g_array_set_size (array, length);
}

static void
put_body (GByteArray *out, const NgdBody *body, const Hash *address)
{
  guint beginning = record_begin (out, OUTLINE_BODY);

  record_put_id (out, BODY_ID, body->id);
  record_put_id (out, BODY_VERSION, body->version);
  record_put_id (out, BODY_PART, body->part);
  record_put_number (out, BODY_IS_SKETCH, body->is_sketch);
  record_put_number (out, BODY_IS_USED, body->is_used);
  record_put_data (out, BODY_MESH, address->bytes, HASH_SIZE);
  record_put_number (out, BODY_COLOUR, body->colour);
  put_runs (out, BODY_FACE_COLOURS, body->face_colours);
  put_runs (out, BODY_FACE_FEATURES, body->face_features);
  record_end (out, beginning);
}

static void
put_instance (GByteArray *out, const NgdInstance *instance)
{
  guint beginning = record_begin (out, OUTLINE_INSTANCE);

  record_put_id (out, INSTANCE_ID, instance->id);
  record_put_id (out, INSTANCE_PART, instance->part);
  record_put_number (out, INSTANCE_COLOUR, instance->colour);
  record_put_vec3 (out, INSTANCE_X, instance->placement.x);
  record_put_vec3 (out, INSTANCE_Y, instance->placement.y);
  record_put_vec3 (out, INSTANCE_Z, instance->placement.z);
  record_put_vec3 (out, INSTANCE_ORIGIN, instance->placement.origin);
  record_end (out, beginning);
}

GBytes *
ngd_to_wire (const Ngd *ngd, const Hash *addresses)
{
  GByteArray *out = g_byte_array_new ();

  record_put_number (out, OUTLINE_REVISION, ngd->revision);
  for (guint i = 0; i < ngd->bodies->len; i++)
    put_body (out, ngd->bodies->pdata[i], &addresses[i]);
  for (guint i = 0; i < ngd->instances->len; i++)
    put_instance (out, &g_array_index (ngd->instances, NgdInstance, i));
  return g_byte_array_free_to_bytes (out);
}

GArray *
ngd_list_wire_meshes (GBytes *outline, GError **error)
{
  g_autoptr (GArray) addresses = g_array_new (FALSE, FALSE, sizeof (Hash));
  gboolean damaged = FALSE;

  for (Record rest = record_open (outline, &damaged), body;
       record_next (&rest, OUTLINE_BODY, &body);)
    {
      Hash address = record_to_hash (record_get (body, BODY_MESH));

      g_array_append_val (addresses, address);
    }
  return damaged ? wire_fail_damaged (error, "the model's picture") : g_steal_pointer (&addresses);
}

static NgdBody *
read_body (Record record, const NgdMesh *mesh)
{
  NgdBody *body = ngd_body_new (record_get_id (record, BODY_ID), record_get_id (record, BODY_PART),
                                ngd_mesh_ref (mesh));

  body->version = record_get_id (record, BODY_VERSION);
  body->is_sketch = record_get_number (record, BODY_IS_SKETCH) != 0;
  body->is_used = record_get_number (record, BODY_IS_USED) != 0;
  body->colour = record_get_bounded (record, BODY_COLOUR, G_MAXUINT32);
  read_runs (record_get (record, BODY_FACE_COLOURS), mesh->faces->len, body->face_colours);
  read_runs (record_get (record, BODY_FACE_FEATURES), mesh->faces->len, body->face_features);
  return body;
}

static gboolean
is_same_array (GArray *a, GArray *b)
{
  return a->len == b->len
         && (a->len == 0
             || memcmp (a->data, b->data, (gsize)a->len * g_array_get_element_size (a)) == 0);
}

static gboolean
is_same_body (const NgdBody *a, const NgdBody *b)
{
  return a->version == b->version && a->part == b->part && a->is_sketch == b->is_sketch
         && a->is_used == b->is_used && a->mesh == b->mesh && a->colour == b->colour
         && is_same_array (a->face_colours, b->face_colours)
         && is_same_array (a->face_features, b->face_features);
}

static void
read_bodies (Record rest, GHashTable *meshes, const Ngd *previous, Ngd *ngd)
{
  g_autoptr (GHashTable) known = g_hash_table_new (g_int64_hash, g_int64_equal);
  guint64 n_faces = 0;

  for (guint i = 0; previous != NULL && i < previous->bodies->len; i++)
    {
      NgdBody *body = previous->bodies->pdata[i];

      g_hash_table_insert (known, &body->id, body);
    }
  for (Record record; record_next (&rest, OUTLINE_BODY, &record);)
    {
      Hash address = record_to_hash (record_get (record, BODY_MESH));
      const NgdMesh *mesh = g_hash_table_lookup (meshes, &address);

      if (mesh == NULL || (n_faces += mesh->faces->len) > MAX_FACES)
        {
          record_require (record, FALSE);
          return;
        }

      g_autoptr (NgdBody) body = read_body (record, mesh);
      const NgdBody *old = g_hash_table_lookup (known, &body->id);
      g_ptr_array_add (ngd->bodies,
                       ngd_body_ref (old != NULL && is_same_body (old, body) ? old : body));
    }
}

static Vec3
read_finite (Record record, guint field)
{
  Vec3 vector = record_get_vec3 (record, field);

  record_require (record, isfinite (vector.x + vector.y + vector.z));
  return vector;
}

Ngd *
ngd_from_wire (GBytes *outline, GHashTable *meshes, const Ngd *previous, GError **error)
{
  gboolean damaged = FALSE;
  Record record = record_open (outline, &damaged);
  g_autoptr (Ngd) ngd = ngd_new ();

  ngd->revision = record_get_number (record, OUTLINE_REVISION);
  read_bodies (record, meshes, previous, ngd);
  for (Record rest = record, item; record_next (&rest, OUTLINE_INSTANCE, &item);)
    {
      NgdInstance instance = {
        .id = record_get_id (item, INSTANCE_ID),
        .part = record_get_id (item, INSTANCE_PART),
        .colour = record_get_bounded (item, INSTANCE_COLOUR, G_MAXUINT32),
        .placement = { read_finite (item, INSTANCE_X), read_finite (item, INSTANCE_Y),
                       read_finite (item, INSTANCE_Z), read_finite (item, INSTANCE_ORIGIN) },
      };

      g_array_append_val (ngd->instances, instance);
    }
  return damaged ? wire_fail_damaged (error, "the model's picture") : g_steal_pointer (&ngd);
}
