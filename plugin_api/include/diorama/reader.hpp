// A reader in C++; see reader.h:
//
//     bool recognises(std::string_view bytes);
//     void read(const dio::Reading& file); // Throws an InputError such as "is cut short".
//
//     DIO_IMAGE_READER("Pictures in the Acme format", ".acme", recognises, read)
#pragma once

#include "error.hpp"
#include "map.h"
#include "reader.h"

#include <cstring>
#include <span>
#include <string_view>
#include <type_traits>

namespace dio {

class Reading {
public:
    explicit Reading(const dio_reading& reading) : reading_(&reading) {}

    const char* path() const { return reading_->path; }
    std::string_view bytes() const {
        return {reinterpret_cast<const char*>(reading_->bytes), reading_->length};
    }

    /// The samples to fill: uint8_t, uint16_t or float. Throws if the host does not want them.
    template <class Sample>
    std::span<Sample> make_image(int64_t width, int64_t height, int channels) const {
        const auto side = [](int64_t pixels) {
            return static_cast<int32_t>(pixels < 0 ? 0 : pixels > INT32_MAX ? INT32_MAX : pixels);
        };
        void* samples =
            reading_->make_image(reading_, side(width), side(height), channels, type_of<Sample>());
        if (samples == nullptr) throw InputError("is not wanted");
        return {static_cast<Sample*>(samples), static_cast<size_t>(width * height * channels)};
    }

    /// Hands over a binary glTF, or the text of a shader plugin. Throws if the host does not want
    /// it.
    void give(std::string_view bytes) const { bytes.copy(make_bytes(bytes.size()), bytes.size()); }

    /// The samples to fill, of which `map` gives the width, the height and the channels.
    template <class Sample>
    std::span<Sample> make_map(dio_map map) const {
        map.size = sizeof map;
        map.type = type_of<Sample>();
        const size_t count = static_cast<size_t>(map.width) * map.height * map.channels;
        char* room = make_bytes(sizeof map + count * sizeof(Sample));
        std::memcpy(room, &map, sizeof map);
        return {reinterpret_cast<Sample*>(room + sizeof map), count};
    }

private:
    template <class Sample>
    static constexpr dio_sample_type type_of() {
        static_assert(std::is_same_v<Sample, uint8_t> || std::is_same_v<Sample, uint16_t> ||
                      std::is_same_v<Sample, float>);
        return sizeof(Sample) == 1   ? DIO_SAMPLE_UINT8
               : sizeof(Sample) == 2 ? DIO_SAMPLE_UINT16
                                     : DIO_SAMPLE_FLOAT32;
    }

    char* make_bytes(size_t length) const {
        void* room = reading_->make_bytes(reading_, length);
        if (room == nullptr) throw InputError("is not wanted");
        return static_cast<char*>(room);
    }

    const dio_reading* reading_;
};

namespace detail {

template <auto recognises>
bool call_recognises(const uint8_t* bytes, uint64_t length) noexcept {
    if constexpr (std::is_null_pointer_v<decltype(recognises)>)
        return false;
    else
        return recognises(std::string_view(reinterpret_cast<const char*>(bytes), length));
}

template <auto read>
dio_status call_read(const dio_reading* reading) noexcept {
    return guarded(reading, [reading] { read(Reading(*reading)); });
}

} // namespace detail
} // namespace dio

/// Export a reader of images, models, shaders or maps. `extensions` is a literal such as ".tif
/// .tiff".
#define DIO_IMAGE_READER(help, extensions, recognises, read)                                       \
    DIO_READER(help, "image " extensions, recognises, read)
#define DIO_MODEL_READER(help, extensions, recognises, read)                                       \
    DIO_READER(help, "model " extensions, recognises, read)
#define DIO_SHADER_READER(help, extensions, recognises, read)                                      \
    DIO_READER(help, "shader " extensions, recognises, read)
#define DIO_MAP_READER(help, extensions, read) DIO_READER(help, "map " extensions, nullptr, read)
#define DIO_READER(help, reads, recognises, read)                                                  \
    DIO_READS(diorama_reads, reads);                                                               \
    const dio_reader* diorama_reader() {                                                           \
        static const dio_reader reader{sizeof reader,                                              \
                                       DIO_ABI_VERSION,                                            \
                                       help,                                                       \
                                       diorama_reads,                                              \
                                       dio::detail::call_recognises<recognises>,                   \
                                       dio::detail::call_read<read>};                              \
        return &reader;                                                                            \
    }
