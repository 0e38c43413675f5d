/* Which rules of a solved system follow from earlier ones, and what is still free to move. libslvs
 * tells neither, so they are read from the rules' gradients. */

#pragma once

#include "system.h"

typedef struct Rank Rank;

/* Knows the rules that keep entities in shape. @system must outlive it. */
Rank *rank_new (const System *system);
void rank_free (Rank *rank);

/* Adds the rules of the constraint at @item, and returns whether it had some, but none that took a
 * freedom away. Sets @sources, which has one for each item, for those that any of them follow from.
 */
gboolean rank_add_is_redundant (Rank *rank, guint item, gboolean *sources);

/* In how many ways @count points from @first can move. */
guint rank_count_freedom (Rank *rank, guint first, guint count);
guint rank_count_all_freedom (const Rank *rank);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rank, rank_free)
