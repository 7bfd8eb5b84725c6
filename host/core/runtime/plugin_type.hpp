// A plugin's descriptor, checked and copied.
#pragma once

#include "core/base/installation.hpp"
#include "core/params/param.hpp"
#include "stages.hpp"

#include <diorama/extensions/history.h>
#include <diorama/plugin.h>

#include <memory>

namespace dio {

struct PassSpec {
    std::string name;
    dio_stage stage = DIO_STAGE_OPAQUE;
    uint32_t views = DIO_VIEW_MAIN;
    std::vector<std::string> reads = {};
    std::vector<std::string> writes = {};
    decltype(dio_pass::run) run = nullptr;
    std::vector<dio_history> history = {}; ///< With the defaults filled in.
    decltype(dio_pass::stamp) stamp = nullptr;
};

struct PluginType {
    /// Whatever the descriptor and its callbacks live in. First, so that it goes last.
    std::shared_ptr<const void> code;

    std::string name;
    fs::path file;
    std::vector<fs::path> folders; ///< Where its shaders and other files are looked for.
    std::string help;
    std::vector<ParamSpec> params; ///< The first is the host's `enabled`.
    std::vector<PassSpec> passes;
    std::vector<dio_hook> hooks;
    std::vector<dio_service> services;
    bool serves_jobs = false; ///< Whether any thread may call one of its services.
    dio_plugin descriptor{};
};

/// Throws if the descriptor breaks a rule of the ABI. The plugin's name is its file's.
PluginType describe_plugin(const dio_plugin* descriptor, const fs::path& file,
                           const Installation& home);

/// Throws unless a descriptor's first two fields are set, and this host is recent enough.
void check_abi_version(uint32_t size, uint32_t version);

} // namespace dio
