#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "trama/mesh.h"

namespace trama {

/// The name of the boundary around masked cells, unless the mesh gives another.
inline constexpr std::string_view islands_name = "islands";

/// The edges of all blocks that have a wet cell on one side only. Each is half of a joint or else
/// belongs to one named boundary.
class Rim {
 public:
  struct Edge {
    std::size_t block = 0;
    CellEdge at{};
    std::size_t next = 0;               ///< Along its own block's rim.
    std::optional<std::size_t> twin{};  ///< The edge that it is joined to.
    std::size_t boundary = 0;           ///< Unless it has a twin.
  };

  struct Boundary {
    std::string name{};
    std::optional<NamedBoundary::Kind> kind{};  ///< Absent for a side that is merely named.
    std::vector<std::size_t> edges{};           ///< Never empty.

    [[nodiscard]] bool is_open() const;
    [[nodiscard]] bool is_closed() const { return kind && !is_open(); }
  };

  /// Blocks that say nothing of their joints with each other, as in a Plot3D file, are joined
  /// along the edges that coincide exactly. Throws `Error` for a joint that does not fit.
  Rim(std::span<const Mesh> blocks, const std::array<std::string, 4>& side_names);

  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  [[nodiscard]] const std::vector<Boundary>& boundaries() const { return boundaries_; }

  /// A number for each node of each block, in their order.
  [[nodiscard]] std::size_t node_number(std::size_t block, std::size_t node) const {
    return first_nodes_[block] + node;
  }
  /// The numbers of the nodes at the start and the end of `edge`.
  [[nodiscard]] std::array<std::size_t, 2> node_numbers(const Edge& edge) const;
  /// A number for each edge of each cell, on the rim or not.
  [[nodiscard]] std::size_t key(std::size_t block, CellEdge at) const;
  [[nodiscard]] std::optional<std::size_t> find(std::size_t block, CellEdge at) const;

  /// A node of a wet cell, in the plane.
  [[nodiscard]] Point first_node() const { return line(std::array<std::size_t, 1>{0})[0]; }

  /// The closed chains of boundary edges, with the water on their left. They run on over joints.
  [[nodiscard]] std::vector<std::vector<std::size_t>> loops() const;
  /// The longest parts of `loops` that belong to one boundary each.
  [[nodiscard]] std::vector<std::vector<std::size_t>> chains() const;
  /// The nodes along `chain`, in the plane, with both its ends.
  [[nodiscard]] std::vector<Point> line(std::span<const std::size_t> chain) const;

 private:
  [[nodiscard]] std::optional<std::size_t> edge_between(std::size_t block, std::size_t from,
                                                        std::size_t to) const;
  void join(std::optional<std::size_t> one, std::optional<std::size_t> other);
  void add_joint(std::size_t block, const Joint& joint);
  void join_coinciding_edges();
  Boundary& named_boundary(std::string_view name, std::optional<NamedBoundary::Kind> kind);
  void name_edges(const std::array<std::string, 4>& side_names);

  std::span<const Mesh> blocks_;
  std::vector<std::size_t> first_nodes_;
  std::vector<Edge> edges_;
  std::unordered_map<std::size_t, std::size_t> edge_of_key_;
  std::vector<Boundary> boundaries_;
};

}  // namespace trama
