// The `bodies` service, for C++.
#pragma once

#include "frame.hpp"
#include "services.hpp"

#include <glm/matrix.hpp>

namespace dio {

struct Body {
    uint64_t id = 0; ///< Among those of all providers.
    glm::dvec3 center{0};
    glm::mat3 axes{1};
    uint32_t shape = 0;
    const float* underside = nullptr; ///< It lasts until the frame ends.

    /// Of a sphere round it.
    float radius() const { return glm::length(axes[0] + axes[1] + axes[2]); }

    float underside_at(glm::ivec2 cell) const {
        return underside != nullptr ? underside[cell.y * DIO_UNDERSIDE_SIDE + cell.x] : -1;
    }
};

/// Calls `visit(body)` for what every provider lists; see dio_bodies.list. Flat boxes are left out.
template <class Visit>
void for_each_body(const dio_host* host, uint32_t wanted, double radius, Visit visit) {
    for (uint32_t index = 0; const Service<dio_bodies> service{host, DIO_SERVICE_BODIES, index};
         ++index) {
        const dio_array list = service.call(&dio_bodies::list, wanted, radius);
        for (size_t item = 0; item < list.count; ++item) {
            dio_body given{};
            std::memcpy(&given, static_cast<const char*>(list.items) + item * list.stride,
                        std::min<size_t>(list.stride, sizeof given));
            const Body body{given.id ^ (uint64_t{index} << 56U),
                            {given.center[0], given.center[1], given.center[2]},
                            {to_vec3(given.axes), to_vec3(given.axes + 3), to_vec3(given.axes + 6)},
                            given.shape,
                            given.underside};
            if (std::isnormal(glm::determinant(body.axes)) &&
                std::isfinite(glm::length(body.center)))
                visit(body);
        }
    }
}

} // namespace dio
