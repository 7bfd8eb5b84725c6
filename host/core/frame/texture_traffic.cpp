#include "texture_traffic.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
namespace {

/// Under the first ABI, a hook had no way to declare what it reads.
bool is_held_to_declarations(const ScheduledPass& pass) {
    return pass.instance->type().descriptor.abi_version > 1;
}

bool names_point(const ScheduledPass& pass, std::string_view point) {
    return std::ranges::any_of(pass.spec->reads, [point](std::string_view name) {
        return name.starts_with(point) && name.substr(point.size()) == "()";
    });
}

} // namespace

const ScheduledPass* TextureTraffic::enter(const ScheduledPass& pass) {
    if (outermost_ == nullptr) outermost_ = &pass;
    const ScheduledPass* outer = std::exchange(innermost_, &pass);
    for (Input* input : pass.writes)
        note_write(*input);
    return outer;
}

void TextureTraffic::leave(const ScheduledPass* outer) {
    innermost_ = outer;
    if (outer == nullptr) outermost_ = nullptr;
}

void TextureTraffic::note_write(Input& input) {
    if (innermost_ == nullptr) return input.writer.pass.clear();
    input.writer.pass = innermost_->name;
    input.writer.stage_order = stage_of(outermost_->spec->stage).order();
    input.writer.has_declared = std::ranges::count(innermost_->writes, &input) > 0;
    input.writer.could_declare = is_held_to_declarations(*innermost_);
    record(input, true);
}

void TextureTraffic::note_write(GLuint texture) {
    runtime_.programs.inputs.for_texture(texture, [this](Input& input) { note_write(input); });
}

void TextureTraffic::note_reads(const LinkedProgram& program, bool by_host) {
    if (innermost_ == nullptr && !by_host) return;
    program.for_each_texture([&](const Input& input) {
        record(input, false);
        if (!input.writer.pass.empty()) check_read(input, by_host ? nullptr : innermost_);
    });
}

void TextureTraffic::record(const Input& input, bool is_write) {
    if (outermost_ == nullptr || outermost_->spec->stage != DIO_STAGE_PREPARE) return;
    const Use use{&input, outermost_, is_write};
    if (std::ranges::count(prepared_, use) == 0) prepared_.push_back(use);
}

void TextureTraffic::check_read(const Input& input, const ScheduledPass* reader) const {
    const Input::Writer& writer = input.writer;
    if (reader != nullptr && reader->name == writer.pass) return;
    const auto warn = [&](std::string_view fault) {
        runtime_.log.write(DIO_LOG_WARNING, fmt::format("{} samples \"{}\", which {} writes{}",
                                                        reader != nullptr ? reader->name : "a hook",
                                                        runtime_.programs.inputs.name_of(input),
                                                        writer.pass, fault));
    };
    if (!writer.could_declare) return;
    if (!writer.has_declared) warn(" without naming it in its `writes`");
    if (reader != nullptr && !is_held_to_declarations(*reader)) return;
    if (outermost_ != nullptr && stage_of(outermost_->spec->stage).order() < writer.stage_order)
        warn(" in a later stage, so it gets the last frame's");
    if (reader != nullptr && std::ranges::count(reader->reads, &input) > 0) return;

    const std::span<const ShaderHook> hooks = runtime_.programs.hooks();
    const ShaderHook* unnamed = nullptr;
    for (const ShaderHook& hook : hooks) {
        if (std::ranges::count(hook.reads, &input) == 0) continue;
        if (reader == nullptr || reader->spec->stage != DIO_STAGE_PREPARE ||
            names_point(*reader, hook.name))
            return;
        unnamed = &hook;
    }
    warn(unnamed != nullptr
             ? fmt::format(" for a hook; add \"{}()\" to the pass's `reads`", unnamed->name)
             : "; name it in the `reads` of the pass or hook that samples it");
}

/// The last to write it before, or failing that the first after.
const ScheduledPass* TextureTraffic::writer_for(const Use& read) const {
    const ScheduledPass* writer = nullptr;
    for (const Use& use : prepared_)
        if (use.is_write && use.input == read.input && (writer == nullptr || use.pass <= read.pass))
            writer = use.pass;
    return writer;
}

std::optional<std::vector<size_t>>
TextureTraffic::take_better_order(std::span<const ScheduledPass> passes) {
    const auto early = std::ranges::find_if(prepared_, [this](const Use& use) {
        const ScheduledPass* writer = use.is_write ? nullptr : writer_for(use);
        return writer != nullptr && writer > use.pass;
    });
    std::optional<std::vector<size_t>> order;
    if (early != prepared_.end()) {
        order = order_by_need(passes.size(), [&](size_t one, size_t other) {
            const auto is_fed = [&](const Use& use) {
                return !use.is_write && use.pass == &passes[one] &&
                       writer_for(use) == &passes[other];
            };
            const auto is_read = [&](const Input* input) {
                return std::ranges::count(passes[one].reads, input) > 0;
            };
            return std::ranges::any_of(prepared_, is_fed) ||
                   (other < one && (passes[one].instance == passes[other].instance ||
                                    std::ranges::any_of(passes[other].writes, is_read)));
        });
        if (std::ranges::is_sorted(*order)) {
            order.reset();
            runtime_.log.write(
                DIO_LOG_WARNING,
                fmt::format(
                    "{0} and {1} each need the other first, so {0} gets the last frame's \"{2}\"",
                    early->pass->name, writer_for(*early)->name,
                    runtime_.programs.inputs.name_of(*early->input)));
        }
    }
    prepared_.clear();
    return order;
}

} // namespace dio
