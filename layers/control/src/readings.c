/* Words and units for what has been measured. */

#include "control/readings.h"

#include "control/form-number.h"

#define GRAMS_PER_KILOGRAM 1000

typedef enum
{
  QUANTITY_LENGTH = 1, /* These three are powers of the unit of length. */
  QUANTITY_AREA = 2,
  QUANTITY_VOLUME = 3,
  QUANTITY_ANGLE,
  QUANTITY_MASS,
  QUANTITY_POINT,
} Quantity;

typedef struct
{
  const LengthUnit *unit;
  gboolean decimal_comma;
} Style;

static char *
format_point (const Style *style, Vec3 point)
{
  g_autofree char *x = form_number_format_length (point.x, style->unit, style->decimal_comma);
  g_autofree char *y = form_number_format_length (point.y, style->unit, style->decimal_comma);
  g_autofree char *z = form_number_format_length (point.z, style->unit, style->decimal_comma);
  const char *between = style->decimal_comma ? "; " : ", ";

  return g_strconcat (x, between, y, between, z, " ", style->unit->name, NULL);
}

static char *
format (const Style *style, Quantity quantity, const Value *value)
{
  static const char *const powers[]
      = { [QUANTITY_LENGTH] = "", [QUANTITY_AREA] = "²", [QUANTITY_VOLUME] = "³" };
  gboolean is_heavy = quantity == QUANTITY_MASS && value->number >= GRAMS_PER_KILOGRAM;
  g_autofree char *digits = NULL;

  if (quantity == QUANTITY_POINT)
    return format_point (style, value_get_vec3 (value));
  if (quantity <= QUANTITY_VOLUME)
    {
      digits
          = form_number_format_length (value->number / pow (style->unit->millimetres, quantity - 1),
                                       style->unit, style->decimal_comma);
      return g_strconcat (digits, " ", style->unit->name, powers[quantity], NULL);
    }
  digits = form_number_format (value->number / (is_heavy ? GRAMS_PER_KILOGRAM : 1),
                               style->decimal_comma);
  return g_strconcat (digits, quantity == QUANTITY_ANGLE ? "°" : is_heavy ? " kg" : " g", NULL);
}

static void
reading_clear (gpointer data)
{
  g_free (((Reading *)data)->text);
}

/* The distance along each axis says something only if it runs along more than one. */
static void
add_offset (GArray *readings, const Style *style, const Mtpd *answer)
{
  const Value *from = mtpd_get (answer, "from");
  const Value *to = mtpd_get (answer, "to");
  Reading reading = { "Along X, Y, Z", NULL };
  Vec3 offset;

  if (from == NULL || to == NULL)
    return;
  offset = vec3_subtract (value_get_vec3 (to), value_get_vec3 (from));
  offset = vec3 (fabs (offset.x), fabs (offset.y), fabs (offset.z));
  if (vec3_length (offset) - MAX (offset.x, MAX (offset.y, offset.z)) < FLT_EPSILON)
    return;
  reading.text = format_point (style, offset);
  g_array_insert_val (readings, MIN (1, readings->len), reading);
}

GArray *
readings_list (const Mtpd *answer, const LengthUnit *unit, gboolean decimal_comma)
{
  static const struct
  {
    const char *key;
    const char *label;
    Quantity quantity;
  } kinds[] = {
    { "distance", "Distance", QUANTITY_LENGTH },
    { "centre_distance", "From centre", QUANTITY_LENGTH },
    { "angle", "Angle", QUANTITY_ANGLE },
    { "diameter", "Diameter", QUANTITY_LENGTH },
    { "radius", "Radius", QUANTITY_LENGTH },
    { "length", "Length", QUANTITY_LENGTH },
    { "volume", "Volume", QUANTITY_VOLUME },
    { "mass", "Mass", QUANTITY_MASS },
    { "area", "Area", QUANTITY_AREA },
    { "point", "Position", QUANTITY_POINT },
    { "centre", "Centre", QUANTITY_POINT },
    { "centroid", "Centroid", QUANTITY_POINT },
  };
  GArray *readings = g_array_new (FALSE, FALSE, sizeof (Reading));
  Style style = { unit, decimal_comma };

  g_array_set_clear_func (readings, reading_clear);
  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      const Value *value = mtpd_get (answer, kinds[i].key);
      Reading reading
          = { kinds[i].label, value ? format (&style, kinds[i].quantity, value) : NULL };

      if (value != NULL)
        g_array_append_val (readings, reading);
    }
  add_offset (readings, &style, answer);
  return readings;
}
