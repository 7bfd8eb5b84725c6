// Misbehaves as it is told to. Written without the wrapper, which would catch its exceptions.
#include <diorama/gl.h>
#include <diorama/plugin.h>

#include <array>
#include <csignal>
#include <stdexcept>
#include <string_view>

namespace {

bool commits(const dio_host* host, std::string_view fault) {
    return dio_get(host, "fault").text == fault;
}

dio_status refuse(const dio_host* host) {
    host->set_error(host, "out of spite");
    return DIO_FAILED;
}

dio_status create(void* /*self*/, const dio_host* host) {
    if (commits(host, "start")) return refuse(host);
    host->shaders->enable_hook(host, "surface", commits(host, "hook"));
    return dio_load_gl(host);
}

bool finds_a_mess() {
    for (const GLenum name : {GL_POLYGON_OFFSET_UNITS, GL_BLEND_COLOR, GL_COLOR_CLEAR_VALUE}) {
        std::array<GLfloat, 4> numbers{};
        glGetFloatv(name, numbers.data());
        if (numbers[0] != 0) return true;
    }
    return false;
}

void leave_a_mess() {
    glPolygonOffset(1, 64);
    glBlendColor(1, 1, 1, 1);
    glClearColor(1, 1, 1, 1);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    glEnable(GL_RASTERIZER_DISCARD);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 1, 1);
    glViewport(3, 3, 5, 5);
    glDepthFunc(GL_NEVER);
    glDepthMask(GL_FALSE);
    glCullFace(GL_FRONT_AND_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glClipControl(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glPixelStorei(GL_PACK_ROW_LENGTH, 7);
    glBindVertexArray(0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

dio_status draw(void* /*self*/, const dio_host* host, const dio_view* /*view*/) {
    const dio_shaders_api& shaders = *host->shaders;
    if (commits(host, "pass") || finds_a_mess()) return refuse(host);
    if (commits(host, "throw")) throw std::runtime_error("a tantrum");
    if (commits(host, "gl_error")) glEnable(GL_TEXTURE_BINDING_2D);
    if (commits(host, "mess")) leave_a_mess();
    if (commits(host, "crash")) std::raise(SIGSEGV);
    if (commits(host, "shader")) shaders.use(host, shaders.create(host, "broken.frag", nullptr));
    if (commits(host, "missing_shader")) shaders.create(host, "brokn.frag", nullptr);
    if (commits(host, "early_read")) shaders.use(host, shaders.create(host, "early.frag", nullptr));
    if (commits(host, "null_program")) shaders.use(host, nullptr);
    if (commits(host, "wrong_param")) dio_get(host, "falt");
    if (commits(host, "wrong_hook")) shaders.enable_hook(host, "air", true);
    if (commits(host, "wrong_define")) shaders.define(host, "TAPS", 4);
    if (commits(host, "host_input")) shaders.set_texture(host, "dio_scene_color", 0);
    if (commits(host, "wrong_release")) host->resources->release_texture(host, 12345);
    if (commits(host, "texture_flag"))
        host->resources->load_texture(host, "assets:textures/detail.png", 1U << 20U);
    if (commits(host, "no_texture")) host->resources->set_filter(host, 0);
    if (commits(host, "empty_target")) host->resources->create_target(host, 0, 4, 0);
    if (commits(host, "empty_view")) {
        const dio_view_request request{sizeof request, DIO_VIEW_COLOR};
        host->views->draw(host, &request, nullptr);
    }
    return DIO_OK;
}

constexpr dio_param params[] = {{.name = "fault", .help = "What to do wrong", .type = DIO_STRING}};
constexpr dio_pass passes[] = {{.name = "mischief", .run = draw}};
constexpr dio_hook hooks[] = {{"surface", "broken_hook.glsl"}};

} // namespace

const dio_plugin* diorama_plugin() {
    static constexpr dio_plugin plugin{.size = sizeof plugin,
                                       .abi_version = DIO_ABI_VERSION,
                                       .params = DIO_ARRAY(params),
                                       .passes = DIO_ARRAY(passes),
                                       .hooks = DIO_ARRAY(hooks),
                                       .create = create};
    return &plugin;
}
