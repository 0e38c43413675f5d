/* Changing a list store with few and small splices. */

#pragma once

#include <gio/gio.h>

/* Makes @store hold @wanted, which are distinct. An item that keeps its place among the others is
 * never taken out, as a view would forget its state. */
void store_follow (GListStore *store, const GPtrArray *wanted);
