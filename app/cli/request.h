#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "project/options.h"

namespace trama::cli {

enum ExitStatus { done = 0, bad_input = 1, bad_usage = 2, not_convex = 3 };

enum class Verb { mesh, smooth, optimize, check };

struct GivenOption {
  const ProjectOption* option = nullptr;
  std::string value{};
};

/// What the command line asks for.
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

  [[nodiscard]] bool gives(std::string_view name) const;
  /// `project` with the given options in place of its own.
  [[nodiscard]] Project applied_to(Project project) const;
};

/// Absent after printing the help or the version. Throws `UsageError`.
[[nodiscard]] std::optional<Request> parse_arguments(int count, const char* const* words);

}  // namespace trama::cli
