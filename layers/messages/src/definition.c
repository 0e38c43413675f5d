/* Writes and reads the file of a user-defined feature. */

#include "definition-keys.h"

#include "messages/error.h"
#include "messages/record.h"
#include "messages/wire.h"

#include <string.h>

#define SIGNATURE "Septet feature\n"
#define VERSION 1
#define MAX_BYTES (4u << 20)
#define MAX_STEPS 200 /* With those of the definitions within it. */
#define MAX_DEPTH 4
#define MAX_VARIABLES 100
#define MAX_PICKS 16

enum
{
  FIELD_VERSION = 1,
  FIELD_CONTENT = 2,
  FIELD_FILE = 3, /* The content of each file that the steps hold. */
};

static Definition *read_within (GBytes *bytes, guint depth, guint *steps, GError **error);

GBytes *
definition_write (const Mtpd *content)
{
  g_autoptr (GBytes) wire = mtpd_to_wire (content);
  g_autoptr (GPtrArray) files = mtpd_list_files (content);
  g_autoptr (GHashTable) written = g_hash_table_new (hash_key_hash, hash_equal);
  GByteArray *out = g_byte_array_new ();

  g_byte_array_append (out, (const guint8 *)SIGNATURE, strlen (SIGNATURE));
  record_put_number (out, FIELD_VERSION, VERSION);
  record_put_bytes (out, FIELD_CONTENT, wire);
  for (guint i = 0; i < files->len; i++)
    {
      Value *file = files->pdata[i];

      if (file->bytes != NULL && g_hash_table_add (written, &file->hash))
        record_put_bytes (out, FIELD_FILE, file->bytes);
    }
  return g_byte_array_free_to_bytes (out);
}

static void
attach_files (Mtpd *content, Record record)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (content);
  guint count = 0;

  if (!record_require (record, files->len <= MAX_STEPS))
    return;
  for (Record rest = record, item; count++ < files->len && record_next (&rest, FIELD_FILE, &item);)
    {
      g_autoptr (GBytes) bytes = record_to_bytes (item);
      Hash hash = hash_bytes (bytes);

      for (guint i = 0; i < files->len; i++)
        {
          Value *file = files->pdata[i];

          if (file->bytes == NULL && hash_equal (&file->hash, &hash))
            file->bytes = g_bytes_ref (bytes);
        }
    }
}

gboolean
definition_has_signature (GBytes *bytes)
{
  return g_bytes_get_size (bytes) >= strlen (SIGNATURE)
         && memcmp (g_bytes_get_data (bytes, NULL), SIGNATURE, strlen (SIGNATURE)) == 0;
}

static Mtpd *
read_content (GBytes *bytes, GError **error)
{
  gsize size = g_bytes_get_size (bytes);
  gsize start = strlen (SIGNATURE);
  gboolean damaged = FALSE;
  g_autoptr (GBytes) rest = NULL;
  g_autoptr (GBytes) wire = NULL;
  g_autoptr (Mtpd) content = NULL;
  Record record;

  if (!definition_has_signature (bytes) || size > MAX_BYTES)
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "that is not the ." DEFINITION_EXTENSION " file of a feature, of at most 4 MB");
      return NULL;
    }
  rest = g_bytes_new_from_bytes (bytes, start, size - start);
  record = record_open (rest, &damaged);
  if (record_get_number (record, FIELD_VERSION) > VERSION)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "this feature's file needs a newer Septet");
      return NULL;
    }
  wire = record_to_bytes (record_get (record, FIELD_CONTENT));
  content = wire != NULL ? mtpd_from_wire (wire, NULL) : NULL;
  if (content != NULL)
    attach_files (content, record);
  if (content == NULL || damaged)
    return wire_fail_damaged (error, "a feature's file");
  return g_steal_pointer (&content);
}

static gboolean
is_step (const Value *item)
{
  return item->command != NULL && item->command->name != NULL && item->command->feature != 0;
}

static gboolean
is_variable (const Value *item)
{
  const Value *value = is_step (item) ? mtpd_get (item->command, "value") : NULL;

  return value != NULL && item->command->operation == OP_VAR
         && (mtpd_get (item->command, "unit") == NULL
             || (value->kind == VALUE_NUMBER && isfinite (value->number)));
}

static gboolean
is_pick (const Value *item)
{
  return item->reference != NULL && item->reference->faces->len > 0 && item->text != NULL;
}

