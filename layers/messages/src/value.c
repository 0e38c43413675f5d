/* The typed values of an MTPD. */

#include "messages/mtpd.h"

Value *
value_new (ValueKind kind)
{
  Value *value = g_atomic_rc_box_new0 (Value);

  value->kind = kind;
  value->items = g_ptr_array_new_with_free_func ((GDestroyNotify)value_unref);
  return value;
}

Value *
value_new_text (const char *text)
{
  Value *value = value_new (VALUE_TEXT);

  value->text = g_strdup (text);
  return value;
}

Value *
value_new_number (double number)
{
  Value *value = value_new (VALUE_NUMBER);

  value->number = number;
  return value;
}

Value *
value_new_vec3 (Vec3 point)
{
  Value *value = value_new (VALUE_POINT);

  value_append (value, value_new_number (point.x));
  value_append (value, value_new_number (point.y));
  value_append (value, value_new_number (point.z));
  return value;
}

Value *
value_new_pick (const Pick *pick)
{
  Value *value = value_new (VALUE_PICK);

  value->pick = *pick;
  return value;
}

Value *
value_new_reference (Reference *reference)
{
  Value *value = value_new (VALUE_REFERENCE);

  value->reference = reference;
  return value;
}

Value *
value_new_feature (Id feature)
{
  Value *value = value_new (VALUE_FEATURE);

  value->id = feature;
  return value;
}

Value *
value_new_command (Mtpd *command)
{
  Value *value = value_new (VALUE_COMMAND);

  value->command = command;
  return value;
}

Value *
value_new_file (const char *name, GBytes *bytes)
{
  Value *value = value_new (VALUE_FILE);

  value->text = g_strdup (name);
  value->hash = hash_bytes (bytes);
  value->bytes = g_bytes_ref (bytes);
  return value;
}

void
value_append (Value *value, Value *item)
{
  g_ptr_array_add (value->items, item);
}

Value *
value_ref (const Value *value)
{
  return g_atomic_rc_box_acquire ((Value *)value);
}

static void
value_clear (gpointer data)
{
  Value *value = data;

  g_free (value->text);
  g_ptr_array_unref (value->items);
  g_clear_pointer (&value->reference, reference_free);
  g_clear_pointer (&value->bytes, g_bytes_unref);
  g_clear_pointer (&value->command, mtpd_unref);
}

void
value_unref (Value *value)
{
  g_atomic_rc_box_release_full (value, value_clear);
}

Vec3
value_get_vec3 (const Value *value)
{
  double coordinates[3] = { 0 };

  for (guint i = 0; i < MIN (value->items->len, 3); i++)
    coordinates[i] = value_get_item (value, i)->number;
  return vec3 (coordinates[0], coordinates[1], coordinates[2]);
}

void
value_walk (Value *value, ValueFunc func, gpointer data)
{
  func (value, data);
  for (guint i = 0; i < value->items->len; i++)
    value_walk (value_get_item (value, i), func, data);
  if (value->command != NULL)
    mtpd_walk (value->command, func, data);
}
