#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "project/options.h"

namespace trama {

/// One of the options of reading a file, as text. The command line, "Copy command" and Python all
/// work from the table of these.
struct ReadingOption {
  std::string_view name{};  ///< Without the dashes.
  std::string_view form{};  ///< Of its value.
  std::string_view help{};
  /// A value that `set` reads back exactly, or nothing while the option is not used.
  std::function<std::string(const ReadOptions&)> get{};
  /// Throws `UsageError` for a value of the wrong form.
  std::function<void(ReadOptions&, std::string_view)> set{};
  bool is_for_grids_too = false;

  [[nodiscard]] bool is_switch() const { return form == ProjectOption::switch_form; }
};

[[nodiscard]] const std::vector<ReadingOption>& reading_options();

/// `options` with what the options of `project` say about reading `input`.
[[nodiscard]] ReadOptions reading_for(const Project& project, const std::filesystem::path& input,
                                      ReadOptions options);

}  // namespace trama
