# A shader plugin has nothing to build.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${DIORAMA_PLUGIN_DIR})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/vignette.glsl
     ${PROJECT_BINARY_DIR}/${DIORAMA_PLUGIN_DIR}/vignette.glsl SYMBOLIC)
install(FILES vignette.glsl DESTINATION ${DIORAMA_PLUGIN_DIR})
