#pragma once

#include <gmock/gmock.h>

#include <string>

#include "trama/project.h"

namespace trama {

/// The project whose grid is the TFI of the unsmoothed polygon, with these corners.
inline Project plain_project(Ring shore, CornerPlaces corners = {0, 1, 2, 3}) {
  return {.outline = {.shore = std::move(shore)},
          .contour = {.corners = corners},
          .spline = {.method = Smoothing::none},
          .optimize = {.functional = Functional::off}};
}

inline ArcLength plain_shore(Ring shore, CornerPlaces corners = {0, 1, 2, 3}) {
  Pipeline pipeline(plain_project(std::move(shore), corners));
  pipeline.run(Stage::arc_length);
  return *pipeline.arc_length();
}

inline Ring rectangle_of(double width, double height) {
  return {{0, 0}, {width, 0}, {width, height}, {0, height}};
}

/// Matches a function that throws `Failure` with `words` in its text.
template <typename Failure = Error>
auto IsRefusedWith(const std::string& words) {
  return testing::ThrowsMessage<Failure>(testing::HasSubstr(words));
}

}  // namespace trama
