#include "cli/help.h"

#include <fmt/core.h>

#include "base/number_text.h"

namespace trama::cli {
namespace {

constexpr std::array<std::string_view, 4> examples{
    "  trama-cli mesh lake.xyz -o lake.msh --cells 10000\n"
    "  trama-cli mesh naca:2412 -o wing.su2 --layout airfoil --reynolds 6e6\n"
    "  trama-cli mesh channel.txt -o channel.vts -o channel.trama --size 121x31 \\\n"
    "      --side 2=tanh:0.01,0.01 --side-name 4=inlet --side-name 2=outlet\n",
    "  trama-cli smooth lake.xyz -o shore.svg --smooth fair --tolerance 0.5\n",
    "  trama-cli optimize folded.p3d -o convex.p3d --boundary fixed\n",
    "  trama-cli check convex.p3d --report quality.json\n"};

constexpr std::string_view exit_statuses =
    "Exit status:\n"
    "  0  done; a grid is convex and does not overlap itself\n"
    "  1  bad input, or a file that cannot be read or written\n"
    "  2  bad usage\n"
    "  3  the grid is written, but is not convex";

std::string format_list(std::string_view heading, Use use, Use project_use) {
  std::vector<Format> rows = formats(use);
  const std::vector<Format> projects = formats(project_use);
  rows.insert(rows.end(), projects.begin(), projects.end());
  std::string list = fmt::format("{}:\n", heading);
  for (const Format& format : rows) {
    std::string extensions;
    for (const std::string_view extension : format.extensions) {
      extensions.append(extension) += ' ';
    }
    list += fmt::format("  {:<29} {}", extensions, format.title);
    const bool has_a_choice =
        use == Use::write_grid && &format < &rows.back() + 1 - projects.size();
    list += has_a_choice ? fmt::format(" (--format {})\n", format.name) : "\n";
  }
  return list + "\n";
}

}  // namespace

std::string closing_help() {
  std::string text =
      "Run trama-cli COMMAND --help for a command's options and formats.\n\nExamples:\n";
  for (const std::string_view example : examples) {
    text += example;
  }
  return text.append("\n").append(exit_statuses);
}

std::string closing_help(Verb verb) {
  const bool reads_outlines = verb == Verb::mesh || verb == Verb::smooth;
  std::string text =
      format_list("Inputs", reads_outlines ? Use::read_outline : Use::read_grid, Use::read_project);
  if (verb != Verb::check) {
    text += format_list("Outputs", verb == Verb::smooth ? Use::write_curve : Use::write_grid,
                        Use::write_project);
  }
  return fmt::format("{}Examples:\n{}\n{}", text, examples.at(static_cast<std::size_t>(verb)),
                     exit_statuses);
}

std::string wrapped(std::string_view text, std::size_t width) {
  std::string lines;
  std::size_t line_start = 0;
  for (const std::string_view word : split_list(text, ' ')) {
    if (lines.size() - line_start + word.size() >= width) {
      lines += '\n';
      line_start = lines.size();
    } else if (!lines.empty()) {
      lines += ' ';
    }
    lines += word;
  }
  return lines;
}

}  // namespace trama::cli
