// All that the land's shaders know beyond its tiles: colours, maps, and what a real land adds.
#pragma once

#include "color_map.hpp"
#include "land_shadow.hpp"
#include "settings.hpp"

namespace terrain {

class Appearance {
public:
    explicit Appearance(dio::Host host) : host_(host) {}

    void configure(const Settings& settings, const std::shared_ptr<const Land>& land);
    /// Once a frame.
    void update(const Settings& settings, const Land& land);

    /// The albedo at a point. A picture has its say in the fertility too. Any thread.
    glm::vec3 color_at(const Land& land, glm::dvec2 xz, Cover& cover) const;

    /// Whether a tile's own layers say which shader it needs.
    bool suits_tiles() const { return !color_map_ && !overview_; }

private:
    void load_textures(const Settings& settings, const Land& land);

    dio::Host host_;
    std::shared_ptr<const Land> land_;
    Palette palette_;
    dio::gl::Texture patterns_;
    dio::SharedTexture detail_texture_;
    std::optional<ColorMap> color_map_;
    std::pair<dio::Path, bool> color_map_request_;
    std::optional<Overview> overview_;
    LandShadow shadow_;
};

} // namespace terrain
