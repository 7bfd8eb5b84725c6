#include "command_line.hpp"

#include "author_commands.hpp"
#include "bench_command.hpp"
#include "core/base/words.hpp"
#include "info_command.hpp"
#include "inspect_commands.hpp"
#include "render_command.hpp"
#include "run_command.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace dio {
namespace {

constexpr const char* examples = R"(Examples:
  diorama                                   fly through the default scene
  diorama run village --quality medium
  diorama render archipelago -o sunset.png --set skybox.time_of_day=18
  diorama check my-scene.toml
  diorama plugins water                     list what a plugin can be told

Exit status: 0 done, 1 failed while running, 2 a wrong command line, scene or input file.)";

/// The options of every command, which outlive the parsing.
struct Arguments {
    SceneOptions scene;
    RenderOptions render;
    PluginsOptions plugins;
    ValidationOptions validation;
    BenchOptions bench;
    std::string name;
    std::string language;
    bool is_reader = false;
    bool with_shaders = false;
};

CLI::App& add_command(CLI::App& app, const char* name, const char* help, const char* example) {
    return *app.add_subcommand(name, help)->footer(fmt::format("Example:\n  {}", example));
}

/// CLI::Range lets "nan" through.
CLI::Validator within(double min, double max) {
    const std::string range = fmt::format("a number from {} to {}", min, max);
    const auto check = [=](const std::string& text) {
        double number = 0;
        const bool fits = CLI::detail::lexical_cast(text, number) && number >= min && number <= max;
        return fits ? std::string() : fmt::format("\"{}\" is not {}", text, range);
    };
    return {check, ""};
}

/// An option that takes one of some words.
CLI::Option* choose(CLI::Option* option, const std::vector<std::string>& choices) {
    const auto check = [choices](const std::string& text) {
        if (std::ranges::count(choices, text) > 0) return std::string();
        return fmt::format("cannot be \"{}\"{}", text, suggest(text, choices));
    };
    return option->check(CLI::Validator(check, ""))->type_name(join(choices, "|"));
}

void add_gpu(CLI::App& command, std::optional<int>& gpu) {
    command.add_option("--gpu", gpu, "The EGL device to use, from 0")->type_name("N");
}

void add_plugin_path(CLI::App& command, SceneOptions& options) {
    command
        .add_option("--plugin-path", options.plugin_path, "Look for plugins here first; repeatable")
        ->type_name("DIR")
        ->allow_extra_args(false);
}

void add_scene_options(CLI::App& command, SceneOptions& options, bool scene_is_required = true) {
    command.add_option("SCENE", options.scene, "A scene file, or the name of a bundled scene")
        ->type_name("")
        ->required(scene_is_required);
    command.add_option("--set", options.overrides, "Change a value of the scene; repeatable")
        ->type_name("ID.KEY=VALUE")
        ->allow_extra_args(false);
    command.add_option("--with", options.additions, "Add a plugin, by name or by file; repeatable")
        ->type_name("PLUGIN")
        ->allow_extra_args(false);
    const std::vector<ParamSpec>& top = host_tables().front().specs;
    choose(command.add_option("--quality", options.quality, "How much detail to draw"),
           top[find_param(top, "quality").value()].choices);
    add_plugin_path(command, options);
}

void add_renderer_options(CLI::App& command, SceneOptions& options) {
    command.add_option("--threads", options.threads, "Worker threads (default: all cores but one)")
        ->check(within(1, 256));
    command
        .add_option("--dump-shaders", options.shader_dump, "Write the shaders as they are compiled")
        ->type_name("DIR");
    command.add_flag("--debug-gl", options.debug_gl,
                     "Tie each OpenGL error to its plugin at once, which slows a GPU's driver");
}

void add_size_and_rate(CLI::App& command, std::string& size, double& fps) {
    command.add_option("--size", size, "Pixels (default: the scene's window size)")
        ->type_name("WxH");
    command.add_option("--fps", fps, "Frames a second (default: 30)")->check(within(0.001, 1000));
}

