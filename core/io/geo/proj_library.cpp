#include "io/geo/proj_library.h"

#include <algorithm>

#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

struct ContextDeleter {
  void operator()(PJ_CONTEXT* context) const { TRAMA_PROJ(proj_context_destroy)(context); }
};

/// `text` without the names and descriptions of WKT, which PROJ only keeps for people.
std::string without_titles(std::string text) {
  for (std::size_t at = 0; (at = text.find("[\"", at)) != std::string::npos; ++at) {
    std::size_t start = at;
    while (start > 0 && (is_letter(text[start - 1]) || text[start - 1] == '_')) {
      --start;
    }
    const std::string_view keyword(&text[start], at - start);
    const std::size_t end = text.find_first_of("\"=[", at + 2);
    if (end != std::string::npos && text[end] == '"' &&
        (keyword.ends_with("crs") || keyword.ends_with("cs") || keyword.ends_with("datum") ||
         is_one_of(keyword, {"conversion", "area", "scope", "spheroid", "ellipsoid"}))) {
      text.erase(at + 2, end - at - 2);
    }
  }
  return text;
}

bool is_bare_name(const std::string& crs) { return crs.find_first_of(":[{=") == std::string::npos; }

/// A definition may come from a file that a stranger sent, and PROJ opens whatever it names.
bool names_a_file(const std::string& crs) {
  std::string text = folded(crs);
  std::erase_if(text, [](char letter) { return letter <= ' '; });
  text = without_titles(std::move(text));
  for (const std::string_view harmless : {"nadgrids=@null+", "init=epsg:"}) {
    if (const std::size_t at = (text + '+').find(harmless); at != std::string::npos) {
      text.erase(at, harmless.size());
    }
  }
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"grids=", "grids\"", "init=", "file",
                                              "model=", "geoidmodel"},
      [&](std::string_view key) { return text.find(key) != std::string::npos; });
}

/// `crs` as PROJ wants it.
std::string proj_definition(const std::string& crs) {
  const std::string text = folded(trimmed(crs));
  if (!text.empty() && std::ranges::all_of(text, is_digit)) {
    return "EPSG:" + text;
  }
  if (text == "wgs84" || text == "wgs 84") {
    return "EPSG:4326";
  }
  if (text.starts_with('+')) {
    return text.find("type=crs") == std::string::npos ? crs + " +type=crs" : crs;
  }
  return is_bare_name(crs) || text.find_first_of(":[") != std::string::npos ? crs : "";
}

/// For a name, PROJ takes any system whose own merely contains it.
bool is_called(const PJ* system, const std::string& name) {
  const char* own = TRAMA_PROJ(proj_get_name)(system);
  return own != nullptr && folded(own) == folded(trimmed(name));
}

void require_a_surface(const PJ* system, const std::string& crs) {
  ProjObject unbound;
  if (TRAMA_PROJ(proj_get_type)(system) == PJ_TYPE_BOUND_CRS) {
    unbound.reset(TRAMA_PROJ(proj_get_source_crs)(proj_context(), system));
  }
  const PJ_TYPE type = TRAMA_PROJ(proj_get_type)(unbound ? unbound.get() : system);
  if (type == PJ_TYPE_GEOCENTRIC_CRS) {
    throw Error(
        message("\"%1\" is geocentric: its x, y and z run through the Earth, and make no "
                "map; use longitude and latitude, such as EPSG:4326, or a projection",
                excerpt(crs)));
  }
  if (type == PJ_TYPE_VERTICAL_CRS || type == PJ_TYPE_TEMPORAL_CRS) {
    throw Error(
        message("\"%1\" is no system of x and y; name one such as EPSG:4326", excerpt(crs)));
  }
}

}  // namespace

const SharedLibrary& proj_library() {
  static const SharedLibrary library(TRAMA_PROJ_SONAME, "PROJ");
  return library;
}

PJ_CONTEXT* proj_context() {
  thread_local const auto context = [] {
    std::unique_ptr<PJ_CONTEXT, ContextDeleter> made(TRAMA_PROJ(proj_context_create)());
    TRAMA_PROJ(proj_log_func)(made.get(), nullptr, [](void*, int, const char*) {});
    TRAMA_PROJ(proj_context_set_enable_network)(made.get(), 0);
    return made;
  }();
  return context.get();
}

void ProjDeleter::operator()(PJ* object) const { TRAMA_PROJ(proj_destroy)(object); }

ProjObject named_coordinate_system(const std::string& crs) {
  if (!is_bare_name(crs) && names_a_file(crs)) {
    throw Error(message(
        "the coordinate system \"%1\" refers to other files; name it by a code, such as EPSG:4326",
        excerpt(crs)));
  }
  PJ_CONTEXT* context = proj_context();
  const std::string definition = proj_definition(crs);
  ProjObject system(TRAMA_PROJ(proj_create)(context, definition.c_str()));
  if (system && is_bare_name(definition) && !is_called(system.get(), crs)) {
    system.reset();
  }
  if (system && TRAMA_PROJ(proj_get_type)(system.get()) == PJ_TYPE_COMPOUND_CRS) {
    system.reset(TRAMA_PROJ(proj_crs_get_sub_crs)(context, system.get(), 0));
  }
  if (!system || TRAMA_PROJ(proj_is_crs)(system.get()) == 0) {
    throw Error(
        message("\"%1\" is no known coordinate system; name it by a code, such as EPSG:4326",
                excerpt(crs)));
  }
  require_a_surface(system.get(), crs);
  return system;
}

ProjObject coordinate_system(const std::string& crs) {
  ProjObject system = named_coordinate_system(crs);
  ProjObject east_first(TRAMA_PROJ(proj_normalize_for_visualization)(proj_context(), system.get()));
  return east_first ? std::move(east_first) : std::move(system);
}

}  // namespace trama
