/* Records of numbered fields, of which every wire form is made. The encoding is that of Protocol
 * Buffers. A field that is absent reads as zero, and one that is unknown is skipped. */

#pragma once

#include "messages/geometry.h"
#include "messages/hash.h"

G_BEGIN_DECLS

/* Writing. A number that is zero and a text that is NULL are left out. */
void record_put_number (GByteArray *out, guint field, guint64 number);
void record_put_id (GByteArray *out, guint field, Id id);
void record_put_double (GByteArray *out, guint field, double number);
void record_put_vec3 (GByteArray *out, guint field, Vec3 vector);
void record_put_text (GByteArray *out, guint field, const char *text);
void record_put_data (GByteArray *out, guint field, gconstpointer data, gsize size);
void record_put_bytes (GByteArray *out, guint field, GBytes *bytes);

/* What is written between these two is a record in @field. */
guint record_begin (GByteArray *out, guint field);
void record_end (GByteArray *out, guint beginning);

/* A number without a field, for a run of them between record_begin() and record_end(). */
void record_append_number (GByteArray *out, guint64 number);

/* Reading: a view of someone else's bytes. Whatever is malformed reads as zero and sets *@damaged,
 * so that a decoder checks once, at its end. */
typedef struct
{
  const guint8 *data; /* NULL for a field that is absent. */
  gsize size;
  guint depth;
  gboolean *damaged;
} Record;

Record record_open (GBytes *bytes, gboolean *damaged);

/* Marks the record as damaged unless @condition holds, and returns @condition. */
gboolean record_require (Record record, gboolean condition);

guint64 record_get_number (Record record, guint field);
guint32 record_get_bounded (Record record, guint field, guint32 maximum);
Id record_get_id (Record record, guint field);
double record_get_double (Record record, guint field);
Vec3 record_get_vec3 (Record record, guint field);
Record record_get (Record record, guint field);

/* Valid UTF-8, or NULL if the field is absent. */
char *record_dup_text (Record record, guint field);

/* For a field that repeats: finds the next one, and moves @rest past it. */
gboolean record_next (Record *rest, guint field, Record *item);

/* Takes the next of a run of numbers. */
guint64 record_take_number (Record *rest);

/* A whole record as one value. Copying requires that it has exactly @size bytes. */
gboolean record_copy (Record record, gpointer target, gsize size);
Hash record_to_hash (Record record);
char *record_to_text (Record record);
GBytes *record_to_bytes (Record record);

G_END_DECLS
