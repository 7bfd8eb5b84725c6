#include "sky_files.hpp"

#include "cube.hpp"

#include <fmt/format.h>

#include <filesystem>

namespace skybox {
namespace {

using FaceFiles = std::array<dio::Path, face_count>;

Bitmap whole_bitmap(const dio::Image& image) {
    return to_bitmap(*image.get(), {0, 0}, {image->width, image->height});
}

SkyImage as_sky_image(Cube cube) {
    return {std::make_move_iterator(cube.begin()), std::make_move_iterator(cube.end())};
}

/// Faces that the scene names one by one replace those in its folder.
FaceFiles face_files(const ImageFiles& files) {
    FaceFiles faces = files.faces;
    if (!files.file) return faces;
    try {
        const auto found = find_faces(files.file.path);
        for (size_t face = 0; face < faces.size(); ++face)
            if (!faces[face]) faces[face] = {found[face], files.file.place};
    } catch (const std::exception& error) {
        throw dio::InputError(files.file.place, error.what());
    }
    return faces;
}

void require_faces(const FaceFiles& faces, const dio::Path& folder) {
    std::string missing;
    std::string place = folder.place;
    for (const Face face : {front, back, right, left, top, bottom}) {
        if (faces[face] && !folder) place = faces[face].place;
        if (!faces[face] && face != bottom)
            missing += fmt::format("{}{}", missing.empty() ? "" : ", ", face_word(face));
    }
    if (missing.empty()) return;
    if (!folder)
        throw dio::InputError(place, fmt::format("the sky also needs these faces: {}; only bottom "
                                                 "may be left out",
                                                 missing));
    throw dio::InputError(
        place,
        fmt::format("{} has no image for these cube faces: {}; name the files posx negx posy "
                    "negy posz negz, or right left top bottom front back",
                    folder.path, missing));
}

Bitmap read_face(dio::Host host, const dio::Path& file) {
    const dio::Image image = host.image(file);
    if (image->width != image->height)
        throw dio::InputError(file.place,
                              fmt::format("{} is {} x {}, but a cube face must be square",
                                          file.path, image->width, image->height));
    return whole_bitmap(image);
}

SkyImage read_faces(dio::Host host, const ImageFiles& files) {
    const FaceFiles faces = face_files(files);
    require_faces(faces, files.file);

    std::array<dio::Job<Bitmap>, face_count> jobs;
    for (size_t face = 0; face < jobs.size(); ++face)
        if (faces[face])
            jobs[face] =
                host.submit(0, [host, file = faces[face]] { return read_face(host, file); });
    Cube cube;
    for (size_t face = 0; face < jobs.size(); ++face)
        if (jobs[face]) cube[face] = jobs[face].take();
    complete(cube);

    // Faces that the scene places itself stay where they are put.
    if (files.faces == FaceFiles{} && match_edges(cube))
        host.warn(fmt::format("{}: the faces in {} follow another convention, and were swapped or "
                              "turned so that their edges meet",
                              files.file.place, files.file.path));
    return as_sky_image(std::move(cube));
}

SkyImage read_single_image(dio::Host host, const dio::Path& file) {
    const dio::Image image = host.image(file);
    if (std::optional<Cube> cube = cut_faces(*image.get())) return as_sky_image(std::move(*cube));

    constexpr double leeway = 0.25;
    if (std::abs(static_cast<double>(image->width) / image->height - 2) > leeway)
        throw dio::InputError(
            file.place, fmt::format("{} is {} x {}, but a sky in one image is a panorama (2:1), a "
                                    "cube cross (4:3 or 3:4) or a strip of faces (6:1 or 1:6); for "
                                    "separate faces, name their folder",
                                    file.path, image->width, image->height));
    SkyImage panorama;
    panorama.push_back(whole_bitmap(image));
    return panorama;
}

} // namespace

SkyImage read_sky(dio::Host host, const ImageFiles& files) {
    if (!files.file || std::filesystem::is_directory(files.file.path))
        return read_faces(host, files);
    for (const dio::Path& face : files.faces)
        if (face)
            throw dio::InputError(face.place,
                                  "file already names an image of the whole sky; remove "
                                  "either it or the separate faces");
    return read_single_image(host, files.file);
}

} // namespace skybox
