/* The parts, instances and bodies after some step. A step changes a copy of its own, which never
 * changes again once the step has ended. */

#pragma once

#include "naming/body.h"

#define OWN_PART ((Id)1)     /* The part that a design starts with. */
#define OWN_INSTANCE ((Id)2) /* Its one node, at the origin. */

typedef struct
{
  Id id;
  char *name;
} Part;

typedef struct
{
  Id id;
  char *name;
  guint32 parent;      /* An earlier node, or NO_ENTITY at the top. */
  Id part;             /* 0 for an assembly. */
  Placement placement; /* In its parent. */
  Placement world;
  Colour colour;
} Node;

typedef struct
{
  GPtrArray *parts;  /* Of Part. */
  GPtrArray *nodes;  /* Of Node. The first is OWN_INSTANCE. */
  GPtrArray *bodies; /* Of Body, oldest first. */
} Design;

Design *design_new (const char *title);
Design *design_copy (const Design *design);
Design *design_ref (const Design *design);
void design_unref (Design *design);

/* Adds a part, or renames the one that has @id. */
void design_set_part (Design *design, Id id, const char *name);
const Part *design_find_part (const Design *design, Id id);

/* Adds a copy of @node, and works out its place in the world. */
void design_add_node (Design *design, const Node *node);

/* The node @id if it shows @part, else the first one that does, else NULL. */
const Node *design_find_instance (const Design *design, Id part, Id id);
Body *design_find_body (const Design *design, Id id);

/* Borrowed bodies. */
GPtrArray *design_list_bodies (const Design *design, Id part);

/* Takes over @body, which becomes the successor of @old. With NULL, @old is removed. */
void design_replace_body (Design *design, const Body *old, Body *body);

/* Holds every placed body, and may be somewhat larger. */
Box design_get_box (const Design *design);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Design, design_unref)
