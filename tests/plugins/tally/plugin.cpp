// Shows its history: in red, how often it has added one to it; in green, the age that the host
// tells; in blue, its width.
#include <diorama/plugin.hpp>

namespace {

struct Settings {
    bool keeps = true;

    void declare(dio::Params& params) { params.add("keeps", keeps, "Whether it has a history"); }
};

class Tally : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    void configure() const { host.enable_history("count", settings.keeps); }

    void draw() const {
        const auto history = host.history("count");
        if (!history) return;
        host.set("self_age", static_cast<float>(history->age));
        host.set_texture("self_count", history->previous->texture);
        count_.draw_fullscreen(*history->target);
        host.set_texture("self_count", history->target->texture);
        show_.draw_fullscreen();
    }

private:
    dio::Program count_ = host.program("count.frag");
    dio::Program show_ = host.program("show.frag");
};

} // namespace

DIO_PLUGIN(Tally, "Counts frames in a history buffer") {
    plugin.pass<&Tally::draw>("count", DIO_STAGE_POST, {},
                              {{.name = "count", .format = GL_R32F, .scale = 0.5f, .warm_up = 5}});
}
