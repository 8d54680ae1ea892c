#include "io/read/geo_script.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numbers>

#include "base/limits.h"
#include "io/read/drawing.h"
#include "io/read/words.h"

namespace trama {
namespace {

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
/// A range lists things that the file has spelled out, so its text bounds all of them together.
constexpr double values_for_a_byte = 16;
constexpr double spare_values = 1e5;
constexpr int rank_of_sign = 3;

bool is_name_letter(char letter) { return is_letter(letter) || is_digit(letter) || letter == '_'; }

std::size_t token_length(std::string_view text) {
  std::size_t end = 1;
  if (text[0] == '"') {
    return std::min(text.find('"', 1), text.size() - 1) + 1;
  }
  const bool is_number =
      is_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_digit(text[1]));
  while ((is_number || is_name_letter(text[0])) && end < text.size()) {
    const bool in_exponent = (text[end] == '-' || text[end] == '+') && (text[end - 1] | ' ') == 'e';
    if (!is_name_letter(text[end]) && !(is_number && (text[end] == '.' || in_exponent))) {
      break;
    }
    ++end;
  }
  // A letter of several bytes stays whole, for messages.
  while (end < text.size() && (text[0] & text[end] & 0x80) != 0) {
    ++end;
  }
  return end;
}

int rank_of(std::string_view sign) {
  return sign == "+" || sign == "-"                  ? 1
         : sign == "*" || sign == "/" || sign == "%" ? 2
         : sign == "^"                               ? rank_of_sign + 1
                                                     : 0;
}

double combined(double a, char sign, double b) {
  switch (sign) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return std::fmod(std::trunc(a), std::trunc(b));
    default:
      return std::pow(a, b);
  }
}

double called(std::string_view name, const GeoScript::Values& arguments) {
  using Function = double (*)(double);
  constexpr std::array<std::pair<std::string_view, Function>, 18> functions{{{"Sin", ::sin},
                                                                             {"Cos", ::cos},
                                                                             {"Tan", ::tan},
                                                                             {"Asin", ::asin},
                                                                             {"Acos", ::acos},
                                                                             {"Atan", ::atan},
                                                                             {"Sinh", ::sinh},
                                                                             {"Cosh", ::cosh},
                                                                             {"Tanh", ::tanh},
                                                                             {"Exp", ::exp},
                                                                             {"Log", ::log},
                                                                             {"Log10", ::log10},
                                                                             {"Sqrt", ::sqrt},
                                                                             {"Fabs", ::fabs},
                                                                             {"Abs", ::fabs},
                                                                             {"Ceil", ::ceil},
                                                                             {"Floor", ::floor},
                                                                             {"Round", ::round}}};
  for (const auto& [known, function] : functions) {
    if (name == known && arguments.size() == 1) {
      return function(arguments[0]);
    }
  }
  if (arguments.size() != 2 || std::isnan(arguments[0] + arguments[1])) {
    return unknown;
  }
  const double a = arguments[0];
  const double b = arguments[1];
  return name == "Atan2"                      ? std::atan2(a, b)
         : name == "Hypot"                    ? std::hypot(a, b)
         : name == "Min"                      ? std::min(a, b)
         : name == "Max"                      ? std::max(a, b)
         : name == "Fmod" || name == "Modulo" ? std::fmod(a, b)
                                              : unknown;
}

double single(const GeoScript::Values& values) { return values.size() == 1 ? values[0] : unknown; }

}  // namespace

GeoScript::GeoScript(std::string_view text)
    : rest_(text), budget_(values_for_a_byte * static_cast<double>(text.size()) + spare_values) {
  budget_ = std::min(budget_, 4.0 * limits::vertices);
  variables_["Pi"] = {std::numbers::pi};
  take();
}

void GeoScript::skip_space() {
  while (!rest_.empty()) {
    std::size_t length = 1;
    if (rest_.starts_with("//")) {
      length = std::min(rest_.find('\n'), rest_.size());
    } else if (rest_.starts_with("/*")) {
      length = std::min(rest_.find("*/", 2), rest_.size() - 2) + 2;
    } else if (!is_blank(rest_[0])) {
      return;
    }
    line_ += static_cast<std::size_t>(std::ranges::count(rest_.substr(0, length), '\n'));
    rest_.remove_prefix(length);
  }
}

std::string_view GeoScript::take() {
  const std::string_view taken = token_;
  line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
  skip_space();
  token_ = rest_.substr(0, rest_.empty() ? 0 : token_length(rest_));
  token_line_ = rest_.empty() ? token_line_ : line_;
  rest_.remove_prefix(token_.size());
  return taken;
}

bool GeoScript::take(std::string_view token) {
  const bool found = token_ == token;
  if (found) {
    take();
  }
  return found;
}

void GeoScript::expect(std::string_view token) {
  if (!take(token)) {
    fail(token_.empty() ? message("the file ends within a statement; it may have been cut short")
                        : message("\"%1\" should stand before \"%2\"", token, excerpt(token_)));
  }
}

