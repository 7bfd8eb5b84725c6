// Small models, read from real files.
#pragma once

#include "model_file.hpp"
#include "support/files.hpp"

#include <diorama/error.hpp>

#include <gmock/gmock.h>

namespace models::test {

inline const std::string three_vertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
inline const std::string one_triangle = three_vertices + "f 1 2 3\n";

class ModelFolder : public testing::Test {
protected:
    ModelFile read(const std::string& obj, std::vector<std::string> parts = {}) const {
        return read_model({folder.write("model.obj", obj), Up::y, std::move(parts)}, {});
    }

    /// The message that the file is refused with.
    std::string refusal(const std::string& obj, std::vector<std::string> parts = {}) const {
        try {
            read(obj, std::move(parts));
        } catch (const dio::InputError& error) {
            return error.what();
        }
        return "accepted";
    }

    dio::test::Scratch folder;
};

inline double area_of(const Mesh& mesh) {
    double area = 0;
    for (const Piece& piece : mesh.pieces)
        area += surface_area(mesh.geometry.vertices_of(piece.range),
                             mesh.geometry.indices_of(piece.range));
    return area;
}

inline const Material& first_material(const ModelFile& model) {
    return model.materials.at(model.mesh.pieces.at(0).material);
}

} // namespace models::test
