find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)

bundled_plugin(route nlohmann_json::nlohmann_json pugixml::pugixml)
