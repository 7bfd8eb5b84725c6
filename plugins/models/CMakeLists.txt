find_package(meshoptimizer REQUIRED)

file(GLOB obj_sources CONFIGURE_DEPENDS obj/*.cpp)
bundled_plugin(models meshoptimizer::meshoptimizer tiny_obj_loader)
target_sources(models_code PRIVATE ${obj_sources})

# Not every system has packages of these. Without them, a glTF file gets a message that says so.
find_library(tinygltf_LIBRARY tinygltf)
find_library(draco_LIBRARY draco)
if(tinygltf_LIBRARY AND draco_LIBRARY)
    find_package(nlohmann_json REQUIRED)
    file(GLOB gltf_sources CONFIGURE_DEPENDS gltf/*.cpp)
    add_library(gltf_code OBJECT ${gltf_sources})
    target_include_directories(gltf_code PRIVATE .)
    target_link_libraries(gltf_code PUBLIC diorama::api fmt::fmt nlohmann_json::nlohmann_json
                          ${tinygltf_LIBRARY} ${draco_LIBRARY})
    target_link_libraries(models_code PUBLIC gltf_code)
    target_compile_definitions(models_code PUBLIC DIORAMA_HAS_GLTF)
endif()
