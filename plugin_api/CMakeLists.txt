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
target_link_libraries(diorama_api INTERFACE glm::glm)

include(cmake/add_plugin.cmake)
