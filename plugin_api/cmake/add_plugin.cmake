# diorama_add_plugin(NAME SOURCE... [SHADERS FILE...] [OUTPUT_DIRECTORY DIR])
#
# Builds the target NAME as DIR/NAME.so, exporting one symbol. SHADERS are linked into DIR/NAME/,
# where the host looks for them. DIR defaults to the current build folder.
function(diorama_add_plugin name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" OUTPUT_DIRECTORY SHADERS)
    if(NOT arg_OUTPUT_DIRECTORY)
        set(arg_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    endif()

    add_library(${name} MODULE ${arg_UNPARSED_ARGUMENTS})
    target_link_libraries(${name} PRIVATE diorama::api)
    target_link_options(${name} PRIVATE
        LINKER:--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plugin.map)
    set_target_properties(${name} PROPERTIES
        PREFIX ""
        CXX_STANDARD 20
        C_VISIBILITY_PRESET hidden
        CXX_VISIBILITY_PRESET hidden
        LIBRARY_OUTPUT_DIRECTORY ${arg_OUTPUT_DIRECTORY})

    foreach(shader ${arg_SHADERS})
        cmake_path(ABSOLUTE_PATH shader)
        cmake_path(GET shader FILENAME file)
        file(MAKE_DIRECTORY ${arg_OUTPUT_DIRECTORY}/${name})
        file(CREATE_LINK ${shader} ${arg_OUTPUT_DIRECTORY}/${name}/${file} SYMBOLIC COPY_ON_ERROR)
    endforeach()
endfunction()
