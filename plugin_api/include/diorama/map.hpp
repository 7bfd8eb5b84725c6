// A map that a reader has made; see map.h and Host::map.
#pragma once

#include "error.hpp"
#include "extensions/files.h"
#include "map.h"

#include <algorithm>
#include <cstring>
#include <memory>
#include <string>

namespace dio {

class Map {
public:
    /// Throws an InputError that names `file` unless the bytes are a whole map.
    Map(std::shared_ptr<const dio_bytes> bytes, const std::string& file)
        : bytes_(std::move(bytes)) {
        uint32_t size = 0;
        if (bytes_->length >= sizeof size) std::memcpy(&size, bytes_->bytes, sizeof size);
        if (size <= bytes_->length)
            std::memcpy(&header_, bytes_->bytes, std::min<size_t>(size, sizeof header_));
        header_.remark[sizeof header_.remark - 1] = '\0';
        const dio_map& map = header_;
        const bool is_whole =
            size % alignof(double) == 0 && std::min({map.width, map.height, map.channels}) >= 1 &&
            std::max(map.width, map.height) <= DIO_MAP_MOST_PIXELS && map.channels <= 4 &&
            map.type <= DIO_SAMPLE_FLOAT32 &&
            bytes_->length - size == static_cast<uint64_t>(map.width) * map.height * map.channels
                                         << map.type;
        if (!is_whole) throw InputError(file, "was made into a map that map.h does not allow");
    }

    const dio_map* operator->() const { return &header_; }
    const dio_map& header() const { return header_; }

    bool has_heights() const { return header_.channels == 1 && header_.type == DIO_SAMPLE_FLOAT32; }

    /// Its pixels last as long as the Map.
    dio_image image() const {
        return {sizeof(dio_image), header_.width, header_.height,
                header_.channels,  header_.type,  bytes_->bytes + header_.size};
    }

private:
    std::shared_ptr<const dio_bytes> bytes_;
    dio_map header_{};
};

} // namespace dio
