find_package(nlohmann_json REQUIRED)
find_package(OpenGL REQUIRED COMPONENTS EGL)

host_folder(context diorama_core OpenGL::EGL)
host_folder(input host_scene)
host_folder(shoot diorama_core nlohmann_json::nlohmann_json)

file(GLOB sources CONFIGURE_DEPENDS api/*.cpp)
add_library(libdiorama SHARED ${sources})
add_library(diorama::renderer ALIAS libdiorama)
target_include_directories(libdiorama PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(libdiorama PRIVATE host_context host_glsl host_input host_shoot)
target_link_options(libdiorama PRIVATE LINKER:--no-undefined
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/library.map)
set_target_properties(libdiorama PROPERTIES OUTPUT_NAME diorama EXPORT_NAME renderer SOVERSION 1
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

export(TARGETS libdiorama NAMESPACE diorama::
       FILE ${PROJECT_BINARY_DIR}/lib/cmake/diorama/diorama-renderer.cmake)
install(TARGETS libdiorama EXPORT diorama-renderer DESTINATION lib INCLUDES DESTINATION include)
install(EXPORT diorama-renderer NAMESPACE diorama:: DESTINATION lib/cmake/diorama)
install(DIRECTORY include/diorama DESTINATION include)
configure_file(libdiorama.pc.in libdiorama.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/libdiorama.pc DESTINATION lib/pkgconfig)
