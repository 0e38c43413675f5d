/* The wire forms of acts, presence and chat. */

#include "messages/wire-company.h"

#include "wire-reference.h"

#define MAX_DIALOG_CHARACTERS 250

enum
{
  ACT_FIELD_KIND = 1,
  ACT_FIELD_SEAT = 2,
  ACT_FIELD_PROPOSAL = 3,
  ACT_FIELD_POLICY = 4,
  ACT_FIELD_RIGHT = 5,
  ACT_FIELD_TEXT = 6,
};

enum
{
  PRESENCE_SEAT = 1,
  PRESENCE_POINTER = 2,
  PRESENCE_CAMERA = 3,
  PRESENCE_DIALOG = 4,
  PRESENCE_DIALOG_FEATURE = 5,
  PRESENCE_PICK = 6,
  PRESENCE_REFERENCE = 7,
  PRESENCE_NODE = 8,
};

/* A pointer is a record with a point alone. */
enum
{
  CAMERA_POINT = 1,
  CAMERA_AZIMUTH = 2,
  CAMERA_ELEVATION = 3,
  CAMERA_HALF_HEIGHT = 4,
  CAMERA_FIELD_OF_VIEW = 5,
};

enum
{
  LINE_NUMBER = 1,
  LINE_TIME = 2,
  LINE_SEAT = 3,
  LINE_NAME = 4,
  LINE_COLOUR = 5,
  LINE_TEXT = 6,
  LINE_IS_EVENT = 7,
};

void
act_put (GByteArray *out, guint field, const Act *act)
{
  guint beginning = record_begin (out, field);

  record_put_number (out, ACT_FIELD_KIND, act->kind);
  record_put_number (out, ACT_FIELD_SEAT, act->seat);
  record_put_id (out, ACT_FIELD_PROPOSAL, act->proposal);
  record_put_number (out, ACT_FIELD_POLICY, act->policy);
  record_put_number (out, ACT_FIELD_RIGHT, act->right);
  record_put_text (out, ACT_FIELD_TEXT, act->text);
  record_end (out, beginning);
}

Act
act_read (Record record, char **text)
{
  *text = record_dup_text (record, ACT_FIELD_TEXT);
  return (Act){
    .kind = record_get_bounded (record, ACT_FIELD_KIND, G_MAXUINT8),
    .seat = record_get_number (record, ACT_FIELD_SEAT),
    .proposal = record_get_id (record, ACT_FIELD_PROPOSAL),
    .policy = record_get_bounded (record, ACT_FIELD_POLICY, POLICY_REVIEW),
    .right = record_get_bounded (record, ACT_FIELD_RIGHT, RIGHT_EDIT),
    .text = *text,
  };
}

static void
put_camera (GByteArray *out, guint field, const PresenceCamera *camera)
{
  guint beginning = record_begin (out, field);

  record_put_vec3 (out, CAMERA_POINT, camera->target);
  record_put_double (out, CAMERA_AZIMUTH, camera->azimuth);
  record_put_double (out, CAMERA_ELEVATION, camera->elevation);
  record_put_double (out, CAMERA_HALF_HEIGHT, camera->half_height);
  record_put_double (out, CAMERA_FIELD_OF_VIEW, camera->field_of_view);
  record_end (out, beginning);
}

void
presence_put (GByteArray *out, guint field, const Presence *presence)
{
  const Selection *selection = &presence->selection;
  guint beginning = record_begin (out, field);
  guint nodes;

  record_put_number (out, PRESENCE_SEAT, presence->seat);
  if (presence->has_pointer)
    put_camera (out, PRESENCE_POINTER, &(PresenceCamera){ .target = presence->pointer });
  if (presence->has_camera)
    put_camera (out, PRESENCE_CAMERA, &presence->camera);
  record_put_text (out, PRESENCE_DIALOG, presence->dialog);
  record_put_id (out, PRESENCE_DIALOG_FEATURE, presence->dialog_feature);
  for (guint i = 0; i < selection->picks->len; i++)
    pick_put (out, PRESENCE_PICK, &g_array_index (selection->picks, Pick, i));
  for (guint i = 0; i < presence->references->len; i++)
    reference_put (out, PRESENCE_REFERENCE, presence->references->pdata[i]);
  nodes = record_begin (out, PRESENCE_NODE);
  for (guint i = 0; i < selection->nodes->len; i++)
    record_append_number (out, g_array_index (selection->nodes, Id, i));
  record_end (out, nodes);
  record_end (out, beginning);
}

