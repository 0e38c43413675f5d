/* Numbers as the user reads and types them in a sketch: in the document's unit and the locale. */

#include "private.h"

#include "control/form-number.h"

/* NULL stands for millimetres, and leaves an angle as it is. */
static const LengthUnit *
get_length_unit (Sketcher *self, Unit unit)
{
  const Ntd *ntd = control_get_ntd (self->control);

  return unit == UNIT_LENGTH && ntd != NULL ? ntd->unit : NULL;
}

char *
numbers_format (Sketcher *self, double value, Unit unit)
{
  return form_number_format_length (value, get_length_unit (self, unit), self->decimal_comma);
}

char *
numbers_format_roughly (Sketcher *self, double length, double precision)
{
  const LengthUnit *unit = get_length_unit (self, UNIT_LENGTH);
  double millimetres = unit != NULL ? unit->millimetres : 1;
  double step = millimetres * pow (10, floor (log10 (precision / millimetres)));

  return numbers_format (self, round (length / step) * step, UNIT_LENGTH);
}

char *
numbers_to_typed (Sketcher *self, const char *expression, Unit unit)
{
  g_autofree char *bare = form_number_drop_unit (expression, get_length_unit (self, unit));

  return form_number_to_typed (bare, self->decimal_comma);
}

/* The expression for what is typed, or NULL. */
char *
numbers_read (Sketcher *self, const char *typed, Unit unit, double *value, GError **error)
{
  const Ntd *ntd = control_get_ntd (self->control);
  g_autofree char *bare = form_number_to_expression (typed, self->decimal_comma);
  g_autofree char *expression = form_number_add_unit (bare, get_length_unit (self, unit));

  if (!form_number_evaluate (typed, self->decimal_comma, ntd, value, error)
      || !form_number_evaluate (expression, FALSE, ntd, value, error))
    return NULL;
  return g_steal_pointer (&expression);
}
