#include <pybind11/stl.h>

#include <string>
#include <vector>

#include "python/parts.h"
#include "request/request.h"

namespace trama::python {
namespace {

struct Option {
  std::string_view name;
  std::string_view form;
  std::string_view help;
  bool repeats = false;
  std::vector<std::string> commands{};
};

template <typename Row>
Option option_of(const Row& row, bool repeats) {
  Option option{row.name, row.form, row.help, repeats};
  for (const auto& [verb, command] : {std::pair{cli::Verb::mesh, "mesh"},
                                      {cli::Verb::optimize, "optimize"},
                                      {cli::Verb::check, "read_grid"}}) {
    if (cli::takes(verb, row)) {
      option.commands.emplace_back(command);
    }
  }
  return option;
}

std::vector<Option> all_options() {
  std::vector<Option> options;
  for (const ReadingOption& row : reading_options()) {
    options.push_back(option_of(row, false));
  }
  for (const ProjectOption& row : project_options()) {
    options.push_back(option_of(row, row.is_list || row.is_for_sides()));
    if (row.group == ProjectOption::Group::output) {
      options.back().commands.emplace_back("write");
    }
  }
  options.push_back({"threads",
                     "N",
                     "Use at most N threads; no result depends on it",
                     false,
                     {"mesh", "optimize", "read_grid", "write"}});
  return options;
}

}  // namespace

void bind_options(pybind11::module_& module) {
  pybind11::class_<Option>(module, "Option")
      .def_readonly("name", &Option::name)
      .def_readonly("form", &Option::form)
      .def_readonly("help", &Option::help)
      .def_readonly("repeats", &Option::repeats)
      .def_readonly("commands", &Option::commands);
  module.def("options", all_options);
}

}  // namespace trama::python
