/* The words that the commands `units`, `colour` and `density` take, and what they stand for. */

#pragma once

#include "messages/ngd.h"

G_BEGIN_DECLS

typedef struct
{
  const char *name; /* As in an expression. */
  const char *label;
  double millimetres;
  int decimals; /* That are shown: enough for a few micrometres. */
} LengthUnit;

typedef struct
{
  const char *name;
  Colour colour;
} NamedColour;

typedef struct
{
  const char *name;
  const char *label;
  double density; /* A typical one, in g/cm³. */
} Substance;

/* These end with a NULL name. The first unit is the millimetre. */
const LengthUnit *length_unit_get_all (void);
const NamedColour *named_colour_get_all (void);
const Substance *substance_get_all (void);

/* NULL for a name that is NULL or unknown. Letter case is ignored. */
const LengthUnit *length_unit_find (const char *name);
const Substance *substance_find (const char *name);

/* A name, or rrggbb or rrggbbaa in hexadecimal, with or without a #. "none" is COLOUR_NONE. */
gboolean colour_parse (const char *text, Colour *colour, GError **error);

/* As colour_parse() reads it. */
char *colour_to_string (Colour colour);

G_END_DECLS
