#include "survey.hpp"

#include "lens.hpp"

#include <diorama/grid.hpp>

namespace dio {

void Survey::take(Renderer& renderer, std::span<const LayerRequest> layers) {
    size = renderer.size;
    camera = renderer.camera();
    const bool is_round = camera.kind == DIO_PANORAMA;
    Survey drawn;
    for (int face = 0; face < (is_round ? 6 : 1); ++face) {
        const DataTarget& data =
            renderer.draw_data(wants(layers, Layer::flow),
                               wants(layers, Layer::normal) || wants(layers, Layer::albedo), face);
        renderer.raise_failures();
        (is_round ? drawn : *this).read(data, camera, layers);
        if (is_round) take_face(drawn, face);
    }
    previous_camera = renderer.continuity().previous_camera();
}

void Survey::read(const DataTarget& data, const Camera& seen_by,
                  std::span<const LayerRequest> layers) {
    size = data.size;
    camera = seen_by;
    read_texels(identities, data.id, size, GL_RGBA_INTEGER, GL_UNSIGNED_INT);
    if (wants(layers, Layer::normal)) read_texels(normals, data.normal, size, GL_RGBA, GL_FLOAT);
    if (wants(layers, Layer::flow)) read_texels(motions, data.motion, size, GL_RGBA, GL_FLOAT);
    if (wants(layers, Layer::albedo)) read_texels(albedos, data.albedo, size, GL_RGBA, GL_FLOAT);
    if (!wants(layers, Layer::depth) && !wants(layers, Layer::flow)) return;

    // From the depth buffer, which also has what a shader writes to gl_FragDepth.
    read_texels(depths, data.depth, size, GL_DEPTH_COMPONENT, GL_FLOAT);
    const glm::dmat4 lens = camera.projection(size);
    for (size_t index = 0; index < depths.size(); ++index) {
        const double depth = depths[index];
        const double metres = camera.kind == DIO_ORTHOGRAPHIC ? (lens[3][2] - depth) / lens[2][2]
                                                              : lens[3][2] / (depth + lens[2][2]);
        depths[index] = identities[index].instance != 0 ? static_cast<float>(metres) : INFINITY;
    }
}

/// Takes the pixels of a panorama that lie in one of its faces.
void Survey::take_face(const Survey& drawn, int face) {
    const Lens lens(camera, size);
    const glm::dmat3 into_face(camera.view(camera.position, face));
    const size_t count = static_cast<size_t>(size.x) * size.y;
    for_each_cell(size, [&](glm::ivec2 pixel) {
        const glm::dvec3 seen =
            into_face * lens.unproject({pixel.x + 0.5, size.y - pixel.y - 0.5}, 1);
        if (-seen.z < 0.99999 * std::max(std::abs(seen.x), std::abs(seen.y))) return;
        const glm::ivec2 texel =
            (0.5 + glm::dvec2(seen) / (-2 * Camera::face_reach * seen.z)) * glm::dvec2(drawn.size);
        const size_t to = static_cast<size_t>(pixel.y) * size.x + pixel.x;
        const auto take = [&](auto member) {
            if ((drawn.*member).empty()) return;
            (this->*member).resize(count);
            (this->*member)[to] =
                (drawn.*member)[static_cast<size_t>(texel.y) * drawn.size.x + texel.x];
        };
        take(&Survey::identities);
        take(&Survey::depths);
        take(&Survey::normals);
        take(&Survey::motions);
        take(&Survey::albedos);
        if (!drawn.depths.empty()) depths[to] /= static_cast<float>(-seen.z);
    });
}

} // namespace dio
