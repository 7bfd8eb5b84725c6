// Scatters of trees, as shaders/models/woods.glsl paints them on the ground.
#pragma once

#include "posing.hpp"

namespace models {

class Woods {
public:
    explicit Woods(dio::Host host) : host_(host) { offer(); }

    void clear() { count_ = 0; }
    /// Keeps it if it is one of the densest stands of tall plants.
    void consider(const Role& role, const ScatterField& field);
    /// Sets the hook's inputs, or disables it.
    void offer() const;

private:
    static constexpr int most = 2;

    struct Wood {
        const ScatterField* field = nullptr;
        glm::vec3 color{0};
        float cover = 0; ///< Crowns over a point in a grove, on average.
    };

    dio::Host host_;
    std::array<Wood, most> woods_;
    int count_ = 0;
};

} // namespace models
