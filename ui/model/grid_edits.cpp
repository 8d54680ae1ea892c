#include "model/grid_edits.h"

#include <QRegularExpression>

#include "model/edits.h"
#include "model/wording.h"
#include "project/remedy.h"

namespace trama::ui {
namespace {

constexpr double first_refinement = 2;

template <typename Item>
void erase_at(std::vector<Item>& items, std::size_t index) {
  if (index < items.size()) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
  }
}

const Ring& shore_of(const Workspace& workspace) {
  const auto& contour = workspace.document().last_contour();
  return contour ? contour->vertices : workspace.project().outline.shore;
}

}  // namespace

std::vector<Point> stretch_line(const Workspace& workspace, const ShoreStretch& stretch) {
  const Frame& frame = workspace.project().outline.frame;
  return edit::shore_between(shore_of(workspace), in_plane(stretch.from, frame),
                             in_plane(stretch.to, frame));
}

std::vector<Point> shorter_stretch(const Workspace& workspace, Point one, Point other) {
  const std::vector<Point> forth = edit::shore_between(shore_of(workspace), one, other);
  const std::vector<Point> back = edit::shore_between(shore_of(workspace), other, one);
  return edit::path_length(forth) <= edit::path_length(back) ? forth : back;
}

void GridEdits::place_refinement(std::size_t index, Point centre, double radius,
                                 double resolution) const {
  workspace_.document().edit(tr("Refine"), [&](Project& project) {
    if (!is_lattice(chosen_layout(project))) {
      edit::set_layout(project, Layout::lattice);
    }
    std::vector<Refinement>& all = project.layout.refinements;
    if (index >= all.size()) {
      index = all.size();
      all.push_back({.factor = first_refinement});
    }
    if (in_plane(all[index].centre, project.outline.frame) != centre) {
      all[index].centre = edit::short_input_point(project.outline.frame, centre, resolution);
    }
    all[index].radius = QString::number(std::max(radius, resolution), 'g', 3).toDouble();
  });
  workspace_.change_view([&](View& view) { view.refinement = index; });
}

void GridEdits::remove_refinement(std::size_t index) const {
  workspace_.change_view([](View& view) { view.refinement.reset(); });
  workspace_.document().edit(tr("Remove Refinement"), [&](Project& project) {
    erase_at(project.layout.refinements, index);
  });
}

void GridEdits::add_stretch(Point from, Point to, double resolution) const {
  const std::vector<Point> line = shorter_stretch(workspace_, from, to);
  workspace_.document().edit(tr("Add Open Boundary"), [&](Project& project) {
    std::vector<ShoreStretch>& all = project.marks.stretches;
    std::string name;
    for (int k = 1; name.empty() || std::ranges::count(all, name, &ShoreStretch::name) > 0; ++k) {
      name = std::string("open").append(std::to_string(k));
    }
    all.push_back({name, edit::short_input_point(project.outline.frame, line.front(), resolution),
                   edit::short_input_point(project.outline.frame, line.back(), resolution)});
  });
  workspace_.change_view([&](View& view) {
    view.mode = Mode::edit;
    view.stretch = workspace_.project().marks.stretches.size() - 1;
  });
}

void GridEdits::rename_stretch(std::size_t index, const QString& name) const {
  // These would end the name where it is an option's value.
  static const QRegularExpression separators(R"([\s,;=]+)");
  const std::string plain = name.trimmed().replace(separators, "_").toStdString();
  workspace_.document().edit(tr("Name Open Boundary"), [&](Project& project) {
    if (index < project.marks.stretches.size() && !plain.empty()) {
      project.marks.stretches[index].name = plain;
    }
  });
}

void GridEdits::reverse_stretch(std::size_t index) const {
  workspace_.document().edit(tr("Take the Other Way Round"), [&](Project& project) {
    ShoreStretch& stretch = project.marks.stretches.at(index);
    std::swap(stretch.from, stretch.to);
  });
}

void GridEdits::remove_stretch(std::size_t index) const {
  workspace_.change_view([](View& view) { view.stretch.reset(); });
  workspace_.document().edit(tr("Remove Open Boundary"),
                             [&](Project& project) { erase_at(project.marks.stretches, index); });
}

void GridEdits::flip_cell(CellIndex cell) const {
  const auto picture = workspace_.picture();
  const Grid& grid = picture->grid();
  const bool dry = grid.is_masked(cell.i, cell.j);
  const auto corners = edit::cell_corners(grid, cell);
  const Point centre = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
  const double width = std::min(distance(corners[0], corners[1]), distance(corners[0], corners[3]));
  workspace_.document().edit(
      dry ? tr("Make Cell Wet") : tr("Make Cell Dry"), [&](Project& project) {
        const Frame& frame = project.outline.frame;
        const auto is_here = [&](Point mark) {
          return edit::cell_holds(grid, cell, in_plane(mark, frame));
        };
        // A second flip takes back the first.
        if (std::erase_if(dry ? project.marks.dry : project.marks.wet, is_here) == 0) {
          (dry ? project.marks.wet : project.marks.dry)
              .push_back(edit::short_input_point(frame, centre, width / 10));
        }
      });
}

void GridEdits::set_bed(const std::string& path, bool depths) const {
  workspace_.document().edit(path.empty() ? tr("Remove Bed") : tr("Set Bed"),
                             [&](Project& project) {
                               project.bed = path.empty() ? BedOptions{} : project.bed;
                               project.bed.heights = depths ? "" : path;
                               project.bed.depths = depths ? path : "";
                               project.kept_bed.reset();
                             });
}

std::vector<Notice::Offer> GridEdits::remedies(const Message& warning) const {
  Workspace* const workspace = &workspace_;
  if (warning.pattern.find("--crs EPSG:4326") != std::string::npos) {
    return {{tr("Read as Longitude and Latitude"),
             [workspace] { Edits(*workspace).set_crs("EPSG:4326"); }}};
  }
  if (warning.pattern.find("--crs") != std::string::npos ||
      warning.pattern.find("--columns") != std::string::npos) {
    return {{tr("Reading Options…"),
             [workspace] { emit workspace->requested(Request::reading_options); }}};
  }
  std::vector<Notice::Offer> offers;
  for (const Remedy& remedy : remedies_in(warning)) {
    const QString label = Wording::remedy(remedy.options, workspace->project().outline.frame);
    if (label.isEmpty()) {
      continue;
    }
    offers.push_back(
        {label, [workspace, remedy, label] {
           const Outcome outcome = attempt([&] {
             workspace->document().edit(
                 label, [&](Project& project) { project = with_remedy(project, remedy); });
           });
           if (outcome.error) {
             emit workspace->noticed({Notice::Kind::error, Wording::sentence(*outcome.error)});
           } else if (workspace->view().shows_grid()) {
             workspace->make_grid(Stage::optimized);
           }
         }});
  }
  return offers;
}

}  // namespace trama::ui
