// A meadow of single blades that stream round the camera and bend in the wind.
#include "blade_renderer.hpp"
#include "clearings.hpp"

#include <diorama/plugin.hpp>

namespace grass {

class Grass : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host /*host*/, const Settings& settings) {
        settings.check_blade_limit();
    }

    void configure() const { settings.check_blade_limit(); }
    void update() {
        field_.stream(settings.distance, tile_size);
        field_.set_inputs();
        clearings_.update(settings.height);
        const float leaf_area = settings.density * settings.width * settings.height;
        host.set("self_cover", 1 - std::exp(-leaf_area));
        host.enable_hook("surface", blades_per_plot(settings) > 0);
    }

    void simulate() { simulation_.step(field_); }
    void draw(const dio::View& view) { renderer_.draw(view, field_, simulation_); }

    uint64_t stamp(const dio_view* view) const {
        return choose_detail(settings, frame, dio::View(*view)).range == 0 ? 1 : 0;
    }

private:
    Field field_{host, settings};
    Clearings clearings_{host};
    Simulation simulation_{host, settings};
    BladeRenderer renderer_{host, settings};
};

} // namespace grass

DIO_PLUGIN(grass::Grass, "An endless meadow of blades that bend in the wind") {
    constexpr const char* field = "self_ground_shape self_ground_soil";
    plugin.pass<&grass::Grass::simulate>("sway", DIO_STAGE_SIMULATE, {.writes = field});
    plugin.pass<&grass::Grass::draw>(
        "blades", DIO_STAGE_OPAQUE,
        {.reads = field, .writes = "self_ribbons", .stamp = dio::method<&grass::Grass::stamp>});
    // Before rain and snow change the ground's colour.
    plugin.hook("surface", "turf.glsl", -10);
}
