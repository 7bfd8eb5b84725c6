// Measures the sunlight at the origin in the prepare stage, and fills the picture with it. A scene
// keeps one of the two passes that do so.
#include <diorama/plugin.hpp>

namespace {

class Sundial : public dio::Plugin<> {
public:
    explicit Sundial(dio::Host owner) : Plugin(owner) {
        host.set_texture("self_dial", dial_->texture);
    }

    void measure() const { measure_.draw_fullscreen(dial_); }
    void show() const { show_.draw_fullscreen(); }

private:
    dio::Target dial_ = host.target({1, 1});
    dio::Program measure_ = host.program("measure.frag");
    dio::Program show_ = host.program("show.frag");
};

} // namespace

DIO_PLUGIN(Sundial, "Samples the sun's shadows before the scene is drawn") {
    plugin.pass<&Sundial::measure>("frank", DIO_STAGE_PREPARE,
                                   {.reads = "sun_visibility()", .writes = "self_dial"});
    plugin.pass<&Sundial::measure>("sly", DIO_STAGE_PREPARE);
    plugin.pass<&Sundial::show>("show", DIO_STAGE_POST, {.reads = "self_dial"});
}
