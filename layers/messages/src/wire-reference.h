/* The wire forms of picks and lasting references, as fields of a value. */

#pragma once

#include "messages/record.h"
#include "messages/reference.h"

void pick_put (GByteArray *out, guint field, const Pick *pick);
Pick pick_read (Record record);

void reference_put (GByteArray *out, guint field, const Reference *reference);
Reference *reference_read (Record record);
