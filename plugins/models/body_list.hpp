// What the `bodies` service lists.
#pragma once

#include "posing.hpp"

namespace models {

class BodyList {
public:
    BodyList() { bodies_.reserve(1024); }

    void clear() { bodies_.clear(); }
    /// One that lies on its side is left out, as its underside would be wrong.
    void add(const Role& role, uint32_t copy, const Pose& pose);
    dio_array as_array() const;

private:
    std::vector<dio_body> bodies_;
};

} // namespace models
