// The test expects the fault on line 3.
void self_surface(inout DioSurface surface) {
    surface.albedo = self_undeclared;
}
