/* Splits the text of a DXF file into groups and records. */

#include "dxf.h"

#include <string.h>

#define COMMENT_CODE 999
#define MAX_CODE 1071
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

void
dxf_free (Dxf *dxf)
{
  g_free (dxf->text);
  g_array_unref (dxf->groups);
  g_array_unref (dxf->records);
  g_free (dxf);
}

/* Without its spaces, or NULL at the end. */
static char *
take_line (char **rest)
{
  char *line = *rest;
  char *end = line + strcspn (line, "\r\n");

  if (*line == '\0')
    return NULL;
  *rest = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
  *end = '\0';
  return g_strstrip (line);
}

/* Some programs write the decimal comma of their locale. */
static gboolean
check_number (char *text)
{
  char *end = NULL;

  return isfinite (g_ascii_strtod (g_strdelimit (text, ",", '.'), &end)) && *end == '\0'
         && end != text;
}

static gboolean
read_groups (Dxf *dxf, GError **error)
{
  char *rest = dxf->text + (g_str_has_prefix (dxf->text, BYTE_ORDER_MARK) ? 3 : 0);

  for (guint line = 1;; line += 2)
    {
      const char *code_text = take_line (&rest);
      char *text = code_text != NULL ? take_line (&rest) : NULL;
      gint64 code = 0;

      if (code_text != NULL && !g_ascii_string_to_signed (code_text, 10, -5, MAX_CODE, &code, NULL))
        return line == 1
                   ? septet_fail (error, SEPTET_ERROR_INVALID, "this is not a DXF file")
                   : septet_fail (error, SEPTET_ERROR_INVALID,
                                  "the DXF file is damaged: line %u should be a group code", line);
      if (text == NULL)
        break;
      if (((code >= 10 && code < 100) || (code >= 210 && code < 240)) && !check_number (text))
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "the DXF file is damaged: line %u should be a number", line + 1);
      if (code != COMMENT_CODE)
        g_array_append_vals (dxf->groups, &(DxfGroup){ (int)code, line, text }, 1);
      if (code == 0 && g_ascii_strcasecmp (text, "EOF") == 0)
        return TRUE;
    }
  if (dxf->groups->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "the DXF file is empty");
  if (strcmp (g_array_index (dxf->groups, DxfGroup, dxf->groups->len - 1).text, "ENDSEC") != 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "the DXF file is cut short");
  g_array_append_vals (dxf->groups, &(DxfGroup){ 0, 0, "EOF" }, 1);
  return TRUE;
}

static gboolean
starts_with (GBytes *bytes, const char *start)
{
  return g_bytes_get_size (bytes) >= strlen (start)
         && memcmp (g_bytes_get_data (bytes, NULL), start, strlen (start)) == 0;
}

static char *
dup_text (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  char *text = NULL;

  if (starts_with (bytes, "\xff\xfe") || starts_with (bytes, "\xfe\xff"))
    text = g_convert (data, (gssize)size, "UTF-8", "UTF-16", NULL, NULL, NULL);
  return text != NULL ? text : g_strndup (size > 0 ? data : "", size);
}

Dxf *
dxf_parse (GBytes *bytes, GError **error)
{
  Dxf *dxf;

  if (starts_with (bytes, "AutoCAD Binary DXF") || starts_with (bytes, "AC10"))
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "this is a %s file; save it as ASCII DXF",
                   starts_with (bytes, "AC10") ? "DWG" : "binary DXF");
      return NULL;
    }
  dxf = g_new (Dxf, 1);
  *dxf = (Dxf){ dup_text (bytes), g_array_new (FALSE, FALSE, sizeof (DxfGroup)),
                g_array_new (FALSE, FALSE, sizeof (DxfRecord)) };
  if (!read_groups (dxf, error))
    {
      dxf_free (dxf);
      return NULL;
    }
  for (guint i = 0; i < dxf->groups->len; i++)
    {
      const DxfGroup *group = &g_array_index (dxf->groups, DxfGroup, i);

      for (char *at = (char *)group->text; group->code == 0 && *at != '\0'; at++)
        if (g_ascii_islower (*at) || !g_ascii_isprint (*at))
          *at = g_ascii_islower (*at) ? g_ascii_toupper (*at) : '?';
      if (group->code == 0)
        g_array_append_vals (dxf->records, &(DxfRecord){ group->text, group->line, group + 1, 0 },
                             1);
      else if (dxf->records->len > 0)
        g_array_index (dxf->records, DxfRecord, dxf->records->len - 1).count++;
    }
  return dxf;
}

const char *
dxf_get_text (const DxfRecord *record, int code)
{
  for (guint i = 0; i < record->count; i++)
    if (record->groups[i].code == code)
      return record->groups[i].text;
  return "";
}

double
dxf_get_number (const DxfRecord *record, int code, double fallback)
{
  const char *text = dxf_get_text (record, code);

  return *text != '\0' ? g_ascii_strtod (text, NULL) : fallback;
}

Vec2
dxf_get_point (const DxfRecord *record, int code)
{
  return vec2 (dxf_get_number (record, code, 0), dxf_get_number (record, code + 10, 0));
}

GArray *
dxf_list_numbers (const DxfRecord *record, int code)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < record->count; i++)
    if (record->groups[i].code == code)
      g_array_append_vals (numbers, (double[]){ g_ascii_strtod (record->groups[i].text, NULL) }, 1);
  return numbers;
}

gboolean
dxf_fail (const DxfRecord *record, const char *problem, GError **error)
{
  return septet_fail (error, SEPTET_ERROR_INVALID, "the %s on line %u of the DXF file %s",
                      record->type, record->line + 1, problem);
}
