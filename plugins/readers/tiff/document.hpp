// A TIFF file in memory, opened with libtiff.
#pragma once

#include <diorama/reader.hpp>

#include <tiffio.h>

#include <memory>
#include <string>

namespace tif {

class Document {
public:
    explicit Document(const dio::Reading& file);
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    operator TIFF*() const { return handle_.get(); }

    /// A tag of the first image, or its default, or 0.
    template <class Number>
    Number get(uint32_t tag) const {
        Number number = 0;
        TIFFGetFieldDefaulted(*this, tag, &number);
        return number;
    }

    bool has(uint32_t tag) const;

    /// Unless `succeeded`, throws an InputError with what the library has said.
    void check(bool succeeded) const;

private:
    std::string_view bytes_;
    uint64_t position_ = 0;
    std::string complaint_;
    std::unique_ptr<TIFF, void (*)(TIFF*)> handle_{nullptr, TIFFClose};
};

} // namespace tif
