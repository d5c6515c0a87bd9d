layout(location = 0) in vec2 position;

uniform vec4 extent; // west, south, width, height

out vec2 place;

void main() {
    place = (position - extent.xy) / extent.zw;
    gl_Position = camera * vec4(position, 0.0, 1.0);
}
