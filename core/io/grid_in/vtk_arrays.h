#pragma once

#include <cstddef>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace trama {

/// A VTK XML file, and its arrays however they are stored: as text, in base 64 or raw, inline or
/// appended, plain or compressed with zlib, in either byte order.
class VtkDocument {
 public:
  /// `content` must outlive this.
  explicit VtkDocument(std::string_view content);

  [[nodiscard]] pugi::xml_node root() const { return xml_.child("VTKFile"); }

  /// Throws `Error` unless `array` holds `count` values, and before allocating for a false count.
  [[nodiscard]] std::vector<double> numbers(pugi::xml_node array, std::size_t count) const;
  /// The first string of an array of strings.
  [[nodiscard]] std::string text(pugi::xml_node array) const;

 private:
  [[nodiscard]] std::string bytes(pugi::xml_node array, std::size_t most) const;

  pugi::xml_document xml_;
  std::string_view appended_;
  bool swaps_bytes_ = false;
};

}  // namespace trama
