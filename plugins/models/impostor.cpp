#include "impostor.hpp"

#include "srgb.hpp"

#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace models {
namespace {

constexpr int canvas_pixels = 2 * impostor_pixels; // Four samples a texel.

float wedge(glm::vec2 a, glm::vec2 b) {
    return a.x * b.y - a.y * b.x;
}

/// The mipmap whose texels are about as large as a pixel.
const Bitmap& fitting_level(const Mipmaps& levels, float texture_area, float pixel_area) {
    size_t level = 0;
    while (level + 1 < levels.size() &&
           texture_area * static_cast<float>(levels[level].texels.size()) > 3 * pixel_area)
        ++level;
    return levels[level];
}

/// One orthographic picture, with a depth buffer.
class Canvas {
public:
    Canvas(glm::vec3 to_eye, glm::vec3 half_size) {
        const glm::vec3 right = glm::normalize(glm::cross(glm::vec3(0, 1, 0), to_eye));
        projection_ = glm::transpose(glm::mat3(
            right / half_size.x, glm::cross(to_eye, right) / half_size.y, to_eye / half_size.z));
    }

    void draw(const std::array<Vertex, 3>& vertices, const Paint& paint) {
        std::array<glm::vec2, 3> pixels{};
        glm::vec3 depths{0};
        Attributes attributes;
        for (int corner = 0; corner < 3; ++corner) {
            const Vertex& vertex = vertices[corner];
            const glm::vec3 point = projection_ * vertex.position * 0.5f + 0.5f;
            pixels[corner] = glm::vec2(point) * float{canvas_pixels} - 0.5f;
            depths[corner] = point.z;
            attributes.normals[corner] = vertex.normal;
            attributes.colors[corner] = glm::sqrt(paint.color) * glm::vec3(vertex.color) / 255.0f;
            const glm::vec4 mapping = paint.uv_to_texture;
            attributes.places[corner] = {
                vertex.uv * glm::vec2(mapping) + glm::vec2(mapping.z, mapping.w), 0};
        }
        const float area = wedge(pixels[1] - pixels[0], pixels[2] - pixels[0]);
        if (std::abs(area) < 1e-6f) return;
        if (area < 0 && !paint.is_foliage) attributes.normals *= -1.0f;
        if (paint.cutout) {
            const glm::mat3& places = attributes.places;
            const float texture_area = wedge(places[1] - places[0], places[2] - places[0]);
            attributes.cutout =
                &fitting_level(*paint.cutout, std::abs(texture_area), std::abs(area));
        }

        const glm::vec2 low = glm::min(pixels[0], glm::min(pixels[1], pixels[2]));
        const glm::vec2 high = glm::max(pixels[0], glm::max(pixels[1], pixels[2]));
        const glm::ivec2 first = glm::max(glm::ivec2(glm::ceil(low)), 0);
        const glm::ivec2 last = glm::min(glm::ivec2(glm::floor(high)), canvas_pixels - 1);
        for (int y = first.y; y <= last.y; ++y)
            for (int x = first.x; x <= last.x; ++x) {
                const glm::vec2 a = pixels[0] - glm::vec2(x, y);
                const glm::vec2 b = pixels[1] - glm::vec2(x, y);
                const glm::vec2 c = pixels[2] - glm::vec2(x, y);
                const glm::vec3 weights = glm::vec3(wedge(b, c), wedge(c, a), wedge(a, b)) / area;
                if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0)
                    shade({x, y}, weights, glm::dot(weights, depths), attributes);
            }
    }

    ImpostorView finish() const {
        ImpostorView view{make_mipmaps(halved(color_)), make_mipmaps(halved(normal_))};
        keep_coverage(view.color);
        const Mipmaps depths = make_mipmaps(halved(depth_));
        for (size_t level = 0; level < depths.size(); ++level)
            for (size_t texel = 0; texel < depths[level].texels.size(); ++texel)
                view.shape[level].texels[texel].a = depths[level].texels[texel].r;
        return view;
    }

private:
    /// A column for each corner.
    struct Attributes {
        glm::mat3 normals{0};
        glm::mat3 colors{0}; // Square roots.
        glm::mat3 places{0}; // In the texture.
        const Bitmap* cutout = nullptr;
    };

    void shade(glm::ivec2 pixel, glm::vec3 weights, float depth, const Attributes& attributes) {
        float& nearest = nearest_[pixel.y * canvas_pixels + pixel.x];
        if (depth < nearest) return;
        glm::vec3 color = attributes.colors * weights;
        if (const Bitmap* cutout = attributes.cutout) {
            const glm::vec2 place = glm::fract(attributes.places * weights);
            const glm::ivec2 at =
                glm::min(glm::ivec2(place * glm::vec2(cutout->size)), cutout->size - 1);
            const glm::u8vec4 texel = cutout->at(at.x, at.y);
            if (texel.a < solid_alpha) return;
            color *= glm::vec3(roots_[texel.r], roots_[texel.g], roots_[texel.b]);
        }
        nearest = depth;
        color_.at(pixel.x, pixel.y) = to_bytes({color, 1});
        normal_.at(pixel.x, pixel.y) = to_bytes({attributes.normals * weights * 0.5f + 0.5f, 1});
        depth_.at(pixel.x, pixel.y) = to_bytes({depth, 0, 0, 1});
    }

    /// The square root of what each sRGB byte stands for.
    static std::array<float, 256> tabulate_roots() {
        std::array<float, 256> roots{};
        for (size_t byte = 0; byte < roots.size(); ++byte)
            roots[byte] = std::sqrt(linear_from_srgb(glm::vec3(static_cast<float>(byte) / 255)).r);
        return roots;
    }

    glm::mat3 projection_{1};
    std::array<float, 256> roots_ = tabulate_roots();
    Bitmap color_{glm::ivec2(canvas_pixels)};
    Bitmap normal_{color_.size};
    Bitmap depth_{color_.size};
    std::vector<float> nearest_ = std::vector<float>(color_.texels.size(), 0);
};

ImpostorView bake_view(const Mesh& mesh, std::span<const Paint> paints, Canvas canvas) {
    for (const Piece& piece : mesh.pieces) {
        const std::span vertices = mesh.geometry.vertices_of(piece.range);
        const std::span indices = mesh.geometry.indices_of(piece.range);
        for (size_t at = 0; at + 2 < indices.size(); at += 3)
            canvas.draw(
                {vertices[indices[at]], vertices[indices[at + 1]], vertices[indices[at + 2]]},
                paints[piece.material]);
    }
    return canvas.finish();
}

} // namespace

Impostor bake_impostor(const Mesh& mesh, std::span<const Paint> paints) {
    float reach = 0.01f * mesh.radius;
    for (const Vertex& vertex : mesh.geometry.vertices)
        reach = std::max(reach, glm::length(glm::vec2(vertex.position.x, vertex.position.z)));

    Impostor impostor{{reach, mesh.radius}};
    for (int ring = 0; ring < impostor_elevations; ++ring)
        for (int step = 0; step < impostor_azimuths; ++step) {
            const float azimuth =
                glm::radians(360.0f * static_cast<float>(step) / impostor_azimuths);
            const float elevation =
                glm::radians(impostor_lowest + impostor_rise * static_cast<float>(ring));
            const glm::vec3 to_eye{std::sin(azimuth) * std::cos(elevation), std::sin(elevation),
                                   std::cos(azimuth) * std::cos(elevation)};
            impostor.views.push_back(
                bake_view(mesh, paints, Canvas(to_eye, {impostor.half_size, mesh.radius})));
        }
    return impostor;
}

} // namespace models
