/* Places a body's triangles. The version line is put in front when a shader is compiled. */

layout (location = 0) in vec3 a_position;
layout (location = 1) in vec3 a_normal;
layout (location = 2) in vec4 a_colour;
layout (location = 3) in uint a_entity;

uniform mat4 u_model_view;
uniform mat3 u_normal_view;
uniform mat4 u_projection;
uniform vec4 u_colour;        /* Unless it is clear, it stands for the faces' own. */
uniform vec2 u_opacity_range; /* Faces outside it are left for another pass. */
uniform vec4 u_section;       /* Gives the distance beyond the cutting plane. */

out vec3 v_normal;
out float v_beyond;
flat out vec4 v_colour;
flat out uint v_entity;
invariant gl_Position;

void
main ()
{
  vec4 colour = u_colour.a > 0.0 ? u_colour : a_colour;
  bool shown = colour.a >= u_opacity_range.x && colour.a <= u_opacity_range.y;

  v_normal = u_normal_view * a_normal;
  v_beyond = dot (u_section, vec4 (a_position, 1.0));
  v_colour = colour;
  v_entity = a_entity;
  gl_Position = u_projection * (u_model_view * vec4 (a_position, 1.0));
  if (!shown)
    gl_Position = vec4 (2.0, 2.0, 2.0, 1.0);
}
