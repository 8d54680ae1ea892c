#include "contour/repair_log.h"

#include <algorithm>

namespace trama {
namespace {

/// More of one kind would bury the other warnings.
constexpr std::size_t repairs_named = 5;

Message one_repair(Repair repair, Point at) {
  switch (repair) {
    case Repair::crowd:
      return message("points almost on top of each other at %1 were merged", at);
    case Repair::spike:
      return message("a spike at %1 was removed", at);
    case Repair::loop:
      return message("a tiny loop at %1 was removed", at);
    case Repair::overlap:
      return message("two stretches of shore that overlap a little at %1 were parted", at);
    case Repair::touch:
      return message("the shore touches itself at %1, and was opened by a hair", at);
    case Repair::flat_island:
      return message("the island at %1 encloses nothing, and was left out", at);
    case Repair::outer_island:
      return message("the island at %1 lies outside the region, and was left out", at);
    case Repair::crossed_island:
      break;
  }
  return message("an island crosses itself at %1; check the cells that it masks", at);
}

Message more_repairs(Repair repair, std::size_t count, Point at) {
  switch (repair) {
    case Repair::crowd:
      return message("points were merged at %1 more places, the first at %2", count, at);
    case Repair::spike:
      return message("%1 more spikes were removed, the first at %2", count, at);
    case Repair::loop:
      return message("%1 more tiny loops were removed, the first at %2", count, at);
    case Repair::overlap:
      return message("%1 more overlaps were parted, the first at %2", count, at);
    case Repair::touch:
      return message("%1 more touches were opened, the first at %2", count, at);
    case Repair::flat_island:
      return message("%1 more islands enclose nothing, the first at %2", count, at);
    case Repair::outer_island:
      return message("%1 more islands lie outside the region, the first at %2", count, at);
    case Repair::crossed_island:
      break;
  }
  return message("%1 more islands cross themselves, the first at %2", count, at);
}

}  // namespace

void RepairLog::add(Repair repair, Point point) {
  points_[static_cast<std::size_t>(repair)].push_back(point);
}

void RepairLog::add(const RepairLog& other) {
  for (std::size_t kind = 0; kind < kinds; ++kind) {
    const std::vector<Point>& more = other.points_[kind];
    points_[kind].insert(points_[kind].end(), more.begin(), more.end());
  }
}

Warnings RepairLog::warnings() const {
  Warnings warnings;
  for (std::size_t kind = 0; kind < kinds; ++kind) {
    const auto repair = static_cast<Repair>(kind);
    const std::vector<Point>& points = points_[kind];
    // A summary of one would say less than the warning that it replaces.
    const std::size_t named = points.size() > repairs_named + 1 ? repairs_named : points.size();
    for (std::size_t k = 0; k < named; ++k) {
      warnings.push_back(one_repair(repair, points[k]).at(points[k]));
    }
    if (named < points.size()) {
      const Point first = points[named];
      warnings.push_back(more_repairs(repair, points.size() - named, first).at(first));
    }
  }
  return warnings;
}

}  // namespace trama
