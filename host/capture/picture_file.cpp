#include "picture_file.hpp"

#include <fmt/core.h>
#include <stb_image_write.h>

#include <fstream>

namespace dio {
namespace {

template <class Sample>
std::vector<Sample> read_back(GLuint texture, glm::ivec2 size, GLenum layout, GLenum type,
                              int channels) {
    std::vector<Sample> samples(static_cast<size_t>(size.x) * size.y * channels);
    glGetTextureImage(texture, 0, layout, type,
                      static_cast<GLsizei>(samples.size() * sizeof(Sample)), samples.data());
    return samples;
}

std::vector<float> draw_floats(Renderer& renderer, Layer layer) {
    const glm::ivec2 size = renderer.size;
    if (layer == Layer::color)
        return read_back<float>(renderer.draw().linear.texture, size, GL_RGB, GL_FLOAT, 3);
    const DataTarget& data = renderer.draw_data();
    if (layer == Layer::normal)
        return read_back<float>(data.normal_and_depth, size, GL_RGB, GL_FLOAT, 3);
    std::vector<float> floats;
    if (layer == Layer::id) {
        for (const uint32_t id :
             read_back<uint32_t>(data.id, size, GL_RGB_INTEGER, GL_UNSIGNED_INT, 3))
            floats.push_back(static_cast<float>(id));
        return floats;
    }
    const auto all = read_back<float>(data.normal_and_depth, size, GL_RGBA, GL_FLOAT, 4);
    for (size_t index = 3; index < all.size(); index += 4)
        floats.push_back(all[index]);
    return floats;
}

} // namespace

void capture(Renderer& renderer, Layer layer, const fs::path& file) {
    const glm::ivec2 size = renderer.size;
    if (file.has_parent_path()) fs::create_directories(file.parent_path());
    if (file.extension() == ".pfm") {
        const std::vector<float> floats = draw_floats(renderer, layer);
        renderer.raise_failures();
        std::ofstream stream(file, std::ios::binary);
        stream << fmt::format("{}\n{} {}\n-1.0\n", layer == Layer::depth ? "Pf" : "PF", size.x,
                              size.y);
        stream.write(reinterpret_cast<const char*>(floats.data()),
                     static_cast<std::streamsize>(floats.size() * sizeof(float)));
        if (!stream.flush()) throw std::runtime_error("cannot write " + file.string());
        return;
    }
    if (file.extension() != ".png" || layer != Layer::color)
        throw InputError(file, "write colour as .png or .pfm, and other layers as .pfm");
    const auto bytes =
        read_back<uint8_t>(renderer.draw().display.texture, size, GL_RGB, GL_UNSIGNED_BYTE, 3);
    renderer.raise_failures();
    stbi_flip_vertically_on_write(1);
    if (stbi_write_png(file.c_str(), size.x, size.y, 3, bytes.data(), 0) == 0)
        throw std::runtime_error("cannot write " + file.string());
}

} // namespace dio
