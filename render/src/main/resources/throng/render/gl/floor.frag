in vec2 place;

uniform float pitch;

out vec4 pixel;

// A faint grid gives the eye a scale. It fades where its lines would crowd together.
void main() {
    vec2 cell = place / pitch;
    vec2 perPixel = fwidth(cell);
    vec2 line = clamp(1.0 - abs(fract(cell + 0.5) - 0.5) / perPixel, 0.0, 1.0) * clamp(1.2 - 8.0 * perPixel, 0.0, 1.0);
    pixel = vec4(vec3(0.094, 0.114, 0.157) + 0.026 * max(line.x, line.y), 1.0);
}
