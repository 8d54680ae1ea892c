// Gmsh's .geo scripts, as far as they spell out points, curves, loops and surfaces.

#include <algorithm>
#include <map>

#include "io/read/geo_curves.h"
#include "io/read/geo_script.h"
#include "io/read/nesting.h"
#include "io/read/readers.h"
#include "io/read/strokes.h"
#include "io/read/upright.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// Whether `word` makes or moves shapes in ways that only Gmsh can follow.
bool needs_gmsh(std::string_view word) {
  return is_one_of(word, {"For", "If", "Macro", "Function", "Call", "Include", "Merge", "Translate",
                          "Rotate", "Dilate", "Symmetry", "Affine", "Duplicata", "Rectangle",
                          "Disk", "Nurbs", "Split", "Fillet", "Chamfer"}) ||
         word.starts_with("Boolean");
}

/// Numbered things, in the order of the file.
template <typename Thing>
struct Numbered {
  std::vector<Thing> things{};
  std::map<double, std::size_t> index{};

  [[nodiscard]] double next_number() const { return index.empty() ? 1 : index.rbegin()->first + 1; }
};

class GeoReader {
 public:
  GeoReader(std::string_view text, AxisPair axes) : script_(text), axes_(axes) {}

  /// Of the points that have been read.
  [[nodiscard]] const SpaceExtent& extent() const { return extent_; }

  Drawing read() {
    while (!script_.peek().empty()) {
      read_statement();
    }
    Drawing drawing;
    warn_if_upright(axes_, drawing.warnings);
    // Gmsh fills what lies within an odd number of a surface's rings, whatever their order.
    for (const std::vector<std::size_t>& loops : surfaces_.things) {
      std::vector<Shape> rings;
      for (const std::size_t loop : loops) {
        for (const Ring& ring : loops_.things[loop]) {
          rings.push_back({.shore = counted(ring), .loose = true});
        }
      }
      for (Polygon& polygon : polygons_of(std::move(rings))) {
        drawing.shapes.push_back(
            {.shore = std::move(polygon.shore), .islands = std::move(polygon.islands)});
      }
    }
    if (surfaces_.things.empty()) {
      for (std::vector<Ring>& loop : loops_.things) {
        for (Ring& ring : loop) {
          drawing.shapes.push_back({.shore = std::move(ring), .loose = true});
        }
      }
    }
    if (drawing.shapes.empty()) {
      add_joined_strokes(curves_.things, drawing);
    }
    if (curves_.things.empty() && !points_.things.empty()) {
      drawing.shapes.push_back({.shore = std::move(points_.things)});
      drawing.warnings.push_back(
          message("the file has no lines, so its points were joined in order"));
    }
    return drawing;
  }

 private:
  void read_statement() {
    if (script_.take(";")) {
      return;
    }
    refuse_if_it_needs_gmsh();
    std::string_view word = script_.take();
    if (is_one_of(word, {"Line", "Curve"}) && script_.take("Loop")) {
      word = "Loop";
    } else if (is_one_of(word, {"Plane", "Ruled"}) && script_.take("Surface")) {
      word = "Surface";
    }
    const bool is_curve =
        is_one_of(word, {"Line", "Curve", "Spline", "BSpline", "Bezier", "Circle", "Ellipse"});
    if ((is_curve || is_one_of(word, {"Point", "Loop", "Surface"})) && script_.take("(")) {
      read_definition(word == "Curve" ? "Line" : word);
    } else if (word == "DefineConstant" && script_.take("[")) {
      read_constants();
    } else if (is_letter(word[0]) || word[0] == '_') {
      read_assignment(word);
    } else {
      script_.fail(message("a statement cannot start with \"%1\"", excerpt(word)));
    }
  }

  void refuse_if_it_needs_gmsh() {
    if (needs_gmsh(script_.peek())) {
      script_.fail(
          message("only Gmsh can follow \"%1\"; write the shapes out with "
                  "\"gmsh -0 FILE.geo\", and open the .geo_unrolled file that this makes",
                  script_.peek()));
    }
  }

  /// "DefineConstant[ a = 1, b = {2, Name "b"} ];" gives variables their first values.
  void read_constants() {
    while (!script_.peek().empty() && !script_.take("]")) {
      const std::string_view name = script_.take();
      if (name != "," && script_.take("=")) {
        const bool has_options = script_.take("{");
        const double value = script_.expression();
        if (has_options) {
          script_.skip_brackets();
        }
        if (const GeoScript::Values old = script_.get(name); old.empty() || std::isnan(old[0])) {
          script_.set(name, {value});
        }
      }
    }
  }

  /// Any other statement, such as a mesh size or a physical group, leaves the outline alone.
  void read_assignment(std::string_view name) {
    std::optional<double> element;
    if (script_.take("[") && !script_.take("]")) {
      element = script_.expression();
      script_.expect("]");
    }
    const std::string_view sign =
        is_one_of(script_.peek(), {"+", "-", "*", "/"}) ? script_.take() : "";
    if (script_.take("=")) {
      refuse_if_it_needs_gmsh();
      update_new_numbers();
      GeoScript::Values values = script_.list();
      const bool understood = script_.peek() == ";" && sign.empty() && !element;
      if (script_.peek() == ";" && element && sign.empty() && values.size() == 1) {
        script_.set_element(name, *element, values[0]);
      } else {
        script_.set(name, understood ? std::move(values) : GeoScript::Values{NAN});
      }
    } else if (!sign.empty()) {
      script_.set(name, {NAN});
    }
    script_.skip_statement();
  }

