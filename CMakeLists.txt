cmake_minimum_required(VERSION 3.25)
project(diorama VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "A plugin-based OpenGL renderer for landscapes and graphics effects")

option(DIORAMA_WERROR "Treat compiler warnings as errors" OFF)
find_package(GTest QUIET)
find_package(rapidcheck QUIET)
if(GTest_FOUND AND rapidcheck_FOUND)
    set(can_test ON)
endif()
option(DIORAMA_BUILD_TESTS "Build the tests; needs GoogleTest and RapidCheck" ${can_test})
option(DIORAMA_FUZZ "Link the fuzzers with libFuzzer; needs Clang" OFF)

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF) # There are none, and scanning would turn unity builds off.
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(OpenEXR 3 REQUIRED)
find_package(PNG REQUIRED)
include(cmake/header_libraries.cmake)

# The build folder has the layout of an installation, so the executable finds its files one way.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(DIORAMA_PLUGIN_DIR lib/diorama/plugins)
set(DIORAMA_DATA_DIR share/diorama)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${DIORAMA_DATA_DIR})
foreach(folder assets config shaders plugin_api/templates)
    cmake_path(GET folder FILENAME name)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder}
         ${PROJECT_BINARY_DIR}/${DIORAMA_DATA_DIR}/${name} SYMBOLIC)
endforeach()

add_subdirectory(plugin_api)

# After plugin_api, whose only compiled file is the generated OpenGL loader.
add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${DIORAMA_WERROR}>:-Werror>
                    # The ABI's structs are meant to be initialised in part: zero means default.
                    -Wno-missing-field-initializers
                    # GCC's -Wconversion leaves this out of C++; make Clang agree.
                    $<$<COMPILE_LANGUAGE:CXX>:-Wno-sign-conversion>)

add_subdirectory(host)
add_subdirectory(plugins)
include(cmake/package.cmake)

if(DIORAMA_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
