// Takes as long to start as a test wants.
#include <diorama/plugin.hpp>

#include <filesystem>
#include <thread>

namespace {

struct GateSettings {
    std::string until;

    void declare(dio::Params& params) { params.add("until", until, "A file to wait for"); }
};

struct Gate : dio::Plugin<GateSettings> {
    using Plugin::Plugin;

    void configure() const {
        while (!settings.until.empty() && !std::filesystem::exists(settings.until))
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
};

} // namespace

DIO_PLUGIN(Gate, "Waits for a file before it starts") {}
