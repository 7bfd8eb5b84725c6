// What the left button does in the picture: it selects things, and drags their handles and the sun.
#pragma once

#include "app/edit/placing.hpp"
#include "session.hpp"
#include "theme.hpp"

namespace dio {

class Handles {
public:
    /// Draws them within `area`, and answers the pointer.
    void show(Session& session, const Area& area);

private:
    enum class Grip { slide, east, up, south, turn, size, sun };

    /// Something that can be pressed.
    struct Target {
        Grip grip;
        Thing thing;
        size_t anchor = 0;
    };

    struct Drag {
        Target target;
        Record original;  ///< A drag starts from this in every frame, so that no rounding adds up.
        glm::dvec3 point; ///< Where the anchor was.
        glm::dvec2 pressed_at;
    };

    void show_markers(Session& session);
    void show_handles(const Session& session, const Fields& fields, const Anchor& anchor,
                      size_t number);
    void show_sun(const Session& session);
    /// Makes it the one under the pointer, if it is within reach and no other is. Returns whether
    /// it is lit.
    bool offer(const Target& target, double distance);
    void press(Session& session);
    static void follow(Session& session, const Drag& drag);

    std::optional<Target> hovered_;
    std::optional<Drag> drag_;
};

} // namespace dio
