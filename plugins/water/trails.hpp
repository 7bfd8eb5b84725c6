// Where floating bodies have been lately, for their wakes.
#pragma once

#include <diorama/bodies.hpp>
#include <diorama/host.hpp>

#include <array>

namespace water {

struct Trail {
    static constexpr int most_marks = 13;
    static constexpr double interval = 2; ///< Seconds between marks.

    struct Mark {
        glm::dvec2 place{0};
        glm::vec2 velocity{0};
        double time = 0;
    };

    uint64_t id = 0;
    Mark now;
    std::array<Mark, most_marks> marks; ///< From the newest back.
    int mark_count = 0;

    /// A leap starts it afresh.
    void move_to(glm::dvec2 place, double time);
};

class Trails {
public:
    Trails() { trails_.reserve(most_trails); }

    /// In a simulate pass.
    void step(dio::Host host);
    /// Null for a body that has none.
    const Trail* find(uint64_t id) const;

private:
    static constexpr size_t most_trails = 256;

    std::vector<Trail> trails_;
};

} // namespace water