void add_run(CLI::App& app, Arguments& arguments) {
    CLI::App& command = add_command(app, "run", "Open a scene in a window (default: archipelago)",
                                    "diorama run village --set weather.rain=0.6");
    add_scene_options(command, arguments.scene, false);
    add_renderer_options(command, arguments.scene);
    command.callback([&] { run_command(arguments.scene); });
}

void add_render(CLI::App& app, Arguments& arguments) {
    CLI::App& command =
        add_command(app, "render", "Render to a file, without a display",
                    "diorama render island -o island.png --size 1920x1080 --time 5");
    RenderOptions& options = arguments.render;
    add_scene_options(command, arguments.scene);
    command
        .add_option("-o,--output", options.output,
                    "A .png, .jpg, .exr, .pfm, .mp4, .webm or .gif; %04d numbers frames")
        ->type_name("FILE")
        ->required();
    add_size_and_rate(command, options.size, options.fps);
    command
        .add_option("--time", options.time,
                    "Seconds into the scene (default: 0, or for a still window.time)")
        ->check(within(0, 1e9));
    command.add_option("--frames", options.frames, "A range of frames, both ends included")
        ->type_name("A:B");
    command
        .add_option("--layer", options.layers,
                    "What to write: color (the default), depth, normal, id, flow, albedo, class, "
                    "or a plugin's own. With =FILE, write it too; repeatable")
        ->type_name("NAME[=FILE]")
        ->allow_extra_args(false);
    command
        .add_option("--background", options.background,
                    "In place of the sky: transparent, or '#rrggbb'")
        ->type_name("COLOR");
    command.add_flag("--copy-ids", options.copy_ids, "Give each scattered copy an id of its own");
    command
        .add_option("--boxes", options.boxes,
                    "Write each object's box and pixel count as COCO JSON")
        ->type_name("FILE");
    command.add_option("--poses", options.poses, "Render the frames of a file like --camera's")
        ->type_name("FILE");
    command.add_option("--samples", options.samples, "Average this many jittered pictures")
        ->check(within(1, 4096));
    command
        .add_option("--camera", options.camera, "Write each frame's intrinsics and pose as JSON")
        ->type_name("FILE");
    command.add_flag("--progress", options.reports_all,
                     "Print a line for every step, for a program to follow");
    command.add_flag("--resume", options.resume, "Skip the frames that are already there");
    add_gpu(command, options.gpu);
    add_renderer_options(command, arguments.scene);
    command.callback([&] { render_command(arguments.scene, arguments.render); });
}

void add_bench(CLI::App& app, Arguments& arguments) {
    CLI::App& command = add_command(app, "bench", "Time a scene's frames and passes",
                                    "diorama bench archipelago --quality medium --frames 0:59");
    BenchOptions& options = arguments.bench;
    add_scene_options(command, arguments.scene);
    add_size_and_rate(command, options.size, options.fps);
    command
        .add_option("--frames", options.frames, "The frames to time (default: the tracks, or 2 s)")
        ->type_name("A:B");
    command.add_flag("--json", options.json, "Print the figures as JSON");
    add_renderer_options(command, arguments.scene);
    command.callback([&] { bench_command(arguments.scene, arguments.bench); });
}

void add_inspections(CLI::App& app, Arguments& arguments) {
    CLI::App& check = add_command(app, "check", "Validate a scene and the files that it names",
                                  "diorama check my-scene.toml");
    add_scene_options(check, arguments.scene);
    check.add_flag("--shaders", arguments.with_shaders, "Compile its shaders too; needs OpenGL");
    check.callback([&] { check_command(arguments.scene, arguments.with_shaders); });

    CLI::App& passes =
        add_command(app, "passes", "Print a scene's passes in the order that they run",
                    "diorama passes archipelago");
    add_scene_options(passes, arguments.scene);
    passes.callback([&] { passes_command(arguments.scene); });

    CLI::App& plugins =
        add_command(app, "plugins", "List the plugins and readers, or one's parameters and passes",
                    "diorama plugins water");
    PluginsOptions& options = arguments.plugins;
    plugins
        .add_option("NAME", options.name, "A plugin or its file, or scene, camera, window or views")
        ->type_name("");
    plugins.add_flag("--markdown", options.as_markdown,
                     "Print tables of the parameters of NAME, or of all that is bundled");
    plugins.add_flag("--schema", options.as_schema, "Print a JSON Schema of scene files")
        ->excludes("NAME", "--markdown");
    add_plugin_path(plugins, arguments.scene);
    plugins.callback([&] { plugins_command(arguments.plugins, arguments.scene.plugin_path); });
}

