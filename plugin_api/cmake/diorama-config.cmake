# find_package(diorama) gives the target diorama::api and the function diorama_add_plugin() for
# plugins, and the target diorama::renderer for programs.

# Only the C++ headers need GLM.
find_package(glm QUIET)

include(${CMAKE_CURRENT_LIST_DIR}/diorama-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/diorama-renderer.cmake OPTIONAL)
include(${CMAKE_CURRENT_LIST_DIR}/add_plugin.cmake)
