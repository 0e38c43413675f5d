/* The passes that make a picture, in the order that they are drawn. */

#pragma once

#include "messages/selection.h"
#include "painter.h"

/* A grid under a model that fills @box, and the axes through the origin. Both stay behind it. */
void ground_draw (Painter *painter, Box box);

void model_draw_opaque_faces (Painter *painter, const Scene *scene);
void highlight_draw_feature (Painter *painter, const Scene *scene, Id feature, Colour colour);
void highlight_draw_faces (Painter *painter, const Scene *scene, const Selection *selection,
                           Colour colour);
void highlight_draw_veils (Painter *painter, const Scene *scene, const Selection *selection);

/* Closes the solids that the section opens. With @as_ids the caps are background, for picking. */
void caps_draw (Painter *painter, const Scene *scene, gboolean as_ids);
void caps_draw_outlines (Painter *painter, const Scene *scene);

void model_draw_edges (Painter *painter, const Scene *scene);
void model_draw_translucent (Painter *painter, const Scene *scene);
void highlight_draw_lines (Painter *painter, const Scene *scene, const Selection *selection,
                           Colour colour);
void triad_draw (Painter *painter);

/* Goes over a finished picture. @ids is the texture of an id buffer for the same view. */
void highlight_draw_hover (Painter *painter, const Entity *entity, GLuint ids);
