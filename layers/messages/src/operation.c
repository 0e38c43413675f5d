/* The table of operations. */

#include "messages/operation.h"

#include "messages/geometry.h"
#include "operations/parameters.h"

/* clang-format off */
static const Operation operations[] = {
#include "operations/sketching.inc"
#include "operations/solids.inc"
#include "operations/details.inc"
#include "operations/arranging.inc"
#include "operations/moulding.inc"
#include "operations/datums.inc"
#include "operations/changes.inc"
#include "operations/notes.inc"
#include "operations/queries.inc"
};
/* clang-format on */

const Operation *
operation_get_all (guint *count)
{
  *count = G_N_ELEMENTS (operations);
  return operations;
}

const Operation *
operation_get (OperationCode code)
{
  for (guint i = 0; i < G_N_ELEMENTS (operations); i++)
    if (operations[i].code == code)
      return &operations[i];
  return NULL;
}

const Operation *
operation_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (operations); i++)
    if (g_ascii_strcasecmp (operations[i].name, name) == 0)
      return &operations[i];
  return NULL;
}

const Parameter *
operation_find_parameter (const Operation *operation, const char *key)
{
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    if (g_ascii_strcasecmp (parameter->key, key) == 0)
      return parameter;
  return NULL;
}

gboolean
operation_is_about_notes (OperationCode code)
{
  return code == OP_NOTE || code == OP_REPLY || code == OP_RESOLVE;
}
