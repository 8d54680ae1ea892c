#pragma once

#include <type_traits>

#include "base/number_text.h"
#include "project/option_values.h"
#include "project/options.h"

namespace trama {

using OptionGroup = ProjectOption::Group;
using Words = std::vector<std::string>;

/// The option for `project.*stage.*field`: a number, a text, or a switch or an enumeration whose
/// values `form` names in their order.
template <typename Options, typename Value>
ProjectOption field_option(OptionGroup group, std::string_view name, std::string_view form,
                           std::string_view help, Options Project::*stage, Value Options::*field) {
  const auto get = [=](const Project& project) -> Words {
    const Value& value = project.*stage.*field;
    if constexpr (std::is_same_v<Value, double>) {
      return {exact_text(value)};
    } else if constexpr (std::is_same_v<Value, std::string>) {
      return {value};
    } else {
      return {std::string(split_list(form, '|').at(static_cast<std::size_t>(value)))};
    }
  };
  const auto set = [=](Project& project, std::string_view text) {
    Value& value = project.*stage.*field;
    if constexpr (std::is_same_v<Value, double>) {
      value = read_number(name, text);
    } else if constexpr (std::is_same_v<Value, std::string>) {
      value = text;
    } else {
      value = static_cast<Value>(read_choice(name, text, form));
    }
  };
  return {group, name, form, help, get, set};
}

}  // namespace trama
