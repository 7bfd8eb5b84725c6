// The structs and constants of 1.0, where pointers have 64 bits. No number here ever changes; a
// field or constant that is added later gets a line after them.
#include <diorama/extensions/entry.h>
#include <diorama/extensions/files.h>
#include <diorama/extensions/history.h>
#include <diorama/map.h>
#include <diorama/plugin.h>
#include <diorama/reader.h>
#include <diorama/services/bodies.h>
#include <diorama/services/earth.h>
#include <diorama/services/ground.h>
#include <diorama/services/guide.h>
#include <diorama/services/lamps.h>
#include <diorama/services/overcast.h>
#include <diorama/services/water.h>
#include <diorama/services/wind.h>
#include <gtest/gtest.h>

#include <cstddef>
#include <vector>

namespace dio::test {
namespace {

struct Field {
    const char* name;
    size_t offset, size;
    size_t promised_offset, promised_size;
};

void expect_layout(size_t size, size_t promised_size, const std::vector<Field>& fields) {
    if constexpr (sizeof(void*) != 8) GTEST_SKIP();
    EXPECT_GE(size, promised_size);
    for (const Field& field : fields) {
        EXPECT_EQ(field.offset, field.promised_offset) << field.name;
        EXPECT_EQ(field.size, field.promised_size) << field.name;
    }
    EXPECT_EQ(fields.back().offset + fields.back().size, size)
        << "it ends in padding, or in a field that is not listed here";
}

// NOLINTBEGIN(bugprone-macro-parentheses,bugprone-sizeof-expression)
#define FIELD(name, offset, size)                                                                  \
    Field {                                                                                        \
#name, offsetof(Struct, name), sizeof(Struct::name), offset, size                          \
    }
#define LAYOUT(type, size, ...)                                                                    \
    TEST(Layout, KeepsEveryFieldInPlaceIn_##type) {                                                \
        using Struct = type;                                                                       \
        expect_layout(sizeof(Struct), size, {__VA_ARGS__});                                        \
    }

// clang-format off
LAYOUT(dio_array, 16, FIELD(items, 0, 8), FIELD(count, 8, 4), FIELD(stride, 12, 4))
LAYOUT(dio_frame, 80, FIELD(size, 0, 4), FIELD(quality, 4, 4), FIELD(seed, 8, 4),
       FIELD(must_be_complete, 12, 1), FIELD(software_renderer, 13, 1), FIELD(time, 16, 8),
       FIELD(step_length, 24, 8), FIELD(step, 32, 8), FIELD(origin, 40, 24), FIELD(view, 64, 8),
       FIELD(sun, 72, 8), FIELD(moment, 80, 8), FIELD(elapsed, 88, 8),
       FIELD(previous_origin, 96, 24), FIELD(has_past, 120, 1), FIELD(is_averaged, 121, 1),
       FIELD(is_temporal, 122, 1), FIELD(sample, 124, 4), FIELD(pointer, 128, 16),
       FIELD(layer, 144, 8), FIELD(projection, 152, 4), FIELD(hides_sky, 156, 4))
LAYOUT(dio_host, 104, FIELD(size, 0, 4), FIELD(id, 8, 8), FIELD(frame, 16, 8), FIELD(params, 24, 8),
       FIELD(shaders, 32, 8), FIELD(views, 40, 8), FIELD(services, 48, 8), FIELD(resources, 56, 8),
       FIELD(jobs, 64, 8), FIELD(get_proc_address, 72, 8), FIELD(log, 80, 8),
       FIELD(set_error, 88, 8), FIELD(get_error, 96, 8), FIELD(extension, 104, 8))
LAYOUT(dio_jobs_api, 48, FIELD(size, 0, 4), FIELD(submit, 8, 8), FIELD(set_priority, 16, 8),
       FIELD(is_done, 24, 8), FIELD(wait, 32, 8), FIELD(release, 40, 8))
LAYOUT(dio_param, 104, FIELD(name, 0, 8), FIELD(help, 8, 8), FIELD(type, 16, 4),
       FIELD(flags, 20, 4), FIELD(value, 24, 24), FIELD(text, 48, 8), FIELD(min, 56, 8),
       FIELD(max, 64, 8), FIELD(unit, 72, 8), FIELD(choices, 80, 8), FIELD(fields, 88, 16), FIELD(fourth, 104, 8))
LAYOUT(dio_value, 56, FIELD(size, 0, 4), FIELD(count, 4, 4), FIELD(is_set, 8, 1),
       FIELD(number, 16, 24), FIELD(text, 40, 8), FIELD(place, 48, 8), FIELD(fourth, 56, 8))
LAYOUT(dio_params_api, 24, FIELD(size, 0, 4), FIELD(get, 8, 8), FIELD(record, 16, 8))
LAYOUT(dio_pass, 40, FIELD(name, 0, 8), FIELD(stage, 8, 4), FIELD(views, 12, 4),
       FIELD(reads, 16, 8), FIELD(writes, 24, 8), FIELD(run, 32, 8), FIELD(history, 40, 16), FIELD(stamp, 56, 8))
LAYOUT(dio_plugin, 128, FIELD(size, 0, 4), FIELD(abi_version, 4, 4), FIELD(help, 8, 8),
       FIELD(params, 16, 16), FIELD(passes, 32, 16), FIELD(hooks, 48, 16), FIELD(services, 64, 16),
       FIELD(state_size, 80, 4), FIELD(check, 88, 8), FIELD(create, 96, 8), FIELD(destroy, 104, 8),
       FIELD(configure, 112, 8), FIELD(update, 120, 8), FIELD(is_outdated, 128, 8))
LAYOUT(dio_image, 32, FIELD(size, 0, 4), FIELD(width, 4, 4), FIELD(height, 8, 4),
       FIELD(channels, 12, 4), FIELD(type, 16, 4), FIELD(pixels, 24, 8))
LAYOUT(dio_target, 20, FIELD(size, 0, 4), FIELD(width, 4, 4), FIELD(height, 8, 4),
       FIELD(framebuffer, 12, 4), FIELD(texture, 16, 4))
LAYOUT(dio_resources_api, 96, FIELD(size, 0, 4), FIELD(find_file, 8, 8), FIELD(watch_file, 16, 8),
       FIELD(load_image, 24, 8), FIELD(release_image, 32, 8), FIELD(image_size, 40, 8),
       FIELD(load_texture, 48, 8), FIELD(release_texture, 56, 8), FIELD(set_filter, 64, 8),
       FIELD(create_target, 72, 8), FIELD(release_target, 80, 8), FIELD(make_mipmaps, 88, 8))
LAYOUT(dio_service, 24, FIELD(name, 0, 8), FIELD(table, 8, 8), FIELD(flags, 16, 8))
LAYOUT(dio_services_api, 24, FIELD(size, 0, 4), FIELD(find, 8, 8), FIELD(revision, 16, 8))
LAYOUT(dio_hook, 24, FIELD(name, 0, 8), FIELD(file, 8, 8), FIELD(priority, 16, 8),
       FIELD(reads, 24, 8))
LAYOUT(dio_shaders_api, 80, FIELD(size, 0, 4), FIELD(create, 8, 8), FIELD(release, 16, 8),
       FIELD(use, 24, 8), FIELD(draw_fullscreen, 32, 8), FIELD(set_floats, 40, 8),
       FIELD(set_ints, 48, 8), FIELD(set_texture, 56, 8), FIELD(define, 64, 8),
       FIELD(enable_hook, 72, 8))
LAYOUT(dio_view, 364, FIELD(size, 0, 4), FIELD(kind, 4, 4), FIELD(width, 8, 4),
       FIELD(height, 12, 4), FIELD(region, 16, 16), FIELD(view, 32, 64), FIELD(projection, 96, 64),
       FIELD(view_projection, 160, 64), FIELD(eye, 224, 12), FIELD(frustum, 236, 96),
       FIELD(clip_plane, 332, 16), FIELD(lod_scale, 348, 4), FIELD(lod_pixels, 352, 4),
       FIELD(orthographic, 356, 1), FIELD(framebuffer, 360, 4), FIELD(omits, 364, 4), FIELD(is_exact, 368, 4))
LAYOUT(dio_view_request, 192, FIELD(size, 0, 4), FIELD(kind, 4, 4), FIELD(width, 8, 4),
       FIELD(height, 12, 4), FIELD(region, 16, 16), FIELD(view, 32, 64), FIELD(projection, 96, 64),
       FIELD(clip_plane, 160, 16), FIELD(lod_scale, 176, 4), FIELD(include_self, 180, 1),
       FIELD(depth_texture, 184, 4), FIELD(depth_layer, 188, 4), FIELD(omits, 192, 4), FIELD(output_buffer, 196, 4), FIELD(output, 200, 8), FIELD(stamp, 208, 8))
LAYOUT(dio_view_result, 12, FIELD(size, 0, 4), FIELD(color_texture, 4, 4),
       FIELD(depth_texture, 8, 4), FIELD(draws, 12, 4))
LAYOUT(dio_views_api, 24, FIELD(size, 0, 4), FIELD(draw, 8, 8), FIELD(supersample, 16, 8))
LAYOUT(dio_ground_sample, 40, FIELD(height, 0, 8), FIELD(normal, 8, 12), FIELD(color, 20, 12),
       FIELD(fertility, 32, 4), FIELD(site, 36, 4))
LAYOUT(dio_ground, 24, FIELD(size, 0, 4), FIELD(height, 8, 8), FIELD(sample, 16, 8),
       FIELD(sample_own, 24, 8))
LAYOUT(dio_overcast, 16, FIELD(size, 0, 4), FIELD(amount, 8, 8))
LAYOUT(dio_sunlight, 44, FIELD(size, 0, 4), FIELD(direction, 4, 12), FIELD(color, 16, 12),
       FIELD(ambient, 28, 12), FIELD(daylight, 40, 4))
LAYOUT(dio_sun, 16, FIELD(size, 0, 4), FIELD(light, 8, 8))
LAYOUT(dio_water, 24, FIELD(size, 0, 4), FIELD(level, 8, 8), FIELD(height, 16, 8),
       FIELD(shore_level, 24, 8))
LAYOUT(dio_wind, 32, FIELD(size, 0, 4), FIELD(at, 8, 8), FIELD(mean, 16, 8), FIELD(drift, 24, 8))
LAYOUT(dio_entry_api, 16, FIELD(size, 0, 4), FIELD(seed, 8, 8))
LAYOUT(dio_history, 24, FIELD(name, 0, 8), FIELD(format, 8, 4), FIELD(scale, 12, 4),
       FIELD(warm_up, 16, 8))
LAYOUT(dio_history_state, 24, FIELD(size, 0, 4), FIELD(age, 4, 4), FIELD(previous, 8, 8),
       FIELD(target, 16, 8))
LAYOUT(dio_history_api, 32, FIELD(size, 0, 4), FIELD(open, 8, 8), FIELD(enable, 16, 8),
       FIELD(reconstruct, 24, 8))
LAYOUT(dio_bytes, 24, FIELD(size, 0, 4), FIELD(bytes, 8, 8), FIELD(length, 16, 8))
LAYOUT(dio_files_api, 40, FIELD(size, 0, 4), FIELD(decode_image, 8, 8), FIELD(make_texture, 16, 8),
       FIELD(load, 24, 8), FIELD(release, 32, 8))
LAYOUT(dio_earth, 24, FIELD(size, 0, 4), FIELD(to_scene, 8, 8), FIELD(to_earth, 16, 8))
LAYOUT(dio_viewpoint, 112, FIELD(size, 0, 4), FIELD(chosen, 4, 4), FIELD(position, 8, 24),
       FIELD(look_at, 32, 24), FIELD(far, 56, 8), FIELD(speed, 64, 8), FIELD(fov, 72, 8),
       FIELD(aspect, 80, 8), FIELD(roll, 88, 8), FIELD(near, 96, 8), FIELD(extent, 104, 8))
LAYOUT(dio_guide, 16, FIELD(size, 0, 4), FIELD(aim, 8, 8))
LAYOUT(dio_map, 18016, FIELD(size, 0, 4), FIELD(width, 4, 4), FIELD(height, 8, 4),
       FIELD(channels, 12, 4), FIELD(type, 16, 4), FIELD(is_placed, 20, 4), FIELD(extent, 24, 16),
       FIELD(edges, 40, 32), FIELD(unit, 72, 8), FIELD(places, 80, 17424), FIELD(remark, 17504, 512))
LAYOUT(dio_lamp, 72, FIELD(position, 0, 24), FIELD(color, 24, 12), FIELD(direction, 36, 12),
       FIELD(range, 48, 4), FIELD(radius, 52, 4), FIELD(inner_cone, 56, 4), FIELD(outer_cone, 60, 4),
       FIELD(flags, 64, 8))
LAYOUT(dio_body, 80, FIELD(id, 0, 8), FIELD(center, 8, 24), FIELD(axes, 32, 36), FIELD(shape, 68, 4),
       FIELD(underside, 72, 8))
LAYOUT(dio_bodies, 16, FIELD(size, 0, 4), FIELD(list, 8, 8))
LAYOUT(dio_lamps, 16, FIELD(size, 0, 4), FIELD(list, 8, 8))
LAYOUT(dio_reading, 56, FIELD(size, 0, 4), FIELD(path, 8, 8), FIELD(bytes, 16, 8),
       FIELD(length, 24, 8), FIELD(make_image, 32, 8), FIELD(set_error, 40, 8),
       FIELD(make_bytes, 48, 8))
LAYOUT(dio_reader, 40, FIELD(size, 0, 4), FIELD(abi_version, 4, 4), FIELD(help, 8, 8),
       FIELD(reads, 16, 8), FIELD(recognises, 24, 8), FIELD(read, 32, 8))
// clang-format on
// NOLINTEND(bugprone-macro-parentheses,bugprone-sizeof-expression)

TEST(Constants, KeepTheirValues) {
    EXPECT_GE(DIO_ABI_VERSION, 1);
    EXPECT_EQ(DIO_TILE, 4096);
    EXPECT_EQ(DIO_OK, 0);
    EXPECT_EQ(DIO_FAILED, 1);
    EXPECT_EQ(DIO_BAD_INPUT, 2);
    EXPECT_EQ(DIO_QUALITY_LOW, 0);
    EXPECT_EQ(DIO_QUALITY_MEDIUM, 1);
    EXPECT_EQ(DIO_QUALITY_HIGH, 2);
    EXPECT_EQ(DIO_QUALITY_ULTRA, 3);
    EXPECT_EQ(DIO_LOG_INFO, 0);
    EXPECT_EQ(DIO_LOG_WARNING, 1);
    EXPECT_EQ(DIO_LOG_ERROR, 2);
    EXPECT_EQ(DIO_FLOAT, 0);
    EXPECT_EQ(DIO_INT, 1);
    EXPECT_EQ(DIO_BOOL, 2);
    EXPECT_EQ(DIO_VEC2, 3);
    EXPECT_EQ(DIO_VEC3, 4);
    EXPECT_EQ(DIO_COLOR, 5);
    EXPECT_EQ(DIO_ENUM, 6);
    EXPECT_EQ(DIO_STRING, 7);
    EXPECT_EQ(DIO_PATH, 8);
    EXPECT_EQ(DIO_LIST, 9);
    EXPECT_EQ(DIO_PARAM_REQUIRED, 1);
    EXPECT_EQ(DIO_PARAM_OPTIONAL, 2);
    EXPECT_EQ(DIO_PARAM_CYCLIC, 4);
    EXPECT_EQ(DIO_STAGE_SIMULATE, 1);
    EXPECT_EQ(DIO_STAGE_PREPARE, 2);
    EXPECT_EQ(DIO_STAGE_OPAQUE, 3);
    EXPECT_EQ(DIO_STAGE_SKY, 4);
    EXPECT_EQ(DIO_STAGE_SURFACE, 5);
    EXPECT_EQ(DIO_STAGE_TRANSPARENT, 6);
    EXPECT_EQ(DIO_STAGE_POST, 7);
    EXPECT_EQ(DIO_STAGE_DISPLAY, 8);
    EXPECT_EQ(DIO_STAGE_RESOLVE, 9);
    EXPECT_EQ(DIO_SAMPLE_UINT8, 0);
    EXPECT_EQ(DIO_SAMPLE_UINT16, 1);
    EXPECT_EQ(DIO_SAMPLE_FLOAT32, 2);
    EXPECT_EQ(DIO_TEXTURE_DATA, 1);
    EXPECT_EQ(DIO_TEXTURE_CLAMP, 2);
    EXPECT_EQ(DIO_PROVIDER_ANY_THREAD, 1);
    EXPECT_EQ(DIO_PRIORITY_BASE, -100);
    EXPECT_EQ(DIO_PRIORITY_LATE, 100);
    EXPECT_EQ(DIO_PRIORITY_LAST, 1000);
    EXPECT_EQ(DIO_VIEW_MAIN, 1);
    EXPECT_EQ(DIO_VIEW_COLOR, 2);
    EXPECT_EQ(DIO_VIEW_DEPTH, 4);
    EXPECT_STREQ(DIO_SERVICE_GROUND, "diorama.ground/1");
    EXPECT_STREQ(DIO_SERVICE_OVERCAST, "diorama.overcast/1");
    EXPECT_STREQ(DIO_SERVICE_SUN, "diorama.sun/1");
    EXPECT_STREQ(DIO_SERVICE_WATER, "diorama.water/1");
    EXPECT_STREQ(DIO_SERVICE_WIND, "diorama.wind/1");
}

} // namespace
} // namespace dio::test
