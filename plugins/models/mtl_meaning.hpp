// Translates an MTL material from the habits of many exporters into physical terms.
#pragma once

#include "material.hpp"
#include "statements.hpp"

#include <tiny_obj_loader.h>

#include <map>

namespace models {

/// Where a material last has each keyword. tinyobjloader does not tell a default from a value.
using KeywordPlaces = std::map<std::string_view, std::string>;

/// `material` has its name and maps already.
void interpret(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given,
               Warnings& warnings);

} // namespace models
