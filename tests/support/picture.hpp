// Pictures, and questions about them.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace glm {
/// Lets GoogleTest print vectors.
template <length_t length, class T>
void PrintTo(const vec<length, T>& vector, std::ostream* out) { // NOLINT(*-identifier-naming)
    for (length_t axis = 0; axis < length; ++axis)
        *out << (axis == 0 ? "(" : ", ") << vector[axis];
    *out << ")";
}
} // namespace glm

namespace dio::test {

using PixelTest = std::function<bool(glm::vec3)>;

/// Rows run from the top down. One channel reads as three equal ones.
struct Picture {
    glm::ivec2 size{0};
    std::vector<glm::vec3> pixels;

    glm::vec3 at(glm::ivec2 pixel) const { return pixels.at(pixel.y * size.x + pixel.x); }
    glm::vec3 center() const { return at(size / 2); }
    glm::vec3 mean() const;
    int count(const PixelTest& test) const;
    /// The middle of the pixels that pass, where the first pixel's centre is (0.5, 0.5).
    std::optional<glm::dvec2> centroid(const PixelTest& test) const;

    bool operator==(const Picture&) const = default;
};

/// A PFM as it is, or an 8-bit image as 0 to 1 without decoding it.
Picture read_picture(const std::string& file);
/// Writes values from 0 to 1 as 8 bits, without encoding them.
void write_png(const std::string& file, const Picture& picture);
Picture paint(glm::ivec2 size, const std::function<glm::vec3(glm::ivec2)>& color);

/// The mean absolute difference of all channels.
double mean_difference(const Picture& a, const Picture& b);
/// The share of pixels in which some channel differs by more than `tolerance`.
double share_differing(const Picture& a, const Picture& b, double tolerance);

/// The largest difference between the components, for EXPECT_LT.
float gap(glm::vec3 a, glm::vec3 b);

} // namespace dio::test
