/* Picking by id buffer: a picture in which each pixel holds the number of the entity seen there. */

#pragma once

#include "painter.h"

/* Fills the framebuffer that is bound. Faces are drawn whatever @kinds says, as they hide things.
 */
void picking_draw_ids (Painter *painter, const Scene *scene, guint kinds);

/* Searches the id buffer that is bound, around a position in logical pixels. */
gboolean picking_find (const View *view, const Scene *scene, double x, double y, guint kinds,
                       Entity *entity);

/* The point of @entity that is seen at, or nearest to, @ray. It is computed from the mesh, as the
 * depth buffer is too coarse and OpenGL ES cannot read it. The eye is @behind millimetres behind
 * the start of the ray. */
Vec3 entity_locate (const Entity *entity, Ray ray, double behind, const Section *section);

/* Searches the id buffer that is bound, as renderer_pick_rectangle() says. */
GArray *picking_find_all (const Painter *painter, const Scene *scene, Rectangle rectangle,
                          gboolean crossing, guint kinds);
