/* Fades a line out over its outermost pixel. */

uniform float u_reach;
uniform float u_cap;

in vec2 v_place;
flat in float v_length;
flat in vec4 v_colour;

out vec4 f_colour;

void
main ()
{
  float beyond = u_cap > 0.0 ? v_place.x - clamp (v_place.x, 0.0, v_length) : 0.0;
  float coverage = clamp (u_reach - length (vec2 (beyond, v_place.y)), 0.0, 1.0);

  f_colour = vec4 (v_colour.rgb, v_colour.a * coverage);
}
