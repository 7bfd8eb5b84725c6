// Commands as a user would type them.
#pragma once

#include "support/process.hpp"

namespace dio::test {

/// Runs lines of shell in a folder with `prefix`/bin on the PATH and none of the test plugins.
/// Returns what they print, and throws if one fails.
inline std::string shell(const std::string& lines, const std::filesystem::path& folder,
                         const std::filesystem::path& prefix = build_dir()) {
    const Finished finished =
        run({"bash", "-ec", "cd \"$0\"; PATH=\"$1/bin:$PATH\"\n" + lines, folder, prefix},
            {"DIORAMA_PLUGIN_PATH="});
    if (finished.status != 0) throw std::runtime_error(lines + "\n" + finished.out + finished.err);
    return finished.out;
}

/// Shell that makes `diorama run` render to run.pfm, in place of opening a window.
inline const std::string without_a_window = R"(
diorama() {
    if [ "$1" = run ]; then
        set -- render "${@:2}" -o run.pfm --size 96x54 --quality low --time 1 --set camera.far=400
    fi
    command diorama "$@"
}
)";

} // namespace dio::test
