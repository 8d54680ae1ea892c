#pragma once

#include <matio.h>

#include <memory>

#include "base/shared_library.h"

namespace trama {

/// Loads matio, which then keeps its complaints for `matio_complained` instead of printing them.
[[nodiscard]] const SharedLibrary& matio_library();

/// Whether matio has met an error on this thread since the last call.
[[nodiscard]] bool matio_complained();

using MatFile = std::unique_ptr<mat_t, decltype(::Mat_Close)*>;
using MatVariable = std::unique_ptr<matvar_t, decltype(::Mat_VarFree)*>;

[[nodiscard]] MatFile owned(mat_t* file);
[[nodiscard]] MatVariable owned(matvar_t* variable);

}  // namespace trama

#define TRAMA_MATIO(name) TRAMA_FUNCTION(matio_library(), name)
