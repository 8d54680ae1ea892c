#include "curve/offset/offset.h"

#include <algorithm>
#include <cmath>

#include "curve/arcs.h"
#include "curve/loop.h"
#include "curve/offset/fit.h"

namespace trama::curve {
namespace {

/// The tolerance that is picked, as a share of the region's size and at most of the offset.
constexpr double usual_of_size = 1e-5;
constexpr double usual_of_offset = 1e-3;
/// The coarsest that is used, as a share of the offset; and the finest, of size plus offset.
constexpr double coarsest_of_offset = 1.0 / 16;
constexpr double finest_of_size = 1e-9;
/// Farther out, the whole region would lie within the tolerance.
constexpr double farthest_of_size = 1e4;
/// Of the tolerance, for the chords by which loops are found.
constexpr double chord_share = 0.25;
/// Any margin cuts a real shore's coves off. Up to this share of the area, they are left out.
constexpr double most_cut_off = 0.01;

struct Trimmed {
  std::vector<Chord> raw;
  std::vector<Border> borders;  ///< The largest first.

  [[nodiscard]] double area_beside_largest() const {
    double area = 0;
    for (std::size_t k = 1; k < borders.size(); ++k) {
      area += std::abs(borders[k].area);
    }
    return area;
  }
  [[nodiscard]] bool holds_together() const {
    return !borders.empty() && area_beside_largest() <= most_cut_off * borders[0].area;
  }
};

class Offsetter {
 public:
  Offsetter(const Spline& spline, const SplineOptions& options)
      : options_(options),
        source_(spline, options.offset < 0 ? 1 : -1),
        box_(box_of(source_.shore().arcs())) {}

  [[nodiscard]] const OffsetSource& source() const { return source_; }

  [[nodiscard]] double finest(double distance) const {
    constexpr double roundings = 256;
    return std::max(finest_of_size * (box_.diagonal() + distance),
                    roundings * rounding_at(source_.origin()));
  }

  [[nodiscard]] double tolerance(double distance) const {
    const double usual =
        std::min(usual_of_size * (box_.diagonal() + distance), usual_of_offset * distance);
    const double asked = options_.offset_tolerance > 0 ? options_.offset_tolerance : usual;
    return std::max(std::min(asked, coarsest_of_offset * distance), finest(distance));
  }

  [[nodiscard]] bool is_too_small(double distance) const {
    return coarsest_of_offset * distance < finest(distance);
  }

  [[nodiscard]] double farthest_outwards() const { return farthest_of_size * box_.diagonal(); }

  [[nodiscard]] Trimmed trimmed(double distance, const Progress& progress) const {
    if (source_.side() > 0 && distance >= deepest()) {
      return {};
    }
    const double error = chord_share * tolerance(distance);
    Trimmed result{raw_offset(source_, distance, error, progress.part(0, 0.3)), {}};
    result.borders = trim_offset(source_, result.raw, distance, error, progress.part(0.3, 1));
    std::sort(result.borders.begin(), result.borders.end(),
              [](const Border& a, const Border& b) { return a.area > b.area; });
    return result;
  }

  /// By bisection among numbers of three digits, so that the one named is one that was tried.
  [[nodiscard]] double largest_inward_below(double distance, const Progress& progress) const {
    constexpr double usual_steps = 12;
    double good = 0;
    double bad = std::min(distance, deepest());
    for (int step = 0;; ++step) {
      const double middle = (good + bad) / 2;
      const double digit = std::pow(10, std::floor(std::log10(middle)) - 2);
      const double tried = std::round(middle / digit) * digit;
      if (tried < good + digit / 2 || tried >= bad || is_too_small(tried)) {
        return good;
      }
      progress.advance(std::min(step / usual_steps, 1.0));
      (trimmed(tried, {.stop = progress.stop}).holds_together() ? good : bad) = tried;
    }
  }

 private:
  /// No point of the region is farther from its shore.
  [[nodiscard]] double deepest() const {
    return std::min(box_.high.x - box_.low.x, box_.high.y - box_.low.y) / 2;
  }

