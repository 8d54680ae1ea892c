#pragma once

#include <proj.h>

#include <memory>
#include <string>

#include "base/shared_library.h"

namespace trama {

/// PROJ, loaded on the first call.
[[nodiscard]] const SharedLibrary& proj_library();

/// This thread's context, which is silent and never uses the network.
[[nodiscard]] PJ_CONTEXT* proj_context();

struct ProjDeleter {
  void operator()(PJ* object) const;
};
using ProjObject = std::unique_ptr<PJ, ProjDeleter>;

/// The horizontal part of the coordinate system `crs`.
/// Throws `Error` if it is unknown, or if it names a file.
[[nodiscard]] ProjObject named_coordinate_system(const std::string& crs);
/// The same with east before north, as all of Trama's points have it.
[[nodiscard]] ProjObject coordinate_system(const std::string& crs);

}  // namespace trama

/// A function of PROJ, looked up once.
#define TRAMA_PROJ(name)                                                      \
  ([] {                                                                       \
    static auto* const found = TRAMA_FUNCTION(::trama::proj_library(), name); \
    return found;                                                             \
  }())
