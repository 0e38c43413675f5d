/* A sketch that is being made or changed, at its place in the history. */

#pragma once

#include "drawing.h"
#include "input/bind.h"

typedef struct
{
  Binder *binder;
  Step step; /* As the sketch's own would be, but what it does is dropped. */
  Placement plane;
  GString *omitted; /* What was left out of the last DXF drawing that was read. */
} Bench;

/* @command is an OP_SKETCH whose `on` and `before` are bound; its entities are not looked at. */
Bench *bench_new (Binder *binder, const Mtpd *command, GError **error);
void bench_free (Bench *bench);

/* Checks the command of @item, and gives the item its numbers. */
gboolean bench_evaluate (const Bench *bench, SketchItem *item, GError **error);

/* A solved copy of @sketch. A fault is an error. */
Sketch *bench_solve (const Bench *bench, const Sketch *sketch, SolveDepth depth, GError **error);

/* Adds to @sketch, or does to it, what one line of a block says. */
gboolean bench_take_line (const Bench *bench, Sketch **sketch, const Mtpd *line, GError **error);

/* For a line such as `trim`, whose values are @values. */
gboolean bench_use_tool (const Bench *bench, Sketch **sketch, const Mtpd *line, const Mtpd *values,
                         GError **error);

/* A copy of @line with its picks bound, and ids in place of its names. A point that is given as
 * another point gets that one's place, and is added to @joins with it, as two SketchRefs. */
Mtpd *bench_bind_line (const Bench *bench, const Sketch *sketch, const Mtpd *line, GArray *joins,
                       GError **error);

gboolean sketch_check_name (const Sketch *sketch, const char *name, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bench, bench_free)
