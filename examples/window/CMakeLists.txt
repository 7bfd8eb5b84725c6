cmake_minimum_required(VERSION 3.25)
project(window LANGUAGES C)

find_package(diorama REQUIRED)
find_package(glfw3 REQUIRED)

add_executable(window main.c)
target_link_libraries(window PRIVATE diorama::renderer glfw)
