#pragma once

#include <chrono>
#include <span>
#include <string>

#include "project/report.h"

namespace trama::cli {

/// A bar on standard error, if that is a terminal and the work takes long enough to notice.
/// It is wiped when this object goes.
class ProgressBar {
 public:
  ProgressBar(std::string label, bool quiet);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// Draws this bar, and stops at Ctrl+C.
  [[nodiscard]] Progress progress();

 private:
  void draw(double fraction);

  std::string label_;
  bool wanted_;
  int shown_percent_ = -1;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

void print_warning(const Message& warning);
void print_error(const std::string& text);
void print_summary(std::span<const BlockFacts> blocks, bool with_outline);
void print_summary(const ArcLength& shore, const Contour& contour);

}  // namespace trama::cli
