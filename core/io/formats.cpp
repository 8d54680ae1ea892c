#include "io/formats.h"

#include <algorithm>

namespace trama {
namespace {

std::string in_lower_case(std::string text) {
  for (char& letter : text) {
    if (letter >= 'A' && letter <= 'Z') {
      letter = static_cast<char>(letter - 'A' + 'a');
    }
  }
  return text;
}

std::string listed_once_each(const std::vector<std::string_view>& words) {
  std::string list;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (std::find(words.begin(), word, *word) == word) {
      list.append(list.empty() ? "" : ", ").append(*word);
    }
  }
  return list;
}

const FormatRow& format_named(Use use, std::string_view name) {
  const std::string wanted = in_lower_case(std::string(name));
  std::vector<std::string_view> known;
  for (const FormatRow& row : format_table()) {
    if (row.serves(use)) {
      if (row.name == wanted) {
        return row;
      }
      known.push_back(row.name);
    }
  }
  throw UsageError(
      message("there is no format \"%1\" for this; use one of %2", name, listed_once_each(known)));
}

}  // namespace

bool FormatRow::serves(Use use) const {
  switch (use) {
    case Use::read_outline:
      return read_outline != nullptr;
    case Use::read_grid:
      return read_grid != nullptr;
    case Use::write_grid:
      return write_grid != nullptr;
    case Use::write_curve:
      return write_curve != nullptr;
    case Use::read_project:
    case Use::write_project:
      return project;
  }
  return false;
}

std::vector<Format> formats(Use use) {
  std::vector<Format> serving;
  for (const FormatRow& row : format_table()) {
    if (row.serves(use)) {
      serving.push_back({row.name, row.title, row.extensions});
    }
  }
  return serving;
}

std::string extension_of(const std::filesystem::path& path) {
  return in_lower_case(path.extension().string());
}

const FormatRow* find_format(Use use, const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  for (const FormatRow& row : format_table()) {
    if (row.serves(use) && std::ranges::count(row.extensions, extension) > 0) {
      return &row;
    }
  }
  return nullptr;
}

const FormatRow& require_format(Use use, const std::filesystem::path& path, std::string_view name) {
  if (!name.empty()) {
    return format_named(use, name);
  }
  if (const FormatRow* row = find_format(use, path)) {
    return *row;
  }
  std::vector<std::string_view> known;
  for (const Format& format : formats(use)) {
    known.insert(known.end(), format.extensions.begin(), format.extensions.end());
  }
  const std::string list = listed_once_each(known);
  const Message refusal =
      path.has_extension()
          ? message("the extension \"%1\" is not known for this; use one of %2",
                    path.extension().string(), list)
          : message("the name has no extension to tell its format; end it with one of %1", list);
  throw UsageError(refusal.in(path.string()));
}

}  // namespace trama
