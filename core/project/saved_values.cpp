#include "project/saved_values.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace trama {
namespace {

Json argument_json(const Message::Argument& argument) {
  if (const auto* text = std::get_if<std::string>(&argument)) {
    return json_string(*text);
  }
  if (const auto* point = std::get_if<Point>(&argument)) {
    return saved({point, 1});
  }
  if (const auto* number = std::get_if<double>(&argument)) {
    return std::isfinite(*number) ? Json(*number) : Json(std::to_string(*number));
  }
  return std::get<long long>(argument);
}

Message::Argument saved_argument(const SavedField& field) {
  if (field.json().is_number_float()) {
    return field.json().get<double>();
  }
  if (field.json().is_number()) {
    return field.json().get<long long>();
  }
  if (field.json().is_array()) {
    return field.point();
  }
  return field.text();
}

}  // namespace

Json saved(std::span<const Point> points) {
  Json::array_t numbers;
  numbers.reserve(2 * points.size());
  for (const Point point : points) {
    if (!std::isfinite(point.x) || !std::isfinite(point.y)) {
      throw Error(message("the point %1 is not finite, and cannot be saved", point));
    }
    numbers.emplace_back(point.x);
    numbers.emplace_back(point.y);
  }
  return numbers;
}

Json saved(const std::vector<Ring>& rings) {
  Json list = Json::array();
  for (const Ring& ring : rings) {
    list.push_back(saved(ring));
  }
  return list;
}

std::vector<Ring> saved_rings(const SavedField& field) {
  std::vector<Ring> rings;
  for (const SavedField& ring : field.items()) {
    rings.push_back(ring.points());
  }
  return rings;
}

Json saved(const Warnings& warnings) {
  Json list = Json::array();
  for (const Message& warning : warnings) {
    Json entry{{"pattern", warning.pattern}, {"arguments", Json::array()}};
    for (const Message::Argument& argument : warning.arguments) {
      entry["arguments"].push_back(argument_json(argument));
    }
    if (warning.place.point) {
      entry["point"] = saved({&*warning.place.point, 1});
    }
    if (warning.place.vertex) {
      entry["vertex"] = *warning.place.vertex;
    }
    list.push_back(std::move(entry));
  }
  return list;
}

Warnings saved_warnings(const SavedField& field) {
  Warnings warnings;
  for (const SavedField& entry : field.items()) {
    Message& warning = warnings.emplace_back(Message{entry["pattern"].text()});
    for (const SavedField& argument : entry["arguments"].items()) {
      warning.arguments.push_back(saved_argument(argument));
    }
    if (const auto point = entry.find("point")) {
      warning.place.point = point->point();
    }
    if (const auto vertex = entry.find("vertex")) {
      warning.place.vertex = vertex->whole();
    }
  }
  return warnings;
}

}  // namespace trama
