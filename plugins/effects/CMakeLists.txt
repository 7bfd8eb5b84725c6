# A shader plugin has nothing to build.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${DIORAMA_PLUGIN_DIR})
file(GLOB effects CONFIGURE_DEPENDS *.glsl)
foreach(effect ${effects})
    cmake_path(GET effect FILENAME name)
    file(CREATE_LINK ${effect} ${PROJECT_BINARY_DIR}/${DIORAMA_PLUGIN_DIR}/${name} SYMBOLIC)
endforeach()
install(FILES ${effects} DESTINATION ${DIORAMA_PLUGIN_DIR})