/* Returns whether it is there, and made of numbers that a view can work with. */
static gboolean
read_camera (Record record, PresenceCamera *camera)
{
  *camera = (PresenceCamera){
    .target = record_get_vec3 (record, CAMERA_POINT),
    .azimuth = record_get_double (record, CAMERA_AZIMUTH),
    .elevation = record_get_double (record, CAMERA_ELEVATION),
    .half_height = record_get_double (record, CAMERA_HALF_HEIGHT),
    .field_of_view = record_get_double (record, CAMERA_FIELD_OF_VIEW),
  };
  return record.data != NULL && camera->field_of_view >= 0 && camera->field_of_view < G_PI
         && isfinite (vec3_length (camera->target) + camera->azimuth + camera->elevation
                      + camera->half_height);
}

static void
read_selection (Record record, Presence *presence)
{
  GArray *picks = presence->selection.picks;
  GArray *nodes = presence->selection.nodes;
  Record run = record_get (record, PRESENCE_NODE);

  for (Record rest = record, item;
       picks->len < PRESENCE_MAX_SELECTED && record_next (&rest, PRESENCE_PICK, &item);)
    {
      Pick pick = pick_read (item);

      g_array_append_val (picks, pick);
    }
  for (Record rest = record, item;
       presence->references->len < picks->len && record_next (&rest, PRESENCE_REFERENCE, &item);)
    g_ptr_array_add (presence->references, reference_read (item));
  while (nodes->len < PRESENCE_MAX_SELECTED && run.size > 0)
    {
      Id node = record_take_number (&run);

      g_array_append_val (nodes, node);
    }
}

Presence *
presence_read (Record record)
{
  g_autofree char *dialog = record_dup_text (record, PRESENCE_DIALOG);
  Presence *presence = presence_new ();
  PresenceCamera pointer;

  presence->seat = record_get_number (record, PRESENCE_SEAT);
  presence->has_pointer = read_camera (record_get (record, PRESENCE_POINTER), &pointer);
  presence->pointer = pointer.target;
  presence->has_camera = read_camera (record_get (record, PRESENCE_CAMERA), &presence->camera)
                         && presence->camera.half_height > 0;
  if (dialog != NULL)
    presence->dialog
        = g_utf8_substring (dialog, 0, MIN (g_utf8_strlen (dialog, -1), MAX_DIALOG_CHARACTERS));
  presence->dialog_feature = record_get_id (record, PRESENCE_DIALOG_FEATURE);
  read_selection (record, presence);
  return presence;
}

void
chat_line_put (GByteArray *out, guint field, const ChatLine *line)
{
  guint beginning = record_begin (out, field);

  record_put_number (out, LINE_NUMBER, line->number);
  record_put_number (out, LINE_TIME, line->time);
  record_put_number (out, LINE_SEAT, line->seat);
  record_put_text (out, LINE_NAME, line->name);
  record_put_number (out, LINE_COLOUR, line->colour);
  record_put_text (out, LINE_TEXT, line->text);
  record_put_number (out, LINE_IS_EVENT, line->is_event);
  record_end (out, beginning);
}

ChatLine *
chat_line_read (Record record)
{
  ChatLine *line = chat_line_new ();

  line->number = record_get_number (record, LINE_NUMBER);
  line->time = record_get_bounded (record, LINE_TIME, G_MAXUINT32);
  line->seat = record_get_number (record, LINE_SEAT);
  line->name = record_to_text (record_get (record, LINE_NAME));
  line->colour = record_get_bounded (record, LINE_COLOUR, G_MAXUINT32);
  line->text = record_to_text (record_get (record, LINE_TEXT));
  line->is_event = record_get_number (record, LINE_IS_EVENT) != 0;
  return line;
}
