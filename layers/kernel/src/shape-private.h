/* What the kernel layer alone knows of a Shape. */

#pragma once

#include "kernel/shape.h"

/* @description is a WIRE_SHAPE. */
Shape *shape_new (GVariant *description);

/* An "ay", from which any worker can make the shape again. */
GVariant *shape_get_bytes (const Shape *shape);

/* NULL until it has been set. Of several threads that set it, the first wins. */
const Topology *shape_get_topology (Shape *shape);
const Topology *shape_set_topology (Shape *shape, GVariant *tables);

/* An array with @shape alone, for kernel_call(). It borrows the shape. */
GPtrArray *shape_list_new (Shape *shape);
