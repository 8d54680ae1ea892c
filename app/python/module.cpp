// trama._core: only the package's own Python calls this. Keep _core.pyi in step with it.

#include <pybind11/stl.h>

#include <optional>
#include <utility>

#include "python/arrays.h"
#include "python/parts.h"
#include "python/result.h"

namespace trama::python {
namespace {

namespace py = pybind11;

void bind_errors(py::module_& module) {
  const auto define = [&](const char* name, const char* help, PyObject* base) {
    PyObject* type =
        PyErr_NewExceptionWithDoc((std::string("trama.") + name).c_str(), help, base, nullptr);
    module.attr(name) = py::handle(type);
    return type;
  };
  static PyObject* const error_type =
      define("Error", "Bad input, or a file that cannot be read or written.", PyExc_Exception);
  static PyObject* const usage_type =
      define("UsageError", "An option that is wrong whatever the input.", error_type);
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const UsageError& error) {
      PyErr_SetObject(usage_type, text_of(error.what()).ptr());
    } catch (const Error& error) {
      PyErr_SetObject(error_type, text_of(error.what()).ptr());
    } catch (const std::filesystem::filesystem_error& error) {
      PyErr_SetObject(error_type, text_of(error.what()).ptr());
    }
  });
}

void add_shape(Drawing& drawing, const std::vector<py::buffer>& rings, bool is_line) {
  Shape shape{.shore = points_in(rings.at(0)), .loose = is_line};
  for (std::size_t k = 1; k < rings.size(); ++k) {
    shape.islands.push_back(points_in(rings[k]));
  }
  require_few_enough_vertices(shape.shore.size());
  drawing.shapes.push_back(std::move(shape));
}

StoredGrid stored_grid(std::size_t ni, std::size_t nj, const py::buffer& nodes,
                       const std::string& masked) {
  Grid grid{.ni = ni, .nj = nj, .nodes = points_in(nodes), .masked{masked.begin(), masked.end()}};
  grid.validate();
  StoredGrid stored;
  stored.blocks.push_back(std::move(grid));
  return stored;
}

void bind_work(py::module_& module) {
  py::class_<Control>(module, "Control")
      .def(py::init())
      .def_property_readonly("fraction",
                             [](const Control& control) { return control.fraction.load(); })
      .def("stop", [](Control& control) { control.stop.request_stop(); });
  py::class_<Drawing>(module, "Drawing")
      .def(py::init())
      .def("add", add_shape)
      .def("set_crs", [](Drawing& drawing, const std::string& crs) { drawing.crs = crs; });
  py::class_<StoredGrid>(module, "StoredGrid").def(py::init(&stored_grid));

  const py::call_guard<py::gil_scoped_release> unlocked;
  const auto on_file = [](cli::Verb verb) {
    return [verb](const std::string& path, const Words& words, Control& control) {
      return run_on_file(verb, path, words, control);
    };
  };
  module.def("mesh_file", on_file(cli::Verb::mesh), unlocked);
  module.def("optimize_file", on_file(cli::Verb::optimize), unlocked);
  module.def("check_file", on_file(cli::Verb::check), unlocked);
  module.def("mesh_drawing", mesh_drawing, unlocked);
  module.def("check_stored", check_stored, unlocked);
  module.def("optimize_result", optimize_result, unlocked);
  module.def("write", [](const Result& result, const std::string& path, const Words& words,
                         Control& control) {
    std::vector<std::string> warnings;
    {
      const py::gil_scoped_release released;
      warnings = write_result(result, path, words, control);
    }
    py::list texts;
    for (const std::string& warning : warnings) {
      texts.append(text_of(warning));
    }
    return texts;
  });
  module.def("set_thread_count", [](const std::optional<std::string>& count) {
    set_thread_count(count ? cli::read_threads(*count) : 0);
  });
}

}  // namespace
}  // namespace trama::python

PYBIND11_MODULE(_core, module) {
  module.attr("__version__") = TRAMA_VERSION;
  trama::python::bind_errors(module);
  trama::python::bind_options(module);
  trama::python::bind_result(module);
  trama::python::bind_work(module);
}
