#include "panel_interface.hpp"

#include "gui.hpp"
#include "overlays.hpp"
#include "panel.hpp"

namespace dio {
namespace {

class PanelInterface final : public Interface {
public:
    using Interface::Interface;

    bool wants_mouse() const override { return Gui::wants_mouse(); }
    bool wants_keys() const override { return Gui::wants_keys(); }

    bool show(Controls& controls) override {
        if (controls.shows_panel && !panel_) panel_.emplace(setting_.renderer, setting_.console);
        if (!controls.shows_panel) panel_.reset();

        gui_.begin();
        const bool wants_save = panel_ && panel_->show();
        if (controls.shows_help) show_help(setting_.renderer.scene.keys);
        notices_.show(setting_.console);
        const glm::ivec2 size = setting_.window.size();
        apply({.size = size, .region = {0, 0, size}});
        Gui::end();
        return wants_save;
    }

private:
    Gui gui_{setting_.window.handle()};
    std::optional<Panel> panel_;
    Notices notices_;
};

} // namespace

std::unique_ptr<Interface> make_panel_interface(const Interface::Setting& setting) {
    return std::make_unique<PanelInterface>(setting);
}

} // namespace dio
