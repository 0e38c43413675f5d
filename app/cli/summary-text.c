/* A design's summary as text, for a person. The program never sets a locale, so printf() writes
 * numbers as a script would. */

#include "summary.h"

#include "terminal.h"

#include <math.h>

#define INDENT_COLUMNS 2
#define STEPS_PER_MM 1e4

/* Rounded, so that a coordinate of 1e-16 shows as 0. */
static double
tidy (double length)
{
  return round (length * STEPS_PER_MM) / STEPS_PER_MM + 0.0;
}

static char *
format_point (Vec3 point)
{
  return g_strdup_printf ("(%.10g, %.10g, %.10g)", tidy (point.x), tidy (point.y), tidy (point.z));
}

static char *
format_size (const Summary *summary)
{
  return g_strdup_printf ("%.10g x %.10g x %.10g mm", tidy (summary->max.x - summary->min.x),
                          tidy (summary->max.y - summary->min.y),
                          tidy (summary->max.z - summary->min.z));
}

static gboolean
is_same_part (const NtdNode *a, const NtdNode *b)
{
  return a->kind == NTD_PART && b->kind == NTD_PART && a->part == b->part;
}

/* A run of instances of one part, such as a bag of screws, takes one line. */
static void
print_tree (const NtdNode *node, guint copies, int indent)
{
  static const char *const kinds[] = {
    [NTD_ASSEMBLY] = "assembly", [NTD_PART] = "part",         [NTD_BODY] = "body",
    [NTD_FEATURE] = "feature",   [NTD_VARIABLE] = "variable",
  };
  g_autofree char *count = copies > 1 ? g_strdup_printf (" x %u", copies) : g_strdup ("");
  guint run = 1;

  terminal_print (stdout, "%*s%s \"%s\"%s", indent, "", kinds[node->kind], node->name, count);
  for (guint i = 0; i < node->children->len; i++)
    {
      const NtdNode *child = g_ptr_array_index (node->children, i);

      if (i + 1 < node->children->len
          && is_same_part (child, g_ptr_array_index (node->children, i + 1)))
        run++;
      else
        {
          print_tree (child, run, indent + INDENT_COLUMNS);
          run = 1;
        }
    }
}

static void
print_variables (const GPtrArray *variables)
{
  if (variables->len > 0)
    puts ("\nVariables");
  for (guint i = 0; i < variables->len; i++)
    {
      const NtdNode *variable = g_ptr_array_index (variables, i);
      g_autofree char *value = variable->state == STATE_OK
                                   ? g_strdup_printf ("%.10g", variable->value)
                                   : g_strdup (state_name (variable->state));

      if (variable->expression == NULL || g_str_equal (value, variable->expression))
        terminal_print (stdout, "  %s = %s", variable->name, value);
      else
        terminal_print (stdout, "  %s = %s  (%s)", variable->name, variable->expression, value);
    }
}

static void
print_features (const GPtrArray *features)
{
  if (features->len > 0)
    puts ("\nFeatures");
  for (guint i = 0; i < features->len; i++)
    {
      const NtdNode *feature = g_ptr_array_index (features, i);
      const Operation *operation = operation_get (feature->operation);
      const char *kind = operation != NULL ? operation->name : "unknown";

      if (feature->state == STATE_OK)
        terminal_print (stdout, "  %-9s %s", kind, feature->name);
      else
        terminal_print (stdout, "  %-9s %s  (%s)", kind, feature->name,
                        state_name (feature->state));
    }
}

static void
print_notes (const GArray *notes)
{
  if (notes->len > 0)
    printf ("\nNotes\n");
  for (guint i = 0; i < notes->len; i++)
    {
      const Note *note = &g_array_index (notes, Note, i);
      g_autofree char *point = format_point (note->point);

      terminal_print (stdout, "  %s at %s%s", note->name, point,
                      note->resolved ? "  (resolved)" : "");
      for (guint j = 0; j < note->remarks->len; j++)
        terminal_print (stdout, "    %s: %s", g_array_index (note->remarks, Remark, j).author_name,
                        g_array_index (note->remarks, Remark, j).text);
    }
}

static void
print_figures (const Summary *summary)
{
  g_autofree char *centroid = format_point (summary->centroid);
  g_autofree char *min = format_point (summary->min);
  g_autofree char *max = format_point (summary->max);
  g_autofree char *size = format_size (summary);

  printf ("\nSolids    %" G_GUINT64_FORMAT "\nFaces     %" G_GUINT64_FORMAT "\n", summary->solids,
          summary->faces);
  if (summary->faces == 0)
    return;
  printf ("Volume    %.9g mm³\nArea      %.9g mm²\n", summary->volume, summary->area);
  if (summary->mass > 0)
    printf ("Mass      %.9g g\n", summary->mass);
  printf ("Centroid  %s\nSize      %s, from %s to %s\n", centroid, size, min, max);
  printf ("Valid     %s\n", summary->valid ? "yes" : "no");
}

void
summary_print_text (const Summary *summary)
{
  print_tree (summary->ntd->root, 1, 0);
  print_variables (summary->ntd->variables);
  print_features (summary->ntd->features);
  print_notes (summary->ntd->notes);
  print_figures (summary);
  fflush (stdout);
}

void
summary_print_brief (const Summary *summary)
{
  g_autofree char *size = format_size (summary);

  if (summary->faces == 0)
    terminal_print (stdout, "The design has no geometry.");
  else
    terminal_print (stdout, "%" G_GUINT64_FORMAT " %s, %" G_GUINT64_FORMAT " %s, %.9g mm³, %s",
                    summary->solids, summary->solids == 1 ? "solid" : "solids", summary->faces,
                    summary->faces == 1 ? "face" : "faces", summary->volume, size);
}
