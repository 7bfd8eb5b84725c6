#include "roof_map.hpp"

namespace weather {

RoofMap::RoofMap(dio::Host host) : host_(host) {
    // Until the map is drawn, which a scene can prevent, all is under the open sky.
    host_.set("self_roofs_corner", glm::vec3(0, -1e4f, 0));
    host_.set("self_roofs_extent", glm::vec3(1));
}

void RoofMap::draw() {
    constexpr glm::vec3 extent(128, 1024, 128); // Metres.
    const dio::Frame frame = host_.frame();
    const int texels = frame.by_quality(256, 512, 768, 1024);
    if (std::exchange(texels_, texels) != texels) {
        depth_ = dio::gl::make_texture(
            {.format = GL_DEPTH_COMPONENT32F, .size = glm::ivec2(texels), .filter = GL_NEAREST});
    }

    // Moving by whole texels keeps the edges of dry patches still.
    const double texel = double{extent.x} / texels;
    const glm::vec3 center = frame.relative(glm::round(frame.origin() / texel) * texel);
    const glm::vec3 eye = center + glm::vec3(0, extent.y / 2, 0);
    // East is to the right and north is up; depth runs from 1 at the eye to 0 at the box's floor.
    const glm::mat4 view({1, 0, 0, 0}, {0, 0, 1, 0}, {0, -1, 0, 0}, {-eye.x, eye.z, -eye.y, 1});

    // Rain finds its way round anything finer.
    constexpr float detail_per_metre = 2;
    host_.draw_depth(
        {.view = view,
         .projection = dio::orthographic(glm::dvec3(extent.x, extent.z, extent.y) / 2.0),
         .size = glm::ivec2(texels),
         .texture = depth_,
         .lod_scale = detail_per_metre * static_cast<float>(texel),
         .omits = DIO_OMIT_UNDERGROWTH});

    host_.set_texture("self_roofs", depth_);
    host_.set("self_roofs_corner", center - extent / 2.0f);
    host_.set("self_roofs_extent", extent);
}

} // namespace weather
