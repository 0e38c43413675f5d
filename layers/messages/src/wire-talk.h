/* The wire form of an NTD's changes and notes, each repeated under @field. */

#pragma once

#include "messages/record.h"
#include "messages/talk.h"

void changes_put (GByteArray *out, guint field, const GArray *changes);
void changes_read (Record record, guint field, GArray *changes);
void notes_put (GByteArray *out, guint field, const GArray *notes);
void notes_read (Record record, guint field, GArray *notes);
