# frozen_plugin(RELEASE FOLDER SOURCE) builds a plugin as its author would have, with that release's
# headers alone. It also compiles the source with the present headers, which must still accept it.
function(frozen_plugin release folder source)
    cmake_path(GET folder FILENAME name)
    set(frozen ${CMAKE_CURRENT_SOURCE_DIR}/${release})
    set(built ${CMAKE_CURRENT_BINARY_DIR}/${release})
    file(MAKE_DIRECTORY ${built})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${built}/${name} SYMBOLIC)

    add_library(${name} MODULE ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/${source})
    target_include_directories(${name} SYSTEM PRIVATE ${frozen}/include
                               ${PROJECT_BINARY_DIR}/plugin_api/glad/include)
    target_link_libraries(${name} PRIVATE $<LINK_ONLY:diorama::api> glm::glm)
    set_target_properties(${name} PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${built})

    add_library(${name}_today OBJECT ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/${source})
    target_link_libraries(${name}_today PRIVATE diorama::api)

    # What is never edited is not linted.
    set_target_properties(${name} ${name}_today PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    add_dependencies(abi_tests ${name} ${name}_today)
endfunction()

frozen_plugin(1.0 1.0/plugins/frozen_c plugin.c)
frozen_plugin(1.0 1.0/plugins/frozen_cpp plugin.cpp)
frozen_plugin(1.0 pillar plugin.c)
