// Compares the picture with a still of the same moment that has one plugin off.
#pragma once

#include "session.hpp"
#include "theme.hpp"

namespace dio {

class Wipe {
public:
    /// The items of a menu.
    void show_choices(Session& session, Controls& controls);
    /// Draws the still anew, once the camera and the scene have changed and come to rest.
    void refresh(Session& session, const Controls& controls, const RenderTarget* last_picture);
    void show(Session& session, const Area& area);

private:
    /// What a still is of.
    using Subject = std::tuple<std::string, Camera, double, uint64_t, glm::ivec2>;
    Subject subject(Session& session) const;

    std::string entry_; ///< Empty while there is no wipe.
    std::optional<Subject> drawn_;
    std::optional<Subject> last_seen_;
    RenderTarget still_;
    double share_ = 0.5; ///< Of the area, to the left of the divider.
};

} // namespace dio
