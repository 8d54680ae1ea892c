#pragma once

#include "support/plain_region.h"

namespace trama {

inline const Ring harbour_shore{{0.5, 0.25}, {4.5, 0.75}, {9.25, 0.5}, {9.75, 3.5},
                                {9.5, 6.25}, {5.5, 5.25}, {0.75, 6.5}, {1.25, 3.25}};

inline Project harbour_project() {
  return {.outline = {.shore = harbour_shore, .islands = {{{4, 2}, {7, 2}, {7, 4}, {4, 4}}}},
          .contour = {.corners = CornerPlaces{0, 2, 4, 6}},
          .grid = {.ni = 9, .nj = 7}};
}

/// Every option differs from its default, and most numbers need all their digits.
inline Project project_with_every_option() {
  Project project = harbour_project();
  project.contour = {CornerPlaces{0.1 + 0.2, 2, 13. / 3, 6}, 1e-7 / 3};
  project.spline = {Smoothing::fair,
                    WeightRule::piecewise,
                    CutRule::global,
                    2. / 3,
                    true,
                    true,
                    1.5,
                    -0.1,
                    1e-5,
                    Approximation::clamped,
                    {1, 5},
                    {{3, 0.7}, {7, 1. / 7}}};
  project.arc_length.accuracy = 1e-8;
  project.grid = {12,
                  13,
                  500,
                  {parse_law("uniform"), parse_law("tanh:0.1,0.2"), parse_law("curvature:0.3"),
                   Law{Law::Kind::quadratic, {1. / 3, 0.5, 0.25}}}};
  project.optimize = {Functional::area_orthogonality, BoundaryMotion::fixed, 1e-9};
  project.output = {"msh22", "EPSG:32614", {"río 'alto'", "a=b", "\"sea\"", "$HOME"}};
  return project;
}

inline Pipeline finished(Project project, Stage last = Stage::optimized) {
  Pipeline pipeline(std::move(project));
  pipeline.run(last);
  return pipeline;
}

}  // namespace trama
