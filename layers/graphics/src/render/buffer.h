/* Vertices on the graphics card. Faces and lines share one layout. */

#pragma once

#include "messages/ngd.h"

#include <epoxy/gl.h>

#define VERTICES_PER_SEGMENT 6
#define COLOUR_WHITE 0xffffffffu

typedef struct
{
  NgdPoint position; /* Or a segment's start. */
  NgdPoint second;   /* A face's normal, or a segment's end. */
  guint32 colour;    /* A Colour, big-endian. */
  guint32 entity;    /* Counts through a mesh's faces, then its edges, then its vertices. */
} Vertex;

/* It starts zeroed. */
typedef struct
{
  GLuint array, vertices, indices;
} Buffer;

GArray *vertices_new (void);
void vertices_add_point (GArray *vertices, Vec3 position, Vec3 normal, Colour colour, guint entity);

/* A segment of no length is drawn as a dot. */
void vertices_add_segment (GArray *vertices, Vec3 start, Vec3 end, Colour colour, guint entity);

/* @indices may be NULL. */
void buffer_upload (Buffer *buffer, const GArray *vertices, const GArray *indices, GLenum usage);
void buffer_clear (Buffer *buffer);
