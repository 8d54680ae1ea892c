#pragma once

#include <cstddef>
#include <vector>

#include "trama/point.h"

namespace trama {

struct DraftVertex {
  Point point{};
  double place = 0;      ///< On the ring as it was given.
  bool on_slit = false;  ///< Held off the slit's other side for now, and put back at the end.
  bool mended = false;   ///< Put in or moved by a repair that has been reported.
};

/// A ring on its way to a contour. It runs counter-clockwise, from a vertex that depends on the
/// shape alone, so that no repair depends on how the file was written.
struct Draft {
  /// Drops repeated points. `ring` must outlive the draft, and hold finite numbers.
  explicit Draft(const Ring& ring);

  [[nodiscard]] std::size_t size() const { return vertices.size(); }
  [[nodiscard]] std::size_t next(std::size_t k) const { return k + 1 < size() ? k + 1 : 0; }
  [[nodiscard]] std::size_t previous(std::size_t k) const { return (k > 0 ? k : size()) - 1; }
  [[nodiscard]] Point operator[](std::size_t k) const { return vertices[k].point; }
  [[nodiscard]] Ring ring() const;
  /// A new vertex for `point`, which lies on the edge from vertex `edge` to the next.
  [[nodiscard]] DraftVertex vertex_on(std::size_t edge, Point point) const;
  /// Returns whether any was marked.
  bool remove(const std::vector<bool>& marked);
  /// Leaves no edge without a length, and so without a direction.
  void drop_repeats();
  void start_at(std::size_t k);

  const Ring& given;
  std::vector<DraftVertex> vertices{};
  bool reversed = false;  ///< Whether `given` runs the other way.
  double diameter = 0;    ///< Of a circle about the shore's centre that holds it.
  double area = 0;
  double contact = 0;  ///< Points that are nearer than this lie on each other.
};

}  // namespace trama
