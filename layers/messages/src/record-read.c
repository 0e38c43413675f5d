/* Reads records, trusting nothing in them. */

#include "messages/record.h"

#include "record-format.h"

#include <string.h>

/* Bounds the recursion of decoders. */
#define MAX_DEPTH 300

typedef struct
{
  guint64 number;
  Record content;
} Field;

Record
record_open (GBytes *bytes, gboolean *damaged)
{
  return (Record){ g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), 0, damaged };
}

gboolean
record_require (Record record, gboolean condition)
{
  if (!condition)
    *record.damaged = TRUE;
  return condition;
}

guint64
record_take_number (Record *rest)
{
  guint64 number = 0;

  for (guint i = 0; i < NUMBER_MAX_BYTES && rest->size > 0; i++)
    {
      guint8 digit = *rest->data++;

      rest->size--;
      number |= (guint64)(digit & ~NUMBER_CONTINUES) << (i * NUMBER_DIGIT_BITS);
      if (!(digit & NUMBER_CONTINUES))
        return number;
    }
  record_require (*rest, FALSE);
  return 0;
}

static Record
take_content (Record *rest, guint64 size)
{
  Record content = { NULL, 0, rest->depth + 1, rest->damaged };

  if (record_require (*rest, size <= rest->size && content.depth <= MAX_DEPTH))
    {
      content.data = rest->data;
      content.size = size;
      rest->data += size;
      rest->size -= size;
    }
  return content;
}

static Field
take_field (Record *rest, guint type)
{
  Field field = { .content.damaged = rest->damaged };

  if (type == FIELD_VARIABLE)
    field.number = record_take_number (rest);
  else if (type == FIELD_SIZED)
    field.content = take_content (rest, record_take_number (rest));
  else if (type == FIELD_FIXED_64)
    {
      record_copy (take_content (rest, sizeof (guint64)), &field.number, sizeof (guint64));
      field.number = GUINT64_FROM_LE (field.number);
    }
  else if (record_require (*rest, type == FIELD_FIXED_32))
    take_content (rest, sizeof (guint32));
  return field;
}

static Field
find_field (Record *rest, guint number, FieldType expected)
{
  while (rest->size > 0 && !*rest->damaged)
    {
      guint64 key = record_take_number (rest);
      guint type = key & ((1u << FIELD_TYPE_BITS) - 1);
      Field field = take_field (rest, type);

      if (key >> FIELD_TYPE_BITS == number && record_require (*rest, type == expected))
        return field;
    }
  return (Field){ .content.damaged = rest->damaged };
}

guint64
record_get_number (Record record, guint field)
{
  return find_field (&record, field, FIELD_VARIABLE).number;
}

guint32
record_get_bounded (Record record, guint field, guint32 maximum)
{
  guint64 number = record_get_number (record, field);

  return record_require (record, number <= maximum) ? number : 0;
}

Id
record_get_id (Record record, guint field)
{
  return find_field (&record, field, FIELD_FIXED_64).number;
}

double
record_get_double (Record record, guint field)
{
  guint64 bits = record_get_id (record, field);
  double number;

  memcpy (&number, &bits, sizeof number);
  return number;
}

Vec3
record_get_vec3 (Record record, guint field)
{
  Record vector = record_get (record, field);

  return vec3 (record_get_double (vector, 1), record_get_double (vector, 2),
               record_get_double (vector, 3));
}

Record
record_get (Record record, guint field)
{
  return find_field (&record, field, FIELD_SIZED).content;
}

char *
record_dup_text (Record record, guint field)
{
  Record text = record_get (record, field);

  return text.data != NULL ? record_to_text (text) : NULL;
}

gboolean
record_next (Record *rest, guint field, Record *item)
{
  *item = find_field (rest, field, FIELD_SIZED).content;
  return item->data != NULL;
}

gboolean
record_copy (Record record, gpointer target, gsize size)
{
  if (record.data == NULL || record.size != size)
    return record_require (record, FALSE);
  memcpy (target, record.data, size);
  return TRUE;
}

Hash
record_to_hash (Record record)
{
  Hash hash = { 0 };

  record_copy (record, hash.bytes, HASH_SIZE);
  return hash;
}

char *
record_to_text (Record record)
{
  return record.size > 0 ? g_utf8_make_valid ((const char *)record.data, record.size)
                         : g_strdup ("");
}

GBytes *
record_to_bytes (Record record)
{
  return g_bytes_new (record.data, record.size);
}
