#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "trama/layout.h"
#include "trama/quality.h"

namespace trama {

struct NodeIndex {
  std::size_t i = 0;
  std::size_t j = 0;

  bool operator==(const NodeIndex&) const = default;
};

/// The nodes of one grid line from one to another, both included, in either direction.
struct NodeRun {
  NodeIndex from{};
  NodeIndex to{};

  bool operator==(const NodeRun&) const = default;
};

/// Two runs of boundary nodes that are one line: the kth node of each is the same node.
/// A joint between two blocks is held by the earlier one only.
struct Joint {
  NodeRun own{};
  NodeRun other{};
  std::optional<std::size_t> other_block{};  ///< Absent where a block is joined to itself.

  bool operator==(const Joint&) const = default;
};

/// Edge k of a cell runs counter-clockwise from its kth node, and faces side k of the grid.
struct CellEdge {
  CellIndex cell{};
  std::size_t edge = 0;

  bool operator==(const CellEdge&) const = default;
};

struct NamedBoundary {
  enum class Kind { shore, island, open, wall, far_field };

  std::string name{};
  Kind kind = Kind::shore;
  std::vector<CellEdge> edges{};  ///< Of wet cells, in their order along the rim.

  bool operator==(const NamedBoundary&) const = default;
};

/// A value for each node, or for each cell, of the whole array.
struct Field {
  enum class Location { nodes, cells };

  std::string name{};
  Location location = Location::cells;
  std::vector<double> values{};

  bool operator==(const Field&) const = default;
};

/// The name of the fields of depths, in metres and positive down.
inline constexpr std::string_view depth_name = "depth";

enum class Verdict { good, poor, invalid };

/// A grid of any layout, and what is known about it.
struct Mesh {
  Grid grid{};
  Quality quality{};
  double misfit = 0;
  Warnings warnings{};  ///< Where it is not convex or fits badly, and what would help.
  std::vector<Joint> joints{};
  /// An edge of the rim that is in none of these, and on no joint, is named after its side of the
  /// array, or else `islands`.
  std::vector<NamedBoundary> boundaries{};
  std::vector<Field> fields{};
  Layout layout = Layout::single;  ///< The one that made it: never `airfoil` or `automatic`.
  std::size_t cells_on_land = 0;
  Verdict verdict = Verdict::good;

  /// Null if there is no such field.
  [[nodiscard]] const Field* field(std::string_view name, Field::Location location) const;
  /// Throws `Error` unless the grid is valid, and the joints, boundaries and fields fit it.
  void validate() const;
};

}  // namespace trama
