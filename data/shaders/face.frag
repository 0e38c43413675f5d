/* Studio lighting that turns with the camera: a key light, a fill light and a bright ceiling. */

in vec3 v_normal;
in float v_beyond;
flat in vec4 v_colour;

out vec4 f_colour;

const vec3 KEY = vec3 (-0.44, 0.54, 0.72);
const vec3 KEY_HALFWAY = vec3 (-0.237, 0.291, 0.927);
const vec3 FILL = vec3 (0.80, -0.10, 0.59);

/* Black is lifted and white is lowered, so that edges and shading show on both. */
const float DARKEST = 0.035;
const float LIGHTEST = 0.90;
const float LEAST_OPACITY = 0.15;

float
eighth_power (float x)
{
  x *= x;
  x *= x;
  return x * x;
}

void
main ()
{
  vec3 normal = normalize (gl_FrontFacing ? v_normal : -v_normal);
  float light = 0.25 + 0.08 * normal.y + 0.22 * normal.z + 0.62 * max (dot (normal, KEY), 0.0)
                + 0.10 * max (dot (normal, FILL), 0.0);
  float sheen = eighth_power (max (dot (normal, KEY_HALFWAY), 0.0));

  /* A square is close enough to the sRGB curve, and much cheaper without a graphics card. */
  vec3 albedo = mix (vec3 (DARKEST), vec3 (LIGHTEST), v_colour.rgb * v_colour.rgb);
  vec3 shaded = albedo * light + 0.035 * sheen + 0.14 * eighth_power (sheen);

  if (v_beyond > 0.0)
    discard;
  f_colour = vec4 (sqrt (shaded), max (v_colour.a, LEAST_OPACITY));
}
