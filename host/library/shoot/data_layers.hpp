// A survey as pictures, and as a list of what it shows.
#pragma once

#include "classes.hpp"

namespace dio {

/// `by_copy` numbers the copies of an object apart.
Picture data_layer(const Survey& survey, const LayerRequest& request, const Classes& classes,
                   bool by_copy);

/// All that shows of one object.
struct Sighting {
    Survey::Identity identity;
    uint32_t id;
    uint8_t category;
    glm::ivec2 low, high; ///< The pixels in its box's corners, from the picture's top left.
    int64_t pixels = 0;
};

std::vector<Sighting> list_sightings(const Survey& survey, const Classes& classes, bool by_copy);

} // namespace dio
