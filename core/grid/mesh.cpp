#include "trama/mesh.h"

#include <algorithm>

#include "grid/topology.h"

namespace trama {
namespace {

bool is_grid_line(const Grid& grid, NodeRun run) {
  return std::max(run.from.i, run.to.i) < grid.ni && std::max(run.from.j, run.to.j) < grid.nj &&
         (run.from.i == run.to.i) != (run.from.j == run.to.j);
}

bool joint_fits(const Grid& grid, const Joint& joint) {
  return is_grid_line(grid, joint.own) &&
         (joint.other_block ||
          (is_grid_line(grid, joint.other) &&
           run_nodes(grid, joint.own).size() == run_nodes(grid, joint.other).size()));
}

}  // namespace

const Field* Mesh::field(std::string_view name, Field::Location location) const {
  const auto found = std::find_if(fields.begin(), fields.end(), [&](const Field& one) {
    return one.name == name && one.location == location;
  });
  return found == fields.end() ? nullptr : &*found;
}

void Mesh::validate() const {
  grid.validate();
  for (std::size_t k = 0; k < joints.size(); ++k) {
    if (!joint_fits(grid, joints[k])) {
      throw Error(message("joint %1 does not pair two grid lines of one length", k + 1));
    }
  }
  for (const NamedBoundary& boundary : boundaries) {
    for (const auto& [cell, edge] : boundary.edges) {
      if (cell.i >= grid.ni - 1 || cell.j >= grid.nj - 1 || edge > 3 ||
          grid.is_masked(cell.i, cell.j)) {
        throw Error(message("the boundary \"%1\" has an edge of no wet cell", boundary.name));
      }
    }
  }
  for (const Field& one : fields) {
    const std::size_t count =
        one.location == Field::Location::nodes ? grid.nodes.size() : grid.cell_count();
    if (one.values.size() != count) {
      throw Error(message("the field \"%1\" has %2 values, and the grid needs %3", one.name,
                          one.values.size(), count));
    }
  }
}

}  // namespace trama
