// Well-known text, from the OGC's Simple Features, with PostGIS's "SRID=4326;" before it. Text
// between the geometries is passed over, so that a table with a column of them reads too.

#include <algorithm>
#include <array>

#include "io/read/headings.h"
#include "io/read/pieces.h"
#include "io/read/readers.h"
#include "io/read/strokes.h"
#include "io/read/upright.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// A table with WKT in it shows that within its first rows.
constexpr std::size_t bytes_to_sniff = 4096;

class WktReader {
 public:
  explicit WktReader(std::string_view text, AxisPair axes = AxisPair::xy)
      : text_(text), axes_(axes) {}

  [[nodiscard]] const SpaceExtent& extent() const { return extent_; }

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
      } else if (tag == "point" || tag == "multipoint") {
        places_of_points_.push_back(at_);
      } else if (is_one_of(tag, {"circularstring", "compoundcurve", "curvepolygon", "multicurve",
                                 "multisurface"})) {
        fail(
            message("WKT with arcs is not read; save the shape with straight segments, or as a "
                    "GeoPackage"));
      }
    }
    if (drawing_.shapes.empty() && strokes_.empty()) {
      read_lone_points();
    }
    add_strokes_by_position(std::move(strokes_), drawing_);
    warn_if_upright(axes_, drawing_.warnings);
    return std::move(drawing_);
  }

  /// Whether a number comes after the brackets here.
  bool opens_coordinates() {
    while (take('(')) {
    }
    return is_digit(peek()) || peek() == '-' || peek() == '.';
  }

  /// Whether two numbers with only blanks between come after the brackets here.
  bool opens_a_point() {
    const std::size_t end = opens_coordinates() ? text_.find_first_of(" ,;)", at_) : text_.size();
    return end + 1 < text_.size() && text_[end] == ' ' &&
           (is_digit(text_[end + 1]) || text_[end + 1] == '-');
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

  /// Adds a point to `points`, and returns how many numbers it has beyond two.
  std::size_t read_point(std::vector<Point>& points) {
    const double x = read_coordinate();
    const double y = read_coordinate();
    std::array<double, 2> more{};  // A height and a measure.
    std::size_t extra = 0;
    while (extra < more.size() && peek() != ',' && peek() != ')') {
      more[extra++] = read_coordinate();
    }
    extent_.add(x, y, more[0]);
    points.push_back(seen_in(axes_, x, y, more[0]));
    require_few_enough_vertices(++vertices_);
    return extra;
  }

  std::vector<Point> read_points() {
    std::vector<Point> points;
    std::size_t extra_of_first = 0;
    list([&] {
      const std::size_t extra = read_point(points);
      extra_of_first = points.size() == 1 ? extra : extra_of_first;
      if (extra != extra_of_first) {
        fail(message("point %1 has %2 numbers, and the first has %3; a comma may be missing",
                     points.size(), extra + 2, extra_of_first + 2));
      }
    });
    return points;
  }

  void read_lone_points() {
    std::vector<Point> points;
    for (const std::size_t place : places_of_points_) {
      at_ = place;
      list([&] {
        const bool in_brackets = take('(');
        read_point(points);
        if (in_brackets) {
          expect(')');
        }
      });
    }
    add_lone_points(std::move(points), {}, drawing_);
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
  AxisPair axes_;
  SpaceExtent extent_;
  std::vector<std::size_t> places_of_points_;
  std::size_t at_ = 0;
  std::size_t vertices_ = 0;
  std::vector<Stroke> strokes_;
  Drawing drawing_;
};

}  // namespace

Drawing parse_wkt(std::string_view text, const ReadOptions& /*options*/) {
  WktReader from_above(text);
  Drawing drawing = from_above.read();
  const AxisPair axes = from_above.extent().axes();
  return axes == AxisPair::xy ? std::move(drawing) : WktReader(text, axes).read();
}

Drawing parse_table_or_wkt(std::string_view text, const ReadOptions& options) {
  Lines lines(text.substr(0, bytes_to_sniff));
  bool names_columns = false;
  while (lines.advance()) {
    if (Rows cells(lines.line(), Separator::mixed); const Row* row = cells.next()) {
      names_columns |= read_headings(*row, Separator::mixed).has_value();
    }
    // A title such as "Polygon (8 points)" has only one bracket.
    WktReader line(lines.line());
    for (std::string tag = line.next_tag(); !tag.empty() && !lines.line().starts_with('#');
         tag = line.next_tag()) {
      const bool is_polygon =
          tag.ends_with("polygon") && lines.line().find("((") != std::string_view::npos;
      const bool is_point = tag.ends_with("point") && !names_columns && line.opens_a_point();
      if (is_polygon || is_point || (tag.ends_with("linestring") && line.opens_coordinates())) {
        return parse_wkt(text, options);
      }
    }
  }
  return parse_table(text, options);
}

}  // namespace trama
