#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "project/reading_options.h"

namespace trama::cli {

enum ExitStatus { done = 0, bad_input = 1, bad_usage = 2, not_convex = 3 };

enum class Verb { mesh, smooth, optimize, check };

struct GivenOption {
  const ProjectOption* option = nullptr;
  std::string value{};

  [[nodiscard]] bool names_a_bed() const {
    return (option->name == "bed" || option->name == "depth") && !value.empty();
  }
};

/// What the command line, or a call from Python, asks for.
struct Request {
  Verb verb = Verb::mesh;
  std::filesystem::path input{};
  std::vector<std::filesystem::path> outputs{};
  std::optional<std::filesystem::path> report{};
  std::vector<GivenOption> options{};
  ReadOptions reading{};
  CurveExportOptions curve{};
  int threads = 0;
  bool quiet = false;

  /// Takes one more value. The last one counts, but for an option that is a list.
  void give(const ProjectOption& option, const std::string& value);
  void give(const ReadingOption& option, const std::string& value) { option.set(reading, value); }
  /// Throws `UsageError` for options that exclude each other.
  void validate() const;

  [[nodiscard]] bool gives(std::string_view name) const;
  /// `project` with the given options in place of its own.
  [[nodiscard]] Project applied_to(Project project) const;
  /// `reading`, with what the other options say about it.
  [[nodiscard]] ReadOptions whole_reading() const;
};

[[nodiscard]] bool takes(Verb verb, const ProjectOption& option);
[[nodiscard]] bool takes(Verb verb, const ReadingOption& option);

/// The value of `--threads`. Throws `UsageError`.
[[nodiscard]] int read_threads(std::string_view text);

}  // namespace trama::cli
