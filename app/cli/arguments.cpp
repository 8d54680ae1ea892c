#include "cli/arguments.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <functional>

#include "cli/help.h"
#include "project/option_values.h"

namespace trama::cli {
namespace {

constexpr std::size_t help_indent = 28;
constexpr std::size_t help_width = 72;

/// One command's options, each of which writes into the request.
class Command {
 public:
  Command(CLI::App& app, Request& request, Verb verb, const std::string& name,
          const std::string& help)
      : command_(app.add_subcommand(name, help)), request_(request), verb_(verb) {
    command_->footer([verb] { return closing_help(verb); });
    command_->parse_complete_callback([&request, verb] { request.verb = verb; });
    add_files();
    for (const ReadingOption& option : reading_options()) {
      if (takes(verb, option)) {
        add_row("Input", option, "");
      }
    }
    for (const ProjectOption& option : project_options()) {
      if (takes(verb, option)) {
        add_project_option(option);
      }
    }
    if (verb == Verb::smooth) {
      add_curve_output();
    }
    add("Running", "--threads", "N", "Use at most N threads; no result depends on it",
        [&request](const std::string& text) { request.threads = read_threads(text); });
    command_->add_flag("-q,--quiet", request.quiet, "Print only warnings and errors")
        ->group("Running");
  }

 private:
  /// An option with one value. Given again, `take` is called again, so that the last one counts.
  CLI::Option* add(const std::string& group, const std::string& name, std::string_view form,
                   std::string_view help, const std::function<void(const std::string&)>& take) {
    return command_->add_option_function<std::string>(name, take, wrapped(help, help_width))
        ->trigger_on_parse()
        ->type_name(std::string(form))
        ->group(group);
  }

  void add_files() {
    Request& request = request_;
    command_
        ->add_option_function<std::string>(
            "INPUT", [&request](const std::string& path) { request.input = path; },
            "The file to read")
        ->type_name("FILE")
        ->required();
    if (verb_ != Verb::check) {
      add("Output", "-o,--output", "FILE",
          "A file to write, in the format of its extension; may be given several times",
          [&request](const std::string& path) { request.outputs.emplace_back(path); });
    }
    if (verb_ != Verb::smooth) {
      add("Output", "--report", "FILE", "Write the grid's quality and the warnings as JSON",
          [&request](const std::string& path) { request.report = path; });
    }
  }

  void add_project_option(const ProjectOption& option) {
    const std::string group =
        std::array{"Curve", "Grid", "Optimizer", "Boundaries and cells", "Bed", "Output"}.at(
            static_cast<std::size_t>(option.group));
    add_row(group, option, option.is_for_sides() ? "" : option.get({}).front());
  }

  /// A row of either table of options.
  template <typename Option>
  void add_row(const std::string& group, const Option& option, const std::string& usual) {
    const std::string name(option.name);
    const auto give = [&request = request_, &option](const std::string& value) {
      request.give(option, value);
    };
    if (option.is_switch()) {
      command_
          ->add_flag_function(
              "--" + name + ",!--no-" + name,
              [give](std::int64_t count) { give(count > 0 ? "true" : "false"); },
              std::string(option.help))
          ->trigger_on_parse()
          ->group(group);
      return;
    }
    add(group, "--" + name, option.form,
        std::string(option.help) + (usual.empty() ? "" : " [" + usual + "]"), give);
  }

  void add_curve_output() {
    CurveExportOptions& curve = request_.curve;
    add("Output", "--tolerance", "T", "How far Béziers may stray [suits the region's size]",
        [&curve](const std::string& text) { curve.tolerance = read_number("tolerance", text); });
    add("Output", "--method", approximation_names, "How conics become Béziers [hermite]",
        [&curve](const std::string& text) {
          curve.method =
              static_cast<Approximation>(read_choice("method", text, approximation_names));
        });
    add("Output", "--degree", "N", "Of the Béziers [3 in .svg; .dxf gets the exact curve]",
        [&curve](const std::string& text) {
          curve.degree = static_cast<int>(
              std::min<std::size_t>(read_count("degree", text), std::numeric_limits<int>::max()));
        });
    add("Output", "--points", "N", "Rows of a .csv file, at equal arc length [1000]",
        [&curve](const std::string& text) { curve.points = read_count("points", text); });
  }

  CLI::App* command_;
  Request& request_;
  Verb verb_;
};

/// CLI11's help, with a switch shown as its two plain names.
class HelpFormatter : public CLI::Formatter {
 public:
  HelpFormatter() { column_width(help_indent); }

  std::string make_option_name(const CLI::Option* option, bool is_positional) const override {
    const std::string name = Formatter::make_option_name(option, is_positional);
    return name.substr(0, name.find('{'));
  }
};

}  // namespace

std::optional<Request> parse_arguments(int count, const char* const* words) {
  CLI::App app("Turns the outline of a plane region into a structured grid of convex cells.",
               "trama-cli");
  app.formatter(std::make_shared<HelpFormatter>());
  app.set_version_flag("--version", "trama-cli " TRAMA_VERSION, "Print the version and exit");
  app.require_subcommand(0, 1);
  Request request;
  Command(app, request, Verb::mesh, "mesh", "Make a grid from an outline, a curve or a project");
  Command(app, request, Verb::smooth, "smooth", "Stop at the smoothed curve");
  Command(app, request, Verb::optimize, "optimize", "Untangle and improve an existing grid");
  Command(app, request, Verb::check, "check", "Print a grid's quality");
  app.footer([] { return closing_help(); });
  try {
    app.parse(count, words);
  } catch (const CLI::Success& asked) {
    app.exit(asked);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    throw UsageError(message("%1; see trama-cli %2--help", error.what(),
                             chosen.empty() ? "" : chosen.front()->get_name() + " "));
  }
  if (app.get_subcommands().empty()) {
    throw UsageError(
        message("name a command: mesh, smooth, optimize or check; see trama-cli --help"));
  }
  if (request.outputs.empty() && !request.report && request.verb != Verb::check) {
    throw UsageError(message("name the file to write, with -o FILE"));
  }
  request.validate();
  return request;
}

}  // namespace trama::cli
