/* Looks settings up among the logged commands. */

#include "settings.h"

#include "evaluate.h"

gboolean
operation_is_setting (OperationCode code)
{
  return code == OP_UNITS || code == OP_COLOUR || code == OP_DENSITY;
}

static gboolean
applies_to (const Mtpd *setting, Id body)
{
  const Value *bodies = mtpd_get (setting, "of");

  for (guint i = 0; bodies != NULL && i < bodies->items->len; i++)
    if (value_get_item (bodies, i)->id == body)
      return TRUE;
  return bodies == NULL;
}

static const Mtpd *
find_setting (const History *history, OperationCode code, Id body)
{
  for (guint i = history->settings->len; i-- > 0;)
    {
      const Mtpd *setting = history->settings->pdata[i];

      if (setting->operation == code && applies_to (setting, body))
        return setting;
    }
  return NULL;
}

static const char *
get_text (const Mtpd *setting, const char *key)
{
  const Value *value = setting != NULL ? mtpd_get (setting, key) : NULL;

  return value != NULL ? value->text : NULL;
}

const LengthUnit *
history_get_unit (const History *history)
{
  const LengthUnit *unit
      = length_unit_find (get_text (find_setting (history, OP_UNITS, 0), "length"));

  return unit != NULL ? unit : length_unit_get_all ();
}

Colour
history_get_colour (const History *history, Id body)
{
  const char *text = get_text (find_setting (history, OP_COLOUR, body), "to");
  Colour colour;

  return text != NULL && colour_parse (text, &colour, NULL) ? colour : COLOUR_NONE;
}

double
history_get_density (const History *history, const Variables *variables, Id body, GError **error)
{
  const Mtpd *setting = find_setting (history, OP_DENSITY, body);
  g_autoptr (Mtpd) values = setting != NULL ? command_evaluate (setting, variables, error) : NULL;
  const Substance *substance = substance_find (get_text (values, "material"));
  const Value *value = values != NULL ? mtpd_get (values, "value") : NULL;

  if (substance != NULL)
    return substance->density;
  return value != NULL ? value->number : 0;
}
