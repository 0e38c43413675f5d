/* What `info` and `run` report of a design: its tree and its mass properties. */

#pragma once

#include "command.h"
#include "job.h"

#include <json-glib/json-glib.h>

typedef struct
{
  Ntd *ntd;
  guint64 solids;
  guint64 faces;
  double volume; /* In cubic millimetres. */
  double area;   /* In square millimetres. */
  double mass;   /* In grams; 0 unless every solid has a density. */
  Vec3 centroid;
  Vec3 min;
  Vec3 max;
  gboolean valid;
} Summary;

Summary *summary_new (const Job *job, GError **error);
void summary_free (Summary *summary);

void summary_print_json (const Summary *summary);
void summary_print_text (const Summary *summary);

/* One line of the main figures. */
void summary_print_brief (const Summary *summary);

/* Prints warnings and flagged steps on standard error, and gives the exit status for them. */
Outcome summary_print_problems (const Ntd *ntd);

/* Members of an object. The points' coordinates make one array. */
void summary_add_number (JsonBuilder *builder, const char *key, double number);
void summary_add_points (JsonBuilder *builder, const char *key, const Vec3 *points, guint count);

/* Prints @builder's object as a line of standard output. */
void summary_print_built (JsonBuilder *builder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Summary, summary_free)
