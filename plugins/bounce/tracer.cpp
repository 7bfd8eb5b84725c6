#include "tracer.hpp"

namespace bounce {
namespace {

constexpr size_t word = sizeof(uint32_t);
constexpr GLbitfield barriers = GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT |
                                GL_BUFFER_UPDATE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT |
                                GL_TEXTURE_UPDATE_BARRIER_BIT;

void clear(GLuint buffer, size_t words) {
    glClearNamedBufferSubData(buffer, GL_R32UI, 0, static_cast<GLsizeiptr>(word * words),
                              GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
}

void run(const dio::Program& program, int groups) {
    program.use();
    glDispatchCompute(groups, 1, 1);
    glMemoryBarrier(barriers);
}

/// `count` is where the length of the list is.
void run_on_list(const dio::Program& program, int count) {
    program.use();
    glDispatchComputeIndirect(static_cast<GLintptr>(word * (count + 1)));
    glMemoryBarrier(barriers);
}

} // namespace

Tracer::Tracer(dio::Host host) : host_(host), work_(dio::gl::make_buffer(word * WORK_WORDS)) {
    clear(work_, WORK_WORDS);
}

void Tracer::refresh(Field& field, int cascade, const Grid& grid, bool is_traced) const {
    gather(grid);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, work_);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, field.voxels);
    glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, work_);
    host_.set("self_cascade", cascade);
    host_.set("self_place", glm::vec4(host_.frame().relative(grid.corner()), grid.cell));
    host_.set("self_traced", is_traced);
    field.offer(host_);
    run(sky_, GRID_SKY_SIDE * GRID_SKY_SIDE / GRID_GROUP);
    run(keep_, GRID_BRICKS * GRID_BRICKS * GRID_BRICKS / 16);
    run_on_list(light_, WORK_VOXEL_COUNT);

    field.grids.at(cascade) = grid;
    std::array<glm::vec3, GRID_CASCADES> nestings{};
    for (size_t index = 0; index + 1 < nestings.size(); ++index) {
        const Grid& outer = field.grids[index + 1];
        nestings[index] = (field.grids[index].corner() - outer.corner()) / outer.cell;
    }
    host_.set("self_nestings", nestings);
    host_.set("self_phase", glm::ivec3(grid.first % int64_t{3}) + 3);
    host_.set("self_ray_budget", 1024 * host_.frame().by_quality(64, 160, 1536, 3072));
    run_on_list(trace_, WORK_PROBE_COUNT);

    for (const auto& [texture, sides] : {std::pair<GLuint, int>(field.light, 6), {field.layout, 1}})
        glClearTexSubImage(texture, 0, 0, 0, cascade * GRID_SIDE, sides * GRID_SIDE, GRID_SIDE,
                           GRID_SIDE, GL_RGBA, GL_FLOAT, nullptr);
    glBindImageTexture(0, field.light, 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_RGBA16F);
    glBindImageTexture(1, field.layout, 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_RGBA8);
    run_on_list(pool_, WORK_PROBE_COUNT);
    run_on_list(mark_, WORK_VOXEL_COUNT);
}

void Tracer::gather(const Grid& grid) const {
    const dio::Frame frame = host_.frame();
    const struct {
        glm::uvec4 voxels{0, 0, 1, 1};
        glm::uvec4 probes{0, 0, 1, 1};
        glm::vec4 place;
    } header{.place = {frame.relative(grid.corner()), 1 / grid.cell}};
    static_assert(sizeof header == word * WORK_BRICKS);
    clear(work_, WORK_VOXELS);
    glNamedBufferSubData(work_, 0, sizeof header, &header);

    dio_view_request request{};
    request.kind = DIO_VIEW_COLOR;
    const int stride = frame.by_quality(1, 1, 3, 5); // See gather.glsl.
    request.width = request.height = 2 * stride * GRID_SIDE;
    request.lod_scale = 1.0f / static_cast<float>(stride);
    request.omits = DIO_OMIT_UNDERGROWTH;
    request.output = "gather.glsl";
    request.output_buffer = work_;
    dio::store(grid.projection(), request.projection);
    for (int face = 0; face < 6; ++face) {
        dio::store(grid.view(face, frame.origin()), request.view);
        host_.draw_view(request);
    }
    glMemoryBarrier(barriers);
}

} // namespace bounce
