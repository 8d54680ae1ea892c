#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

#include "curve/plane.h"
#include "io/curve/curve_export.h"
#include "io/text_file.h"

// DXF R2000. The tables, blocks and objects are those that ezdxf's manual lists as the least that
// such a file must have, under "Minimal DXF Content".

namespace trama {
namespace {

/// Writes a DXF file's tags, and numbers its objects.
class DxfTags {
 public:
  explicit DxfTags(TextFile& file) : file_(file) {}

  template <typename Value, typename... More>
  void add(int code, const Value& value, const More&... more) {
    file_ << code << '\n' << value << '\n';
    if constexpr (sizeof...(more) > 0) {
      add(more...);
    }
  }

  /// Starts an object and returns its handle. Handles are hexadecimal, as decimal digits are too.
  int object(std::string_view type, int owner) {
    add(0, type, type == "DIMSTYLE" ? 105 : 5, ++handle_, 330, owner);
    return handle_;
  }

  /// Returns the handle of the first record. `rest()` adds what follows each record's name.
  template <typename Rest>
  int table(std::string_view type, std::string_view subclass,
            std::initializer_list<std::string_view> names, const Rest& rest) {
    const int owner = ++handle_;
    add(0, "TABLE", 2, type, 5, owner, 330, 0, 100, "AcDbSymbolTable", 70, names.size());
    if (type == "DIMSTYLE") {
      add(100, "AcDbDimStyleTable");
    }
    for (const std::string_view name : names) {
      object(type, owner);
      add(100, "AcDbSymbolTableRecord", 100, subclass, 2, name);
      rest();
    }
    add(0, "ENDTAB");
    return owner + 1;
  }

 private:
  TextFile& file_;
  int handle_ = 0;
};

/// Writes all that comes before the entities, and returns the handle of their owner.
int write_dxf_opening(DxfTags& tags, const Box& box) {
  tags.add(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1015", 9, "$HANDSEED", 5, "FFFF");
  tags.add(9, "$EXTMIN", 10, box.low.x, 20, box.low.y, 30, 0);
  tags.add(9, "$EXTMAX", 10, box.high.x, 20, box.high.y, 30, 0);
  tags.add(0, "ENDSEC", 0, "SECTION", 2, "CLASSES", 0, "ENDSEC", 0, "SECTION", 2, "TABLES");
  const auto no_flags = [&] { tags.add(70, 0); };
  const Point centre = mix(box.low, box.high, 0.5);
  tags.table("VPORT", "AcDbViewportTableRecord", {"*Active"}, [&] {
    tags.add(70, 0, 10, 0, 20, 0, 11, 1, 21, 1, 12, centre.x, 22, centre.y, 40, box.diagonal(), 41,
             1);
  });
  tags.table("LTYPE", "AcDbLinetypeTableRecord", {"ByBlock", "ByLayer", "Continuous"},
             [&] { tags.add(70, 0, 3, "", 72, 65, 73, 0, 40, 0); });
  tags.table("LAYER", "AcDbLayerTableRecord", {"0"},
             [&] { tags.add(70, 0, 62, 7, 6, "Continuous"); });
  tags.table("STYLE", "AcDbTextStyleTableRecord", {"Standard"}, [&] { tags.add(70, 0, 3, "txt"); });
  tags.table("VIEW", "", {}, no_flags);
  tags.table("UCS", "", {}, no_flags);
  tags.table("APPID", "AcDbRegAppTableRecord", {"ACAD"}, no_flags);
  tags.table("DIMSTYLE", "AcDbDimStyleTableRecord", {"Standard"}, no_flags);
  const std::initializer_list<std::string_view> spaces{"*Model_Space", "*Paper_Space"};
  const int model_space = tags.table("BLOCK_RECORD", "AcDbBlockTableRecord", spaces, [] {});
  tags.add(0, "ENDSEC", 0, "SECTION", 2, "BLOCKS");
  int record = model_space;
  for (const std::string_view name : spaces) {
    tags.object("BLOCK", record);
    tags.add(100, "AcDbEntity", 8, "0", 100, "AcDbBlockBegin", 2, name, 70, 0);
    tags.add(10, 0, 20, 0, 30, 0, 3, name, 1, "");
    tags.object("ENDBLK", record++);
    tags.add(100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
  }
  tags.add(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
  return model_space;
}

void write_dxf_ending(DxfTags& tags) {
  tags.add(0, "ENDSEC", 0, "SECTION", 2, "OBJECTS");
  const int root = tags.object("DICTIONARY", 0);
  tags.add(100, "AcDbDictionary", 3, "ACAD_GROUP", 350, root + 1);
  tags.object("DICTIONARY", root);
  tags.add(100, "AcDbDictionary", 0, "ENDSEC", 0, "EOF");
}

/// The control points of the B-spline of `degree` whose knots, the whole numbers, are each repeated
/// that many times. Pieces share their ends, which all have weight 1.
std::vector<WeightedPoint> joined_control_points(const std::vector<Bezier>& pieces,
                                                 std::size_t degree) {
  std::vector<WeightedPoint> points{{pieces[0].points[0], 1}};
  for (Bezier piece : pieces) {
    piece = standard_form(piece);
    while (piece.degree() < degree) {
      piece = elevate(piece);
    }
    for (std::size_t k = 1; k <= degree; ++k) {
      points.push_back({piece.points[k], piece.weight(k)});
    }
  }
  return points;
}

}  // namespace

void write_curve_dxf(const CurveExport& job) {
  constexpr int rational_flag = 4;
  constexpr int planar_flag = 8;
  const std::vector<Bezier> pieces = job.pieces(job.options.degree);
  auto degree = static_cast<std::size_t>(std::max(job.options.degree, 2));
  for (const Bezier& piece : pieces) {
    degree = std::max(degree, piece.degree());
  }
  const std::vector<WeightedPoint> points = joined_control_points(pieces, degree);
  Box box;
  for (const WeightedPoint& point : points) {
    box.add(point.point);
  }
  const bool rational = job.options.degree == 0;
  const std::size_t knots = points.size() + degree + 1;

  TextFile file(job.path, job.progress.part(0.5, 1), knots + 2 * points.size());
  DxfTags tags(file);
  tags.object("SPLINE", write_dxf_opening(tags, box));
  // It is not flagged as closed, which readers take to mean a periodic row of knots.
  tags.add(100, "AcDbEntity", 8, "0", 100, "AcDbSpline", 210, 0, 220, 0, 230, 1);
  tags.add(70, planar_flag + (rational ? rational_flag : 0), 71, degree, 72, knots, 73,
           points.size(), 74, 0);
  file.rows(knots, [&](Text& text, std::size_t k) {
    text << "40\n" << std::min(k == 0 ? 0 : (k - 1) / degree, pieces.size()) << '\n';
  });
  file.rows(points.size(), [&](Text& text, std::size_t k) {
    text << "10\n" << points[k].point.x << "\n20\n" << points[k].point.y << "\n30\n0\n";
    if (rational) {
      text << "41\n" << points[k].weight << '\n';
    }
  });
  write_dxf_ending(tags);
  file.commit();
}

}  // namespace trama
