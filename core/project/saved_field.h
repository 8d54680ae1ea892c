#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "project/json_text.h"
#include "trama/point.h"

namespace trama {

/// A part of a project file, with its name. Asked for what it is not, it throws `Error`.
class SavedField {
 public:
  SavedField(const Json& value, std::string name);

  [[nodiscard]] const Json& json() const { return *value_; }
  [[nodiscard]] SavedField operator[](const std::string& key) const;
  [[nodiscard]] std::optional<SavedField> find(const std::string& key) const;
  [[nodiscard]] std::vector<std::string> keys() const;
  [[nodiscard]] std::vector<SavedField> items() const;
  [[nodiscard]] std::vector<SavedField> items(std::size_t count) const;
  /// Those of the list `key`, which may be left out.
  [[nodiscard]] std::vector<SavedField> items_of(const std::string& key) const;

  [[nodiscard]] std::string text() const;
  /// The index of the word among `choices`, which are written `a|b|c`.
  [[nodiscard]] std::size_t choice(std::string_view choices) const;
  [[nodiscard]] bool truth() const;
  [[nodiscard]] std::size_t whole() const;
  [[nodiscard]] std::vector<std::size_t> wholes() const;
  [[nodiscard]] double number() const;
  [[nodiscard]] std::vector<double> numbers() const;
  [[nodiscard]] std::vector<Point> points() const;
  [[nodiscard]] Point point() const;

  /// Refuses the file as damaged in this field unless `holds`.
  void require(bool holds) const;

 private:
  const Json* value_;
  std::string name_;
};

}  // namespace trama
