#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "trama/project.h"

namespace trama {

/// One of a project's options as text. The command line, "Copy command" and the project file all
/// work from the table of these, so none of them can miss an option.
struct ProjectOption {
  enum class Group { curve, grid, optimizer, marks, bed, output };

  Group group = Group::curve;
  std::string_view name{};  ///< Without the dashes.
  std::string_view form{};  ///< Of its value.
  std::string_view help{};
  /// Values that `set` reads back exactly: one, or one for each side.
  std::function<std::vector<std::string>(const Project&)> get{};
  /// Throws `UsageError` for a value of the wrong form.
  std::function<void(Project&, std::string_view)> set{};
  /// Whether the value is a list parted by semicolons, to which the flag adds each time it is
  /// given.
  bool is_list = false;

  [[nodiscard]] bool is_switch() const { return form == switch_form; }
  [[nodiscard]] bool is_for_sides() const { return form.starts_with("K="); }

  static constexpr std::string_view switch_form = "false|true";
};

/// In the order in which they are to be set.
[[nodiscard]] const std::vector<ProjectOption>& project_options();

/// The names of `Approximation`, in its order.
inline constexpr std::string_view approximation_names = "hermite|normal|clamped";

/// `options` without their format if `path`'s extension belongs to other formats only.
[[nodiscard]] ExportOptions options_for_output(ExportOptions options,
                                               const std::filesystem::path& path);

}  // namespace trama
