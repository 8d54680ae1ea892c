#include "project/saved_field.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/limits.h"
#include "base/number_text.h"
#include "trama/error.h"

namespace trama {

SavedField::SavedField(const Json& value, std::string name)
    : value_(&value), name_(std::move(name)) {}

SavedField SavedField::operator[](const std::string& key) const {
  const std::optional<SavedField> found = find(key);
  if (!found) {
    throw Error(
        message("the file is damaged: it lacks %1; copy or save it again", name_ + "." + key));
  }
  return *found;
}

std::optional<SavedField> SavedField::find(const std::string& key) const {
  require(value_->is_object());
  const auto found = value_->find(key);
  if (found == value_->end()) {
    return std::nullopt;
  }
  return SavedField(*found, name_ + "." + key);
}

std::vector<std::string> SavedField::keys() const {
  require(value_->is_object());
  std::vector<std::string> names;
  for (auto item = value_->begin(); item != value_->end(); ++item) {
    names.push_back(item.key());
  }
  return names;
}

std::vector<SavedField> SavedField::items() const {
  require(value_->is_array());
  std::vector<SavedField> fields;
  for (const Json& item : *value_) {
    fields.emplace_back(item, name_ + "[" + std::to_string(fields.size()) + "]");
  }
  return fields;
}

std::vector<SavedField> SavedField::items(std::size_t count) const {
  require(value_->size() == count);
  return items();
}

std::vector<SavedField> SavedField::items_of(const std::string& key) const {
  const std::optional<SavedField> list = find(key);
  return list ? list->items() : std::vector<SavedField>{};
}

std::string SavedField::text() const {
  require(value_->is_string());
  return value_->get<std::string>();
}

std::size_t SavedField::choice(std::string_view choices) const {
  const std::vector<std::string_view> words = split_list(choices, '|');
  const auto found = std::ranges::find(words, text());
  require(found != words.end());
  return static_cast<std::size_t>(found - words.begin());
}

bool SavedField::truth() const {
  require(value_->is_boolean());
  return value_->get<bool>();
}

std::size_t SavedField::whole() const {
  require(value_->is_number_unsigned());
  return value_->get<std::size_t>();
}

std::vector<std::size_t> SavedField::wholes() const {
  require(value_->is_array() && std::all_of(value_->begin(), value_->end(), [](const Json& item) {
            return item.is_number_unsigned();
          }));
  return value_->get<std::vector<std::size_t>>();
}

double SavedField::number() const {
  require(value_->is_number() && std::abs(value_->get<double>()) <= limits::largest_coordinate);
  return value_->get<double>();
}

std::vector<double> SavedField::numbers() const {
  require(value_->is_array());
  std::vector<double> values;
  values.reserve(value_->size());
  for (const Json& item : *value_) {
    require(item.is_number() && std::abs(item.get<double>()) <= limits::largest_coordinate);
    values.push_back(item.get<double>());
  }
  return values;
}

std::vector<Point> SavedField::points() const {
  const std::vector<double> values = numbers();
  require(values.size() % 2 == 0);
  std::vector<Point> pairs(values.size() / 2);
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    pairs[k] = {values[2 * k], values[2 * k + 1]};
  }
  return pairs;
}

Point SavedField::point() const {
  require(value_->size() == 2);
  return points().front();
}

void SavedField::require(bool holds) const {
  if (!holds) {
    throw Error(message("the file is damaged at %1; copy or save it again", name_));
  }
}

}  // namespace trama
