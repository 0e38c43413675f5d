/* Working arrays. */

#include "zeros.h"

gpointer
zeros_allocate (gsize count, gsize size)
{
  return g_malloc0_n (MAX (count, 1), size);
}
