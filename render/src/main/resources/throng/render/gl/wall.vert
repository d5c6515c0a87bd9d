layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal; // zero for an edge

out vec3 colour;

void main() {
    gl_Position = camera * vec4(position, 1.0);
    vec3 stone = mix(vec3(0.29, 0.33, 0.41), vec3(0.2, 0.235, 0.3), normal.z) * light(normal);
    colour = normal == vec3(0.0) ? vec3(0.42, 0.48, 0.59) : stone * (position.z > 0.0 ? 1.0 : 0.65);
}
