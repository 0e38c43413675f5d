/* The wire form of MTPD. The numbers are part of the document format. */

#include "messages/wire.h"

#include "wire-reference.h"

#define MAX_ARGUMENTS 256

/* A value takes two bytes here and some hundreds in memory. */
#define MAX_VALUES 500000

enum
{
  COMMAND_OPERATION = 1,
  COMMAND_NAME = 2,
  COMMAND_ARGUMENT = 3,
  COMMAND_ASSEMBLY = 4,
  COMMAND_PART = 5,
  COMMAND_FEATURE = 6,
  COMMAND_ID = 7,
  COMMAND_BASE_REVISION = 8,
  COMMAND_AUTHOR = 9,
  COMMAND_AUTHOR_NAME = 10,
  COMMAND_TIME = 11,
  COMMAND_REVISION = 12,
};

enum
{
  FIELD_KIND = 1,
  FIELD_KEY = 2, /* Of a value that is an argument. */
  FIELD_TEXT = 3,
  FIELD_NUMBER = 4,
  FIELD_ID = 5,
  FIELD_ITEM = 6,
  FIELD_PICK = 7,
  FIELD_REFERENCE = 8,
  FIELD_HASH = 9,
  FIELD_COMMAND = 10,
};

static void write_command (GByteArray *out, const Mtpd *mtpd);
static Mtpd *read_command (Record record, guint *n_values);

static void
put_value (GByteArray *out, guint field, const char *key, const Value *value)
{
  guint beginning = record_begin (out, field);

  record_put_number (out, FIELD_KIND, value->kind);
  record_put_text (out, FIELD_KEY, key);
  record_put_text (out, FIELD_TEXT, value->text);
  record_put_double (out, FIELD_NUMBER, value->number);
  record_put_id (out, FIELD_ID, value->id);
  for (guint i = 0; i < value->items->len; i++)
    put_value (out, FIELD_ITEM, NULL, value_get_item (value, i));
  if (value->kind == VALUE_PICK || value->kind == VALUE_POINT_PICK)
    pick_put (out, FIELD_PICK, &value->pick);
  if (value->reference != NULL)
    reference_put (out, FIELD_REFERENCE, value->reference);
  if (value->kind == VALUE_FILE)
    record_put_data (out, FIELD_HASH, value->hash.bytes, HASH_SIZE);
  if (value->command != NULL)
    {
      guint command = record_begin (out, FIELD_COMMAND);

      write_command (out, value->command);
      record_end (out, command);
    }
  record_end (out, beginning);
}

static void
write_command (GByteArray *out, const Mtpd *mtpd)
{
  record_put_number (out, COMMAND_OPERATION, mtpd->operation);
  record_put_text (out, COMMAND_NAME, mtpd->name);
  for (guint i = 0; i < mtpd->arguments->len; i++)
    put_value (out, COMMAND_ARGUMENT, mtpd_get_argument (mtpd, i)->key,
               mtpd_get_argument (mtpd, i)->value);
  record_put_id (out, COMMAND_ASSEMBLY, mtpd->assembly);
  record_put_id (out, COMMAND_PART, mtpd->part);
  record_put_id (out, COMMAND_FEATURE, mtpd->feature);
  record_put_id (out, COMMAND_ID, mtpd->id);
  record_put_number (out, COMMAND_BASE_REVISION, mtpd->base_revision);
  record_put_id (out, COMMAND_AUTHOR, mtpd->author);
  record_put_text (out, COMMAND_AUTHOR_NAME, mtpd->author_name);
  record_put_number (out, COMMAND_TIME, mtpd->time);
  record_put_number (out, COMMAND_REVISION, mtpd->revision);
}

GBytes *
mtpd_to_wire (const Mtpd *mtpd)
{
  GByteArray *out = g_byte_array_new ();

  write_command (out, mtpd);
  return g_byte_array_free_to_bytes (out);
}

static Value *
read_value (Record record, guint *n_values)
{
  Value *value = value_new (record_get_bounded (record, FIELD_KIND, VALUE_COMMAND));
  gboolean needs_text = value->kind == VALUE_TEXT || value->kind == VALUE_FILE;

  record_require (record, value->kind != 0 && ++*n_values <= MAX_VALUES);
  value->text = record_dup_text (record, FIELD_TEXT);
  record_require (record, value->text != NULL || !needs_text);
  value->number = record_get_double (record, FIELD_NUMBER);
  value->id = record_get_id (record, FIELD_ID);
  value->pick = pick_read (record_get (record, FIELD_PICK));
  for (Record rest = record, item; record_next (&rest, FIELD_ITEM, &item);)
    value_append (value, read_value (item, n_values));
  if (value->kind == VALUE_REFERENCE)
    value->reference = reference_read (record_get (record, FIELD_REFERENCE));
  if (value->kind == VALUE_FILE)
    value->hash = record_to_hash (record_get (record, FIELD_HASH));
  if (value->kind == VALUE_COMMAND)
    value->command = read_command (record_get (record, FIELD_COMMAND), n_values);
  return value;
}

static Mtpd *
read_command (Record record, guint *n_values)
{
  Mtpd *mtpd = mtpd_new (record_get_bounded (record, COMMAND_OPERATION, G_MAXUINT16), NULL);

  mtpd->name = record_dup_text (record, COMMAND_NAME);
  for (Record rest = record, argument; record_next (&rest, COMMAND_ARGUMENT, &argument);)
    {
      g_autofree char *key = record_dup_text (argument, FIELD_KEY);

      if (record_require (record, key != NULL && mtpd->arguments->len < MAX_ARGUMENTS))
        mtpd_set (mtpd, key, read_value (argument, n_values));
    }
  mtpd->assembly = record_get_id (record, COMMAND_ASSEMBLY);
  mtpd->part = record_get_id (record, COMMAND_PART);
  mtpd->feature = record_get_id (record, COMMAND_FEATURE);
  mtpd->id = record_get_id (record, COMMAND_ID);
  mtpd->base_revision = record_get_number (record, COMMAND_BASE_REVISION);
  mtpd->author = record_get_id (record, COMMAND_AUTHOR);
  mtpd->author_name = record_dup_text (record, COMMAND_AUTHOR_NAME);
  mtpd->time = (gint64)record_get_number (record, COMMAND_TIME);
  mtpd->revision = record_get_number (record, COMMAND_REVISION);
  return mtpd;
}

Mtpd *
mtpd_from_wire (GBytes *bytes, GError **error)
{
  gboolean damaged = FALSE;
  guint n_values = 0;
  g_autoptr (Mtpd) mtpd = read_command (record_open (bytes, &damaged), &n_values);

  return damaged ? wire_fail_damaged (error, "a command") : g_steal_pointer (&mtpd);
}

static void
add_if_file (Value *value, gpointer files)
{
  if (value->kind == VALUE_FILE)
    g_ptr_array_add (files, value);
}

GPtrArray *
mtpd_list_files (const Mtpd *mtpd)
{
  GPtrArray *files = g_ptr_array_new ();

  mtpd_walk (mtpd, add_if_file, files);
  return files;
}
