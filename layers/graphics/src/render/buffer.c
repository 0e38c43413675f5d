/* Gathers vertices, and hands them to GL. */

#include "buffer.h"

/* The locations in face.vert and line.vert. */
enum
{
  ATTRIBUTE_POSITION,
  ATTRIBUTE_SECOND,
  ATTRIBUTE_COLOUR,
  ATTRIBUTE_ENTITY,
  N_ATTRIBUTES,
};

GArray *
vertices_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (Vertex));
}

static Vertex
make_vertex (Vec3 a, Vec3 b, Colour colour, guint entity)
{
  return (Vertex){ { a.x, a.y, a.z }, { b.x, b.y, b.z }, GUINT32_TO_BE (colour), entity };
}

void
vertices_add_point (GArray *vertices, Vec3 position, Vec3 normal, Colour colour, guint entity)
{
  Vertex vertex = make_vertex (position, normal, colour, entity);

  g_array_append_val (vertices, vertex);
}

void
vertices_add_segment (GArray *vertices, Vec3 start, Vec3 end, Colour colour, guint entity)
{
  Vertex corners[VERTICES_PER_SEGMENT];

  for (int i = 0; i < VERTICES_PER_SEGMENT; i++)
    corners[i] = make_vertex (start, end, colour, entity);
  g_array_append_vals (vertices, corners, VERTICES_PER_SEGMENT);
}

static void
create (Buffer *buffer)
{
  glGenVertexArrays (1, &buffer->array);
  glGenBuffers (1, &buffer->vertices);
  glGenBuffers (1, &buffer->indices);
  glBindVertexArray (buffer->array);
  glBindBuffer (GL_ARRAY_BUFFER, buffer->vertices);
  glBindBuffer (GL_ELEMENT_ARRAY_BUFFER, buffer->indices);

  glVertexAttribPointer (ATTRIBUTE_POSITION, 3, GL_FLOAT, GL_FALSE, sizeof (Vertex),
                         (void *)offsetof (Vertex, position));
  glVertexAttribPointer (ATTRIBUTE_SECOND, 3, GL_FLOAT, GL_FALSE, sizeof (Vertex),
                         (void *)offsetof (Vertex, second));
  glVertexAttribPointer (ATTRIBUTE_COLOUR, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof (Vertex),
                         (void *)offsetof (Vertex, colour));
  glVertexAttribIPointer (ATTRIBUTE_ENTITY, 1, GL_UNSIGNED_INT, sizeof (Vertex),
                          (void *)offsetof (Vertex, entity));
  for (int i = 0; i < N_ATTRIBUTES; i++)
    glEnableVertexAttribArray (i);
}

void
buffer_upload (Buffer *buffer, const GArray *vertices, const GArray *indices, GLenum usage)
{
  if (buffer->array == 0)
    create (buffer);

  glBindVertexArray (buffer->array);
  glBindBuffer (GL_ARRAY_BUFFER, buffer->vertices);
  glBufferData (GL_ARRAY_BUFFER, vertices->len * sizeof (Vertex), vertices->data, usage);
  if (indices != NULL)
    glBufferData (GL_ELEMENT_ARRAY_BUFFER, indices->len * sizeof (guint32), indices->data, usage);
}

void
buffer_clear (Buffer *buffer)
{
  glDeleteVertexArrays (1, &buffer->array);
  glDeleteBuffers (1, &buffer->vertices);
  glDeleteBuffers (1, &buffer->indices);
  *buffer = (Buffer){ 0 };
}
