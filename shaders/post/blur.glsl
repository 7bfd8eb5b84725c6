// The mean of four bilinear taps on the diagonals, `reach` texels along each axis from `uv`.
vec3 blurred(sampler2D picture, vec2 uv, float reach) {
    vec2 rising = reach / vec2(textureSize(picture, 0));
    vec2 falling = vec2(rising.x, -rising.y);
    return (textureLod(picture, uv + rising, 0.0).rgb + textureLod(picture, uv - rising, 0.0).rgb +
            textureLod(picture, uv + falling, 0.0).rgb +
            textureLod(picture, uv - falling, 0.0).rgb) /
           4.0;
}
