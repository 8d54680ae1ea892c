#include "io/grid_out/system_facts.h"

#include <charconv>
#include <string_view>

#include "io/geo/frame.h"
#include "io/geo/proj_library.h"

namespace trama {

double metres_in_unit(const std::string& crs) {
  double metres = 1;
  if (crs.empty() || is_geographic(crs)) {
    return metres;
  }
  PJ_CONTEXT* context = proj_context();
  ProjObject system = named_coordinate_system(crs);
  if (TRAMA_PROJ(proj_get_type)(system.get()) == PJ_TYPE_BOUND_CRS) {
    system.reset(TRAMA_PROJ(proj_get_source_crs)(context, system.get()));
  }
  if (const ProjObject axes{TRAMA_PROJ(proj_crs_get_coordinate_system)(context, system.get())}) {
    const auto axis_info = TRAMA_PROJ(proj_cs_get_axis_info);
    axis_info(context, axes.get(), 0, nullptr, nullptr, nullptr, &metres, nullptr, nullptr,
              nullptr);
  }
  return metres;
}

std::optional<int> epsg_code(const std::string& crs) {
  if (crs.empty()) {
    return std::nullopt;
  }
  const ProjObject system = named_coordinate_system(crs);
  const char* authority = TRAMA_PROJ(proj_get_id_auth_name)(system.get(), 0);
  const char* code = TRAMA_PROJ(proj_get_id_code)(system.get(), 0);
  if (authority != nullptr && code != nullptr && std::string_view(authority) == "EPSG") {
    const std::string_view digits(code);
    int number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return number;
  }
  constexpr int wgs84 = 4326;
  const bool is_wgs84 =
      TRAMA_PROJ(proj_is_equivalent_to)(system.get(), named_coordinate_system("EPSG:4326").get(),
                                        PJ_COMP_EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS) != 0;
  return is_wgs84 ? std::optional(wgs84) : std::nullopt;
}

}  // namespace trama
