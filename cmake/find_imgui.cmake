# Defines the target imgui_with_backends, if Dear ImGui is here with its back ends for GLFW and
# OpenGL. Upstream has no build system, so every packaging differs; linking a program is the test.
option(DIORAMA_PANEL "Give the window its settings panel, if Dear ImGui is found" ON)
if(NOT DIORAMA_PANEL)
    return()
endif()

find_path(imgui_INCLUDE_DIR imgui.h PATH_SUFFIXES imgui)
find_path(imgui_BACKENDS_DIR imgui_impl_glfw.h PATH_SUFFIXES imgui imgui/backends)
find_path(imgui_STDLIB_DIR imgui_stdlib.h PATH_SUFFIXES imgui imgui/misc/cpp)
find_library(imgui_LIBRARY imgui)
find_library(imgui_STB_LIBRARY stb) # Debian's leaves its font code to this one.

if(imgui_INCLUDE_DIR AND imgui_BACKENDS_DIR AND imgui_STDLIB_DIR AND imgui_LIBRARY)
    set(imgui_folders ${imgui_INCLUDE_DIR} ${imgui_BACKENDS_DIR} ${imgui_STDLIB_DIR})
    set(imgui_libraries ${imgui_LIBRARY} glfw ${CMAKE_DL_LIBS})
    if(imgui_STB_LIBRARY)
        list(APPEND imgui_libraries ${imgui_STB_LIBRARY})
    endif()

    include(CheckCXXSourceCompiles)
    block()
        set(CMAKE_REQUIRED_INCLUDES ${imgui_folders})
        set(CMAKE_REQUIRED_LIBRARIES ${imgui_libraries})
        check_cxx_source_compiles([[
            #include <imgui.h>
            #include <imgui_impl_glfw.h>
            #include <imgui_impl_opengl3.h>
            #include <imgui_stdlib.h>
            int main() {
                std::string text;
                ImGui_ImplGlfw_NewFrame();
                ImGui_ImplOpenGL3_NewFrame();
                return ImGui::InputText("", &text);
            }]] imgui_links)
    endblock()
endif()

if(imgui_links)
    add_library(imgui_with_backends INTERFACE IMPORTED)
    target_include_directories(imgui_with_backends INTERFACE ${imgui_folders})
    target_link_libraries(imgui_with_backends INTERFACE ${imgui_libraries})
else()
    message(STATUS "No Dear ImGui with back ends for GLFW and OpenGL: the window will have no panel")
endif()