void add_new(CLI::App& app, Arguments& arguments) {
    CLI::App& command = add_command(app, "new", "Write a working plugin and a scene that shows it",
                                    "diorama new ring --lang cpp");
    command.add_option("NAME", arguments.name, "The plugin, and the folder to make")
        ->type_name("")
        ->required();
    choose(command.add_option("--lang", arguments.language,
                              "Its language (default: glsl, or c for a reader)"),
           {"glsl", "c", "cpp"});
    command.add_flag("--reader", arguments.is_reader,
                     "Write a reader, which adds a format of image");
    command.callback([&] { new_command(arguments.name, arguments.language, arguments.is_reader); });
}

void add_validate(CLI::App& app, Arguments& arguments) {
    CLI::App& command = add_command(app, "validate", "Test a plugin against the ABI's rules",
                                    "diorama validate build/ring.so");
    ValidationOptions& options = arguments.validation;
    command.add_option("PLUGIN", arguments.name, "A name, or the file of a library or a shader")
        ->type_name("")
        ->required();
    command.add_option("--set", options.overrides, "A value to start from; repeatable")
        ->type_name("NAME.KEY=VALUE")
        ->allow_extra_args(false);
    command
        .add_option("--sample", options.samples,
                    "For a reader, a file that it must read; repeatable")
        ->type_name("FILE")
        ->allow_extra_args(false);
    command.add_option("--timeout", options.timeout, "Seconds until a step has hung (default: 60)")
        ->check(within(0.1, 1e6));
    add_plugin_path(command, arguments.scene);
    command.callback([&] {
        validate_command(arguments.name, arguments.scene.plugin_path, arguments.validation);
    });
}

void add_info(CLI::App& app, Arguments& arguments) {
    CLI::App& command =
        add_command(app, "info", "Print the version, the driver, its limits and the plugin path",
                    "diorama info");
    add_gpu(command, arguments.render.gpu);
    add_plugin_path(command, arguments.scene);
    command.callback([&] { info_command(arguments.scene.plugin_path, arguments.render.gpu); });
}

/// CLI11 would only say that the word was not expected.
void reject_unknown_command(const CLI::App& app, const std::string& word) {
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands({}))
        names.push_back(command->get_name());
    if (word.starts_with('-') || std::ranges::count(names, word) > 0) return;
    const std::string mend =
        path_exists(word) ? "; to open that file: diorama run " + word : suggest(word, names);
    throw InputError(fmt::format("diorama has no command \"{}\"{}", word, mend));
}

} // namespace

int run_command_line(int argc, char** argv) {
    CLI::App app(
        "Diorama: a renderer made of plugins that light, shadow, fog and reflect each other.",
        "diorama");
    app.set_version_flag("--version", describe_version());
    app.require_subcommand(0, 1);

    Arguments arguments;
    add_run(app, arguments);
    add_render(app, arguments);
    add_bench(app, arguments);
    add_inspections(app, arguments);
    add_new(app, arguments);
    add_validate(app, arguments);
    add_info(app, arguments);
    app.footer(examples);

    try {
        if (argc > 1) reject_unknown_command(app, argv[1]);
        app.parse(argc, argv);
        if (app.get_subcommands().empty()) run_command(arguments.scene);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : exit_bad_input;
    }
    return 0;
}

} // namespace dio
