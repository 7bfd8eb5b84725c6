#include "strips.hpp"

namespace grass {

StripIndices::StripIndices(int max_segments) {
    for (int segments = 0; segments <= max_segments; ++segments) {
        const int vertices = 2 * segments + 1;
        const auto first_index = static_cast<int32_t>(indices_.size());
        const auto add = [this](int index) { indices_.push_back(static_cast<uint16_t>(index)); };
        for (int root = 0; root < strips_per_instance * vertices; root += vertices) {
            if (segments == 0) add(root);
            for (int triangle = 0; triangle < vertices - 2; ++triangle)
                for (int corner = 0; corner < 3; ++corner)
                    add(root + triangle + corner);
        }
        strips_.push_back(
            {vertices, first_index, static_cast<int32_t>(indices_.size()) - first_index});
    }
}

} // namespace grass
