#pragma once

#include <filesystem>
#include <string>

// A project names its bed and its underlay from its own folder, so that they can move together.
// A file that is not found keeps its name.

namespace trama {

/// The name under which the project at `project` saves the file `name`.
[[nodiscard]] inline std::string link_from(const std::filesystem::path& project,
                                           const std::string& name) {
  std::error_code unknown;
  if (std::filesystem::path(name).is_absolute() || !std::filesystem::exists(name, unknown)) {
    return name;
  }
  const std::filesystem::path link = std::filesystem::proximate(
      name, std::filesystem::absolute(project, unknown).parent_path(), unknown);
  return unknown ? name : link.string();
}

/// The inverse of `link_from`.
[[nodiscard]] inline std::string linked_file(const std::filesystem::path& project,
                                             const std::string& link) {
  const std::filesystem::path file = project.parent_path() / link;
  std::error_code unknown;
  return !link.empty() && std::filesystem::exists(file, unknown) ? file.string() : link;
}

}  // namespace trama
