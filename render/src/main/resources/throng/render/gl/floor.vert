layout(location = 0) in vec2 position;

out vec2 place;

void main() {
    place = position;
    gl_Position = camera * vec4(position, 0.0, 1.0);
}