static const Value *
get_list (const Mtpd *content, const char *key, gboolean (*is_item) (const Value *))
{
  const Value *list = mtpd_get (content, key);

  for (guint i = 0; list != NULL && i < list->items->len; i++)
    if (!is_item (value_get_item (list, i)))
      return NULL;
  return list;
}

static gboolean
get_point (const Mtpd *content, const char *key, Vec3 *point)
{
  const Value *value = mtpd_get (content, key);

  if (value == NULL || value->items->len != 3)
    return FALSE;
  *point = value_get_vec3 (value);
  return isfinite (vec3_length (*point));
}

static gboolean
check_step (const Mtpd *step, guint depth, guint *steps, GError **error)
{
  const Operation *operation = operation_get (step->operation);
  const Value *file = mtpd_get (step, "file");
  g_autoptr (Definition) nested = NULL;

  if (++*steps > MAX_STEPS)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a feature can hold at most %d steps",
                        MAX_STEPS);
  if (operation == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "its step \"%s\" needs a newer Septet",
                        step->name);
  if (operation->kind != OPERATION_FEATURE || step->operation == OP_IMPORT
      || step->operation == OP_DEFINE)
    return septet_fail (error, SEPTET_ERROR_INVALID, "%s \"%s\" cannot be a step of a feature",
                        operation->name, step->name);
  if (step->operation != OP_CUSTOM || file == NULL || file->bytes == NULL)
    return TRUE;
  if (depth == MAX_DEPTH)
    return septet_fail (error, SEPTET_ERROR_INVALID, "features can be nested at most %d deep",
                        MAX_DEPTH);
  nested = read_within (file->bytes, depth + 1, steps, error);
  return nested != NULL;
}

static gboolean
check_content (Definition *self, guint depth, guint *steps, GError **error)
{
  self->steps = get_list (self->content, "steps", is_step);
  self->variables = get_list (self->content, "variables", is_variable);
  self->picks = get_list (self->content, "picks", is_pick);
  if (self->steps == NULL || self->variables == NULL || self->picks == NULL
      || !get_point (self->content, "origin", &self->origin)
      || !get_point (self->content, "normal", &self->normal)
      || !isnormal (vec3_length (self->normal)))
    return wire_fail_damaged (error, "a feature's file") != NULL;
  self->normal = vec3_normalize (self->normal);
  if (self->variables->items->len > MAX_VARIABLES || self->picks->items->len > MAX_PICKS)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "a feature can have at most %d variables and %d picks", MAX_VARIABLES,
                        MAX_PICKS);
  for (guint i = 0; i < self->steps->items->len; i++)
    if (!check_step (value_get_item (self->steps, i)->command, depth, steps, error))
      return FALSE;
  return TRUE;
}

static Definition *
read_within (GBytes *bytes, guint depth, guint *steps, GError **error)
{
  g_autoptr (Definition) self = g_atomic_rc_box_new0 (Definition);

  self->parameters = g_array_new (TRUE, TRUE, sizeof (Parameter));
  self->texts = g_string_chunk_new (sizeof (Parameter));
  self->content = read_content (bytes, error);
  if (self->content == NULL || !check_content (self, depth, steps, error)
      || !definition_make_operation (self, error))
    return NULL;
  return g_steal_pointer (&self);
}

Definition *
definition_read (GBytes *bytes, GError **error)
{
  guint steps = 0;

  return read_within (bytes, 1, &steps, error);
}

Definition *
definition_ref (const Definition *definition)
{
  return g_atomic_rc_box_acquire ((Definition *)definition);
}

static void
definition_clear (gpointer data)
{
  Definition *self = data;

  g_clear_pointer (&self->content, mtpd_unref);
  g_array_unref (self->parameters);
  g_string_chunk_free (self->texts);
}

void
definition_unref (Definition *definition)
{
  g_atomic_rc_box_release_full (definition, definition_clear);
}

const Operation *
command_get_operation (const Mtpd *command, Definition **definition, GError **error)
{
  const Value *file = mtpd_get (command, "file");

  if (command->operation != OP_CUSTOM)
    return operation_get (command->operation);
  if (file == NULL || file->bytes == NULL)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "file must be a feature's file, with its content");
      return NULL;
    }
  *definition = definition_read (file->bytes, error);
  return *definition != NULL ? &(*definition)->operation : NULL;
}
