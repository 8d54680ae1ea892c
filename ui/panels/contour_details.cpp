
#include <QtMath>

#include "panels/panel.h"

namespace trama::ui {
namespace {

/// The region in figures, and the selected vertex with its coordinates to type.
class ContourDetails : public Form {
  Q_DECLARE_TR_FUNCTIONS(ContourDetails)

 public:
  explicit ContourDetails(Workspace& shown) : Form(shown), edits_(shown) {
    add_warnings(Page::contour);
    add_heading(tr("Region"));
    add_row(table("region", [this] { return figures(); }));

    add_underlay_rows();

    add_heading(tr("Vertex"));
    show_if([this] { return !view.group.empty(); },
            [this] {
              add_row(note("selected", [this] {
                return tr("%1 vertices are selected.").arg(Wording::count(view.group.size()));
              }));
            });
    NumberField* index = number("vertex", 0, {0, vast}, selection());
    index->setSpecialValueText(tr("None"));
    add_row(tr("Number"), enable_if([this] { return view.mode == Mode::edit; }, index),
            tr("Click a vertex on the canvas, or type its number."));
    const auto selected = [this] { return view.vertex.has_value(); };
    for (const auto& [name, axis] : {std::pair("x", &Point::x), std::pair("y", &Point::y)}) {
      NumberField* field = number(QString("vertex_") + name, 11, {-vast, vast}, coordinate(axis));
      field->setButtonSymbols(QAbstractSpinBox::NoButtons);
      add_row(name, enable_if(selected, field));
    }
    show_if([this] { return on_shore() && project().spline.method == Smoothing::fair; },
            [this] {
              NumberField* angle = number("tangent", 5, {-1, 360}, tangent());
              angle->setSpecialValueText(tr("Estimated"));
              add_row(tr("Tangent (°)"), angle,
                      tr("Counter-clockwise from the x axis, the way the outline runs. With −1 it "
                         "is estimated."));
            });
    const Binding sharp{
        [this] {
          return on_shore() && project().spline.sharp_vertices.contains(vertex().index) ? 1 : 0;
        },
        [this](double on) { edits_.set_sharp(view.selection(), on != 0); }};
    add_row(enable_if([this] { return on_shore(); }, check("sharp", tr("Keep sharp"), sharp)));
    add_row(enable_if(
        selected,
        side_by_side(
            {button("insert_vertex", tr("Insert After"), [this] { edits_.split_edge(); }),
             button("delete_vertex", tr("Delete"), [this] { edits_.delete_selection(); })})));
  }

 private:
  [[nodiscard]] edit::VertexId vertex() const { return view.vertex.value_or(edit::VertexId{}); }
  [[nodiscard]] bool on_shore() const { return view.vertex && view.vertex->ring == 0; }

  void add_underlay_rows() {
    add_heading(tr("Underlay"));
    const auto has_one = [this] { return !project().underlay.empty(); };
    QPushButton* choose = button("underlay", tr("Choose…"), Request::underlay);
    choose->setToolTip(
        tr("Lay a georeferenced picture, a raster or another outline under the drawing"));
    add_row(side_by_side({choose, enable_if(has_one, button("no_underlay", tr("Remove"), [this] {
                                              document.edit(tr("Remove Underlay"),
                                                            [](Project& changed) {
                                                              changed.underlay.clear();
                                                            });
                                            }))}));
    show_if(has_one, [this] {
      add_row(note("underlay_name", [this] { return file_name(project().underlay); }));
      add_row(tr("Opacity"), slider("underlay_opacity", SliderField::Spread::even,
                                    setting(&View::underlay_opacity), [] {
                                      return edit::Range{0, 1};
                                    }));
    });
  }

  [[nodiscard]] QList<QStringList> figures() const {
    const Outline& outline = project().outline;
    const Point size = outline.shore.empty() ? Point{} : edit::bounds(outline.shore).size();

    QList<QStringList> rows{{tr("Vertices"), Wording::count(outline.shore.size())},
                            {tr("Islands"), Wording::count(outline.islands.size())},
                            {tr("Width"), Wording::length(size.x, outline.frame)},
                            {tr("Height"), Wording::length(size.y, outline.frame)},
                            {outline.islands.empty() ? tr("Area") : tr("Area of water"),
                             Wording::area(edit::water_area(outline), outline.frame)}};
    if (!outline.frame.crs.empty()) {
      constexpr qsizetype longest = 20;  // A whole WKT would not fit.
      const QString crs = QString::fromStdString(outline.frame.crs);
      rows.append(
          {tr("Coordinates"),
           (crs.size() > longest ? crs.section('"', 1, 1).left(longest) : crs).toHtmlEscaped()});
    } else {
      rows.append({tr("Coordinates"), tr("plane, no unit")});
    }
    return rows;
  }

  Binding selection() {
    return {[this] { return view.vertex ? static_cast<double>(view.vertex->index + 1) : 0; },
            [this](double number) {
              const std::size_t ring = vertex().ring;
              const Ring& vertices = edit::ring_of(project().outline, ring);
              const auto index =
                  static_cast<std::size_t>(std::min(number, static_cast<double>(vertices.size())));
              workspace.change_view([&](View& changed) {
                changed.vertex =
                    index == 0 ? std::nullopt : std::optional(edit::VertexId{ring, index - 1});
              });
              if (index > 0) {
                emit workspace.selected(vertices[index - 1]);
              }
            }};
  }

  Binding tangent() {
    return {[this] {
              const std::vector<Point>& tangents = project().outline.tangents;
              const Point given =
                  on_shore() && !tangents.empty() ? tangents[vertex().index] : Point{};
              return given == Point{} ? -1 : QLineF(0, 0, given.x, -given.y).angle();
            },
            [this](double degrees) {
              const double angle = qDegreesToRadians(degrees);
              edits_.set_tangent(vertex().index,
                                 degrees < 0 ? Point{} : Point{std::cos(angle), std::sin(angle)});
            }};
  }

  Binding coordinate(double Point::*axis) {
    const auto shown = [this] {
      return view.vertex ? in_input(edit::position(project().outline, *view.vertex),
                                    project().outline.frame)
                         : Point{};
    };
    return {[shown, axis] { return shown().*axis; },
            [this, shown, axis](double value) {
              Point typed = shown();
              typed.*axis = value;
              if (const auto error = attempt([&] {
                                       to_plane(project().outline.frame, {&typed, 1});
                                     }).error) {
                emit workspace.noticed({Notice::Kind::error, Wording::sentence(*error)});
              } else if (view.vertex) {
                edits_.move_vertex(*view.vertex, typed);
              }
            }};
  }

  Edits edits_;
};

}  // namespace

Form* make_contour_details(Workspace& workspace) { return new ContourDetails(workspace); }

}  // namespace trama::ui
