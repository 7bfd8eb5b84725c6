# Each folder is a target, so a new test needs no line here:
#   plugins/NAME/   the small plugin NAME, which scenes in tests can name
#   unit/NAME/      unit_NAME, linked with NAME_code; no OpenGL
#   render/NAME/    render_NAME, which runs the real executable
#   frame/ reload/  frame_tests and reload_tests, which run the host in their own process
#   readers/        reader_tests, which load the readers in theirs
#   python/         each file is one test, of the Python package and so of libdiorama
#   places/         place_tests, which write maps with GDAL for the real executable

find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Test code waits on other processes; optimising it only slows the build.
add_compile_options(-O0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
file(CREATE_LINK ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/source SYMBOLIC)

function(list_folders result parent)
    file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/${parent}
         ${parent}/*/*.c ${parent}/*/*.cpp)
    list(TRANSFORM files REPLACE "/.*" "")
    list(REMOVE_DUPLICATES files)
    set(${result} ${files} PARENT_SCOPE)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC diorama::api fmt::fmt GTest::gmock GTest::gtest_main
                      nlohmann_json::nlohmann_json rapidcheck stb_image stb_image_write)

add_custom_target(test_plugins)
list_folders(names plugins)
foreach(name ${names})
    file(GLOB sources CONFIGURE_DEPENDS plugins/${name}/*.c plugins/${name}/*.cpp)
    file(GLOB shaders CONFIGURE_DEPENDS plugins/${name}/*)
    list(REMOVE_ITEM shaders ${sources})
    diorama_add_plugin(${name} ${sources} SHADERS ${shaders}
                       OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/plugins)
    add_dependencies(test_plugins ${name})
endforeach()

function(add_test_folder target folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c ${folder}/*.cpp)
    add_executable(${target} ${sources})
    target_link_libraries(${target} PRIVATE test_support ${ARGN})
    gtest_discover_tests(${target} TEST_PREFIX ${folder}/ DISCOVERY_MODE PRE_TEST
                         DISCOVERY_TIMEOUT 60
                         PROPERTIES TIMEOUT 600 ENVIRONMENT RC_PARAMS=seed=1)
endfunction()

list_folders(names unit)
foreach(name ${names})
    add_test_folder(unit_${name} unit/${name} $<TARGET_NAME_IF_EXISTS:${name}_code>)
endforeach()

find_package(GDAL CONFIG QUIET)
if(GDAL_FOUND)
    add_test_folder(place_tests places GDAL::GDAL)
endif()

list_folders(names render)
foreach(name ${names})
    add_test_folder(render_${name} render/${name})
endforeach()

add_test_folder(reader_tests readers host_runtime host_system OpenEXR::OpenEXR)
add_dependencies(reader_tests plugins test_plugins)
add_test_folder(abi_tests abi host_params)
add_subdirectory(abi)
add_test_folder(window_tests window)
add_test_folder(reload_tests reload host_code)
add_test_folder(frame_tests frame host_code)
add_subdirectory(fuzz)

# The distribution's interpreter is the one that has its packages. It cannot load a sanitized library.
if(NOT CMAKE_CXX_FLAGS MATCHES sanitize)
    file(GLOB scripts CONFIGURE_DEPENDS python/test_*.py)
endif()
foreach(script ${scripts})
    cmake_path(GET script STEM name)
    add_test(NAME python/${name} COMMAND /usr/bin/python3 -B -m pytest -q -p no:cacheprovider ${script})
    set_tests_properties(python/${name} PROPERTIES TIMEOUT 600 ENVIRONMENT
                         "PYTHONPATH=${PROJECT_BINARY_DIR}/python;DIORAMA_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
