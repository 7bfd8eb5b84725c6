// Brings one cascade of a field up to date.
#pragma once

#include "field.hpp"

namespace bounce {

class Tracer {
public:
    explicit Tracer(dio::Host host);

    /// Turns what the scene has in `grid` into voxels, lights them, and traces the probes before
    /// them. Unless it `is_traced` already, the field's own light is not asked for.
    void refresh(Field& field, int cascade, const Grid& grid, bool is_traced) const;

private:
    void gather(const Grid& grid) const;

    dio::Host host_;
    dio::gl::Buffer work_;
    dio::Program sky_ = host_.program("sky.comp");
    dio::Program keep_ = host_.program("keep.comp");
    dio::Program light_ = host_.program("light.comp");
    dio::Program trace_ = host_.program("trace.comp");
    dio::Program pool_ = host_.program("pool.comp");
    dio::Program mark_ = host_.program("pool.comp", "self_VOXELS");
};

} // namespace bounce
