/* Writes records. */

#include "messages/record.h"

#include "record-format.h"

#include <string.h>

static guint
encode_number (guint64 number, guint8 digits[NUMBER_MAX_BYTES])
{
  guint count = 0;

  for (; number >= NUMBER_CONTINUES; number >>= NUMBER_DIGIT_BITS)
    digits[count++] = (guint8)(number | NUMBER_CONTINUES);
  digits[count++] = (guint8)number;
  return count;
}

void
record_append_number (GByteArray *out, guint64 number)
{
  guint8 digits[NUMBER_MAX_BYTES];

  g_byte_array_append (out, digits, encode_number (number, digits));
}

static void
put_key (GByteArray *out, guint field, FieldType type)
{
  record_append_number (out, (guint64)field << FIELD_TYPE_BITS | type);
}

void
record_put_number (GByteArray *out, guint field, guint64 number)
{
  if (number == 0)
    return;
  put_key (out, field, FIELD_VARIABLE);
  record_append_number (out, number);
}

void
record_put_id (GByteArray *out, guint field, Id id)
{
  guint64 stored = GUINT64_TO_LE (id);

  if (id == 0)
    return;
  put_key (out, field, FIELD_FIXED_64);
  g_byte_array_append (out, (const guint8 *)&stored, sizeof stored);
}

void
record_put_double (GByteArray *out, guint field, double number)
{
  guint64 bits;

  memcpy (&bits, &number, sizeof bits);
  record_put_id (out, field, bits);
}

void
record_put_vec3 (GByteArray *out, guint field, Vec3 vector)
{
  guint beginning = record_begin (out, field);

  record_put_double (out, 1, vector.x);
  record_put_double (out, 2, vector.y);
  record_put_double (out, 3, vector.z);
  record_end (out, beginning);
}

void
record_put_data (GByteArray *out, guint field, gconstpointer data, gsize size)
{
  put_key (out, field, FIELD_SIZED);
  record_append_number (out, size);
  g_byte_array_append (out, data, size);
}

void
record_put_text (GByteArray *out, guint field, const char *text)
{
  if (text != NULL)
    record_put_data (out, field, text, strlen (text));
}

void
record_put_bytes (GByteArray *out, guint field, GBytes *bytes)
{
  record_put_data (out, field, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

guint
record_begin (GByteArray *out, guint field)
{
  put_key (out, field, FIELD_SIZED);
  return out->len;
}

void
record_end (GByteArray *out, guint beginning)
{
  guint size = out->len - beginning;
  guint8 digits[NUMBER_MAX_BYTES];
  guint count = encode_number (size, digits);

  g_byte_array_set_size (out, out->len + count);
  memmove (out->data + beginning + count, out->data + beginning, size);
  memcpy (out->data + beginning, digits, count);
}
