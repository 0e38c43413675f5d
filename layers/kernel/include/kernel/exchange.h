/* STEP and IGES, in and out, with tree, instances, names and colours. Lengths are millimetres and
 * names are UTF-8, whatever the file had. */

#pragma once

#include "kernel/shape.h"
#include "messages/value.h"

G_BEGIN_DECLS

/* One solid, or all the loose faces of a part. */
typedef struct
{
  char *name; /* NULL if the file gives it none of its own. */
  Shape *shape;
  Colour colour;
  GArray *face_colours; /* Of Colour: one for each face, or empty. */

  /* Of guint64, one for each face, from an import only: what the file calls the face (its entity
   * number), so that it does not depend on the order in which the kernel lists faces. */
  GArray *face_keys;
} ExchangeBody;

typedef struct
{
  char *name;
  guint64 key;       /* From an import: what the file calls it; no two parts share one. */
  GPtrArray *bodies; /* Of ExchangeBody; at least one. */
} ExchangePart;

typedef struct
{
  char *name;
  guint32 parent;      /* An earlier node, or NO_ENTITY at the top. */
  guint32 part;        /* NO_ENTITY for an assembly. */
  Placement placement; /* In its parent. */
  Colour colour;       /* Of this instance, or COLOUR_NONE. */
} ExchangeNode;

/* A file with one part at one place has one node, whose placement is the identity. */
typedef struct
{
  GPtrArray *parts;    /* Of ExchangePart. */
  GPtrArray *nodes;    /* Of ExchangeNode. */
  GPtrArray *warnings; /* Of strings, each of which names its part. */
} Exchange;

typedef enum
{
  EXCHANGE_STEP,
  EXCHANGE_IGES,
} ExchangeFormat;

/* The add functions return what they added, with empty arrays; it belongs to the Exchange. */
Exchange *exchange_new (void);
ExchangePart *exchange_add_part (Exchange *exchange, const char *name);
ExchangeBody *exchange_part_add_body (ExchangePart *part, const char *name, const Shape *shape);
ExchangeNode *exchange_add_node (Exchange *exchange, const char *name, guint32 parent,
                                 guint32 part);
void exchange_free (Exchange *exchange);

/* @file is a VALUE_FILE, whose items are the external files that came with it. No other file is
 * opened. Fails if it yields no geometry at all. */
Exchange *kernel_import (const KernelJob *job, const Value *file, GError **error);
GBytes *kernel_export (const KernelJob *job, const Exchange *exchange, ExchangeFormat format,
                       GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Exchange, exchange_free)

G_END_DECLS
