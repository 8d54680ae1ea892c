#pragma once

#include <filesystem>
#include <vector>

#include "trama/bezier.h"
#include "trama/io.h"

namespace trama {

/// What a curve writer is given. The options have been checked.
struct CurveExport {
  const ArcLength& shore;  ///< In the frame's plane.
  const Frame& frame;
  const std::filesystem::path& path;
  const CurveExportOptions& options;
  const Progress& progress;

  /// The whole curve from the first corner on, in the output's coordinates: as polynomials of at
  /// most `degree` or, if that is 0, as its own arcs.
  [[nodiscard]] std::vector<Bezier> pieces(int degree) const;
};

void write_curve_svg(const CurveExport& job);
void write_curve_dxf(const CurveExport& job);
void write_curve_csv(const CurveExport& job);

}  // namespace trama
