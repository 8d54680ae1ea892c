#include "layout/region_mesh.h"

#include <algorithm>

#include "layout/coarse_ring.h"

namespace trama {
namespace {

constexpr int roughness_samples = 8;

/// The shore between two lengths, which may lie before its start or past its end.
class Window {
 public:
  Window(const Ring& ring, const std::vector<double>& lengths) : ring_(ring), lengths_(lengths) {}

  [[nodiscard]] double roughness(double centre, double width) const {
    const Point start = at(centre - width / 2);
    const Point chord = at(centre + width / 2) - start;
    double depth = 0;
    for (int k = 1; k < roughness_samples; ++k) {
      const double share = static_cast<double>(k) / roughness_samples;
      const Point offset = at(centre + (share - 0.5) * width) - start;
      const double along = dot(offset, chord) / std::max(dot(chord, chord), 1e-30);
      depth += norm(offset - std::clamp(along, 0.0, 1.0) * chord) / roughness_samples;
    }
    return depth * (norm(chord) + width / 4) / (width * width);
  }

 private:
  [[nodiscard]] Point at(double length) const {
    const double perimeter = lengths_.back();
    const double place = place_among(lengths_, length - perimeter * std::floor(length / perimeter));
    const auto index = static_cast<std::size_t>(place);
    return mix(ring_[index % ring_.size()], ring_[(index + 1) % ring_.size()],
               place - static_cast<double>(index));
  }

  const Ring& ring_;
  const std::vector<double>& lengths_;
};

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

  // Two average boundary edges of the grid, but never so much that the window goes round the region.
  const double width = lengths.back() / std::max(2 * std::sqrt(cells), 8.0);
  const Window window(ring, lengths);
  for (std::size_t k = 0; k + 1 < rim_lengths.size(); ++k) {
    const double length = rim_lengths[k + 1] - rim_lengths[k];
    region.shore_lengths.push_back(length);
    region.roughness.push_back((window.roughness(rim_lengths[k] + length / 4, width) +
                                window.roughness(rim_lengths[k + 1] - length / 4, width)) /
                               2);
  }
  return region;
}

}  // namespace trama
