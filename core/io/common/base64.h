#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "io/text_file.h"

namespace trama {

/// Appends `bytes` in base 64. Pieces whose size is a multiple of 3 need no padding, and so join
/// up.
void append_base64(Text& text, std::string_view bytes);

/// Moves digits from the front of `digits` to the end of `bytes`, decoded, until that has `wanted`
/// bytes or up to two more. Blanks and padding may come anywhere; any other character stops it.
void decode_base64(std::string_view& digits, std::string& bytes, std::size_t wanted);

}  // namespace trama
