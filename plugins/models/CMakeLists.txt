find_package(meshoptimizer REQUIRED)
# Survey coordinates need the double-precision build.
pkg_check_modules(tinyobjloader REQUIRED IMPORTED_TARGET tinyobjloader_double)

bundled_plugin(models meshoptimizer::meshoptimizer PkgConfig::tinyobjloader)
target_compile_definitions(models_code PRIVATE TINYOBJLOADER_USE_DOUBLE)
