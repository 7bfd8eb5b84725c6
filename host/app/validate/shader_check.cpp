#include "shader_check.hpp"

#include "library/context/opengl.hpp"

namespace dio {
namespace {

/// Nothing tells which kind of view it is for, so one in which it compiles will do.
void try_unused(Programs& programs, dio_program& program, Problems& problems) {
    std::string first_error;
    for (const Variant variant : {Variant{}, {DIO_VIEW_COLOR}, {DIO_VIEW_DEPTH, "depth.glsl"}}) {
        try {
            programs.link(program, variant);
            return;
        } catch (const ShaderError& error) {
            if (first_error.empty()) first_error = error.what();
        }
    }
    problems.add(first_error + " (plugin \"" + program.scope->id + "\")");
}

} // namespace

void check_shaders(const Scene& scene, const Catalog& catalog, Log& log,
                   const RendererOptions& options) {
    Headless opengl(driver_options(true));
    Renderer renderer(scene, {64, 36}, opengl.driver, catalog, log, options);
    Problems problems;
    const auto gather = [&] {
        for (const Failure& failure : renderer.take_failures())
            problems.add(failure.message);
    };
    renderer.advance_to(0);
    gather();
    renderer.draw();
    gather();
    renderer.draw_data();
    for (const Section& entry : scene.entries())
        if (const Instance* instance = renderer.ensemble().find(entry.id);
            instance != nullptr && !instance->has_failed())
            for (dio_program* program : instance->programs_held.all<dio_program>())
                if (program->variants.empty())
                    try_unused(renderer.runtime().programs, *program, problems);
    gather();
    problems.raise();
}

} // namespace dio
