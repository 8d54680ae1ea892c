#include "trama/law.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/number_text.h"
#include "grid/law_table.h"
#include "trama/grid.h"

namespace trama {

void Law::validate() const {
  const std::string text = to_string(*this);
  if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) {
    throw UsageError(message("the law %1 needs finite numbers", text));
  }
  const LawRow& row = law_row(kind);
  if (const auto fault = row.fault != nullptr ? row.fault(*this, text) : std::nullopt) {
    throw UsageError(*fault);
  }
}

Law parse_law(std::string_view text) {
  const std::size_t colon = text.find(':');
  const auto row = std::ranges::find(law_rows(), text.substr(0, colon), &LawRow::name);
  if (row == law_rows().end()) {
    throw UsageError(message("\"%1\" is not a law; the laws are: %2", text, law_usages()));
  }
  const std::vector<std::string_view> words = colon == std::string_view::npos
                                                  ? std::vector<std::string_view>{}
                                                  : split_list(text.substr(colon + 1));
  if (words.size() != row->parameters.size()) {
    throw UsageError(message("the law \"%1\" must have the form %2", text, row->usage()));
  }
  Law law{.kind = row->kind};
  for (std::size_t k = 0; k < words.size(); ++k) {
    const std::optional<double> number = option_number(words[k]);
    if (!number) {
      throw UsageError(message("in the law \"%1\", \"%2\" is not a number", text, words[k]));
    }
    law.values.at(k) = *number;
  }
  law.validate();
  return law;
}

std::string to_string(const Law& law) {
  const LawRow& row = law_row(law.kind);
  std::string text(row.name);
  for (std::size_t k = 0; k < row.parameters.size(); ++k) {
    text += k == 0 ? ':' : ',';
    text += exact_text(law.values.at(k));
  }
  return text;
}

std::vector<Law> presets(Law::Kind kind) {
  std::vector<Law> laws;
  if (const LawRow& row = law_row(kind); row.fitted == nullptr) {
    for (const LawPreset& preset : row.presets) {
      laws.push_back({kind, preset.values});
    }
  }
  return laws;
}

double steepest_quadratic_slope(double x0, double v) {
  return 2 * std::min(v / x0, (1 - v) / (1 - x0));
}

std::vector<double> node_fractions(const Law& law, std::size_t count, const ArcLength& shore,
                                   std::size_t side) {
  law.validate();
  if (side > 3 || count > most_nodes) {
    throw UsageError(message("there are 4 sides of at most %1 nodes, and no side %2 of %3",
                             most_nodes, side + 1, count));
  }
  if (count < 2) {
    throw UsageError(message("a side needs at least 2 nodes, not %1", count));
  }
  const std::size_t steps = count - 1;
  const LawCurve curve = law_row(law.kind).curve(law, {shore, side, steps});
  std::vector<double> fractions(count);
  for (std::size_t k = 1; k < count; ++k) {
    fractions[k] = k == steps ? 1 : curve(static_cast<double>(k) / static_cast<double>(steps));
    // Against 1, so that a law and its mirror image are refused alike.
    if (!(fractions[k] - fractions[k - 1] > std::numeric_limits<double>::epsilon())) {
      throw Error(
          message("with %1 nodes, the law %2 puts nodes of side %3 on top of each other; "
                  "use a milder law or fewer nodes",
                  count, to_string(law), side + 1));
    }
  }
  return fractions;
}

}  // namespace trama
