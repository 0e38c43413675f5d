/* The cut face of a solid: its colour, unlit and hatched. A clear colour stays all zero. */

uniform vec3 u_hatch; /* The direction across the lines, and their spacing in pixels. */

flat in vec4 v_colour;

out vec4 f_colour;

const float LINE_FRACTION = 0.14;
const vec3 TINT = vec3 (0.98, 0.90, 0.74);

void
main ()
{
  float across = dot (gl_FragCoord.xy, u_hatch.xy) / u_hatch.z;
  float pixels = (abs (fract (across) - 0.5) - LINE_FRACTION / 2.0) * u_hatch.z;
  float ink = clamp (0.5 - pixels, 0.0, 1.0);
  vec3 fill = mix (v_colour.rgb, TINT, 0.4);

  f_colour = v_colour.a > 0.0 ? vec4 (fill * (1.0 - 0.4 * ink), 1.0) : vec4 (0.0);
}
