#include "layout/single/region_mesh.h"

#include <algorithm>

#include "base/segment.h"
#include "layout/coarse_ring.h"

namespace trama {
namespace {

constexpr int roughness_samples = 8;

/// The area between the shore and its chord from one length to another, over their distance
/// squared.
double roughness_between(const Ring& ring, const std::vector<double>& lengths, double from,
                         double to) {
  const Point start = point_along(ring, lengths, from);
  const Point end = point_along(ring, lengths, to);
  double depth = 0;
  for (int k = 1; k < roughness_samples; ++k) {
    const Point point =
        point_along(ring, lengths, std::lerp(from, to, 1.0 * k / roughness_samples));
    depth += distance_to_segment(point, start, end) / roughness_samples;
  }
  const double width = std::max(to - from, 1e-15);
  return depth * (distance(start, end) + width / 4) / (width * width);
}

}  // namespace

std::size_t RegionMesh::rim_index(std::size_t place) const {
  const auto found = std::partition_point(mesh.rim.begin(), mesh.rim.end(), [&](const auto& rim) {
    return rim.place < static_cast<double>(place);
  });
  return static_cast<std::size_t>(found - mesh.rim.begin());
}

RegionMesh mesh_region(const Ring& ring, const std::vector<std::size_t>& kept, std::size_t detail,
                       double cells) {
  const std::vector<double> lengths = running_lengths(ring);
  const std::vector<std::size_t> salient = salient_vertices(ring, kept, detail);
  Ring coarse;
  std::vector<double> coarse_lengths;
  for (const std::size_t vertex : salient) {
    coarse.push_back(ring[vertex]);
    coarse_lengths.push_back(lengths[vertex]);
  }
  coarse_lengths.push_back(lengths.back());

  RegionMesh region{triangulate(coarse, 1.2 / std::sqrt(static_cast<double>(detail))), {}, {}};
  std::vector<double> rim_lengths;
  for (auto& rim : region.mesh.rim) {
    rim_lengths.push_back(value_at(coarse_lengths, rim.place));
    rim.place = rim.vertex < salient.size() ? static_cast<double>(salient[rim.vertex])
                                            : place_among(lengths, rim_lengths.back());
  }
  rim_lengths.push_back(lengths.back());

  // Two average boundary edges of the grid, but never so much that the window goes round the
  // region.
  const double width = lengths.back() / std::max(2 * std::sqrt(cells), 8.0);
  std::vector<double> ends;
  ends.reserve(kept.size() + 1);
  for (const std::size_t vertex : kept) {
    ends.push_back(lengths[vertex]);
  }
  ends.push_back(lengths.back());
  for (std::size_t k = 0; k + 1 < rim_lengths.size(); ++k) {
    const double length = rim_lengths[k + 1] - rim_lengths[k];
    region.shore_lengths.push_back(length);
    // No chord cuts a grid corner, so the window stops at them.
    const auto next = std::upper_bound(ends.begin(), ends.end() - 1, rim_lengths[k]);
    const double reach = std::min(width, *next - *(next - 1)) / 2;
    const auto roughness = [&](double centre) {
      const double from = std::max(std::min(centre + reach, *next) - 2 * reach, *(next - 1));
      return roughness_between(ring, lengths, from, from + 2 * reach);
    };
    region.roughness.push_back(
        (roughness(rim_lengths[k] + length / 4) + roughness(rim_lengths[k + 1] - length / 4)) / 2);
  }
  return region;
}

}  // namespace trama
