// A glass view wants the share of each colour that gets through.

layout(location = 0) out vec4 dio_tint;

void dio_output_tint(vec3 through) {
    dio_tint = vec4(clamp(through, 0.0, 1.0), clamp(gl_FragCoord.z, 0.0, 1.0));
}

// What is only said to be partly opaque is taken to stain the light as it does itself.
void dio_output(DioSurface surface) {
    dio_cut_out(surface);
    vec3 stain = surface.albedo + 1e-3;
    stain /= max(stain.r, max(stain.g, stain.b));
    dio_output_tint(mix(vec3(1.0), stain, sqrt(surface.opacity)) * (1.0 - surface.opacity));
}

void dio_output_color(DioSurface surface, vec3 color) {
    dio_output(surface);
}
