#include "impostor.hpp"

#include <diorama/geometry.hpp>
#include <diorama/image.hpp>
#include <diorama/srgb.hpp>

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

/// The texture repeats.
int texel_index(float coordinate, int size) {
    const float within = coordinate - std::floor(coordinate);
    return std::min(static_cast<int>(within * static_cast<float>(size)), size - 1);
}

/// The mipmap whose texels are about as large as a pixel.
const Bitmap& fitting_level(const Mipmaps& levels, float texture_area, float pixel_area) {
    size_t level = 0;
    while (level + 1 < levels.size() &&
           texture_area * static_cast<float>(levels[level].cells.size()) > 3 * pixel_area)
        ++level;
    return levels[level];
}

/// One orthographic picture, with a depth buffer.
class Canvas {
public:
    Canvas(glm::vec3 to_eye, glm::vec3 half_size) {
        const glm::vec3 right = dio::level_axes(to_eye)[0];
        projection_ = glm::transpose(glm::mat3(
            right / half_size.x, glm::cross(to_eye, right) / half_size.y, to_eye / half_size.z));
    }

    void draw(const std::array<Vertex, 3>& vertices, const Paint& paint) {
        std::array<glm::vec2, 3> pixels{};
        Attributes attributes;
        for (int corner = 0; corner < 3; ++corner) {
            const Vertex& vertex = vertices[corner];
            const glm::vec3 point = projection_ * vertex.position * 0.5f + 0.5f;
            pixels[corner] = glm::vec2(point) * float{canvas_pixels} - 0.5f;
            attributes.depths[corner] = point.z;
            attributes.normals[corner] = vertex.normal;
            attributes.colors[corner] = glm::sqrt(paint.color) * glm::vec3(vertex.color) / 255.0f;
            attributes.places[corner] = {paint.uv_to_texture * glm::vec3(vertex.uv, 1), 0};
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

        fill(pixels, area, attributes);
    }

    ImpostorView finish() const {
        Bitmap color{glm::ivec2(impostor_pixels)};
        Bitmap normal = color;
        Bitmap depth = color;
        for (int y = 0; y < impostor_pixels; ++y)
            for (int x = 0; x < impostor_pixels; ++x) {
                const auto [mean, share] = resolve(x, y);
                if (share == 0) continue;
                color[{x, y}] = dio::to_bytes({mean.color, share});
                normal[{x, y}] = dio::to_bytes({mean.normal * 0.5f + 0.5f, share});
                depth[{x, y}] = dio::to_bytes({mean.depth, 0, 0, share});
            }
        ImpostorView view{make_mipmaps(color, Content::data), make_mipmaps(normal, Content::data)};
        keep_coverage(view.color);
        const Mipmaps depths = make_mipmaps(depth, Content::data);
        for (size_t level = 0; level < depths.size(); ++level)
            for (size_t texel = 0; texel < depths[level].cells.size(); ++texel)
                view.shape[level].cells[texel].a = depths[level].cells[texel].r;
        return view;
    }

private:
    /// A column for each corner.
    struct Attributes {
        glm::mat3 normals{0};
        glm::mat3 colors{0}; // Square roots.
        glm::mat3 places{0}; // In the texture.
        glm::vec3 depths{0};
        const Bitmap* cutout = nullptr;
    };

    struct Sample {
        float depth = 0; // 0 is empty, and 1 the nearest.
        glm::vec3 color{0};
        glm::vec3 normal{0};
    };

    /// In each row, visits the stretch where all three barycentric weights are positive.
    void fill(const std::array<glm::vec2, 3>& pixels, float area, const Attributes& attributes) {
        const auto [a, b, c] = pixels;
        const glm::vec3 at_origin = glm::vec3(wedge(b, c), wedge(c, a), wedge(a, b)) / area;
        const glm::vec3 per_column = glm::vec3(b.y - c.y, c.y - a.y, a.y - b.y) / area;
        const glm::vec3 per_row = glm::vec3(c.x - b.x, a.x - c.x, b.x - a.x) / area;
        const auto [bottom, top] = std::minmax({a.y, b.y, c.y});
        const int last_row = std::min(static_cast<int>(std::floor(top)), canvas_pixels - 1);
        for (int y = std::max(static_cast<int>(std::ceil(bottom)), 0); y <= last_row; ++y) {
            const glm::vec3 at_row = at_origin + per_row * static_cast<float>(y);
            float left = std::max(std::min({a.x, b.x, c.x}), 0.0f);
            float right = std::min(std::max({a.x, b.x, c.x}), canvas_pixels - 1.0f);
            for (int edge = 0; edge < 3; ++edge) {
                if (per_column[edge] > 0) left = std::max(left, -at_row[edge] / per_column[edge]);
                if (per_column[edge] < 0) right = std::min(right, -at_row[edge] / per_column[edge]);
            }
            if (left > right) continue;
            for (int x = static_cast<int>(std::ceil(left)); x <= static_cast<int>(right); ++x)
                shade(samples_[y * canvas_pixels + x], at_row + per_column * static_cast<float>(x),
                      attributes);
        }
    }

    /// The mean of a texel's samples that are not empty, and their share.
    std::pair<Sample, float> resolve(int x, int y) const {
        Sample sum;
        float count = 0;
        for (const int offset : {0, 1, canvas_pixels, canvas_pixels + 1}) {
            const Sample& sample = samples_[2 * (y * canvas_pixels + x) + offset];
            sum = {sum.depth + sample.depth, sum.color + sample.color, sum.normal + sample.normal};
            if (sample.depth > 0) ++count;
        }
        if (count == 0) return {};
        return {{sum.depth / count, sum.color / count, sum.normal / count}, count / 4};
    }

    void shade(Sample& sample, glm::vec3 weights, const Attributes& attributes) const {
        const float depth = glm::dot(weights, attributes.depths);
        if (depth <= sample.depth) return;
        glm::vec3 color = attributes.colors * weights;
        if (const Bitmap* cutout = attributes.cutout) {
            const glm::vec3 place = attributes.places * weights;
            const glm::u8vec4 texel = (*cutout)[{texel_index(place.x, cutout->size.x),
                                                 texel_index(place.y, cutout->size.y)}];
            if (texel.a < solid_alpha) return;
            color *= glm::vec3(roots_[texel.r], roots_[texel.g], roots_[texel.b]);
        }
        sample = {depth, color, attributes.normals * weights};
    }

    /// The square root of what each sRGB byte stands for.
    static std::array<float, 256> tabulate_roots() {
        std::array<float, 256> roots{};
        for (size_t byte = 0; byte < roots.size(); ++byte)
            roots[byte] =
                std::sqrt(dio::from_srgb_bytes(glm::u8vec3(static_cast<uint8_t>(byte))).r);
        return roots;
    }

    glm::mat3 projection_{1};
    std::array<float, 256> roots_ = tabulate_roots();
    std::vector<Sample> samples_ = std::vector<Sample>(size_t{canvas_pixels} * canvas_pixels);
};

/// By least squares.
glm::vec4 fit_spine(std::span<const Vertex> vertices) {
    glm::dvec3 mean{0};
    for (const Vertex& vertex : vertices)
        mean += vertex.position;
    mean /= static_cast<double>(vertices.size());
    glm::dvec3 covariance{0};
    for (const Vertex& vertex : vertices)
        covariance += (glm::dvec3(vertex.position) - mean) * (vertex.position.y - mean.y);
    const glm::dvec3 lean = glm::clamp(covariance / std::max(covariance.y, 1e-30), -0.5, 0.5);
    return {mean.x - lean.x * mean.y, mean.z - lean.z * mean.y, lean.x, lean.z};
}

ImpostorView bake_view(const Mesh& mesh, std::span<const Paint> paints, Canvas canvas) {
    for (const Piece& piece : mesh.pieces) {
        if (piece.topology != Topology::triangles) continue;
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

    Impostor impostor{{reach, mesh.radius}, fit_spine(mesh.geometry.vertices)};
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
