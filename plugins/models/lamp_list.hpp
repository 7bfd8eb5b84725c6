// The lights in models' files, as the `lamps` service offers them.
#pragma once

#include "posing.hpp"

#include <diorama/services/lamps.h>

namespace models {

/// Keeps its storage from frame to frame.
class LampList {
public:
    void clear() { lamps_.clear(); }

    /// Those of the copy's part or, with `whole`, of every part.
    void add(const Figure& figure, const Role& role, const Copy& copy, const dio::Frame& frame,
             bool whole);

    dio_array as_array() const {
        return {lamps_.data(), static_cast<uint32_t>(lamps_.size()), sizeof(dio_lamp)};
    }

private:
    Posture posture_;
    std::vector<dio_lamp> lamps_;
};

} // namespace models
