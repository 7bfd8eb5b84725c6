#include "picture.hpp"

#include <glm/common.hpp>
#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <fstream>
#include <memory>

namespace dio::test {
namespace {

Picture read_pfm(const std::string& file) {
    std::ifstream stream(file, std::ios::binary);
    std::string magic;
    glm::ivec2 size{0};
    double scale = 0;
    stream >> magic >> size.x >> size.y >> scale;
    stream.get();
    const int channels = magic == "PF" ? 3 : 1;
    std::vector<float> values(static_cast<size_t>(size.x) * size.y * channels);
    stream.read(reinterpret_cast<char*>(values.data()),
                static_cast<std::streamsize>(values.size() * sizeof(float)));
    if (!stream || scale >= 0) throw std::runtime_error(file + " is no little-endian PFM");
    return paint(size, [&](glm::ivec2 pixel) {
        const int first = ((size.y - 1 - pixel.y) * size.x + pixel.x) * channels;
        return channels == 1 ? glm::vec3(values[first])
                             : glm::vec3(values[first], values[first + 1], values[first + 2]);
    });
}

double mean_over_pairs(const Picture& a, const Picture& b,
                       const std::function<double(glm::vec3, glm::vec3)>& measure) {
    if (a.size != b.size) throw std::runtime_error("the pictures differ in size");
    double sum = 0;
    for (size_t index = 0; index < a.pixels.size(); ++index)
        sum += measure(a.pixels[index], b.pixels[index]);
    return sum / static_cast<double>(a.pixels.size());
}

} // namespace

glm::vec3 Picture::mean() const {
    glm::dvec3 sum{0};
    for (const glm::vec3 pixel : pixels)
        sum += pixel;
    return sum / static_cast<double>(pixels.size());
}

int Picture::count(const PixelTest& test) const {
    return static_cast<int>(std::count_if(pixels.begin(), pixels.end(), test));
}

std::optional<glm::dvec2> Picture::centroid(const PixelTest& test) const {
    glm::dvec3 sum{0};
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x)
            if (test(at({x, y}))) sum += glm::dvec3(x + 0.5, y + 0.5, 1);
    if (sum.z == 0) return std::nullopt;
    return glm::dvec2(sum) / sum.z;
}

Picture read_picture(const std::string& file) {
    if (file.ends_with(".pfm")) return read_pfm(file);
    glm::ivec2 size{0};
    const std::unique_ptr<stbi_uc[], void (*)(void*)> bytes(
        stbi_load(file.c_str(), &size.x, &size.y, nullptr, 3), stbi_image_free);
    if (!bytes) throw std::runtime_error("cannot read " + file);
    return paint(size, [&](glm::ivec2 pixel) {
        const int first = (pixel.y * size.x + pixel.x) * 3;
        return glm::vec3(bytes[first], bytes[first + 1], bytes[first + 2]) / 255.0f;
    });
}

void write_png(const std::string& file, const Picture& picture) {
    std::vector<glm::vec<3, unsigned char>> bytes;
    for (const glm::vec3 pixel : picture.pixels)
        bytes.emplace_back(glm::round(glm::clamp(pixel, 0.0f, 1.0f) * 255.0f));
    if (stbi_write_png(file.c_str(), picture.size.x, picture.size.y, 3, bytes.data(), 0) == 0)
        throw std::runtime_error("cannot write " + file);
}

Picture paint(glm::ivec2 size, const std::function<glm::vec3(glm::ivec2)>& color) {
    Picture picture{size, {}};
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x)
            picture.pixels.push_back(color({x, y}));
    return picture;
}

double mean_difference(const Picture& a, const Picture& b) {
    return mean_over_pairs(a, b, [](glm::vec3 p, glm::vec3 q) {
        const glm::vec3 difference = glm::abs(p - q);
        return (difference.r + difference.g + difference.b) / 3.0;
    });
}

double share_differing(const Picture& a, const Picture& b, double tolerance) {
    return mean_over_pairs(
        a, b, [tolerance](glm::vec3 p, glm::vec3 q) { return gap(p, q) <= tolerance ? 0 : 1; });
}

float gap(glm::vec3 a, glm::vec3 b) {
    const glm::vec3 difference = glm::abs(a - b);
    return std::max({difference.r, difference.g, difference.b});
}

} // namespace dio::test
