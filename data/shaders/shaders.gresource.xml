<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/septet/shaders">
    <file>background.frag</file>
    <file>background.vert</file>
    <file>cap.frag</file>
    <file>face.frag</file>
    <file>face.vert</file>
    <file>hover.frag</file>
    <file>id.frag</file>
    <file>line.frag</file>
    <file>line.vert</file>
  </gresource>
</gresources>
