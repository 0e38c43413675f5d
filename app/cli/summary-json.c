/* A design's summary as JSON, for scripts. */

#include "summary.h"

#include "terminal.h"

#include <math.h>

typedef struct
{
  const NtdNode *first;
  guint instances;
} Part;

static void
add_string (JsonBuilder *builder, const char *key, const char *text)
{
  json_builder_set_member_name (builder, key);
  json_builder_add_string_value (builder, text != NULL ? text : "");
}

static void
add_count (JsonBuilder *builder, const char *key, guint64 count)
{
  json_builder_set_member_name (builder, key);
  json_builder_add_int_value (builder, (gint64)count);
}

/* JSON has no word for a number that is not finite. */
static void
append_number (JsonBuilder *builder, double number)
{
  if (isfinite (number))
    json_builder_add_double_value (builder, number + 0.0);
  else
    json_builder_add_null_value (builder);
}

void
summary_add_number (JsonBuilder *builder, const char *key, double number)
{
  json_builder_set_member_name (builder, key);
  append_number (builder, number);
}

static void
begin_array (JsonBuilder *builder, const char *key)
{
  json_builder_set_member_name (builder, key);
  json_builder_begin_array (builder);
}

void
summary_add_points (JsonBuilder *builder, const char *key, const Vec3 *points, guint count)
{
  begin_array (builder, key);
  for (guint i = 0; i < count; i++)
    {
      append_number (builder, points[i].x);
      append_number (builder, points[i].y);
      append_number (builder, points[i].z);
    }
  json_builder_end_array (builder);
}

/* @parts keeps the order of the tree, and @by_id finds its entries. */
static void
count_parts (const NtdNode *node, GPtrArray *parts, GHashTable *by_id)
{
  Part *part;

  if (node->kind != NTD_PART)
    {
      for (guint i = 0; i < node->children->len; i++)
        count_parts (g_ptr_array_index (node->children, i), parts, by_id);
      return;
    }
  part = g_hash_table_lookup (by_id, &node->part);
  if (part == NULL)
    {
      part = g_new0 (Part, 1);
      part->first = node;
      g_ptr_array_add (parts, part);
      g_hash_table_insert (by_id, (gpointer)&node->part, part);
    }
  part->instances++;
}

static void
append_part (JsonBuilder *builder, const Part *part)
{
  json_builder_begin_object (builder);
  add_string (builder, "name", part->first->name);
  add_count (builder, "instances", part->instances);
  begin_array (builder, "bodies");
  for (guint i = 0; i < part->first->children->len; i++)
    {
      const NtdNode *child = g_ptr_array_index (part->first->children, i);

      if (child->kind == NTD_BODY)
        json_builder_add_string_value (builder, child->name);
    }
  json_builder_end_array (builder);
  json_builder_end_object (builder);
}

static void
add_parts (JsonBuilder *builder, const Ntd *ntd)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) by_id = g_hash_table_new (g_int64_hash, g_int64_equal);

  count_parts (ntd->root, parts, by_id);
  begin_array (builder, "parts");
  for (guint i = 0; i < parts->len; i++)
    append_part (builder, g_ptr_array_index (parts, i));
  json_builder_end_array (builder);
}

static void
add_features (JsonBuilder *builder, const Ntd *ntd)
{
  begin_array (builder, "features");
  for (guint i = 0; i < ntd->features->len; i++)
    {
      const NtdNode *feature = g_ptr_array_index (ntd->features, i);
      const Operation *operation = operation_get (feature->operation);

      json_builder_begin_object (builder);
      add_string (builder, "name", feature->name);
      add_string (builder, "op", operation != NULL ? operation->name : "unknown");
      add_string (builder, "state", state_name (feature->state));
      if (feature->message != NULL)
        add_string (builder, "message", feature->message);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_variables (JsonBuilder *builder, const Ntd *ntd)
{
  begin_array (builder, "variables");
  for (guint i = 0; i < ntd->variables->len; i++)
    {
      const NtdNode *variable = g_ptr_array_index (ntd->variables, i);

      json_builder_begin_object (builder);
      add_string (builder, "name", variable->name);
      add_string (builder, "expression", variable->expression);
      summary_add_number (builder, "value", variable->state == STATE_OK ? variable->value : NAN);
      if (variable->message != NULL)
        add_string (builder, "message", variable->message);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_remarks (JsonBuilder *builder, const Note *note)
{
  begin_array (builder, "remarks");
  for (guint i = 0; i < note->remarks->len; i++)
    {
      const Remark *remark = &g_array_index (note->remarks, Remark, i);

      json_builder_begin_object (builder);
      add_string (builder, "author", remark->author_name);
      add_count (builder, "time", remark->time);
      add_string (builder, "text", remark->text);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_notes (JsonBuilder *builder, const Ntd *ntd)
{
  begin_array (builder, "notes");
  for (guint i = 0; i < ntd->notes->len; i++)
    {
      const Note *note = &g_array_index (ntd->notes, Note, i);

      json_builder_begin_object (builder);
      add_string (builder, "name", note->name);
      add_string (builder, "state", note->resolved ? "resolved" : "open");
      summary_add_points (builder, "point", &note->point, 1);
      json_builder_set_member_name (builder, "adrift");
      json_builder_add_boolean_value (builder, note->adrift);
      add_remarks (builder, note);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

void
summary_print_built (JsonBuilder *builder)
{
  g_autoptr (JsonNode) root = json_builder_get_root (builder);
  g_autofree char *json = json_to_string (root, FALSE);

  terminal_print_json (json);
}

void
summary_print_json (const Summary *summary)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();
  const Vec3 corners[] = { summary->min, summary->max };

  json_builder_begin_object (builder);
  add_count (builder, "solids", summary->solids);
  add_count (builder, "faces", summary->faces);
  summary_add_number (builder, "volume", summary->volume);
  summary_add_number (builder, "area", summary->area);
  summary_add_number (builder, "mass", summary->mass > 0 ? summary->mass : NAN);
  summary_add_points (builder, "centroid", &summary->centroid, 1);
  summary_add_points (builder, "bbox", corners, G_N_ELEMENTS (corners));
  json_builder_set_member_name (builder, "valid");
  json_builder_add_boolean_value (builder, summary->valid);
  add_string (builder, "display_unit", summary->ntd->unit->name);
  add_parts (builder, summary->ntd);
  add_features (builder, summary->ntd);
  add_variables (builder, summary->ntd);
  add_notes (builder, summary->ntd);
  begin_array (builder, "warnings");
  for (guint i = 0; i < summary->ntd->warnings->len; i++)
    json_builder_add_string_value (builder, g_ptr_array_index (summary->ntd->warnings, i));
  json_builder_end_array (builder);
  json_builder_end_object (builder);
  summary_print_built (builder);
}
