#pragma once

#include "model/job.h"
#include "trama/curve_analysis.h"

namespace trama::ui {

/// The polygon and the conic, fair and cubic curves of one contour, computed in the background.
class Comparison : public QObject {
  Q_OBJECT

 public:
  struct Entry {
    Smoothing method = Smoothing::none;
    std::shared_ptr<const Spline> spline{};  ///< Null if the method fails on this contour.
    CurveMeasures measures{};
    std::optional<Message> error{};
  };

  /// Starts again, unless these are what was last compared.
  void update(const std::shared_ptr<const Contour>& contour, SplineOptions options);
  void clear();

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] Job& job() { return job_; }

 signals:
  void changed();

 private:
  std::shared_ptr<const Contour> contour_;
  SplineOptions options_;
  std::vector<Entry> entries_;
  Job job_;
};

}  // namespace trama::ui