  const SplineOptions& options_;
  OffsetSource source_;
  Box box_;
};

[[noreturn]] void refuse_offset(const Offsetter& offsetter, const Trimmed& trimmed, double offset,
                                const Progress& progress) {
  const double largest = 0 - offsetter.largest_inward_below(-offset, progress);
  if (trimmed.borders.empty()) {
    throw Error(message("an offset of %1 makes the region vanish; the largest that would do is %2",
                        offset, largest));
  }
  const Point place = offsetter.source().origin() + trimmed.borders[1].point;
  throw Error(message("an offset of %1 makes the region fall apart, cutting off the part at %2; "
                      "the largest that would do is %3",
                      offset, place, largest)
                  .at(place));
}

void warn_of_other_borders(const Trimmed& trimmed, const OffsetSource& source, Warnings& warnings) {
  if (trimmed.borders.size() < 2) {
    return;
  }
  const std::size_t count = trimmed.borders.size() - 1;
  const bool inwards = source.side() > 0;
  const Point place = source.origin() + trimmed.borders[inwards ? 1 : count].point;
  const double area = trimmed.area_beside_largest();
  const Message warning =
      inwards ? message(
                    "the offset cuts off small parts of the region, which are left out: %1 in "
                    "all, with an area of %2, the largest at %3",
                    count, area, place)
              : message(
                    "the offset closes round pockets of land, which are filled: %1 in all, "
                    "with an area of %2, the largest at %3",
                    count, area, place);
  warnings.push_back(warning.at(place));
}

/// Each corner goes along its normal or, if that part was trimmed, to the kink that replaced it.
Spline with_corners(const FittedOffset& offset, const OffsetSource& source, double tolerance,
                    Warnings warnings) {
  const LengthTable table(offset.arcs);
  const std::size_t count = offset.sweeps.size();
  const std::size_t sweeps = source.sweeps().size();
  std::array<double, 4> at{};
  for (std::size_t side = 0; side < 4; ++side) {
    const auto lag = [&](std::size_t k) {
      const std::size_t sweep = offset.sweeps[k];
      return std::pair((sweep + sweeps - source.corners()[side]) % sweeps,
                       sweep == offset.sweeps[before(k, count)]);
    };
    std::size_t first = 0;
    for (std::size_t k = 1; k < count; ++k) {
      first = lag(k) < lag(first) ? k : first;
    }
    at[side] = table.length_at({first, 0});
  }

  const auto length = [&](std::size_t side) {
    return std::fmod(at[after(side, 4)] - at[side] + table.length(), table.length());
  };
  if (std::equal(at.begin() + 1, at.end(), at.begin())) {
    at[3] = std::fmod(at[0] + table.length() * 0.75, table.length());
  }
  // A side that has vanished takes a third of its longer neighbour, which may first need its own.
  for (std::size_t turn = 0; turn < 12; ++turn) {
    const std::size_t side = turn % 4;
    const double behind = length(before(side, 4));
    const double ahead = length(after(side, 4));
    if (length(side) <= tolerance && std::max(behind, ahead) > 3 * tolerance) {
      double& corner = ahead > behind ? at[after(side, 4)] : at[side];
      corner = std::fmod(corner + (ahead > behind ? ahead : -behind) / 3 + table.length(),
                         table.length());
      const Spot spot = table.spot_at(corner);
      const Point place = offset.arcs[spot.arc].point(spot.t);
      warnings.push_back(
          message("the offset leaves nothing of side %1, so one of its corners moves to %2",
                  side + 1, place)
              .at(place));
    }
  }
  std::array<Spot, 4> corners;
  std::transform(at.begin(), at.end(), corners.begin(), [&](double s) { return table.spot_at(s); });
  Spline spline = cut_into_sides(offset.arcs, corners);
  spline.warnings = std::move(warnings);
  return spline;
}

}  // namespace

Spline offset_spline(const Spline& spline, const SplineOptions& options, const Progress& progress) {
  const Offsetter offsetter(spline, options);
  const OffsetSource& source = offsetter.source();
  const double distance = std::abs(options.offset);
  const double tolerance = offsetter.tolerance(distance);
  if (options.offset > offsetter.farthest_outwards()) {
    throw Error(message("an offset of %1 is too large for this region; keep it below %2",
                        options.offset, offsetter.farthest_outwards()));
  }
  Warnings warnings = spline.warnings;
  if (offsetter.is_too_small(distance)) {
    warnings.push_back(message(
        "an offset of %1 is too small to show on this region, and is left out", options.offset));
    return {spline.sides, warnings};
  }
  if (options.offset_tolerance > 0 && tolerance > options.offset_tolerance) {
    warnings.push_back(message(
        "the offset keeps within %1, the finest tolerance that this region allows", tolerance));
  }

  const Trimmed trimmed = offsetter.trimmed(distance, progress.part(0, 0.6));
  if (options.offset < 0 && !trimmed.holds_together()) {
    refuse_offset(offsetter, trimmed, options.offset, progress.part(0.6, 1));
  }
  warn_of_other_borders(trimmed, source, warnings);
  const std::vector<Chord> polygon =
      offset_polygon(source, trimmed.raw, trimmed.borders.at(0), distance, chord_share * tolerance);
  return with_corners(fit_offset(source, polygon, distance, tolerance, options.offset_method,
                                 progress.part(0.6, 1)),
                      source, tolerance, std::move(warnings));
}

}  // namespace trama::curve
