/* Small NGDs made by hand. */

#pragma once

#include "messages/ngd.h"
#include "messages/ntd.h"

#define RED 0xd02020ffu
#define GREEN 0x20c020ffu
#define BLUE 0x2020d0ffu

/* The ids of a block's faces. */
enum
{
  FACE_LEFT = 1,
  FACE_RIGHT,
  FACE_FRONT,
  FACE_BACK,
  FACE_BOTTOM,
  FACE_TOP,
};

/* Bodies and instances get the ids FIRST_BODY, FIRST_BODY + 1 and so on. */
#define FIRST_BODY 100
#define FIRST_INSTANCE 200

/* From the origin to @size, with 6 faces, 12 edges and 8 vertices. */
NgdBody *model_add_block (Ngd *ngd, Id part, Vec3 size);

/* Empties the block from @wall to its size less @wall. The cavity has faces alone, with the ids of
 * the block's plus FACE_TOP. */
void model_hollow_block (NgdBody *block, double wall);

/* A sketch of one line. */
NgdBody *model_add_line (Ngd *ngd, Id part, Vec3 start, Vec3 end);
NgdInstance *model_place (Ngd *ngd, Id part, Vec3 offset);

/* A 40 x 30 x 20 block as part 1, at the origin. */
Ngd *model_new_block (void);

/* Every instance and body is called @name. */
Ntd *model_make_tree (const Ngd *ngd, const char *name);
