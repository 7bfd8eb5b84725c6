# diorama::api: the headers, and the OpenGL loader that each plugin links a copy of.

find_program(GLAD_EXECUTABLE glad REQUIRED)
set(glad_dir ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(
    OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
    COMMAND ${GLAD_EXECUTABLE} --reproducible --quiet --api gl:core=4.5
            --extensions GL_EXT_texture_filter_anisotropic --out-path ${glad_dir} c
    COMMENT "Generating the OpenGL loader"
    VERBATIM)

add_library(diorama_api STATIC ${glad_dir}/src/gl.c)
add_library(diorama::api ALIAS diorama_api)
target_include_directories(diorama_api PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_include_directories(diorama_api SYSTEM PUBLIC $<BUILD_INTERFACE:${glad_dir}/include>)
target_link_libraries(diorama_api INTERFACE $<TARGET_NAME_IF_EXISTS:glm::glm>)
set_target_properties(diorama_api PROPERTIES EXPORT_NAME api)

include(cmake/add_plugin.cmake)

# The CMake package, both in the build folder and installed, so that either serves as a prefix.
set(package_dir lib/cmake/diorama)
set(built_package ${PROJECT_BINARY_DIR}/${package_dir})
foreach(file diorama-config.cmake add_plugin.cmake plugin.map)
    configure_file(cmake/${file} ${built_package}/${file} COPYONLY)
endforeach()
include(CMakePackageConfigHelpers)
write_basic_package_version_file(${built_package}/diorama-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
export(TARGETS diorama_api NAMESPACE diorama:: FILE ${built_package}/diorama-targets.cmake)

# The loader's headers have a folder of their own: the system has another KHR/khrplatform.h.
install(DIRECTORY include/diorama DESTINATION include)
install(DIRECTORY ${glad_dir}/include/ DESTINATION include/diorama/loader)
install(TARGETS diorama_api EXPORT diorama-targets DESTINATION lib/diorama
        INCLUDES DESTINATION include include/diorama/loader)
install(DIRECTORY ${built_package}/ DESTINATION ${package_dir} PATTERN diorama-targets.cmake EXCLUDE
        PATTERN diorama-renderer.cmake EXCLUDE)
install(EXPORT diorama-targets NAMESPACE diorama:: DESTINATION ${package_dir})

configure_file(cmake/diorama.pc.in diorama.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/diorama.pc DESTINATION lib/pkgconfig)
