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

struct ImageReading : dio_reading {
    bool size_only;
    DecodedImage image = {};
    bool is_refused = false; ///< By the host, whose `cause` then stands.
    std::string cause = {};  ///< What is wrong with the file.
    std::string fault = {};  ///< What the reader has done wrong.

    static ImageReading& of(const dio_reading* reading) {
        return const_cast<ImageReading&>(static_cast<const ImageReading&>(*reading));
    }
};

void set_reading_error(const dio_reading* handle, const char* cause) noexcept {
    ImageReading& reading = ImageReading::of(handle);
    if (!reading.is_refused && cause != nullptr) reading.cause = cause;
}

void* make_image(const dio_reading* handle, int32_t width, int32_t height, int32_t channels,
                 dio_sample_type type) noexcept {
    ImageReading& reading = ImageReading::of(handle);
    DecodedImage& image = reading.image;
    if (image.size != 0 || channels < 1 || channels > 4 || type > DIO_SAMPLE_FLOAT32) {
        reading.fault = "make_image is called once, for 1 to 4 channels of a known type";
        return nullptr;
    }
    if (width > 0 && height > 0)
        image = {{sizeof(dio_image), width, height, channels, type}, nullptr};
    const int64_t pixels = int64_t{width} * height;
    if (image.size == 0) {
        reading.cause = "has no pixels";
    } else if (pixels > max_image_pixels) {
        reading.cause =
            fmt::format("is {} x {} pixels, over the limit of 16384 x 16384 in area; scale it down",
                        width, height);
    } else if (!reading.size_only) {
        // Pages that a damaged file never fills are never taken.
        image.storage = {std::calloc(pixels * channels, size_t{1} << type), std::free};
        image.pixels = image.storage.get();
        if (image.pixels == nullptr) reading.cause = "does not fit in memory";
    }
    reading.is_refused = image.pixels == nullptr;
    return image.storage.get();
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
    expect(gives() == "image", "its DIO_READS does not start with \"image\"");
    const auto is_extension = [](const std::string& word) {
        return word.size() > 1 && word.rfind('.') == 0 && word == lower_case(word);
    };
    expect(!extensions().empty() && std::ranges::all_of(extensions(), is_extension),
           "its DIO_READS needs extensions in lower case, each with one dot, such as \".tif\"");
    expect(reader.recognises != nullptr && reader.read_image != nullptr,
           "it needs both `recognises` and `read_image`");
    return reader;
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

DecodedImage Reader::read_image(const fs::path& path, std::string_view bytes, bool size_only) {
    const auto function = descriptor().read_image;
    const Activity activity(name.c_str(), "read_image");
    ImageReading reading{{sizeof(dio_reading), path.c_str(),
                          reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size(), make_image,
                          set_reading_error},
                         size_only};
    dio_status status = DIO_FAILED;
    detail::guarded<dio_reading>(&reading, [&] { status = function(&reading); });

    const bool has_image =
        size_only ? reading.image.size != 0 : status == DIO_OK && reading.image.storage;
    if (has_image && reading.fault.empty()) return reading.image;
    if (reading.fault.empty() && status == DIO_OK) reading.fault = "it made no image";
    if (reading.fault.empty() && reading.cause.empty()) reading.fault = "it gave no reason";
    if (reading.fault.empty() && status != DIO_BAD_INPUT && !reading.is_refused)
        reading.fault = reading.cause;
    if (reading.fault.empty()) throw InputError(path, reading.cause);
    throw ReaderFault(path, fmt::format("reader \"{}\" failed: {}", name, reading.fault));
}

} // namespace dio
