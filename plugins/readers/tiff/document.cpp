#include "document.hpp"

#include <array>
#include <cstdio>

namespace tif {
namespace {

Document& document_of(void* handle) {
    return *static_cast<Document*>(handle);
}

} // namespace

Document::Document(const dio::Reading& file) : bytes_(file.bytes()) {
    const auto read = [](thandle_t handle, void* to, tmsize_t count) -> tmsize_t {
        Document& self = document_of(handle);
        if (self.position_ >= self.bytes_.size()) return 0;
        const size_t copied = self.bytes_.copy(static_cast<char*>(to), count, self.position_);
        self.position_ += copied;
        return static_cast<tmsize_t>(copied);
    };
    const auto seek = [](thandle_t handle, toff_t offset, int whence) -> toff_t {
        Document& self = document_of(handle);
        const uint64_t from = whence == SEEK_SET   ? 0
                              : whence == SEEK_CUR ? self.position_
                                                   : self.bytes_.size();
        return self.position_ = from + offset;
    };
    const auto size = [](thandle_t handle) -> toff_t { return document_of(handle).bytes_.size(); };
    const auto write = [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; };
    const auto close = [](thandle_t) { return 0; };

    // Both return 1, which keeps the library from printing.
    const auto complain = [](TIFF*, void* handle, const char*, const char* format,
                             va_list arguments) {
        std::array<char, 256> text{};
        std::vsnprintf(text.data(), text.size(), format, arguments);
        document_of(handle).complaint_ = text.data();
        return 1;
    };
    const auto ignore = [](TIFF*, void*, const char*, const char*, va_list) { return 1; };

    const std::unique_ptr<TIFFOpenOptions, void (*)(TIFFOpenOptions*)> options(
        TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    constexpr tmsize_t most_at_once = tmsize_t{1} << 30;
    TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), most_at_once);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), complain, this);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), ignore, nullptr);
    handle_.reset(TIFFClientOpenExt("the file", "rm", this, read, write, seek, close, size, nullptr,
                                    nullptr, options.get()));
    check(handle_ != nullptr);
}

bool Document::has(uint32_t tag) const {
    for (int index = 0; index < TIFFGetTagListCount(*this); ++index)
        if (TIFFGetTagListEntry(*this, index) == tag) return true;
    return false;
}

void Document::check(bool succeeded) const {
    if (!succeeded)
        throw dio::InputError("is damaged, or is a kind of TIFF that is not read (" + complaint_ +
                              ")");
}

} // namespace tif
