/* Writes the number of a face, edge or vertex as four bytes, the lowest first. */

uniform uint u_first_id;

in float v_beyond;
flat in uint v_entity;

out vec4 f_colour;

void
main ()
{
  uvec4 bytes = (uvec4 (u_first_id + v_entity) >> uvec4 (0u, 8u, 16u, 24u)) & 0xffu;

  if (v_beyond > 0.0)
    discard;
  f_colour = vec4 (bytes) / 255.0;
}
