
find_package(tomlplusplus REQUIRED)

host_folder(base diorama::api fmt::fmt Threads::Threads)
host_folder(params host_base tomlplusplus::tomlplusplus)
host_folder(gpu host_base  ${CMAKE_DL_LIBS})
host_folder(shaders host_gpu)
host_folder(runtime host_params host_shaders ${CMAKE_DL_LIBS})
host_folder(scene host_runtime)
host_folder(frame host_scene)

target_compile_definitions(host_base PRIVATE DIORAMA_PLUGIN_DIR="${DIORAMA_PLUGIN_DIR}"
                                             DIORAMA_DATA_DIR="${DIORAMA_DATA_DIR}")

add_library(diorama_core INTERFACE)
target_link_libraries(diorama_core INTERFACE host_frame)
