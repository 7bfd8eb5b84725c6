// What ./dev does on a system where it cannot install anything.
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

TEST(Packages, ThatAreMissingAreListedAtOnceWithoutAPackageManager) {
    const Scratch nothing;
    const Finished finished = run({"/bin/bash", source_dir() / "scripts/install.sh", "build"},
                                  {"PATH=" + nothing.path().string()});
    expect_failure(finished, 1, {"there is no apt, dnf or pacman", "cmake (on Debian: cmake)"});
}

} // namespace
} // namespace dio::test
