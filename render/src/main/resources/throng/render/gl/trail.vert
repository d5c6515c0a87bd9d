layout(location = 0) in vec4 point; // x, y, time, colour

uniform float time;
uniform float lasts;

out vec4 colour;

void main() {
    colour = vec4(unpackColour(point.w), 0.6 * (1.0 - (time - point.z) / lasts));
    gl_Position = camera * vec4(point.xy, 0.0, 1.0);
}
