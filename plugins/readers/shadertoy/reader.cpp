// Shadertoy's image shaders, as shader plugins.
#include <diorama/glsl.hpp>
#include <diorama/reader.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

namespace shadertoy {
namespace {

constexpr std::string_view header = R"(/* diorama
help = "A Shadertoy shader"
stage = "display"
[params]
)";

constexpr std::string_view prologue = R"(*/
#ifdef DIO_FRAGMENT
#define HW_PERFORMANCE 0
#define iResolution vec3(dio_target_size, 1.0)
#define iTime dio_time
#define iGlobalTime dio_time
#define iTimeDelta (1.0 / 60.0)
#define iFrameRate 60.0
#define iFrame int(dio_time * 60.0 + 0.5)
#define iMouse (dio_pointer.z * dio_pointer.xyxy * dio_target_size.xyxy)
#define iDate vec4(2000.0, 0.0, 1.0, dio_time)
#define iSampleRate 44100.0
#define iChannel0 dio_scene_color
#define texture2D texture
float iChannelTime[4] = float[](dio_time, dio_time, dio_time, dio_time);
)";

constexpr std::string_view epilogue = R"(
vec3 self_effect(vec3 dio_color, vec2 dio_place) {
    vec4 dio_drawn = vec4(0.0);
    mainImage(dio_drawn, gl_FragCoord.xy);
    return dio_drawn.xyz;
}
#endif
)";

bool recognises(std::string_view bytes) {
    const std::string text = dio::to_utf8(std::string(bytes));
    const std::vector<dio::GlslToken> tokens = dio::glsl_tokens(text);
    const auto has = [&](std::string_view word) {
        return std::ranges::count(tokens, word, &dio::GlslToken::text) > 0;
    };
    return has("mainImage") && !has("main");
}

void read(const dio::Reading& file) {
    const std::string source = dio::to_utf8(std::string(file.bytes()));
    std::string params;
    std::string channels;
    std::string sizes = "vec3(dio_target_size, 1.0)";
    for (int channel = 1; channel < 4; ++channel) {
        if (source.find(fmt::format("iChannel{}", channel)) == std::string::npos) {
            sizes += ", vec3(1.0)";
            continue;
        }
        params += fmt::format("channel{0} = {{ texture = \"data\", flip = true, help = \"The image "
                              "of iChannel{0}\" }}\n",
                              channel);
        channels += fmt::format("#define iChannel{0} self_channel{0}\n", channel);
        sizes += fmt::format(", vec3(textureSize(self_channel{}, 0), 1.0)", channel);
    }
    file.give(fmt::format("{}{}{}{}vec3 iChannelResolution[4] = vec3[]({});\n#line 1\n{}{}", header,
                          params, prologue, channels, sizes, source, epilogue));
}

} // namespace
} // namespace shadertoy

DIO_SHADER_READER("Shadertoy's shaders, with mainImage", ".glsl .frag .fs .shadertoy .toy",
                  shadertoy::recognises, shadertoy::read)
