// Well-known text, from the OGC's Simple Features, with PostGIS's "SRID=4326;" before it. Text
// between the geometries is passed over, so that a table with a column of them reads too.

#include <algorithm>

#include "io/read/readers.h"
#include "io/read/strokes.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// A table with WKT in it shows that within its first rows.
constexpr std::size_t bytes_to_sniff = 4096;

class WktReader {
 public:
  explicit WktReader(std::string_view text) : text_(text) {}

  /// Moves on to the next word that is followed by an opening bracket, and returns it, folded.
  std::string next_tag() {
    while (at_ < text_.size()) {
      std::string tag = take_word();
      if (tag.empty()) {
        at_ += at_ < text_.size() ? 1 : 0;
        continue;
      }
      if (tag == "srid" && take('=')) {
        const std::size_t end = std::min(text_.find_first_not_of("0123456789", at_), text_.size());
        const std::string code(text_.substr(at_, end - at_));
        drawing_.crs = code.empty() || code == "0" ? "" : "EPSG:" + code;
      }
      const std::size_t after_tag = at_;
      if (const std::string more = take_word(); more != "z" && more != "m" && more != "zm") {
        at_ = after_tag;
      }
      if (peek() == '(') {
        tag.erase(tag.find_last_not_of("zm") + 1);
        return tag;
      }
    }
    return {};
  }

  Drawing read() {
    for (std::string tag = next_tag(); at_ < text_.size(); tag = next_tag()) {
      if (tag == "polygon" || tag == "triangle") {
        read_polygon();
      } else if (tag == "multipolygon") {
        list([&] { read_polygon(); });
      } else if (tag == "linestring" || tag == "linearring") {
        strokes_.push_back({read_points()});
      } else if (tag == "multilinestring") {
        list([&] { strokes_.push_back({read_points()}); });
      } else if (is_one_of(tag, {"circularstring", "compoundcurve", "curvepolygon", "multicurve",
                                 "multisurface"})) {
        fail(
            message("WKT with arcs is not read; save the shape with straight segments, or as a "
                    "GeoPackage"));
      }
    }
    add_strokes_by_position(std::move(strokes_), drawing_);
    return std::move(drawing_);
  }

  /// Whether a number comes after the brackets here.
  bool opens_coordinates() {
    while (take('(')) {
    }
    return is_digit(peek()) || peek() == '-' || peek() == '.';
  }

 private:
  char peek() {
    while (at_ < text_.size() && is_blank(text_[at_])) {
      ++at_;
    }
    return at_ < text_.size() ? text_[at_] : '\0';
  }

  bool take(char sign) {
    const bool found = peek() == sign;
    at_ += found ? 1 : 0;
    return found;
  }

  std::string take_word() {
    peek();
    const std::size_t start = at_;
    while (at_ < text_.size() && is_letter(text_[at_])) {
      ++at_;
    }
    return folded(text_.substr(start, at_ - start));
  }

  [[nodiscard]] std::size_t line() const {
    return 1 + static_cast<std::size_t>(std::ranges::count(text_.substr(0, at_), '\n'));
  }

  [[noreturn]] void fail(const Message& cause) const { throw Error(cause.in({}, line())); }

  void expect(char sign) {
    if (!take(sign)) {
      fail(at_ == text_.size()
               ? message("the text ends within a geometry; it may have been cut short")
               : message("\"%1\" should stand before \"%2\"", std::string(1, sign),
                         excerpt(text_.substr(at_))));
    }
  }

  template <typename Item>
  void list(const Item& item) {
    if (is_letter(peek())) {
      const std::size_t start = at_;
      if (take_word() == "empty") {
        return;
      }
      at_ = start;
    }
    expect('(');
    do {
      item();
    } while (take(','));
    expect(')');
  }

  double read_coordinate() {
    if (peek() == '\0') {
      expect(')');
    }
    const std::size_t start = at_;
    while (at_ < text_.size() && !is_blank(text_[at_]) && text_[at_] != ',' && text_[at_] != ')') {
      ++at_;
    }
    const std::string_view word = text_.substr(start, at_ - start);
    const std::optional<double> number = read_number(word);
    if (!number) {
      refuse_number(word, line());
    }
    return *number;
  }

  std::vector<Point> read_points() {
    constexpr std::size_t most_extra = 2;  // A height and a measure.
    std::vector<Point> points;
    std::size_t extra_of_first = 0;
    list([&] {
      const double x = read_coordinate();
      points.push_back({x, read_coordinate()});
      std::size_t extra = 0;
      for (; extra < most_extra && peek() != ',' && peek() != ')'; ++extra) {
        read_coordinate();
      }
      extra_of_first = points.size() == 1 ? extra : extra_of_first;
      if (extra != extra_of_first) {
        fail(message("point %1 has %2 numbers, and the first has %3; a comma may be missing",
                     points.size(), extra + 2, extra_of_first + 2));
      }
      require_few_enough_vertices(++vertices_);
    });
    return points;
  }

  void read_polygon() {
    Shape shape;
    list([&] {
      Ring ring = read_points();
      if (shape.shore.empty()) {
        shape.shore = std::move(ring);
      } else {
        shape.islands.push_back(std::move(ring));
      }
    });
    if (!shape.shore.empty()) {
      drawing_.shapes.push_back(std::move(shape));
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t vertices_ = 0;
  std::vector<Stroke> strokes_;
  Drawing drawing_;
};

}  // namespace

Drawing parse_wkt(std::string_view text, const ReadOptions& /*options*/) {
  return WktReader(text).read();
}

Drawing parse_table_or_wkt(std::string_view text, const ReadOptions& options) {
  Lines lines(text.substr(0, bytes_to_sniff));
  while (lines.advance()) {
    // A title such as "Polygon (8 points)" has only one bracket.
    WktReader line(lines.line());
    for (std::string tag = line.next_tag(); !tag.empty() && !lines.line().starts_with('#');
         tag = line.next_tag()) {
      const bool is_polygon =
          tag.ends_with("polygon") && lines.line().find("((") != std::string_view::npos;
      if (is_polygon || (tag.ends_with("linestring") && line.opens_coordinates())) {
        return parse_wkt(text, options);
      }
    }
  }
  return parse_table(text, options);
}

}  // namespace trama
