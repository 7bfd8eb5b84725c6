# host_folder(NAME LIBRARY...) builds the folder NAME of the calling one as the library host_NAME.
function(host_folder name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(host_${name} STATIC ${sources})
    target_include_directories(host_${name} PUBLIC ${PROJECT_SOURCE_DIR}/host)
    target_link_libraries(host_${name} PUBLIC ${ARGN})
endfunction()

add_subdirectory(core)
pkg_check_modules(muparser REQUIRED IMPORTED_TARGET muparser)
host_folder(glsl host_runtime PkgConfig::muparser)
add_subdirectory(library)
add_subdirectory(python)
add_subdirectory(app)
