in vec2 place;

uniform sampler2D cells; // share times weight, and weight, so that cells without a value do not dilute the others
uniform sampler2D palette;
uniform float contours;
uniform bool blocky;

out vec4 pixel;

void main() {
    vec2 size = vec2(textureSize(cells, 0));
    vec2 cell = texture(cells, blocky ? (floor(place * size) + 0.5) / size : place).rg;
    float share = cell.r / max(cell.g, 1e-6);
    vec3 colour = texture(palette, vec2(share, 0.5)).rgb;
    if (contours > 0.0) {
        float level = share / contours;
        float perPixel = max(fwidth(level), 1e-6);
        float line = clamp(1.0 - abs(fract(level + 0.5) - 0.5) / perPixel, 0.0, 1.0);
        colour = mix(colour, vec3(1.0), 0.3 * line * step(perPixel, 0.3));
    }
    pixel = vec4(colour, smoothstep(0.1, 0.4, cell.g));
}
