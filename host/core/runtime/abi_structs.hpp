// Structs cross the ABI between sides that may know different sizes of them.
#pragma once

#include <diorama/base.h>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <stdexcept>
#include <vector>

namespace dio {

/// What the other side does not know stays zero; what this side does not know is left behind.
template <class T>
T read_struct(const void* from, size_t size) {
    T copy{};
    std::memcpy(&copy, from, std::min(size, sizeof copy));
    return copy;
}

template <class T>
std::vector<T> read_array(const dio_array& array) {
    if (array.count > 0 && (array.items == nullptr || array.stride == 0))
        throw std::runtime_error("an array has a count but no items or no stride; use DIO_ARRAY");
    std::vector<T> items;
    for (size_t index = 0; index < array.count; ++index)
        items.push_back(read_struct<T>(
            static_cast<const std::byte*>(array.items) + index * array.stride, array.stride));
    return items;
}

/// Fills as much of `to` as its size says that it has.
template <class T>
void write_struct(T from, T* to) {
    from.size = to->size;
    std::memcpy(to, &from, std::min<size_t>(to->size, sizeof from));
}

} // namespace dio
