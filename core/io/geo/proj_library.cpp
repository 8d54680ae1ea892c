#include "io/geo/proj_library.h"

#include <algorithm>

#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

struct ContextDeleter {
  void operator()(PJ_CONTEXT* context) const { TRAMA_PROJ(proj_context_destroy)(context); }
};

/// A definition may come from a file that a stranger sent, and PROJ opens whatever it names.
bool names_a_file(const std::string& crs) {
  std::string text = folded(crs);
  std::erase_if(text, [](char letter) { return letter <= ' '; });
  for (const std::string_view harmless : {"nadgrids=@null+", "init=epsg:"}) {
    if (const std::size_t at = (text + '+').find(harmless); at != std::string::npos) {
      text.erase(at, harmless.size());
    }
  }
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"grids", "init=", "file", "model=", "geoidmodel"},
      [&](std::string_view key) { return text.find(key) != std::string::npos; });
}

/// `crs` as PROJ wants it, or nothing for a bare name: PROJ would take any that merely contains it.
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
  return text.find_first_of(":[") == std::string::npos ? "" : crs;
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
  if (names_a_file(crs)) {
    throw Error(message(
        "the coordinate system \"%1\" refers to other files; name it by a code, such as EPSG:4326",
        excerpt(crs)));
  }
  PJ_CONTEXT* context = proj_context();
  ProjObject system(TRAMA_PROJ(proj_create)(context, proj_definition(crs).c_str()));
  if (system && TRAMA_PROJ(proj_get_type)(system.get()) == PJ_TYPE_COMPOUND_CRS) {
    system.reset(TRAMA_PROJ(proj_crs_get_sub_crs)(context, system.get(), 0));
  }
  if (!system || TRAMA_PROJ(proj_is_crs)(system.get()) == 0) {
    throw Error(
        message("\"%1\" is no known coordinate system; name it by a code, such as EPSG:4326",
                excerpt(crs)));
  }
  return system;
}

ProjObject coordinate_system(const std::string& crs) {
  ProjObject system = named_coordinate_system(crs);
  ProjObject east_first(TRAMA_PROJ(proj_normalize_for_visualization)(proj_context(), system.get()));
  return east_first ? std::move(east_first) : std::move(system);
}

}  // namespace trama
