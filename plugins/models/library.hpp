// The models of a scene, each loaded once however often it is used.
#pragma once

#include "model.hpp"
#include "settings.hpp"

namespace models {

/// The distinct files that the settings name.
struct Requests {
    struct File {
        ModelRequest request;
        std::string place; ///< Of its first use.
        size_t objects = 0;
        bool is_scattered = false;

        /// A few copies cost little and draw the eye, so they keep their detail for longer.
        float detail() const { return is_scattered || objects > 8 ? 1 : 3; }
    };

    std::vector<File> files;
    std::vector<uint32_t> of_objects; ///< Indices into `files`.
    std::vector<uint32_t> of_scatters;

    explicit Requests(const Settings& settings);
};

/// Reads the file and reports its warnings. An error starts with the place in the scene.
ModelFile read_requested(dio::Host host, const Requests::File& file);

class ModelLibrary {
public:
    struct Entry {
        Requests::File file;
        std::unique_ptr<Model> model;

        /// A heavy model that stands alone may never be seen from afar.
        bool is_simplified_on_demand() const {
            return file.objects == 1 && !file.is_scattered &&
                   model->mesh().triangles() > heavy_mesh;
        }
    };

    explicit ModelLibrary(dio::Host host) : host_(host), textures_(host), programs_(host) {}

    /// Loads what is new and frees what is no longer wanted. Entries are in the order of `files`.
    void hold(std::span<const Requests::File> files);

    std::span<const Entry> entries() const { return entries_; }

private:
    dio::Host host_;
    TextureCache textures_;
    ProgramCache programs_;
    std::vector<Entry> entries_;
};

} // namespace models
