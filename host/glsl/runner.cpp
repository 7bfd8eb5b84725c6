#include "runner.hpp"

#include "core/base/words.hpp"
#include "parameters.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

const ShaderCode& announced_code(const Instance& instance) {
    const auto& code = *static_cast<const ShaderCode*>(instance.type().code.get());
    for (const std::string& warning : code.warnings)
        Host(&instance).warn(warning);
    return code;
}

Runner*& runner_of(void* self) {
    return *static_cast<Runner**>(self);
}

} // namespace

const dio_plugin Runner::callbacks{
    .size = sizeof(dio_plugin),
    .abi_version = DIO_ABI_VERSION,
    .state_size = sizeof(void*),
    .check =
        [](const dio_host* host) {
            return guarded(host, [&] {
                check_textures(Instance::of(host), announced_code(Instance::of(host)).header);
            });
        },
    .create =
        [](void* self, const dio_host* host) {
            return guarded(host, [&] { runner_of(self) = new Runner(Instance::of(host)); });
        },
    .destroy = [](void* self, const dio_host* /*host*/) { delete runner_of(self); },
    .configure =
        [](void* self, const dio_host* host) {
            return guarded(host, [&] { runner_of(self)->configure(); });
        },
    .update =
        [](void* self, const dio_host* host) {
            return guarded(host, [&] { runner_of(self)->update(); });
        }};

Runner::Runner(Instance& instance)
    : instance_(instance), host_(&instance), code_(announced_code(instance)),
      effect_(instance, code_) {
    introduce();
    const ShaderHeader& header = code_.header;
    std::string material;
    for (const auto& [word, define] : {std::pair("self_material", " self_HAS_MATERIAL"),
                                       {"coat", " DIO_COAT"},
                                       {"sheen", " DIO_SHEEN"}})
        if (code_.has(word)) material += define;
    if (header.state) state_.emplace(host_, *header.state, instance.type().params);
    if (header.has_shape) shape_ = host_.program("runner/shape.vert runner/shape.frag", material);
    if (header.mesh) {
        const bool cuts = !header.mesh->is_transparent && code_.has("opacity");
        mesh_ = host_.program("runner/mesh.vert runner/mesh.frag",
                              "DIO_MOVING DIO_MESH" + material + (cuts ? " DIO_CUTOUT" : ""));
    }
    if (!header.has_sky) return;
    sky_ = host_.program("runner/sky.frag");
    sky_maps_.emplace_back(host_.program("runner/sky_map.frag"), host_.target({256, 256}));
    sky_maps_.emplace_back(host_.program("runner/sky_map.frag", "self_GATHERS"),
                           host_.target({16, 16}));
    host_.set_texture("self_sky_map", sky_maps_[0].second->texture);
    host_.set_texture("self_sky_glow", sky_maps_[1].second->texture);
}

/// Tells the composer what to compile. A reader may have put further files into that, which can
/// have changed since the plugin was loaded.
void Runner::introduce() {
    bool has_companions = false;
    for (const std::string_view line : split_lines(code_.text)) {
        const std::vector<std::string> parts =
            line.starts_with("#line ") ? split(line, "\"") : std::vector<std::string>();
        if (parts.size() < 2 || !path_exists(parts[1]) || fs::equivalent(parts[1], code_.file))
            continue;
        host_.watch_file(parts[1]);
        has_companions = true;
    }
    const Catalog& catalog = instance_.runtime.catalog;
    instance_.scope.source = {
        code_.file, has_companions
                        ? ShaderCode(instance_.type().file, catalog.home(), catalog.readers()).text
                        : code_.text};
    instance_.scope.preamble = code_.preamble;
}

const Numbers& Runner::numbers_of(std::string_view name) const {
    return instance_.values().values[find_param(instance_.type().params, name).value_or(0)].numbers;
}

void Runner::configure() {
    share_params(instance_, code_.header);
    if (state_) state_->configure(instance_.values());
    if (!code_.header.mesh) return;
    constexpr double most_vertices = 1e8;
    const auto count = [this](const std::string& formula) {
        return Formula(formula, instance_.type().params).value(instance_.values(), {1, 1});
    };
    vertices_ = count(code_.header.mesh->vertices);
    instances_ = count(code_.header.mesh->instances);
    if (1.0 * vertices_ * instances_ > most_vertices)
        throw InputError(
            code_.file,
            fmt::format("{} instances of {} vertices are over the limit of 100 million in all",
                        instances_, vertices_));
}

void Runner::update() {
    if (!shape_) return;
    const Numbers& position = numbers_of("position");
    glm::dvec3 middle(position[0], position[1], position[2]);
    const double on = numbers_of("on")[0];
    const double below = on == 1   ? host_.ground().height(xz(middle))
                         : on == 2 ? host_.water().surface(xz(middle)).height
                                   : 0;
    if (std::isfinite(below)) middle.y += below;
    host_.set("self_box_middle", host_.frame().relative(middle));
    host_.set("self_box_motion",
              glm::vec3(previous_middle_.follow(host_.frame(), middle) - middle));
}

void Runner::step(const View& /*view*/) {
    if (state_) state_->step();
}

void Runner::prepare(const View& view) {
    effect_.draw_buffers(true, view);
    for (const auto& [program, target] : sky_maps_)
        program.draw_fullscreen(*target.get());
}

// By the far faces of its box, which show from inside it too. The shader does the clipping.
void Runner::draw_shape(const View& /*view*/) {
    shape_.use();
    glCullFace(GL_FRONT);
    glEnable(GL_DEPTH_CLAMP);
    glDisable(GL_CLIP_DISTANCE0);
    glDrawArrays(GL_TRIANGLES, 0, 36);
}

void Runner::draw_mesh(const View& /*view*/) {
    mesh_.use();
    if (code_.header.mesh && code_.header.mesh->is_two_sided) glDisable(GL_CULL_FACE);
    glDrawArraysInstanced(GL_TRIANGLES, 0, vertices_, instances_);
}

void Runner::draw_sky(const View& /*view*/) {
    sky_.draw_fullscreen();
}

void Runner::draw_effect(const View& view) {
    effect_.draw_buffers(false, view);
    effect_.draw_over_picture(view);
}

} // namespace dio
