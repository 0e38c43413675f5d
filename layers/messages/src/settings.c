/* The tables of units, colours and materials. Documents store their names. */

#include "messages/settings.h"

#include "messages/error.h"

#include <string.h>

#define HEX_DIGITS "0123456789abcdefABCDEF"
#define OPAQUE 0xffu
#define RGB_DIGITS 6
#define RGBA_DIGITS 8

const LengthUnit *
length_unit_get_all (void)
{
  static const LengthUnit units[] = {
    { "mm", "Millimetres", 1, 3 }, { "cm", "Centimetres", 10, 4 }, { "m", "Metres", 1000, 6 },
    { "in", "Inches", 25.4, 4 },   { "ft", "Feet", 304.8, 5 },     { .name = NULL },
  };

  return units;
}

const NamedColour *
named_colour_get_all (void)
{
  static const NamedColour colours[] = {
    { "red", 0xd9483fff },    { "orange", 0xee8f35ff }, { "yellow", 0xeecb45ff },
    { "green", 0x5aad5fff },  { "teal", 0x3aa7a3ff },   { "blue", 0x4583d6ff },
    { "purple", 0x9367c4ff }, { "pink", 0xe58ab2ff },   { "brown", 0x96694aff },
    { "white", 0xf1f1eeff },  { "grey", 0x8e9297ff },   { "black", 0x34363aff },
    { .name = NULL },
  };

  return colours;
}

const Substance *
substance_get_all (void)
{
  static const Substance substances[] = {
    { "aluminium", "Aluminium", 2.7 },
    { "steel", "Steel", 7.85 },
    { "stainless", "Stainless steel", 8 },
    { "iron", "Cast iron", 7.2 },
    { "brass", "Brass", 8.5 },
    { "copper", "Copper", 8.96 },
    { "titanium", "Titanium", 4.43 },
    { "abs", "ABS", 1.05 },
    { "pla", "PLA", 1.24 },
    { "petg", "PETG", 1.27 },
    { "nylon", "Nylon", 1.14 },
    { "polycarbonate", "Polycarbonate", 1.2 },
    { "acetal", "Acetal", 1.41 },
    { "glass", "Glass", 2.5 },
    { .name = NULL },
  };

  return substances;
}

const LengthUnit *
length_unit_find (const char *name)
{
  for (const LengthUnit *unit = length_unit_get_all (); name && unit->name != NULL; unit++)
    if (g_ascii_strcasecmp (unit->name, name) == 0)
      return unit;
  return NULL;
}

const Substance *
substance_find (const char *name)
{
  for (const Substance *each = substance_get_all (); name && each->name != NULL; each++)
    if (g_ascii_strcasecmp (each->name, name) == 0)
      return each;
  return NULL;
}

gboolean
colour_parse (const char *text, Colour *colour, GError **error)
{
  const char *digits = text + (*text == '#');
  gsize count = strspn (digits, HEX_DIGITS);
  g_autoptr (GString) names = g_string_new (NULL);

  *colour = COLOUR_NONE;
  if (digits[count] == '\0' && (count == RGB_DIGITS || count == RGBA_DIGITS))
    {
      *colour = (Colour)g_ascii_strtoull (digits, NULL, 16);
      *colour = count == RGB_DIGITS ? *colour << 8 | OPAQUE : *colour;
      return (*colour & OPAQUE) != 0
             || septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is wholly transparent", text);
    }
  for (const NamedColour *named = named_colour_get_all (); named->name != NULL; named++)
    {
      if (g_ascii_strcasecmp (named->name, text) == 0)
        *colour = named->colour;
      g_string_append_printf (names, "%s, ", named->name);
    }
  return *colour != COLOUR_NONE || g_ascii_strcasecmp (text, "none") == 0
         || septet_fail (error, SEPTET_ERROR_INVALID,
                         "\"%s\" is no colour; give %snone, or six hexadecimal digits as in ff8800",
                         text, names->str);
}

char *
colour_to_string (Colour colour)
{
  if (colour == COLOUR_NONE)
    return g_strdup ("none");
  return (colour & OPAQUE) == OPAQUE ? g_strdup_printf ("#%06x", colour >> 8)
                                     : g_strdup_printf ("#%08x", colour);
}
