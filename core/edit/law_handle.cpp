#include "edit/law_handle.h"

#include <algorithm>

namespace trama::edit {

std::vector<Range> parameter_ranges(const Law& law, SideExtent side) {
  std::vector<Range> ranges;
  for (const LawParameter& parameter : law_row(law.kind).parameters) {
    ranges.push_back(parameter.useful(law, side));
  }
  return ranges;
}

Law kept_rising(Law law, SideExtent side) {
  const std::vector<Range> ranges = parameter_ranges(law, side);
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    law.values[k] = std::clamp(law.values[k], ranges[k].low, ranges[k].high);
  }
  return law;
}

Law with_parameter(Law law, SideExtent side, std::size_t index, double value) {
  law.values.at(index) = value;
  return law_row(law.kind).parameters.at(index).typed ? law : kept_rising(law, side);
}

std::vector<Law> presets_for(Law::Kind kind, SideExtent side) {
  const LawRow& row = law_row(kind);
  std::vector<Law> laws;
  for (const LawPreset& preset : row.presets) {
    const Law law{kind, preset.values};
    laws.push_back(row.fitted != nullptr ? kept_rising(row.fitted(law, side), side) : law);
  }
  return laws;
}

Law first_law(Law::Kind kind, SideExtent side) {
  const std::vector<Law> laws = presets_for(kind, side);
  return laws.empty() ? Law{kind} : laws.at(law_row(kind).first_preset);
}

std::optional<Point> law_handle(const Law& law, SideExtent side) {
  const LawRow& row = law_row(law.kind);
  return row.handle != nullptr ? std::optional(row.handle(law, side)) : std::nullopt;
}

Law law_through(Law law, SideExtent side, Point handle) {
  const LawRow& row = law_row(law.kind);
  return kept_rising(row.through != nullptr ? row.through(law, side, handle) : law, side);
}

}  // namespace trama::edit
