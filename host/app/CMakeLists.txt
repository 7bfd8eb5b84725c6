find_package(CLI11 REQUIRED)
find_package(glfw3 REQUIRED)
find_package(nlohmann_json REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/find_imgui.cmake)

host_folder(system host_context)
host_folder(save host_scene host_system)
host_folder(profile host_gpu)
host_folder(reload diorama_core host_edit host_input host_system)
host_folder(validate host_input host_save host_shoot host_system)
host_folder(capture host_shoot host_system nlohmann_json::nlohmann_json OpenEXR::OpenEXR PNG::PNG
            stb_image_write)
host_folder(edit host_capture host_save host_shoot)
host_folder(window host_capture host_profile host_reload host_save glfw)
host_folder(cli host_capture host_glsl host_profile host_save host_validate host_window CLI11::CLI11)
target_compile_definitions(host_cli PRIVATE DIORAMA_VERSION="${PROJECT_VERSION}"
                           DIORAMA_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")

find_package(Fontconfig QUIET)
if(TARGET imgui_with_backends AND Fontconfig_FOUND)
    host_folder(panel host_profile host_window imgui_with_backends Fontconfig::Fontconfig)
    target_link_libraries(host_cli PUBLIC host_panel)
    target_compile_definitions(host_panel PUBLIC DIORAMA_HAS_PANEL)
endif()

add_executable(diorama main.cpp)
target_link_libraries(diorama PRIVATE host_cli)
add_dependencies(diorama libdiorama) # Whoever builds the one has the other.

# For tests/unit/NAME.
add_library(capture_code ALIAS host_capture)
add_library(host_code ALIAS host_cli)
