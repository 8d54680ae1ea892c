#include "curve/offset/fit.h"

#include <optional>
#include <span>

#include "curve/approximation.h"
#include "curve/arcs.h"
#include "curve/batches.h"
#include "curve/untangle.h"
#include "trama/curve_analysis.h"

namespace trama::curve {
namespace {

/// Chords of one sweep that follow each other.
using Run = std::span<const Chord>;

struct Piece {
  Run run;
  Arc arc;
};

/// The arc of the unit circle between two normals less than 180 degrees apart.
Arc normals_between(Point first, Point last) {
  const double cosine = dot(first, last);
  return conic(first, (first + last) / (1 + cosine), last, std::sqrt((1 + cosine) / 2));
}

class Fitter {
 public:
  Fitter(const OffsetSource& source, double distance, double tolerance, Approximation method)
      : sweeps_(source.sweeps()),
        left_(source.side() * distance),
        tolerance_(tolerance),
        method_(method) {}

  void append(Run run, std::vector<Piece>& pieces) const {
    if (const std::optional<Arc> arc = fitted(run)) {
      pieces.push_back({run, *arc});
    } else if (run.size() == 1) {
      pieces.push_back({run, segment(run.front().from, run.front().to)});
    } else {
      append(run.first(run.size() / 2), pieces);
      append(run.subspan(run.size() / 2), pieces);
    }
  }

 private:
  [[nodiscard]] std::optional<Arc> fitted(Run run) const {
    const Sweep& sweep = sweeps_[run.front().sweep];
    const double t0 = run.front().t0;
    const double t1 = run.back().t1;
    const Arc base = sweep.base(t0, t1);
    const Point first = turned_left(sweep.direction(t0));
    const Point last = turned_left(sweep.direction(t1));
    if (!(t0 < t1) || first == last || !is_gentle(base)) {
      return std::nullopt;
    }
    const Arc normals = normals_between(first, last);
    const bool circular = sweep.is_kink() || arc_type(*sweep.arc) == ArcType::circle;
    const Arc p = circular ? base : as_cubic(base);
    Arc arc = circular ? normals : as_cubic(normals);
    for (std::size_t k = 0; k <= degree_of(arc); ++k) {
      arc.points[k] = p.points[sweep.is_kink() ? 0 : k] + left_ * arc.points[k];
    }
    if (!circular) {
      arc.points[1] += run.front().from - start_of(arc);
      arc.points[2] += run.back().to - end_of(arc);
    }
    arc.points[0] = run.front().from;
    arc.points[degree_of(arc)] = run.back().to;
    return runs_along_chord(arc) && keeps_distance(arc, base) ? std::optional(arc) : std::nullopt;
  }

  [[nodiscard]] Arc as_cubic(const Arc& arc) const {
    Bezier polynomial = one_polynomial(arc, method_, 3);
    while (polynomial.degree() < 3) {
      polynomial = elevate(polynomial);
    }
    const auto& points = polynomial.points;
    return cubic({points[0], points[1], points[2], points[3]});
  }

  [[nodiscard]] bool keeps_distance(const Arc& arc, const Arc& base) const {
    // The samples may miss the error's peak by some tenths.
    constexpr double sampled_share = 0.7;
    constexpr std::array samples{0.5, 0.25, 0.75, 0.1, 0.9, 0.375, 0.625};
    return std::all_of(samples.begin(), samples.end(), [&](double t) {
      return std::abs(foot_on_arc(base, arc.point(t)).distance - std::abs(left_)) <=
             sampled_share * tolerance_;
    });
  }

  const std::vector<Sweep>& sweeps_;
  double left_, tolerance_;
  Approximation method_;
};

std::vector<Run> runs_of(const std::vector<Chord>& polygon) {
  std::vector<Run> runs;
  std::size_t begin = 0;
  for (std::size_t k = 1; k <= polygon.size(); ++k) {
    if (k == polygon.size() || polygon[k].sweep != polygon[k - 1].sweep ||
        polygon[k].t0 != polygon[k - 1].t1) {
      runs.push_back(Run(polygon).subspan(begin, k - begin));
      begin = k;
    }
  }
  return runs;
}

}  // namespace

FittedOffset fit_offset(const OffsetSource& source, const std::vector<Chord>& polygon,
                        double distance, double tolerance, Approximation method,
                        const Progress& progress) {
  const Fitter fitter(source, distance, tolerance, method);
  const std::vector<Run> runs = runs_of(polygon);
  std::vector<std::vector<Piece>> pieces(runs.size());
  for_each_index(runs.size(), progress.part(0, 0.6),
                 [&](std::size_t k) { fitter.append(runs[k], pieces[k]); });

  std::vector<Span> spans;
  std::vector<Run> covered;
  for (const std::vector<Piece>& some : pieces) {
    for (const Piece& piece : some) {
      spans.push_back({moved(piece.arc, source.origin())});
      covered.push_back(piece.run);
    }
  }
  // Where two shores come within the tolerance, their arcs may cross though their chords do not.
  const auto back_to_chords = [&](std::size_t k) {
    if (spans[k].front().kind == Arc::Kind::segment) {
      return false;
    }
    spans[k].clear();
    for (const Chord& chord : covered[k]) {
      spans[k].push_back(moved(segment(chord.from, chord.to), source.origin()));
    }
    return true;
  };
  remove_crossings(spans, back_to_chords, progress.part(0.6, 1));

  FittedOffset offset;
  for (std::size_t k = 0; k < spans.size(); ++k) {
    offset.arcs.insert(offset.arcs.end(), spans[k].begin(), spans[k].end());
    offset.sweeps.resize(offset.arcs.size(), covered[k].front().sweep);
  }
  return offset;
}

}  // namespace trama::curve
