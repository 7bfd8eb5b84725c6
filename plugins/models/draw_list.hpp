// What one view sees: culled, given a level of detail, sorted and drawn in instanced batches.
#pragma once

#include "model.hpp"
#include "placement.hpp"

namespace models {

/// A part of a model, somewhere in the frame.
struct Copy {
    const Model* model = nullptr;
    uint32_t model_number = 0; ///< Orders the draws the same way in every run.
    float detail = 1;          ///< Divides the error that the main view allows in it.
    uint32_t part = 0;
    uint32_t phase = 0;             ///< See Role.
    const Sphere* bounds = nullptr; ///< In place of the part's, for a model that is animated.
    Instance instance;
};

/// Keeps its storage from view to view, so a steady frame allocates nothing.
class DrawList {
public:
    explicit DrawList(dio::Host host);

    /// Empties the list. `detail` multiplies the distances at which models are simplified.
    void begin(const dio::View& view, float detail);
    /// The solid pieces, to be drawn in batches from front to back.
    void add_solid(const Copy& copy);
    /// The see-through pieces, to be drawn one by one from back to front.
    void add_glass(const Copy& copy);
    void draw_solid();
    void draw_glass();
    /// Of what has been added; see dio_pass.stamp.
    uint64_t stamp() const;

private:
    struct Sighting {
        float distance = 0; ///< To the nearest point of the bounding sphere; negative inside.
        float pixels = 0;   ///< Its diameter.
        uint32_t level = 0;
    };

    struct Entry {
        Copy copy;
        uint32_t level = 0;
        uint32_t piece = 0; // Of glass.
        float distance = 0;
    };

    static constexpr uint32_t impostor_level = UINT32_MAX;

    std::optional<Sighting> sight(const Copy& copy) const;
    template <class Key>
    void sort_and_upload(Key key);
    const Entry& sorted(size_t rank) const { return entries_[order_[rank]]; }
    void draw_part(size_t first, size_t end);
    InstanceRun run_from(size_t first, size_t end) const;

    dio::Host host_;
    dio::Program impostor_program_;
    std::optional<dio::View> view_;
    float allowed_pixels_ = 1;
    float impostor_below_ = 0;

    std::vector<Entry> entries_;
    std::vector<uint32_t> order_;
    std::vector<Instance> instances_;
    dio::gl::Buffer buffer_;
    size_t capacity_ = 0;
};

} // namespace models
