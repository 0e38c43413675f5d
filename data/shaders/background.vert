/* One triangle that covers the view, shaded from the bottom to the top. */

uniform vec4 u_colour;
uniform vec4 u_top_colour;

out vec4 v_colour;

void
main ()
{
  vec2 corner = vec2 (gl_VertexID & 1, gl_VertexID >> 1) * 2.0;

  v_colour = mix (u_colour, u_top_colour, corner.y);
  gl_Position = vec4 (corner * 2.0 - 1.0, 0.0, 1.0);
}