void GeoScript::fail(const Message& cause) const { throw Error(cause.in({}, token_line_)); }

void GeoScript::skip_brackets() {
  for (std::size_t open = 1; open > 0 && !token_.empty();) {
    const char sign = take()[0];
    open += sign == '{' || sign == '(' || sign == '[' ? 1 : 0;
    open -= sign == '}' || sign == ')' || sign == ']' ? 1 : 0;
  }
}

void GeoScript::skip_statement() {
  while (!token_.empty() && !take(";")) {
    const std::string_view token = take();
    if (token == "{" || token == "(" || token == "[") {
      skip_brackets();
    }
    // "Extrude {0, 0, 1} { Surface{1}; }" ends without a semicolon; "Curve{1} In Surface{1};" goes
    // on.
    if (token == "{" && !token_.empty() && is_letter(token_[0]) && token_ != "In" &&
        token_ != "Using") {
      return;
    }
  }
}

void GeoScript::spend(double values) {
  budget_ -= values;
  if (budget_ < 0) {
    fail(message("the ranges and lists hold far more than the file defines; check this one"));
  }
}

void GeoScript::set(std::string_view name, Values values) {
  variables_.insert_or_assign(std::string(name), std::move(values));
}

void GeoScript::set_element(std::string_view name, double index, double value) {
  Values& values = variables_[std::string(name)];
  if (!is_whole(index)) {
    values = {unknown};
    return;
  }
  const auto position = static_cast<std::size_t>(index);
  if (position >= values.size()) {
    spend(static_cast<double>(position + 1 - values.size()));
    values.resize(position + 1);
  }
  values[position] = value;
}

GeoScript::Values GeoScript::get(std::string_view name) {
  const auto found = variables_.find(name);
  if (found == variables_.end()) {
    return {unknown};
  }
  spend(static_cast<double>(found->second.size()));
  return found->second;
}

double GeoScript::expression() { return single(operation(1)); }

GeoScript::Values GeoScript::operation(int least_rank) {
  if (++depth_ > limits::nesting) {
    fail(message("brackets are nested deeper than the limit of %1", limits::nesting));
  }
  Values values = operand();
  while (rank_of(token_) >= least_rank) {
    const std::string_view sign = take();
    const double right = single(operation(rank_of(sign) + (sign == "^" ? 0 : 1)));
    values = {combined(single(values), sign[0], right)};
  }
  --depth_;
  return values;
}

GeoScript::Values GeoScript::operand() {
  if (token_ == "-" || token_ == "+") {
    const double sign = take() == "-" ? -1 : 1;
    Values values = operation(rank_of_sign);
    std::ranges::transform(values, values.begin(), [&](double value) { return sign * value; });
    return values;
  }
  if (take("(")) {
    const double value = expression();
    if (take(")")) {
      return {value};
    }
    skip_brackets();  // A comparison or a choice.
    return {unknown};
  }
  if (take("{")) {
    Values values = token_ == "}" ? Values() : list();
    expect("}");
    return values;
  }
  if (token_.empty()) {
    expect(";");
  }
  if (is_letter(token_[0]) || token_[0] == '_' || token_[0] == '"') {
    return named(take());
  }
  const std::optional<double> number = read_number(token_);
  if (!number) {
    refuse_number(token_, token_line_);
  }
  take();
  return {*number};
}

GeoScript::Values GeoScript::named(std::string_view name) {
  if (token_ != "(" && token_ != "[") {
    return get(name);
  }
  const std::string_view close = take() == "(" ? ")" : "]";
  if (take(close)) {
    return get(name);
  }
  const Values arguments = name == "DefineNumber" ? Values{expression()} : list();
  const bool understood = token_ == close;
  skip_brackets();
  if (name == "DefineNumber") {
    return {arguments[0]};
  }
  const auto variable = variables_.find(name);
  if (variable == variables_.end() || !understood) {
    return {understood ? called(name, arguments) : unknown};
  }
  Values picked;
  for (const double index : arguments) {
    const bool exists = is_whole(index) && index < static_cast<double>(variable->second.size());
    picked.push_back(exists ? variable->second[static_cast<std::size_t>(index)] : unknown);
  }
  return picked;
}

GeoScript::Values GeoScript::list() {
  Values values;
  do {
    const Values item = operation(1);
    if (!take(":")) {
      values.insert(values.end(), item.begin(), item.end());
      continue;
    }
    const double first = single(item);
    const double last = expression();
    const double step = take(":") ? expression() : first <= last ? 1 : -1;
    const double steps = std::floor((last - first) / step);
    if (!(steps >= 0)) {
      values.push_back(unknown);
      continue;
    }
    spend(steps + 1);
    for (std::size_t k = 0; k <= static_cast<std::size_t>(steps); ++k) {
      values.push_back(first + static_cast<double>(k) * step);
    }
  } while (take(","));
  return values;
}

}  // namespace trama
