#include "layers.hpp"

#include "core/base/problems.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

namespace dio {

LayerRequest choose_layer(const std::string& name, const Scene& scene, const std::string& place) {
    std::vector<std::string> known{"color", "depth",  "normal", "id",
                                   "flow",  "albedo", "class"}; // As in Layer.
    if (const auto found = std::ranges::find(known, name); found != known.end())
        return {static_cast<Layer>(found - known.begin())};

    constexpr std::string_view self = "self_";
    std::vector<std::string> matches;
    for (const ScenePass& pass : scene.passes()) {
        for (const std::string& written : pass.spec->writes) {
            if (!written.starts_with(self) || written.starts_with("self_dio_")) continue;
            const std::string whole = pass.entry + "." + written.substr(self.size());
            if (std::ranges::count(known, whole) > 0) continue;
            known.push_back(whole);
            if (whole == name || whole == pass.entry + "." + name) matches.push_back(whole);
        }
    }
    if (matches.size() == 1) return {Layer::own, matches.front()};
    throw InputError(place, fmt::format("cannot be \"{}\"{}", name,
                                        suggest(name, matches.empty() ? known : matches)));
}

std::map<std::string, uint32_t> named_textures(const Inputs& inputs) {
    std::map<std::string, uint32_t> textures;
    for (const auto& [name, input] : inputs.all())
        if (input.kind == Input::Kind::texture && input.setter != nullptr && input.texture != 0)
            textures[replace_all(name, input.setter->prefix, input.setter->id + ".")] =
                input.texture;
    return textures;
}

Picture read_own_layer(Renderer& renderer, const LayerRequest& request) {
    const GLuint texture = named_textures(renderer.runtime().programs.inputs)[request.texture];
    const auto property = [texture](GLenum name) {
        GLint value = 0;
        glGetTextureLevelParameteriv(texture, 0, name, &value);
        return value;
    };
    GLint target = 0;
    if (texture != 0) glGetTextureParameteriv(texture, GL_TEXTURE_TARGET, &target);
    if (target != GL_TEXTURE_2D || (property(GL_TEXTURE_RED_TYPE) != GL_FLOAT &&
                                    property(GL_TEXTURE_RED_TYPE) != GL_UNSIGNED_NORMALIZED))
        throw InputError(
            fmt::format("the layer {} is not drawn in this scene, or is no flat texture of colours",
                        request.texture));

    RenderTarget source;
    source.size = {property(GL_TEXTURE_WIDTH), property(GL_TEXTURE_HEIGHT)};
    source.framebuffer = make_framebuffer({texture});
    const RenderTarget whole(renderer.size, GL_RGBA32F);
    stretch(source, whole.framebuffer, whole.size);
    Picture picture = read_picture(whole, request.sample);
    const auto make_grey = [](auto& samples) {
        for (size_t index = 0; index < samples.size(); ++index)
            samples[index] = samples[index - index % 3];
    };
    if (property(GL_TEXTURE_GREEN_SIZE) == 0) {
        make_grey(picture.bytes);
        make_grey(picture.floats);
    }
    return picture;
}

} // namespace dio
