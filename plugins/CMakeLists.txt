add_custom_target(plugins)

# bundled_library(NAME SOURCE...) builds and installs a plugin or a reader.
function(bundled_library name)
    diorama_add_plugin(${name} ${ARGN} OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${DIORAMA_PLUGIN_DIR})
    target_link_libraries(${name} PRIVATE fmt::fmt)
    add_dependencies(plugins ${name})
    install(TARGETS ${name} DESTINATION ${DIORAMA_PLUGIN_DIR})
endfunction()

# bundled_plugin(NAME [LIBRARY...]) builds the calling folder as the plugin NAME. All but its
# plugin.cpp is also the library NAME_code, which the unit tests link.
function(bundled_plugin name)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    list(FILTER sources EXCLUDE REGEX "/plugin\\.cpp$")
    bundled_library(${name} plugin.cpp)
    if(sources)
        add_library(${name}_code STATIC ${sources})
        # A formula that C++ and GLSL share is written once, among the shaders.
        target_include_directories(${name}_code PUBLIC . ${PROJECT_SOURCE_DIR}/shaders/${name})
        target_link_libraries(${name}_code PUBLIC diorama::api fmt::fmt ${ARGN})
        target_link_libraries(${name} PRIVATE ${name}_code)
    endif()
endfunction()

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list ${lists})
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
