#include "reader.hpp"

#include "abi_structs.hpp"
#include "core/base/activity.hpp"
#include "core/base/expect.hpp"
#include "core/base/words.hpp"
#include "plugin_type.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>

#include <cstdlib>

namespace dio {
namespace {

struct Session : dio_reading {
    bool size_only;
    std::string gives;
    Decoded image = {};
    bool has_asked = false;
    bool is_refused = false; ///< By the host, whose `cause` then stands.
    std::string cause = {};  ///< What is wrong with the file.
    std::string fault = {};  ///< What the reader has done wrong.

    static Session& of(const dio_reading* reading) {
        return const_cast<Session&>(static_cast<const Session&>(*reading));
    }
};

void set_reading_error(const dio_reading* handle, const char* cause) noexcept {
    Session& reading = Session::of(handle);
    if (!reading.is_refused && cause != nullptr) reading.cause = cause;
}

/// Null unless all is well so far.
void* take_memory(Session& reading, uint64_t length) {
    Decoded& image = reading.image;
    if (std::exchange(reading.has_asked, true)) reading.fault = "it made more than one thing";
    if (reading.fault.empty() && reading.cause.empty() && !reading.size_only) {
        // Pages that a damaged file never fills are never taken.
        image.storage = {std::calloc(length, 1), std::free};
        image.pixels = image.storage.get();
        image.length = length;
        if (image.pixels == nullptr) reading.cause = "does not fit in memory";
    }
    reading.is_refused = image.pixels == nullptr;
    return reading.fault.empty() ? image.storage.get() : nullptr;
}

void* make_image(const dio_reading* handle, int32_t width, int32_t height, int32_t channels,
                 dio_sample_type type) noexcept {
    Session& reading = Session::of(handle);
    const int64_t pixels = int64_t{width} * height;
    if (reading.gives != "image" || channels < 1 || channels > 4 || type > DIO_SAMPLE_FLOAT32)
        reading.fault = "make_image is for a reader of images, and 1 to 4 channels of a known type";
    else if (width < 1 || height < 1)
        reading.cause = "has no pixels";
    else
        reading.image = {{sizeof(dio_image), width, height, channels, type}};
    if (reading.image.size != 0 && pixels > max_image_pixels)
        reading.cause =
            fmt::format("is {} x {} pixels, over the limit of 16384 x 16384 in area; scale it down",
                        width, height);
    return take_memory(reading, static_cast<uint64_t>(pixels) * channels << type % 4);
}

void* make_bytes(const dio_reading* handle, uint64_t length) noexcept {
    Session& reading = Session::of(handle);
    if (reading.gives == "image") reading.fault = "make_bytes is not for a reader of images";
    if (length > max_read_file * 2) reading.cause = "is over the limit of 2 GiB once it is read";
    return take_memory(reading, length);
}

} // namespace

Reader::Reader(const fs::path& file, std::string declaration, OpenLibrary open)
    : file(file), stamp(file), name(file.stem()), declaration_(std::move(declaration)),
      words_(split(declaration_)), open_(std::move(open)) {}

const dio_reader& Reader::descriptor() {
    const std::lock_guard lock(mutex_);
    try {
        if (descriptor_.size == 0) descriptor_ = load();
    } catch (const std::exception& error) {
        throw InputError(fmt::format("reader \"{}\" cannot be loaded: {}", name, error.what()));
    }
    return descriptor_;
}

dio_reader Reader::load() {
    const Activity activity(name.c_str(), "loading");
    library_ = open_(file);
    const auto entry =
        reinterpret_cast<decltype(&diorama_reader)>(library_->symbol("diorama_reader"));
    expect(entry != nullptr, "it does not export diorama_reader()");
    const dio_reader* given = entry();
    expect(given != nullptr, "diorama_reader() returned null");
    check_abi_version(given->size, given->abi_version);

    const auto reader = read_struct<dio_reader>(given, given->size);
    expect(reader.reads != nullptr && reader.reads == declaration_,
           "its `reads` is not the string that DIO_READS defines");
    expect(gives() == "image" || gives() == "model" || gives() == "map" || gives() == "shader",
           R"(its DIO_READS does not start with "image", "model", "map" or "shader")");
    const auto is_extension = [](const std::string& word) {
        return word.size() > 1 && word.rfind('.') == 0 && word == lower_case(word);
    };
    expect(!extensions().empty() && std::ranges::all_of(extensions(), is_extension),
           "its DIO_READS needs extensions in lower case, each with one dot, such as \".tif\"");
    expect(reader.recognises != nullptr && reader.read != nullptr,
           "it needs both `recognises` and `read`");
    return reader;
}

bool Reader::declares(const fs::path& path) const {
    return std::ranges::count(extensions(), lower_case(path.extension().string())) > 0;
}

std::string Reader::help() {
    const char* text = descriptor().help;
    return text != nullptr ? text : "";
}

bool Reader::recognises(std::string_view bytes) {
    const auto function = descriptor().recognises;
    const Activity activity(name.c_str(), "recognises");
    return !bytes.empty() && function(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
}

Decoded Reader::read(const fs::path& path, std::string_view bytes, bool size_only) {
    const auto function = descriptor().read;
    const Activity activity(name.c_str(), "read");
    Session reading{{sizeof(dio_reading), path.c_str(),
                     reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size(), make_image,
                     set_reading_error, make_bytes},
                    size_only,
                    gives()};
    dio_status status = DIO_FAILED;
    detail::guarded<dio_reading>(&reading, [&] { status = function(&reading); });

    const bool has_image =
        size_only ? reading.image.size != 0 : status == DIO_OK && reading.image.storage;
    if (has_image && reading.fault.empty()) return reading.image;
    if (reading.fault.empty() && status == DIO_OK) reading.fault = "it made no " + gives();
    if (reading.fault.empty() && reading.cause.empty()) reading.fault = "it gave no reason";
    if (reading.fault.empty() && status != DIO_BAD_INPUT && !reading.is_refused)
        reading.fault = reading.cause;
    if (reading.fault.empty()) throw InputError(path, reading.cause);
    throw ReaderFault(path, fmt::format("reader \"{}\" failed: {}", name, reading.fault));
}

} // namespace dio
