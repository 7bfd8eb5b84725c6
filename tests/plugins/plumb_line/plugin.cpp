// Fills the picture with a fine depth view, straight down from the camera.
#include <diorama/plugin.hpp>

namespace {

struct PlumbSettings {
    int omits = 0;

    void declare(dio::Params& params) { params.add("omits", omits, "DIO_OMIT_ bits"); }
};

class PlumbLine : public dio::Plugin<PlumbSettings> {
public:
    using Plugin::Plugin;

    void show() const {
        host.draw_depth({.view = frame.view().matrix(),
                         .projection = dio::orthographic({1, 1, 10}),
                         .size = glm::ivec2(side),
                         .texture = depth_,
                         .omits = static_cast<uint32_t>(settings.omits)});
        host.set_texture("self_depth", depth_);
        show_.draw_fullscreen();
    }

private:
    static constexpr int side = 256;
    dio::gl::Texture depth_ =
        dio::gl::make_texture({.format = GL_DEPTH_COMPONENT32F, .size = glm::ivec2(side)});
    dio::Program show_ = host.program("show.frag");
};

} // namespace

DIO_PLUGIN(PlumbLine, "Shows a depth view") {
    plugin.pass<&PlumbLine::show>("show", DIO_STAGE_POST, {.writes = "self_depth"});
}
