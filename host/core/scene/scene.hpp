// A scene, checked against the plugins that it names. A plain value, which needs no OpenGL.
#pragma once

#include "host_tables.hpp"
#include "key_binding.hpp"
#include "pass_order.hpp"
#include "track.hpp"

namespace dio {

struct Scene {
    /// The host's tables, then the plugin entries in the file's order.
    std::vector<Section> sections;
    PassRules pass_rules;
    std::vector<KeyBinding> keys;
    std::vector<Track> tracks;
    /// The file that was asked for, then each that it extends.
    std::vector<fs::path> files;

    /// One that is known to exist, such as "camera".
    const Section& operator[](std::string_view id) const;
    Section& operator[](std::string_view id);

    std::span<const Section> entries() const {
        return std::span(sections).subspan(host_tables().size());
    }
    std::span<Section> entries() { return std::span(sections).subspan(host_tables().size()); }

    /// The passes of the enabled entries, in the order that they run.
    std::vector<ScenePass> passes() const;

    /// What `pass_rules` may name: each entry, and each of its passes.
    std::vector<std::string> pass_names() const;

    dio_quality quality() const { return (*this)["scene"].integer("quality"); }

    /// Sets every animated value to what it is `time` seconds into the tracks.
    void play(double time);
    /// Sets one value by its name in a track, such as "camera.fov".
    void set(std::string_view target, const Numbers& numbers);
};

} // namespace dio
