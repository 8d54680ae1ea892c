#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace trama {

/// The finite number that the whole of `text` spells, in any locale.
[[nodiscard]] std::optional<double> option_number(std::string_view text);

/// The shortest text that `option_number` reads back exactly.
[[nodiscard]] std::string exact_text(double number);

/// The parts of `text` between separators, without the blanks around them.
[[nodiscard]] std::vector<std::string_view> split_list(std::string_view text, char separator = ',');

}  // namespace trama
