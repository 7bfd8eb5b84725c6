// Point and spot lights.
#include "shadow_maps.hpp"
#include "slices.hpp"

#include <diorama/plugin.hpp>

namespace lights {
namespace {

constexpr int texels_per_lamp = sizeof(Lamp) / sizeof(glm::vec4);

constexpr int most_offered = 512;

class Lights : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    void update() {
        const dio::Ground ground = host.ground();
        lamps_.clear();
        for (const Light& light : settings.lights)
            lamps_.push_back(lamp_of(light, ground));

        const bool any_offered = gather_offered();
        const int groups = std::max(Slices::groups_for(lamps_.size()), 1);
        if (groups > groups_) allocate(groups);
        // Room is never given up, as that would recompile shaders while lamps come and go.
        lamps_.resize(std::max<size_t>(lamps_.size(), (groups_ - 1) * Slices::lamps_per_group + 1));

        // Switching the hook recompiles shaders at dusk, which is worth it only on a slow machine.
        const bool is_thrifty = frame->quality <= DIO_QUALITY_MEDIUM;
        const bool is_needed =
            any_offered || std::ranges::any_of(settings.lights, [&](const Light& light) {
                return !is_thrifty || gain(light) > 0;
            });
        host.enable_hook("local_lights", is_needed);
        shadow_maps_.plan(lamps_, is_needed ? shadow_slots() : 0);
        if (!is_needed) return;
        slices_.build(lamps_);
        host.set("self_slice_scale", slices_.scale());
        host.set("self_slice_offset", slices_.offset());
        upload(slice_texture_, {Slices::count, 3 * groups_}, GL_RGBA_INTEGER, GL_UNSIGNED_INT,
               slices_.masks().data());
        upload(lamp_texture_, {texels_per_lamp, lamps_.size()}, GL_RGBA, GL_FLOAT, lamps_.data());
    }

    void draw_shadows() { shadow_maps_.draw(lamps_); }

    void draw_bulbs() const {
        if (std::ranges::none_of(lamps_, [](const Lamp& lamp) { return lamp.bulb > 0; })) return;
        bulb_program_.use();
        glDisable(GL_CULL_FACE);
        glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(lamps_.size()));
    }

private:
    void allocate(int groups) {
        groups_ = groups;
        slice_texture_ = dio::gl::make_texture(
            {.format = GL_RGBA32UI, .size = {Slices::count, 3 * groups}, .filter = GL_NEAREST});
        lamp_texture_ =
            dio::gl::make_texture({.format = GL_RGBA32F,
                                   .size = {texels_per_lamp, groups * Slices::lamps_per_group},
                                   .filter = GL_NEAREST});
        glClearTexImage(lamp_texture_, 0, GL_RGBA, GL_FLOAT, nullptr);
        host.set_texture("self_slices", slice_texture_);
        host.set_texture("self_lamps", lamp_texture_);
        host.define("self_GROUPS", groups);
    }

    size_t shadow_slots() const {
        const size_t wanted = std::ranges::count_if(settings.lights, [&](const Light& light) {
            return light.shadows.value_or(settings.shadows);
        });
        const size_t offered = settings.shadows ? offered_ : 0;
        return std::min<size_t>(wanted + offered,
                                settings.shadow_budget.value_or(frame.by_quality(2, 6, 10, 12)));
    }

    float gain(const Light& light) const {
        return settings.intensity * switched_on(light, frame->sun->daylight);
    }

    /// A light that is off, or too far away to be seen, keeps its number but has no range.
    Lamp lamp_of(const Light& light, const dio::Ground& ground) const {
        if (gain(light) * light.intensity == 0) return {};
        glm::dvec3 position = light.position;
        if (light.on == Support::land) position.y += ground.height_or(dio::xz(position), 0);
        if (light.on == Support::water) {
            const double height = host.water().surface(dio::xz(position)).height;
            if (std::isfinite(height)) position.y += height;
        }
        if (!can_be_seen(position, light.range)) return {};
        Lamp lamp = make_lamp(light, frame.relative(position), gain(light));
        if (light.shadows.value_or(settings.shadows)) lamp.clearance = light.clearance;
        return lamp;
    }

    bool can_be_seen(glm::dvec3 position, float range) const {
        const double visible = 2.0 * frame.view().far_distance(); // Corners are further.
        return glm::distance(position, frame.origin()) <= visible + range;
    }

    /// Adds other plugins' lamps, the nearest if there are too many. False if none has any.
    bool gather_offered() {
        const size_t own = lamps_.size();
        offered_ = 0;
        for (uint32_t index = 0;
             const dio::Service<dio_lamps> service{host, DIO_SERVICE_LAMPS, index}; ++index) {
            const dio_array list = service.call(&dio_lamps::list);
            offered_ += list.count;
            for (size_t number = 0; number < list.count; ++number) {
                dio_lamp lamp{};
                std::memcpy(&lamp, static_cast<const char*>(list.items) + number * list.stride,
                            std::min<size_t>(list.stride, sizeof lamp));
                const glm::dvec3 position(lamp.position[0], lamp.position[1], lamp.position[2]);
                if ((lamp.flags & DIO_LAMP_DISTANT) == 0 && !can_be_seen(position, lamp.range))
                    continue;
                lamps_.push_back(make_lamp(lamp, frame.relative(position), settings.intensity));
                constexpr float housing = 12; // In radii of its bulb.
                if (settings.shadows)
                    lamps_.back().clearance = housing * (lamp.radius > 0 ? lamp.radius : 0.04f);
            }
        }
        if (lamps_.size() > own + most_offered) {
            const auto first = lamps_.begin() + static_cast<ptrdiff_t>(own);
            std::ranges::nth_element(
                first, first + most_offered, lamps_.end(), {},
                [](const Lamp& lamp) { return glm::length(lamp.position) - lamp.range; });
            lamps_.resize(own + most_offered);
        }
        return offered_ > 0;
    }

    static void upload(GLuint texture, glm::ivec2 size, GLenum format, GLenum type,
                       const void* texels) {
        glTextureSubImage2D(texture, 0, 0, 0, size.x, size.y, format, type, texels);
    }

    std::vector<Lamp> lamps_;
    size_t offered_ = 0;
    Slices slices_;
    ShadowMaps shadow_maps_{host};
    int groups_ = 0;
    dio::gl::Texture lamp_texture_;
    dio::gl::Texture slice_texture_;
    dio::Program bulb_program_ = host.program("bulb.vert bulb.frag");
};

} // namespace
} // namespace lights

DIO_PLUGIN(lights::Lights, "Point and spot lights, and those of models") {
    plugin.pass<&lights::Lights::draw_shadows>("shadows", DIO_STAGE_PREPARE,
                                               {.writes = "self_shadow_maps"});
    plugin.pass<&lights::Lights::draw_bulbs>("bulbs", DIO_STAGE_TRANSPARENT);
    plugin.hook("local_lights", "local_lights.glsl", 0, "self_shadow_maps");
}
