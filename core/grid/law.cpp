#include "trama/law.h"

#include <algorithm>
#include <cmath>

#include "base/number_text.h"

namespace trama {
namespace {

struct LawForm {
  Law::Kind kind;
  std::string_view name;
  std::string_view parameters;

  [[nodiscard]] std::size_t count() const {
    return parameters.empty() ? 0 : split_list(parameters).size();
  }
  [[nodiscard]] std::string usage() const {
    return std::string(name) + (parameters.empty() ? "" : ":") + std::string(parameters);
  }
};

constexpr std::array<LawForm, 7> law_forms{{
    {Law::Kind::automatic, "auto", ""},
    {Law::Kind::uniform, "uniform", ""},
    {Law::Kind::exponential, "exponential", "A"},
    {Law::Kind::quadratic, "quadratic", "X0,V,M"},
    {Law::Kind::geometric, "geometric", "R"},
    {Law::Kind::tanh, "tanh", "D0,D1"},
    {Law::Kind::curvature, "curvature", "W"},
}};

// Lets M be typed as its own limit, which the division may miss by a rounding.
constexpr double slope_slack = 1 + 1e-12;

std::string law_usages() {
  std::string list;
  for (const LawForm& form : law_forms) {
    list += (list.empty() ? "" : "  ") + form.usage();
  }
  return list;
}

}  // namespace

void Law::validate() const {
  const auto require = [](bool holds, const Message& otherwise) {
    if (!holds) {
      throw UsageError(otherwise);
    }
  };
  const auto [a, b, c] = values;
  const std::string text = to_string(*this);
  require(std::isfinite(a) && std::isfinite(b) && std::isfinite(c),
          message("the law %1 needs finite numbers", text));
  switch (kind) {
    case Kind::automatic:
    case Kind::uniform:
    case Kind::exponential:
      break;
    case Kind::quadratic:
      require(
          a > 0 && a < 1 && b > 0 && b < 1,
          message("the law %1 does not rise from 0 to 1; X0 and V must lie between 0 and 1", text));
      require(c > 0 && c <= slope_slack * steepest_quadratic_slope(a, b),
              message("the law %1 runs backwards; M must be above 0 and at most %2", text,
                      steepest_quadratic_slope(a, b)));
      break;
    case Kind::geometric:
      require(a > 0, message("the law %1 runs backwards; R must be above 0", text));
      break;
    case Kind::tanh:
      require(a > 0 && b > 0,
              message("the law %1 runs backwards; both steps must be longer than 0", text));
      break;
    case Kind::curvature:
      require(a >= 0 && a <= 1, message("the law %1 runs backwards; W must be from 0 to 1", text));
      break;
  }
}

Law parse_law(std::string_view text) {
  const std::size_t colon = text.find(':');
  const auto* form = std::find_if(law_forms.begin(), law_forms.end(), [&](const LawForm& each) {
    return each.name == text.substr(0, colon);
  });
  if (form == law_forms.end()) {
    throw UsageError(message("\"%1\" is not a law; the laws are: %2", text, law_usages()));
  }
  const std::vector<std::string_view> words = colon == std::string_view::npos
                                                  ? std::vector<std::string_view>{}
                                                  : split_list(text.substr(colon + 1));
  if (words.size() != form->count()) {
    throw UsageError(message("the law \"%1\" must have the form %2", text, form->usage()));
  }
  Law law{.kind = form->kind};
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
  const LawForm& form = *std::find_if(law_forms.begin(), law_forms.end(),
                                      [&](const LawForm& each) { return each.kind == law.kind; });
  std::string text(form.name);
  for (std::size_t k = 0; k < form.count(); ++k) {
    text += k == 0 ? ':' : ',';
    text += exact_text(law.values.at(k));
  }
  return text;
}

std::vector<Law> presets(Law::Kind kind) {
  switch (kind) {
    case Law::Kind::exponential:
      return {{kind, {4}}, {kind, {1.5}}, {kind, {-1.5}}, {kind, {-4}}};
    case Law::Kind::quadratic:
      return {{kind, {0.5, 0.5, 0.25}},
              {kind, {0.5, 0.5, 1.75}},
              {kind, {0.5, 0.3, 1}},
              {kind, {0.5, 0.7, 1}}};
    default:
      return {};
  }
}

double steepest_quadratic_slope(double x0, double v) {
  return 2 * std::min(v / x0, (1 - v) / (1 - x0));
}

}  // namespace trama
