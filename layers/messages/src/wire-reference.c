/* The wire forms of picks and lasting references. The numbers are part of the document format. */

#include "wire-reference.h"

#include <string.h>

enum
{
  PICK_KIND = 1,
  PICK_INSTANCE = 2,
  PICK_BODY = 3,
  PICK_VERSION = 4,
  PICK_ENTITY = 5,
  PICK_POINT = 6,
};

enum
{
  REFERENCE_KIND = 1,
  REFERENCE_FACE = 2,
  REFERENCE_BESIDE = 3,
  REFERENCE_APART = 4,
  REFERENCE_TWINS = 5,
  REFERENCE_RANK = 6,
  REFERENCE_DIRECTION = 7,
  REFERENCE_GEOMETRY = 8,
  REFERENCE_SIZE = 9,
  REFERENCE_CENTROID = 10,
  REFERENCE_POINT = 11,
  REFERENCE_CORNER = 12,
};

void
pick_put (GByteArray *out, guint field, const Pick *pick)
{
  guint beginning = record_begin (out, field);

  record_put_number (out, PICK_KIND, pick->kind);
  record_put_id (out, PICK_INSTANCE, pick->instance);
  record_put_id (out, PICK_BODY, pick->body);
  record_put_id (out, PICK_VERSION, pick->version);
  record_put_number (out, PICK_ENTITY, pick->entity);
  record_put_vec3 (out, PICK_POINT, pick->point);
  record_end (out, beginning);
}

Pick
pick_read (Record record)
{
  return (Pick){
    .kind = record_get_bounded (record, PICK_KIND, ENTITY_VERTEX),
    .instance = record_get_id (record, PICK_INSTANCE),
    .body = record_get_id (record, PICK_BODY),
    .version = record_get_id (record, PICK_VERSION),
    .entity = record_get_bounded (record, PICK_ENTITY, G_MAXUINT32),
    .point = record_get_vec3 (record, PICK_POINT),
  };
}

/* Swaps between this machine's byte order and little-endian, either way. */
static FaceName
swap_name (FaceName name)
{
  return (FaceName){ GUINT64_TO_LE (name.feature), GUINT64_TO_LE (name.role) };
}

static void
put_names (GByteArray *out, guint field, const GArray *names)
{
  guint beginning = record_begin (out, field);

  for (guint i = 0; i < names->len; i++)
    {
      FaceName name = swap_name (g_array_index (names, FaceName, i));

      g_byte_array_append (out, (const guint8 *)&name, sizeof name);
    }
  record_end (out, beginning);
}

static GArray *
read_names (Record record, GArray *names)
{
  record_require (record, record.size % sizeof (FaceName) == 0);
  for (gsize at = 0; at + sizeof (FaceName) <= record.size; at += sizeof (FaceName))
    {
      FaceName name;

      memcpy (&name, record.data + at, sizeof name);
      name = swap_name (name);
      g_array_append_val (names, name);
    }
  return names;
}

void
reference_put (GByteArray *out, guint field, const Reference *reference)
{
  guint beginning = record_begin (out, field);

  record_put_number (out, REFERENCE_KIND, reference->kind);
  for (guint i = 0; i < reference->faces->len; i++)
    put_names (out, REFERENCE_FACE, reference->faces->pdata[i]);
  put_names (out, REFERENCE_BESIDE, reference->beside);
  put_names (out, REFERENCE_APART, reference->apart);
  record_put_number (out, REFERENCE_TWINS, reference->twins);
  record_put_number (out, REFERENCE_RANK, reference->rank);
  record_put_vec3 (out, REFERENCE_DIRECTION, reference->direction);
  record_put_number (out, REFERENCE_GEOMETRY, reference->geometry);
  record_put_double (out, REFERENCE_SIZE, reference->size);
  record_put_vec3 (out, REFERENCE_CENTROID, reference->centroid);
  record_put_vec3 (out, REFERENCE_POINT, reference->point);
  record_put_number (out, REFERENCE_CORNER, reference->corner);
  record_end (out, beginning);
}

Reference *
reference_read (Record record)
{
  Reference *reference = reference_new (record_get_bounded (record, REFERENCE_KIND, ENTITY_VERTEX));

  for (Record rest = record, face; record_next (&rest, REFERENCE_FACE, &face);)
    g_ptr_array_add (reference->faces,
                     read_names (face, g_array_new (FALSE, FALSE, sizeof (FaceName))));
  read_names (record_get (record, REFERENCE_BESIDE), reference->beside);
  read_names (record_get (record, REFERENCE_APART), reference->apart);
  reference->twins = record_get_bounded (record, REFERENCE_TWINS, G_MAXUINT32);
  reference->rank = record_get_bounded (record, REFERENCE_RANK, reference->twins);
  reference->direction = record_get_vec3 (record, REFERENCE_DIRECTION);
  reference->geometry = record_get_bounded (record, REFERENCE_GEOMETRY, SURFACE_FREEFORM);
  reference->size = record_get_double (record, REFERENCE_SIZE);
  reference->centroid = record_get_vec3 (record, REFERENCE_CENTROID);
  reference->point = record_get_vec3 (record, REFERENCE_POINT);
  reference->corner = record_get_bounded (record, REFERENCE_CORNER, G_MAXUINT32);
  return reference;
}
