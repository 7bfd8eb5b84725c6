// Blurs an edge along itself, after FXAA (Lottes 2009), in the form that needs no search.

float brightness_at(sampler2D picture, int x, int y) {
    return dot(texelFetch(picture, ivec2(x, y), 0).rgb, vec3(0.3, 0.55, 0.15));
}

// This fragment of an encoded picture. `faintest` is the least step in it that counts as an edge,
// and `reach` is in pixels.
vec3 smooth_edge(sampler2D picture, vec2 size, float faintest, float reach) {
    ivec2 low = max(ivec2(gl_FragCoord.xy) - 1, 0);
    ivec2 high = min(ivec2(gl_FragCoord.xy) + 1, ivec2(size) - 1);
    float rising = brightness_at(picture, high.x, high.y) - brightness_at(picture, low.x, low.y);
    float falling = brightness_at(picture, high.x, low.y) - brightness_at(picture, low.x, high.y);
    vec2 along = vec2(falling - rising, rising + falling);
    float contrast = max(abs(along.x), abs(along.y));

    // An edge that nearly follows an axis has long steps, and needs a longer blur. Where there is
    // no edge, both lookups fall on the pixel itself.
    along /= max(contrast, faintest);
    reach *= (1.0 - 0.45 * min(abs(along.x), abs(along.y))) *
             smoothstep(faintest, 5.0 * faintest, contrast);
    return 0.5 * (textureLod(picture, (gl_FragCoord.xy + along * reach) / size, 0.0).rgb +
                  textureLod(picture, (gl_FragCoord.xy - along * reach) / size, 0.0).rgb);
}
