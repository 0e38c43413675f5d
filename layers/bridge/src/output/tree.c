/* A model as NTD. */

#include "history/settings.h"
#include "history/undo.h"
#include "messages/script.h"
#include "output.h"
#include "talk/changes.h"

gboolean
design_shows_node (const Design *design, const Node *node)
{
  g_autoptr (GPtrArray) bodies = NULL;

  if (node->part != OWN_PART || design->nodes->len == 1)
    return TRUE;
  bodies = design_list_bodies (design, OWN_PART);
  return bodies->len > 0;
}

static NtdNode *
make_body (Ntd *ntd, const Model *model, const Body *body)
{
  NtdNode *node = ntd_node_new (NTD_BODY, body->id, body->name);
  Colour paint = history_get_colour (model->history, body->id);
  g_autoptr (GError) error = NULL;

  node->part = body->part;
  node->colour = paint != COLOUR_NONE ? paint : body->colour;
  node->density = history_get_density (model->history, model->variables, body->id, &error);
  if (error != NULL)
    g_ptr_array_add (ntd->warnings,
                     g_strdup_printf ("the density of \"%s\": %s", body->name, error->message));
  return node;
}

static NtdNode *
make_part (Ntd *ntd, const Model *model, const Node *node)
{
  const Design *design = model_get_design (model);
  NtdNode *part = ntd_node_new (NTD_PART, node->id, design_find_part (design, node->part)->name);
  g_autoptr (GPtrArray) bodies = design_list_bodies (design, node->part);

  part->part = node->part;
  for (guint i = 0; i < bodies->len; i++)
    g_ptr_array_add (part->children, make_body (ntd, model, bodies->pdata[i]));
  return part;
}

static void
add_nodes (Ntd *ntd, const Model *model)
{
  const Design *design = model_get_design (model);
  NtdNode **made = g_new0 (NtdNode *, design->nodes->len);

  for (guint i = 0; i < design->nodes->len; i++)
    {
      const Node *node = design->nodes->pdata[i];
      NtdNode *parent = node->parent != NO_ENTITY ? made[node->parent] : ntd->root;

      if (!design_shows_node (design, node))
        continue;
      made[i] = node->part != 0
                    ? make_part (ntd, model, node)
                    : ntd_node_new (NTD_ASSEMBLY, node->id, node->name ? node->name : "assembly");
      g_ptr_array_add (parent->children, made[i]);
    }
  g_free (made);
}

static void
add_feature (Ntd *ntd, const Outcome *outcome)
{
  const Mtpd *command = outcome->entry->command;
  NtdNode *node = ntd_node_new (NTD_FEATURE, outcome->entry->id, command->name);
  g_autofree char *what = command_describe (command);
  g_autoptr (GString) message = g_string_new (outcome->error ? outcome->error->message : NULL);

  for (guint i = 0; i < outcome->warnings->len; i++)
    {
      const char *warning = outcome->warnings->pdata[i];

      g_string_append_printf (message, "%s%s", i > 0 ? "\n" : "", warning);
      g_ptr_array_add (ntd->warnings, g_strdup_printf ("%s: %s", what, warning));
    }
  node->part = command->part;
  node->operation = command->operation;
  node->state = outcome->state;
  node->message = message->len > 0 ? g_strdup (message->str) : NULL;
  g_ptr_array_add (ntd->features, node);
}

static void
add_variable (Ntd *ntd, const Model *model, const Entry *entry)
{
  NtdNode *node = ntd_node_new (NTD_VARIABLE, entry->id, entry->command->name);
  const Value *value = mtpd_get (entry->command, "value");
  g_autoptr (GError) error = NULL;

  node->operation = OP_VAR;
  if (value != NULL)
    node->expression = value->text != NULL ? g_strdup (value->text) : script_format_value (value);
  if (!variables_get (model->variables, node->name, &node->value, &error))
    {
      node->state = STATE_FAILED;
      node->message = g_strdup (error->message);
      g_ptr_array_add (ntd->warnings,
                       g_strdup_printf ("var \"%s\": %s", node->name, node->message));
    }
  g_ptr_array_add (ntd->variables, node);
}

static void
add_undo (Ntd *ntd, const History *history, Id author)
{
  const Mtpd *undo = history_find_undo (history, author);
  const Mtpd *redo = history_find_redo (history, author);
  NtdUndo labels = { .author = author };

  if (undo == NULL && redo == NULL)
    return;
  labels.undo = undo != NULL ? command_describe (undo) : NULL;
  labels.redo = redo != NULL ? command_describe (redo) : NULL;
  g_array_append_val (ntd->undo, labels);
}

Ntd *
model_dup_ntd (Model *model)
{
  const History *history = model->history;
  g_autoptr (GHashTable) authors = g_hash_table_new (g_int64_hash, g_int64_equal);
  Ntd *ntd = ntd_new (model->title);

  ntd->revision = model_get_revision (model);
  ntd->unit = history_get_unit (history);
  ntd->rolled_back = history->features->len - history->built;
  add_nodes (ntd, model);
  for (guint i = 0; i < model->outcomes->len; i++)
    add_feature (ntd, model->outcomes->pdata[i]);
  for (guint i = 0; i < history->variables->len; i++)
    add_variable (ntd, model, history->variables->pdata[i]);
  history_list_changes (history, ntd->changes);
  g_array_unref (ntd->notes);
  ntd->notes = g_array_ref (model->notes);
  add_undo (ntd, history, ANY_AUTHOR);
  for (guint i = 0; i < history->log->len; i++)
    {
      Mtpd *command = history->log->pdata[i];

      if (command->author != ANY_AUTHOR && g_hash_table_add (authors, &command->author))
        add_undo (ntd, history, command->author);
    }
  return ntd;
}
