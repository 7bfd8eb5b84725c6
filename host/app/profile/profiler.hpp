// What each pass costs.
#pragma once

#include "core/gpu/driver.hpp"
#include "core/runtime/observer.hpp"
#include "query.hpp"

#include <array>
#include <vector>

namespace dio {

struct PassCost {
    /// "terrain.ground", or "terrain.ground in shadows.maps" within a view that a pass asked for.
    std::string name;
    double milliseconds = 0; ///< Without the passes nested in it.
    double draws = 0;
    double triangles = 0;
};

/// Times passes with timer queries on a GPU. A software renderer does its work when it is waited
/// for, so there each pass ends with glFinish, which slows the frame down.
class Profiler final : public Observer {
public:
    explicit Profiler(const Driver& driver) : waits_(driver.is_software()) {}

    void begin(std::string_view pass) override;
    void end() override;

    /// Adds up the frame before the one just drawn, whose queries a GPU has answered by now.
    void end_frame();
    /// The mean of a frame since the last call, in the order that the passes first ran.
    std::vector<PassCost> take_means();

private:
    /// A stretch in which one pass ran and no other.
    struct Stretch {
        size_t pass = 0;
        gl::Query time = gl::make_query(GL_TIME_ELAPSED);
        gl::Query triangles = gl::make_query(GL_PRIMITIVES_GENERATED);
        double seconds = 0;
        uint64_t draws = 0;
    };
    struct Recording {
        std::vector<Stretch> stretches;
        size_t used = 0;
    };

    void start_stretch();
    void stop_stretch();

    bool waits_;
    std::vector<PassCost> sums_;
    int frames_ = 0;
    std::vector<size_t> open_; ///< Indices into `sums_`, outermost first.
    Recording drawing_;
    Recording drawn_;
};

} // namespace dio
