/* The typed values of an MTPD. A value is counted by reference, and does not change once it has
 * been handed on, so threads can share it. */

#pragma once

#include "messages/reference.h"

G_BEGIN_DECLS

typedef struct Mtpd Mtpd;

/* The numbers are part of the document format. */
typedef enum
{
  VALUE_TEXT = 1,       /* text: an expression, a choice or a name, as the parameter reads it */
  VALUE_NUMBER = 2,     /* number */
  VALUE_POINT = 3,      /* items: the coordinates */
  VALUE_LIST = 4,       /* items */
  VALUE_PICK = 5,       /* pick: a click on NGD */
  VALUE_POINT_PICK = 6, /* pick.kind, items: a click in text, such as edge(x,y,z) */
  VALUE_REFERENCE = 7,  /* reference; in an answer, items holds the picks that it resolves to */
  VALUE_FEATURE = 8,    /* id; in an answer, text holds the feature's name */
  VALUE_FILE = 9,       /* text: its name; hash; bytes; items: the files that it refers to */
  VALUE_COMMAND = 10,   /* command: a sketch's entity, or the command to preview */
} ValueKind;

typedef struct
{
  ValueKind kind;
  char *text;
  double number;
  Id id;
  GPtrArray *items; /* Of Value; never NULL. */
  Pick pick;
  Reference *reference;
  Hash hash;
  GBytes *bytes; /* NULL after decoding, until the document or transport attaches the content. */
  Mtpd *command;
} Value;

/* An empty value of that kind. Functions that are given a Value, Reference or Mtpd to hold take
 * over the caller's reference. */
Value *value_new (ValueKind kind);
Value *value_new_text (const char *text);
Value *value_new_number (double number);
Value *value_new_vec3 (Vec3 point);
Value *value_new_pick (const Pick *pick);
Value *value_new_reference (Reference *reference);
Value *value_new_feature (Id feature);
Value *value_new_command (Mtpd *command);

/* Adds its own reference to @bytes. */
Value *value_new_file (const char *name, GBytes *bytes);
void value_append (Value *value, Value *item);
Value *value_ref (const Value *value);
void value_unref (Value *value);

static inline Value *
value_get_item (const Value *value, guint index)
{
  return (Value *)g_ptr_array_index (value->items, index);
}

/* Reads back what value_new_vec3() made. */
Vec3 value_get_vec3 (const Value *value);

/* Calls @func for @value and every value nested in it, parents first. */
typedef void (*ValueFunc) (Value *value, gpointer data);
void value_walk (Value *value, ValueFunc func, gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Value, value_unref)

G_END_DECLS
