/* What an NTD tells of the people behind a design: their latest commands, and their notes. */

#pragma once

#include "messages/geometry.h"
#include "messages/hash.h"

G_BEGIN_DECLS

typedef struct
{
  guint64 revision;
  Id author;
  char *author_name;
  Id subject;   /* The feature, variable or note that it made or changed. */
  char *words;  /* Such as `changed radius of "rim"`, to follow the author's name. */
  char *notice; /* Of an undo: whose later work depended on what it took back. Or NULL. */
} Change;

typedef struct
{
  Id author;
  char *author_name;
  gint64 time; /* Seconds since 1970, UTC. */
  char *text;
} Remark;

/* An orthographic view. @span is 0 if none was saved. */
typedef struct
{
  Vec3 target;
  double azimuth, elevation; /* Degrees. At azimuth 0 the eye is on the -Y side. */
  double span;               /* Millimetres from the bottom of the view to its top. */
} Viewpoint;

typedef struct
{
  Id id;
  char *name;
  Vec3 point;      /* In the world, as the model stands. */
  gboolean adrift; /* What it was pinned to is gone; @point is where that was picked. */
  gboolean resolved;
  Viewpoint view;
  GArray *remarks; /* Of Remark: the note itself, and then its replies. */
} Note;

/* Arrays that free what their items hold. */
GArray *changes_new (void);
GArray *notes_new (void);
GArray *remarks_new (void);

G_END_DECLS
