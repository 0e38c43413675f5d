/* Guesses which word a misspelt one stands for. */

#include "messages/script.h"

#include <string.h>

#define MAX_WORD_BYTES 64
#define MIN_PREFIX_BYTES 3
#define BYTES_PER_SLIP 3

/* How many letters must be added, dropped, changed or swapped, ignoring case. */
static guint
count_slips (const char *a, guint a_length, const char *b, guint b_length)
{
  guint slips[MAX_WORD_BYTES + 1][MAX_WORD_BYTES + 1] = { { 0 } };

  for (guint i = 0; i <= a_length; i++)
    for (guint j = 0; j <= b_length; j++)
      {
        guint best = MAX (i, j);

        if (i > 0 && j > 0)
          {
            best = slips[i - 1][j - 1] + (g_ascii_strncasecmp (a + i - 1, b + j - 1, 1) != 0);
            best = MIN (best, MIN (slips[i - 1][j], slips[i][j - 1]) + 1);
          }
        if (i > 1 && j > 1 && g_ascii_strncasecmp (a + i - 1, b + j - 2, 1) == 0
            && g_ascii_strncasecmp (a + i - 2, b + j - 1, 1) == 0)
          best = MIN (best, slips[i - 2][j - 2] + 1);
        slips[i][j] = best;
      }
  return slips[a_length][b_length];
}

const char *
script_suggest (const char *word, const char *const *known)
{
  gsize length = strlen (word);
  const char *best = NULL;
  guint fewest = G_MAXUINT;

  for (; length <= MAX_WORD_BYTES && *known != NULL; known++)
    {
      gsize known_length = strlen (*known);
      gsize shared = MIN (length, known_length);
      gboolean shortens
          = shared >= MIN_PREFIX_BYTES && g_ascii_strncasecmp (word, *known, shared) == 0;
      guint slips;

      if (known_length > MAX_WORD_BYTES)
        continue;
      slips = count_slips (word, length, *known, known_length);
      if (slips < fewest && (shortens || slips <= MAX (length, known_length) / BYTES_PER_SLIP))
        {
          best = *known;
          fewest = slips;
        }
    }
  return best;
}
