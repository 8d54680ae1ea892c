#pragma once

#include <string_view>

#include "io/text_file.h"

namespace trama {

/// Appends `bytes` in base 64. Pieces whose size is a multiple of 3 need no padding, and so join
/// up.
void append_base64(Text& text, std::string_view bytes);

}  // namespace trama
