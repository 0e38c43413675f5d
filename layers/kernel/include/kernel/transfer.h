/* A shape on its way to another machine's kernel. */

#pragma once

#include "kernel/shape.h"
#include "messages/record.h"

G_BEGIN_DECLS

void shape_put (GByteArray *out, guint field, const Shape *shape);

/* Has a worker read it, as @record may come from anyone. */
Shape *kernel_read_shape (const KernelJob *job, Record record, GError **error);

G_END_DECLS
