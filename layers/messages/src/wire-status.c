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
  STATUS_POLICY = 6,
  STATUS_PROPOSAL = 7,
};

enum
{
  MEMBER_AUTHOR = 1,
  MEMBER_NAME = 2,
  MEMBER_RIGHT = 3,
  MEMBER_IS_HOST = 4,
  MEMBER_IS_SELF = 5,
  MEMBER_SEAT = 6,
  MEMBER_COLOUR = 7,
  MEMBER_HAS_TURN = 8,
  MEMBER_WANTS_TURN = 9,
  MEMBER_IS_PRESENTING = 10,
};

enum
{
  PROPOSAL_SEAT = 1,
  PROPOSAL_SUMMARY = 2,
  PROPOSAL_COMMAND = 3,
  PROPOSAL_FEATURE = 4,
};

static void
put_proposal (GByteArray *out, const Proposal *proposal)
{
  g_autoptr (GBytes) command = mtpd_to_wire (proposal->command);
  guint beginning = record_begin (out, STATUS_PROPOSAL);

  record_put_number (out, PROPOSAL_SEAT, proposal->seat);
  record_put_text (out, PROPOSAL_SUMMARY, proposal->summary);
  record_put_bytes (out, PROPOSAL_COMMAND, command);
  record_put_id (out, PROPOSAL_FEATURE, proposal->feature);
  record_end (out, beginning);
}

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
      record_put_number (out, MEMBER_SEAT, member->seat);
      record_put_number (out, MEMBER_COLOUR, member->colour);
      record_put_number (out, MEMBER_HAS_TURN, member->has_turn);
      record_put_number (out, MEMBER_WANTS_TURN, member->wants_turn);
      record_put_number (out, MEMBER_IS_PRESENTING, member->is_presenting);
      record_end (out, beginning);
    }
  record_put_number (out, STATUS_POLICY, status->policy);
  for (guint i = 0; i < status->proposals->len; i++)
    put_proposal (out, &g_array_index (status->proposals, Proposal, i));
  return g_byte_array_free_to_bytes (out);
}

/* A right that this release does not know allows no more here than viewing. */
static Right
read_right (Record record, guint field)
{
  guint64 right = record_get_number (record, field);

  return right <= RIGHT_EDIT ? right : RIGHT_VIEW;
}

static void
read_proposal (Record record, Status *status)
{
  g_autoptr (GBytes) encoded = record_to_bytes (record_get (record, PROPOSAL_COMMAND));
  g_autoptr (Mtpd) command = mtpd_from_wire (encoded, NULL);
  g_autofree char *summary = record_to_text (record_get (record, PROPOSAL_SUMMARY));

  if (record_require (record, command != NULL && command->author_name != NULL))
    status_add_proposal (status, &(Proposal){ record_get_number (record, PROPOSAL_SEAT), summary,
                                              command, record_get_id (record, PROPOSAL_FEATURE) });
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
        .seat = record_get_number (item, MEMBER_SEAT),
        .colour = record_get_bounded (item, MEMBER_COLOUR, G_MAXUINT32),
        .has_turn = record_get_number (item, MEMBER_HAS_TURN) != 0,
        .wants_turn = record_get_number (item, MEMBER_WANTS_TURN) != 0,
        .is_presenting = record_get_number (item, MEMBER_IS_PRESENTING) != 0,
      };

      g_array_append_val (status->members, member);
    }
  status->policy = record_get_bounded (record, STATUS_POLICY, POLICY_REVIEW);
  for (Record rest = record, item; record_next (&rest, STATUS_PROPOSAL, &item);)
    read_proposal (item, status);
  return damaged ? wire_fail_damaged (error, "the session's status") : g_steal_pointer (&status);
}
