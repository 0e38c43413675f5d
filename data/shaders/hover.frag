/* Tints a face where the id buffer shows it, so that the rest need not be drawn again. */

uniform sampler2D u_ids;
uniform uint u_first_id;

flat in vec4 v_colour;
flat in uint v_entity;

out vec4 f_colour;

void
main ()
{
  uvec4 bytes = (uvec4 (u_first_id + v_entity) >> uvec4 (0u, 8u, 16u, 24u)) & 0xffu;
  uvec4 seen = uvec4 (texelFetch (u_ids, ivec2 (gl_FragCoord.xy), 0) * 255.0 + 0.5);

  f_colour = seen == bytes ? v_colour : vec4 (0.0);
}
