uniform sampler2D self_count;
uniform float self_age;

out vec4 result;

void main() {
    result = vec4(texelFetch(self_count, ivec2(0), 0).r, self_age, textureSize(self_count, 0).x, 1);
}