  void update_new_numbers() {
    const double any =
        std::max({curves_.next_number(), loops_.next_number(), surfaces_.next_number()});
    script_.set("newp", {points_.next_number()});
    for (const char* name : {"newl", "newc", "newll", "newcl", "news", "newreg"}) {
      script_.set(name, {any});
    }
  }

  void read_definition(std::string_view kind) {
    if (script_.peek().starts_with("new")) {
      update_new_numbers();
    }
    number_ = script_.expression();
    script_.expect(")");
    script_.expect("=");
    line_ = script_.line();
    const GeoScript::Values values = script_.list();
    const std::size_t needed = kind == "Point" ? 2 : values.size();
    if (values.size() < std::max<std::size_t>(needed, 1) || std::isnan(number_) ||
        !std::all_of(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(needed),
                     [](double value) { return std::isfinite(value); })) {
      fail(
          message("a value here is missing or cannot be worked out; check its variables, or write "
                  "the numbers out with \"gmsh -0 FILE.geo\""));
    }
    if (kind == "Point") {
      require_few_enough_vertices(points_.things.size() + 1);
      const double z = values.size() > 2 ? values[2] : 0;
      extent_.add(values[0], values[1], z);
      define(points_, seen_in(axes_, values[0], values[1], z));
    } else if (kind == "Loop") {
      define(loops_, loop_of(values));
    } else if (kind == "Surface") {
      std::vector<std::size_t> rings;
      for (const double loop : values) {
        rings.push_back(index_in(loops_, std::abs(loop), message("there is no loop %1", loop)));
      }
      define(surfaces_, std::move(rings));
    } else {
      define(curves_, curve_of(kind, values));
    }
    if (is_one_of(script_.peek(), {"Plane", "In", "Using"})) {
      script_.skip_statement();
    } else {
      script_.expect(";");
    }
  }

  Stroke curve_of(std::string_view kind, const GeoScript::Values& numbers) {
    if ((kind == "Circle" && numbers.size() > 3) || (kind == "Ellipse" && numbers.size() > 4)) {
      fail(message(
          "only Gmsh can follow OpenCASCADE's %1, which is given by its radius; write the shapes "
          "out with \"gmsh -0 FILE.geo\", and open the .geo_unrolled file that this makes",
          kind));
    }
    std::vector<std::size_t> indices;
    std::vector<Point> points;
    for (const double number : numbers) {
      indices.push_back(index_in(points_, number, message("there is no point %1", number)));
      points.push_back(points_.things[indices.back()]);
    }
    std::optional<std::vector<Point>> traced = trace_geo_curve(kind, std::move(points));
    if (!traced) {
      fail(message("these points make no %1", kind));
    }
    count(traced->size());
    return {std::move(*traced), indices.front(), indices.back()};
  }

  /// Gmsh takes a loop's curves in any order, and turns those that run the wrong way. One loop may
  /// hold several closed lines.
  std::vector<Ring> loop_of(const GeoScript::Values& numbers) {
    std::vector<Stroke> strokes;
    for (const double number : numbers) {
      const Stroke& curve = curves_.things[index_in(
          curves_, std::abs(number), message("there is no curve %1", std::abs(number)))];
      strokes.push_back({counted(curve.points), curve.from, curve.to});
      if (number < 0) {
        std::ranges::reverse(strokes.back().points);
        std::swap(strokes.back().from, strokes.back().to);
      }
    }
    std::vector<Ring> rings = rings_of_loop(strokes);
    if (rings.empty()) {
      fail(message("the curves of loop %1 do not join into one closed line", number_));
    }
    return rings;
  }

  template <typename Thing>
  void define(Numbered<Thing>& all, Thing thing) {
    if (!all.index.emplace(number_, all.things.size()).second) {
      fail(message("the number %1 is given twice; each needs its own", number_));
    }
    all.things.push_back(std::move(thing));
  }

  template <typename Thing>
  std::size_t index_in(const Numbered<Thing>& all, double number, const Message& if_missing) const {
    const auto found = all.index.find(number);
    if (found == all.index.end()) {
      fail(if_missing);
    }
    return found->second;
  }

  /// A short script can name a long curve again and again.
  void count(std::size_t vertices) { script_.spend(static_cast<double>(vertices)); }
  const Ring& counted(const Ring& points) {
    count(points.size());
    return points;
  }

  [[noreturn]] void fail(const Message& cause) const { throw Error(cause.in({}, line_)); }

  GeoScript script_;
  AxisPair axes_;
  SpaceExtent extent_;
  double number_ = 0;  ///< Of the thing being defined.
  std::size_t line_ = 0;
  Numbered<Point> points_;
  Numbered<Stroke> curves_;
  Numbered<std::vector<Ring>> loops_;
  Numbered<std::vector<std::size_t>> surfaces_;
};

}  // namespace

Drawing parse_geo(std::string_view text, const ReadOptions& /*options*/) {
  GeoReader from_above(text, AxisPair::xy);
  try {
    Drawing drawing = from_above.read();
    if (from_above.extent().axes() == AxisPair::xy) {
      return drawing;
    }
  } catch (const Error&) {
    // An arc that stands upright is none from above.
    if (from_above.extent().axes() == AxisPair::xy) {
      throw;
    }
  }
  return GeoReader(text, from_above.extent().axes()).read();
}

}  // namespace trama
