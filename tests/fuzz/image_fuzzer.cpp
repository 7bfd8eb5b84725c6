// Any bytes, given to the bundled readers, are an image or an InputError.
#include "app/system/platform.hpp"
#include "core/runtime/catalog.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const dio::Catalog catalog(dio::installation(), {dio::installation().bundled_plugins()});
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    for (const auto& reader : catalog.readers().all()) {
        try {
            if (!reader->recognises(bytes)) continue;
            // Larger ones only take longer.
            const dio::Decoded shape = reader->read("fuzz", bytes, true);
            if (int64_t{shape.width} * shape.height < 1 << 20) reader->read("fuzz", bytes);
        } catch (const dio::ReaderFault&) {
            throw;
        } catch (const dio::InputError&) {
            continue; // A refusal is a right answer.
        }
    }
    return 0;
}
