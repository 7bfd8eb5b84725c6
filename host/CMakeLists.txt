find_package(CLI11 REQUIRED)
find_package(OpenGL REQUIRED COMPONENTS EGL)
find_package(glfw3 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tinyexr REQUIRED)
find_package(tomlplusplus REQUIRED)

# Each folder is a library that may use those before it, and only those.
add_library(host_code INTERFACE)
set(below diorama::api fmt::fmt)
macro(host_folder name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(host_${name} STATIC ${sources})
    target_include_directories(host_${name} PUBLIC .)
    target_link_libraries(host_${name} PUBLIC ${below} ${ARGN})
    target_link_libraries(host_code INTERFACE host_${name})
    set(below host_${name})
endmacro()

host_folder(base Threads::Threads)
host_folder(params tomlplusplus::tomlplusplus)
host_folder(gpu OpenGL::EGL PkgConfig::stb)
host_folder(shaders)
host_folder(plugins ${CMAKE_DL_LIBS})
host_folder(scene)
host_folder(frame)
host_folder(reload)
host_folder(validate)
host_folder(capture nlohmann_json::nlohmann_json tinyexr::tinyexr)
host_folder(cli CLI11::CLI11)
add_library(capture_code ALIAS host_capture) # For tests/unit/capture.

target_compile_definitions(host_base PRIVATE DIORAMA_PLUGIN_DIR="${DIORAMA_PLUGIN_DIR}"
                                             DIORAMA_DATA_DIR="${DIORAMA_DATA_DIR}")
target_compile_definitions(host_cli PRIVATE DIORAMA_VERSION="${PROJECT_VERSION}")

add_executable(diorama main.cpp)
target_link_libraries(diorama PRIVATE host_code)
