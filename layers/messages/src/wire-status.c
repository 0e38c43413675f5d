/* The wire form of a session's status, as one member sees it. */

#include "messages/record.h"
#include "messages/wire.h"

enum
{
  STATUS_MODE = 1,
  STATUS_RIGHT = 2,
  STATUS_AUTHOR = 3,
  STATUS_TITLE = 4,
  STATUS_MEMBER = 5,
};

enum
{
  MEMBER_AUTHOR = 1,
  MEMBER_NAME = 2,
  MEMBER_RIGHT = 3,
  MEMBER_IS_HOST = 4,
  MEMBER_IS_SELF = 5,
};

GBytes *
status_to_wire (const Status *status)
{
  GByteArray *out = g_byte_array_new ();

  record_put_number (out, STATUS_MODE, status->mode);
  record_put_number (out, STATUS_RIGHT, status->right);
  record_put_id (out, STATUS_AUTHOR, status->author);
  record_put_text (out, STATUS_TITLE, status->title);
  for (guint i = 0; i < status->members->len; i++)
    {
      const Member *member = &g_array_index (status->members, Member, i);
      guint beginning = record_begin (out, STATUS_MEMBER);

      record_put_id (out, MEMBER_AUTHOR, member->author);
      record_put_text (out, MEMBER_NAME, member->name);
      record_put_number (out, MEMBER_RIGHT, member->right);
      record_put_number (out, MEMBER_IS_HOST, member->is_host);
      record_put_number (out, MEMBER_IS_SELF, member->is_self);
      record_end (out, beginning);
    }
  return g_byte_array_free_to_bytes (out);
}

/* A right that this release does not know allows no more here than viewing. */
static Right
read_right (Record record, guint field)
{
  return record_get_number (record, field) == RIGHT_EDIT ? RIGHT_EDIT : RIGHT_VIEW;
}

Status *
status_from_wire (GBytes *bytes, GError **error)
{
  gboolean damaged = FALSE;
  Record record = record_open (bytes, &damaged);
  g_autoptr (Status) status = status_new ();

  status->is_open = TRUE;
  status->connected = TRUE;
  status->mode = record_get_bounded (record, STATUS_MODE, MODE_THIN);
  status->right = read_right (record, STATUS_RIGHT);
  status->author = record_get_id (record, STATUS_AUTHOR);
  status->title = record_to_text (record_get (record, STATUS_TITLE));
  for (Record rest = record, item; record_next (&rest, STATUS_MEMBER, &item);)
    {
      Member member = {
        .author = record_get_id (item, MEMBER_AUTHOR),
        .name = record_to_text (record_get (item, MEMBER_NAME)),
        .right = read_right (item, MEMBER_RIGHT),
        .is_host = record_get_number (item, MEMBER_IS_HOST) != 0,
        .is_self = record_get_number (item, MEMBER_IS_SELF) != 0,
      };

      g_array_append_val (status->members, member);
    }
  return damaged ? wire_fail_damaged (error, "the session's status") : g_steal_pointer (&status);
}
