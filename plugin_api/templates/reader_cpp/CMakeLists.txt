cmake_minimum_required(VERSION 3.25)
project(my_effect LANGUAGES CXX)

find_package(diorama REQUIRED)
diorama_add_plugin(my_effect reader.cpp)
