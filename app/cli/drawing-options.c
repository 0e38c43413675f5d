/* The options that choose what a DXF or SVG file shows. */

#include "drawing-options.h"

#include "control/files.h"
#include "graphics/camera.h"
#include "messages/script.h"

/* Reads "1,2,3" as a script's `kind(1,2,3)`; NULL if it is no point. */
static Value *
parse_point (const char *kind, const char *text)
{
  g_autofree char *written = g_strdup_printf (text[0] == '(' ? "%s%s" : "%s(%s)", kind, text);
  g_autoptr (Value) value
      = g_utf8_validate (written, -1, NULL) ? script_parse_value (written, NULL) : NULL;

  return value != NULL && value->items->len == 3 ? g_steal_pointer (&value) : NULL;
}

static Value *
parse_view (const char *text)
{
  Camera camera = camera_default (1, 1);

  return camera_set_view (&camera, text) ? value_new_vec3 (camera_get_frame (&camera).z)
                                         : parse_point ("", text);
}

Outcome
drawing_options_read (DrawingOptions *options, const Command *command, char **outputs)
{
  int given = (options->sketch != NULL) + (options->face != NULL) + (options->view != NULL);
  gboolean draws = FALSE;

  for (; outputs != NULL && *outputs != NULL; outputs++)
    draws |= export_is_drawing (*outputs);
  if (given > 1)
    return command_fail_usage (command, "give only one of --sketch, --face and --view");
  if (given > 0 && !draws)
    return command_fail_usage (command, "--sketch, --face and --view are for a .dxf or .svg file");

  options->query = mtpd_new (OP_DRAWING, NULL);
  if (options->sketch != NULL)
    {
      g_autofree char *name = g_utf8_make_valid (options->sketch, -1);

      mtpd_set (options->query, "sketch", name[0] != '\0' ? value_new_text (name) : NULL);
    }
  if (options->face != NULL)
    mtpd_set (options->query, "face", parse_point ("face", options->face));
  if (options->view != NULL)
    mtpd_set (options->query, "from", parse_view (options->view));
  if (options->query->arguments->len == (guint)given)
    return OUTCOME_DONE;
  if (options->view != NULL)
    return command_fail_usage (command, "--view takes top, bottom, front, back, left, right, iso, "
                                        "or a direction such as 1,-1,1");
  return command_fail_usage (command, options->face != NULL ? "--face takes a point, as in 10,5,0"
                                                            : "--sketch takes a sketch's name");
}

void
drawing_options_clear (DrawingOptions *options)
{
  g_free (options->sketch);
  g_free (options->face);
  g_free (options->view);
  g_clear_pointer (&options->query, mtpd_unref);
}
