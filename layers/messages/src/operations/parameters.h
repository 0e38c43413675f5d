/* Parameters that several operations share. */

#pragma once

/* clang-format off */

#define CHOICES(...) ((const char *const[]){ __VA_ARGS__, NULL })
#define PARAMETERS(...) .parameters = ((const Parameter[]){ __VA_ARGS__, { .key = NULL } })
#define NO_PARAMETERS .parameters = ((const Parameter[]){ { .key = NULL } })

#define SIZE(key_, label_, suggestion_, help_) \
  { key_, label_, PARAMETER_NUMBER, UNIT_LENGTH, PARAMETER_REQUIRED | PARAMETER_POSITIVE, \
    .suggestion = (suggestion_), .help = (help_) }

#define AT(label_, help_) \
  { "at", label_, PARAMETER_POINT, UNIT_LENGTH, .fallback = "(0,0,0)", .help = (help_) }

#define SKETCH \
  { "sketch", "Sketch", PARAMETER_FEATURE, .flags = PARAMETER_REQUIRED, \
    .accepts = OFFERS_PROFILE, .help = "The sketch whose closed outlines are used." }

/* After SKETCH; step_use_profile() reads it. */
#define REGIONS \
  { "regions", "Regions", PARAMETER_PICKS, .picks = PICKS (ENTITY_FACE), .accepts = OFFERS_PROFILE, \
    .absent = "All", \
    .help = "The sketch's regions to use, each as a point (x,y) in it; by default, all but holes." }

#define EDGES \
  { "edges", "Edges", PARAMETER_PICKS, .flags = PARAMETER_REQUIRED, .choices = CHOICES ("all"), \
    .picks = PICKS (ENTITY_EDGE) | PICKS (ENTITY_FACE), \
    .help = "Tangent edges follow. A face stands for its edges, and `all` for the body's." }

#define PLANE(key_, label_, flags_, help_) \
  { key_, label_, PARAMETER_PLANE, .flags = (flags_), .choices = CHOICES ("XY", "XZ", "YZ"), \
    .suggestion = (flags_) & PARAMETER_REQUIRED ? "XY" : NULL, .picks = PICKS (ENTITY_FACE), \
    .accepts = OFFERS_PLANE, .help = (help_) }

#define AXIS(key_, label_, help_, ...) \
  { key_, label_, PARAMETER_AXIS, .picks = PICKS (ENTITY_EDGE) | PICKS (ENTITY_FACE), \
    .accepts = OFFERS_AXIS, .help = (help_), __VA_ARGS__ }

#define BODIES(key_, label_, help_) \
  { key_, label_, PARAMETER_FEATURES, .flags = PARAMETER_REQUIRED, .accepts = OFFERS_BODY, \
    .help = (help_) }

#define WHEN(key_, ...) .when = (key_), .when_is = CHOICES (__VA_ARGS__)

#define BODY(help_, ...) \
  { "body", "Body", PARAMETER_FEATURE, .flags = PARAMETER_ADVANCED, .accepts = OFFERS_BODY, \
    .help = (help_), __VA_ARGS__ }

#define BODY_OF_MODE \
  BODY ("The feature that made the body to act on; by default, each body that it touches.", \
        .absent = "Any that it touches", WHEN ("mode", "add", "cut", "intersect"))

#define BODY_OF_EDGES \
  BODY ("With `edges=all`, the feature that made the body; by default, the newest body.", \
        .absent = "The newest", WHEN ("edges", "all"))

#define MODE \
  { "mode", "Result", PARAMETER_CHOICE, .fallback = "add", \
    .choices = CHOICES ("add", "cut", "intersect", "new"), \
    .help = "Whether the material is added, cut away, kept where it overlaps, or a new body." }, \
  BODY_OF_MODE

#define BEFORE \
  { "before", "Insert before", PARAMETER_FEATURE, .flags = PARAMETER_ADVANCED, \
    .help = "Enters the history before this feature, instead of at the end.", .absent = "The end" }

/* clang-format on */
