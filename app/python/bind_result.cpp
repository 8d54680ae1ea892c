#include <pybind11/stl.h>

#include <span>

#include "io/grid_out/rim.h"
#include "project/option_values.h"
#include "python/arrays.h"
#include "python/parts.h"
#include "python/result.h"

namespace trama::python {
namespace {

namespace py = pybind11;

// In the order of `Measure`.
constexpr std::string_view measure_names =
    "scaled_jacobian|area_ratio|area|aspect_ratio|skew|orthogonality|size_ratio";

py::dict fields_at(const Result& result, std::size_t block, Field::Location location) {
  const std::shared_ptr<const Mesh>& mesh = result.meshes.at(block);
  py::dict fields;
  for (const Field& field : mesh->fields) {
    if (field.location == location) {
      fields[text_of(field.name)] = memory_of(mesh, field.values);
    }
  }
  return fields;
}

/// For each name, the block, i, j and side of each edge.
py::dict boundaries_of(const Result& result) {
  // Several blocks must be copied to lie side by side; one, which may be huge, need not.
  std::vector<Mesh> copies;
  for (std::size_t k = 0; k < result.meshes.size() && result.meshes.size() > 1; ++k) {
    copies.push_back(*result.meshes[k]);
  }
  const Rim rim(copies.empty() ? std::span(result.meshes.front().get(), 1) : copies,
                result.project().output.side_names);
  py::dict boundaries;
  for (const Rim::Boundary& boundary : rim.boundaries()) {
    std::vector<std::size_t> rows;
    for (const std::size_t index : boundary.edges) {
      const Rim::Edge& edge = rim.edges()[index];
      rows.insert(rows.end(), {edge.block, edge.at.cell.i, edge.at.cell.j, edge.at.edge});
    }
    boundaries[text_of(boundary.name)] = memory_of(std::move(rows));
  }
  return boundaries;
}

py::list joints_of(const Result& result, std::size_t block) {
  const auto ends = [](NodeRun run) {
    return std::pair(std::pair(run.from.i, run.from.j), std::pair(run.to.i, run.to.j));
  };
  py::list joints;
  for (const Joint& joint : result.meshes.at(block)->joints) {
    joints.append(
        py::make_tuple(ends(joint.own), ends(joint.other), joint.other_block.value_or(block)));
  }
  return joints;
}

Memory measure_of(const Result& result, std::size_t block, const std::string& name) {
  const auto measure = static_cast<Measure>(read_choice("measure", name, measure_names));
  return memory_of(cell_values(result.meshes.at(block)->grid, measure));
}

}  // namespace

void bind_result(py::module_& module) {
  py::class_<Memory>(module, "Memory", py::buffer_protocol()).def_buffer(&Memory::buffer);
  py::class_<Result>(module, "Result")
      .def_property_readonly("sizes",
                             [](const Result& result) {
                               std::vector<std::pair<std::size_t, std::size_t>> sizes;
                               sizes.reserve(result.meshes.size());
                               for (const auto& mesh : result.meshes) {
                                 sizes.emplace_back(mesh->grid.ni, mesh->grid.nj);
                               }
                               return sizes;
                             })
      .def_property_readonly(
          "crs", [](const Result& result) { return text_of(result.project().outline.frame.crs); })
      .def_property_readonly(
          "is_geographic",
          [](const Result& result) { return !result.project().outline.frame.plane.empty(); })
      .def_property_readonly("report", [](const Result& result) { return text_of(result.report); })
      .def("nodes",
           [](const Result& result, std::size_t block) {
             return memory_of(result.nodes.at(block), *result.nodes.at(block));
           })
      .def("masked",
           [](const Result& result, std::size_t block) {
             return memory_of(result.meshes.at(block), result.meshes.at(block)->grid.masked);
           })
      .def("cell_fields",
           [](const Result& result, std::size_t block) {
             return fields_at(result, block, Field::Location::cells);
           })
      .def("node_fields",
           [](const Result& result, std::size_t block) {
             return fields_at(result, block, Field::Location::nodes);
           })
      .def("boundaries", boundaries_of)
      .def("joints", joints_of)
      .def("measure", measure_of, py::call_guard<py::gil_scoped_release>());
}

}  // namespace trama::python
