#include "library.hpp"

namespace models {
namespace {

/// As yet without its parts.
ModelRequest request_of(const Figure& figure) {
    const auto is_sharp = figure.filter == Filter::as_in_file
                              ? std::nullopt
                              : std::optional(figure.filter == Filter::nearest);
    return {.path = figure.file.path,
            .up = figure.up,
            .variant = figure.variant,
            .is_animated = !figure.animation.empty(),
            .overrides = {figure.color.has_value(), figure.roughness.has_value(),
                          figure.metallic.has_value(), figure.texture.path, figure.alpha, is_sharp,
                          figure.foliage}};
}

} // namespace

Requests::Requests(const Settings& settings) {
    std::map<ModelRequest, uint32_t> numbers;
    const auto request = [&](const Figure& figure, bool is_scattered) {
        const auto [entry, is_new] =
            numbers.try_emplace(request_of(figure), static_cast<uint32_t>(files.size()));
        if (is_new) files.push_back({entry->first, figure.file.place});
        File& file = files[entry->second];
        file.objects += is_scattered ? 0 : 1;
        file.is_scattered = file.is_scattered || is_scattered;
        return entry->second;
    };
    for (const Object& object : settings.objects) {
        of_objects.push_back(request(object, false));
        std::vector<std::string>& parts = files[of_objects.back()].request.parts;
        if (!object.part.empty() && std::ranges::find(parts, object.part) == parts.end())
            parts.push_back(object.part);
    }
    for (const Scatter& scatter : settings.scatters)
        of_scatters.push_back(request(scatter, true));
}

ModelFile read_requested(dio::Host host, const Requests::File& file) {
    try {
        ModelFile model = read_model(
            file.request, [host](const std::string& path) { return host.model({path}); });
        for (const std::string& warning : model.warnings)
            host.warn(warning);
        for (const std::string& companion : model.companions)
            host.watch_file(companion);
        return model;
    } catch (const dio::InputError& error) {
        if (file.place.empty()) throw;
        throw dio::InputError(file.place, error.what());
    }
}

void ModelLibrary::hold(std::span<const Requests::File> files) {
    std::vector<Entry> previous = std::exchange(entries_, {});
    for (const Requests::File& file : files) {
        const auto known = std::ranges::find_if(
            previous, [&](const Entry& entry) { return entry.file.request == file.request; });
        entries_.push_back({file, known != previous.end()
                                      ? std::move(known->model)
                                      : std::make_unique<Model>(host_, read_requested(host_, file),
                                                                textures_, programs_)});
        // Workers simplify this model while the next one loads.
        if (!entries_.back().is_simplified_on_demand()) entries_.back().model->start_simplifying();
    }
    textures_.configure();
}

} // namespace models
