#include "model/comparison.h"

namespace trama::ui {
namespace {

std::vector<Comparison::Entry> compare_methods(const Contour& contour, SplineOptions options,
                                               const Progress& progress) {
  std::vector<Comparison::Entry> entries{
      {Smoothing::none}, {Smoothing::conic}, {Smoothing::fair}, {Smoothing::cubic}};
  const double share = 1 / static_cast<double>(entries.size());
  const SplineOptions chosen = options;
  double done = 0;
  for (Comparison::Entry& entry : entries) {
    options.method = entry.method;
    options.g2 = chosen.g2 && entry.method == chosen.method;
    const Progress part = progress.part(done, done + share);
    entry.error = attempt([&] {
                    entry.spline =
                        std::make_shared<const Spline>(smooth(contour, options, part.part(0, 0.5)));
                    entry.measures =
                        measure_curve(*entry.spline, contour.vertices, part.part(0.5, 1));
                  }).error;
    progress.advance(done += share);
  }
  return entries;
}

}  // namespace

void Comparison::update(const std::shared_ptr<const Contour>& contour, SplineOptions options) {
  options.offset = 0;  // The curves are measured against the polygon, which has none.
  if (!contour || (contour == contour_ && options == options_)) {
    return;
  }
  contour_ = contour;
  options_ = options;
  const auto found = std::make_shared<std::vector<Entry>>();
  job_.start(
      tr("Comparing"),
      [contour, options, found](const Progress& progress, const Job::Post&) {
        *found = compare_methods(*contour, options, progress);
      },
      [this, found](const Outcome&) {
        entries_ = *found;
        emit changed();
      });
}

void Comparison::clear() {
  job_.abandon();
  contour_.reset();
  entries_.clear();
}

}  // namespace trama::ui
