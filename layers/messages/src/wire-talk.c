/* The wire form of an NTD's changes and notes. */

#include "wire-talk.h"

enum
{
  CHANGE_REVISION = 1,
  CHANGE_AUTHOR = 2,
  CHANGE_AUTHOR_NAME = 3,
  CHANGE_SUBJECT = 4,
  CHANGE_WORDS = 5,
  CHANGE_NOTICE = 6,
};

enum
{
  NOTE_ID = 1,
  NOTE_NAME = 2,
  NOTE_POINT = 3,
  NOTE_ADRIFT = 4,
  NOTE_RESOLVED = 5,
  NOTE_TARGET = 6,
  NOTE_AZIMUTH = 7,
  NOTE_ELEVATION = 8,
  NOTE_SPAN = 9,
  NOTE_REMARK = 10,
};

enum
{
  REMARK_AUTHOR = 1,
  REMARK_AUTHOR_NAME = 2,
  REMARK_TIME = 3,
  REMARK_TEXT = 4,
};

void
changes_put (GByteArray *out, guint field, const GArray *changes)
{
  for (guint i = 0; i < changes->len; i++)
    {
      const Change *change = &g_array_index (changes, Change, i);
      guint beginning = record_begin (out, field);

      record_put_number (out, CHANGE_REVISION, change->revision);
      record_put_id (out, CHANGE_AUTHOR, change->author);
      record_put_text (out, CHANGE_AUTHOR_NAME, change->author_name);
      record_put_id (out, CHANGE_SUBJECT, change->subject);
      record_put_text (out, CHANGE_WORDS, change->words);
      record_put_text (out, CHANGE_NOTICE, change->notice);
      record_end (out, beginning);
    }
}

void
changes_read (Record record, guint field, GArray *changes)
{
  for (Record item; record_next (&record, field, &item);)
    {
      Change change = {
        .revision = record_get_number (item, CHANGE_REVISION),
        .author = record_get_id (item, CHANGE_AUTHOR),
        .author_name = record_to_text (record_get (item, CHANGE_AUTHOR_NAME)),
        .subject = record_get_id (item, CHANGE_SUBJECT),
        .words = record_to_text (record_get (item, CHANGE_WORDS)),
        .notice = record_dup_text (item, CHANGE_NOTICE),
      };

      g_array_append_val (changes, change);
    }
}

static void
put_remark (GByteArray *out, const Remark *remark)
{
  guint beginning = record_begin (out, NOTE_REMARK);

  record_put_id (out, REMARK_AUTHOR, remark->author);
  record_put_text (out, REMARK_AUTHOR_NAME, remark->author_name);
  record_put_number (out, REMARK_TIME, remark->time);
  record_put_text (out, REMARK_TEXT, remark->text);
  record_end (out, beginning);
}

void
notes_put (GByteArray *out, guint field, const GArray *notes)
{
  for (guint i = 0; i < notes->len; i++)
    {
      const Note *note = &g_array_index (notes, Note, i);
      guint beginning = record_begin (out, field);

      record_put_id (out, NOTE_ID, note->id);
      record_put_text (out, NOTE_NAME, note->name);
      record_put_vec3 (out, NOTE_POINT, note->point);
      record_put_number (out, NOTE_ADRIFT, note->adrift);
      record_put_number (out, NOTE_RESOLVED, note->resolved);
      record_put_vec3 (out, NOTE_TARGET, note->view.target);
      record_put_double (out, NOTE_AZIMUTH, note->view.azimuth);
      record_put_double (out, NOTE_ELEVATION, note->view.elevation);
      record_put_double (out, NOTE_SPAN, note->view.span);
      for (guint j = 0; j < note->remarks->len; j++)
        put_remark (out, &g_array_index (note->remarks, Remark, j));
      record_end (out, beginning);
    }
}

static GArray *
read_remarks (Record note)
{
  GArray *remarks = remarks_new ();

  for (Record rest = note, item; record_next (&rest, NOTE_REMARK, &item);)
    {
      Remark remark = {
        .author = record_get_id (item, REMARK_AUTHOR),
        .author_name = record_to_text (record_get (item, REMARK_AUTHOR_NAME)),
        .time = (gint64)record_get_number (item, REMARK_TIME),
        .text = record_to_text (record_get (item, REMARK_TEXT)),
      };

      g_array_append_val (remarks, remark);
    }
  record_require (note, remarks->len > 0);
  return remarks;
}

void
notes_read (Record record, guint field, GArray *notes)
{
  for (Record item; record_next (&record, field, &item);)
    {
      Note note = {
        .id = record_get_id (item, NOTE_ID),
        .name = record_to_text (record_get (item, NOTE_NAME)),
        .point = record_get_vec3 (item, NOTE_POINT),
        .adrift = record_get_number (item, NOTE_ADRIFT) != 0,
        .resolved = record_get_number (item, NOTE_RESOLVED) != 0,
        .view = { record_get_vec3 (item, NOTE_TARGET), record_get_double (item, NOTE_AZIMUTH),
                  record_get_double (item, NOTE_ELEVATION), record_get_double (item, NOTE_SPAN) },
        .remarks = read_remarks (item),
      };

      g_array_append_val (notes, note);
    }
}
