// The clock, and the keys of the tracks.
#pragma once

#include "session.hpp"
#include "theme.hpp"

namespace dio {

class Timeline {
public:
    /// In units of the font's size.
    static double height(const Scene& scene);
    void show(Session& session, Controls& controls, const Area& area);

    /// Stops there, with all that the tracks animate.
    static void scrub(Session& session, Controls& controls, double time);
    static void key_camera(Session& session);

private:
    /// Between seconds and the window.
    struct Ruler {
        double left, width, seconds;

        double x_of(double time) const { return left + width * time / seconds; }
        /// In steps of a tenth of a second.
        double time_at(double x) const;
    };

    void show_buttons(Session& session, Controls& controls);
    static void show_ruler(Session& session, Controls& controls, const Ruler& ruler);
    static void show_track(Session& session, Controls& controls, const Ruler& ruler, size_t index);

    double seconds_ = 0; ///< That the ruler spans. It holds still during a drag.
};

} // namespace dio
