#include <diorama/text.hpp>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace dio {
namespace {

using namespace std::string_literals;

RC_GTEST_PROP(Text, IsTheSameFromUtf8AndUtf16, ()) {
    std::string utf8 = "ab";
    std::string utf16 = "\xFE\xFF\0a\0b"s;
    for (const uint32_t code :
         *rc::gen::container<std::vector<uint32_t>>(rc::gen::inRange(1U, 0xD800U))) {
        detail::append_utf8(utf8, code);
        utf16 += {static_cast<char>(code >> 8), static_cast<char>(code)};
    }
    RC_ASSERT(to_utf8(utf8) == utf8);
    RC_ASSERT(to_utf8(utf16 + "\xD8\x3C\xDF\x34") == utf8 + "🌴");
}

} // namespace
} // namespace dio
