// Pieces of scene files, and what to expect of a command's messages.
#pragma once

#include "render.hpp"

#include <gmock/gmock.h>

namespace dio::test {

/// A [[plugin]] entry; `keys` are lines of TOML.
inline std::string entry(const std::string& name, const std::string& keys = "") {
    return "\n[[plugin]]\nname = \"" + name + "\"\n" + keys + "\n";
}

/// Expects an exit status, and each of `parts` somewhere in the messages.
inline void expect_failure(const Finished& finished, int status, const Words& parts) {
    EXPECT_EQ(finished.status, status) << finished.err;
    for (const std::string& part : parts)
        EXPECT_THAT(finished.err, testing::HasSubstr(part));
}

} // namespace dio::test
