/* Spreads a segment into a rectangle of a constant width in pixels. Its six vertices are alike,
 * and their number says which corner each becomes. */

layout (location = 0) in vec3 a_start;
layout (location = 1) in vec3 a_end;
layout (location = 2) in vec4 a_colour;
layout (location = 3) in uint a_entity;

uniform mat4 u_model_view;
uniform mat4 u_projection;
uniform vec4 u_colour;
uniform bool u_overrides_colour;
uniform vec2 u_half_viewport;
uniform float u_reach; /* Pixels from the centre line to the rectangle's side. */
uniform float u_cap;   /* Pixels by which the rectangle overshoots each end. */
uniform float u_lift;  /* Pixels towards the eye, to clear the faces that it lies on. */
uniform vec4 u_section;

out float v_beyond; /* Never, as the segment itself is cut. */
out vec2 v_place; /* Pixels along the segment, and across it. */
flat out float v_length;
flat out vec4 v_colour;
flat out uint v_entity;

const int CORNERS_AT_END = 0x32;
const int CORNERS_ON_LEFT = 0x2c;

float
clear_of_near_plane (vec4 eye)
{
  vec4 clip = u_projection * eye;

  return clip.z + clip.w;
}

/* To pixels from the middle of the view, and depth. */
vec3
project (vec4 eye)
{
  vec4 clip = u_projection * eye;
  float pixel = clip.w / (u_projection[1][1] * u_half_viewport.y);
  vec4 lifted = clip + u_projection[2] * (u_lift * pixel);

  return vec3 (clip.xy / clip.w * u_half_viewport, max (lifted.z / lifted.w, -1.0));
}

void
main ()
{
  bool at_end = ((CORNERS_AT_END >> (gl_VertexID % 6)) & 1) != 0;
  bool on_left = ((CORNERS_ON_LEFT >> (gl_VertexID % 6)) & 1) != 0;
  float start_beyond = dot (u_section, vec4 (a_start, 1.0));
  float end_beyond = dot (u_section, vec4 (a_end, 1.0));
  vec3 cut = mix (a_start, a_end, start_beyond / (start_beyond - end_beyond));
  vec4 first = u_model_view * vec4 (start_beyond > 0.0 ? cut : a_start, 1.0);
  vec4 last = u_model_view * vec4 (end_beyond > 0.0 ? cut : a_end, 1.0);
  float first_clear = clear_of_near_plane (first);
  float last_clear = clear_of_near_plane (last);
  vec4 crossing = mix (first, last, first_clear / (first_clear - last_clear));
  vec3 start = project (first_clear < 0.0 ? crossing : first);
  vec3 end = project (last_clear < 0.0 ? crossing : last);
  float span = distance (start.xy, end.xy);
  vec2 along = span > 1e-4 ? (end.xy - start.xy) / span : vec2 (1.0, 0.0);
  vec2 offset = vec2 (at_end ? u_cap : -u_cap, on_left ? u_reach : -u_reach);
  vec3 corner = at_end ? end : start;

  corner.xy += offset.x * along + offset.y * vec2 (-along.y, along.x);
  v_place = offset + vec2 (at_end ? span : 0.0, 0.0);
  v_length = span;
  v_beyond = 0.0;
  v_colour = u_overrides_colour ? u_colour : a_colour * u_colour;
  v_entity = a_entity;
  gl_Position = vec4 (corner.xy / u_half_viewport, corner.z, 1.0);
  if (min (start_beyond, end_beyond) > 0.0 || max (first_clear, last_clear) < 0.0)
    gl_Position = vec4 (2.0, 2.0, 2.0, 1.0);
}
