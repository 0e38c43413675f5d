/* Names and numbers as the encoders write them. */

#include "formats.h"

#include <string.h>

char *
export_dup_node_name (const NtdNode *node)
{
  g_autofree char *valid = NULL;
  GString *line;

  if (node == NULL || node->name == NULL || node->name[0] == '\0')
    return g_strdup ("Unnamed");

  valid = g_utf8_make_valid (node->name, -1);
  line = g_string_new (NULL);
  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      /* XML has no way to write most control characters, nor U+FFFE and U+FFFF. */
      if (g_unichar_iscntrl (character) || character == 0xfffe || character == 0xffff)
        character = ' ';
      g_string_append_unichar (line, character);
    }
  return g_string_free (line, FALSE);
}

char *
export_dup_body_name (const Export *export, const PlacedBody *placed)
{
  const NtdNode *part = g_hash_table_lookup (export->nodes, &placed->instance->id);

  if (part != NULL && part->children->len <= 1)
    return export_dup_node_name (part);

  return export_dup_node_name (g_hash_table_lookup (export->nodes, &placed->body->id));
}

void
append_number (GString *text, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (text, g_ascii_formatd (digits, sizeof digits, "%.9g", number == 0 ? 0 : number));
}

void
append_uint32 (GByteArray *bytes, guint32 number)
{
  guint32 little = GUINT32_TO_LE (number);

  g_byte_array_append (bytes, (const guint8 *)&little, sizeof little);
}

void
append_floats (GByteArray *bytes, Vec3 v)
{
  /* Adding zero turns -0 into 0, for readers that join corners by comparing bytes. */
  float numbers[] = { (float)v.x + 0.0f, (float)v.y + 0.0f, (float)v.z + 0.0f };
  guint32 words[G_N_ELEMENTS (numbers)];

  memcpy (words, numbers, sizeof words);
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    words[i] = GUINT32_TO_LE (words[i]);
  g_byte_array_append (bytes, (const guint8 *)words, sizeof words);
}
