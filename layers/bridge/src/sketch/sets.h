/* Disjoint sets of the numbers from 0, each known by its lowest member. */

#pragma once

#include "zeros.h"

static inline guint *
sets_new (guint count)
{
  guint *sets = zeros_new (guint, count);

  for (guint i = 0; i < count; i++)
    sets[i] = i;
  return sets;
}

static inline guint
sets_find (guint *sets, guint member)
{
  while (sets[member] != member)
    {
      sets[member] = sets[sets[member]];
      member = sets[member];
    }
  return member;
}

static inline void
sets_join (guint *sets, guint a, guint b)
{
  a = sets_find (sets, a);
  b = sets_find (sets, b);
  sets[MAX (a, b)] = MIN (a, b);
}
