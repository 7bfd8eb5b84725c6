// Runs a shader plugin: the callbacks that a library would have brought itself.
#pragma once

#include "effect.hpp"
#include "state.hpp"

#include <diorama/motion.hpp>

namespace dio {

class Runner {
public:
    /// For a PluginType whose `code` is a ShaderCode. Their `self` points to a pointer to a Runner.
    static const dio_plugin callbacks;

    explicit Runner(Instance& instance);

    void configure();
    void update();

    // The passes.
    void step(const View& view);
    void prepare(const View& view);
    void draw_shape(const View& view);
    void draw_mesh(const View& view);
    void draw_sky(const View& view);
    void draw_effect(const View& view);

private:
    const Numbers& numbers_of(std::string_view name) const;
    void introduce();

    Instance& instance_;
    Host host_;
    const ShaderCode& code_;
    Effect effect_;
    std::optional<State> state_;

    Program shape_;
    Previous<glm::dvec3> previous_middle_;

    Program mesh_;
    int vertices_ = 0;
    int instances_ = 0;

    Program sky_;
    std::vector<std::pair<Program, Target>> sky_maps_;
};

/// A pass of a Runner as a dio_pass's function.
template <auto part>
dio_status run_part(void* self, const dio_host* host, const dio_view* view) {
    return guarded(host, [&] { (*static_cast<Runner**>(self)->*part)(View(*view)); });
}

} // namespace dio
