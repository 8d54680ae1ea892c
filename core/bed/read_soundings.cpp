#include <algorithm>
#include <optional>

#include "bed/soundings.h"
#include "io/read/drawing.h"
#include "io/read/headings.h"
#include "io/read/table_layout.h"
#include "io/read/text.h"

namespace trama {
namespace {

struct SoundingColumns {
  std::optional<ColumnPair> point{};
  std::optional<std::size_t> value{};
  bool degrees = false;
};

bool names_a_height(std::string_view heading) {
  const std::string word = folded(heading);
  return (word.starts_with('z') && (word.size() == 1 || !is_letter(word[1]))) ||
         std::ranges::any_of(
             std::initializer_list<std::string_view>{"depth", "elev", "height", "alt", "bath",
                                                     "prof", "cota", "batim"},
             [&](std::string_view start) { return word.starts_with(start); });
}

void take_headings(const Row& row, Separator separator, SoundingColumns& columns) {
  if (const std::optional<Headings> headings = read_headings(row, separator)) {
    columns = {.point = headings->point, .degrees = headings->degrees};
    if (const auto named = std::ranges::find_if(row.cells, names_a_height);
        named != row.cells.end()) {
      columns.value = static_cast<std::size_t>(named - row.cells.begin());
    }
  }
}

/// Without a header x and y come first, or after the rows' numbers, and z follows them.
void settle_columns(const Row& first, std::string_view text, SoundingColumns& columns) {
  const std::vector<std::size_t> numeric = first.numeric_columns();
  const auto is_numeric = [&](std::size_t column) {
    return std::ranges::count(numeric, column) > 0;
  };
  if (!columns.point || !std::ranges::all_of(*columns.point, is_numeric)) {
    columns.point =
        numeric.size() > 3 ? find_layout(text, {}).point : ColumnPair{numeric[0], numeric[1]};
    columns.value.reset();
  }
  if (!columns.value || !is_numeric(*columns.value)) {
    const auto after = std::ranges::upper_bound(numeric, std::ranges::max(*columns.point));
    columns.value =
        after != numeric.end() ? *after : *std::ranges::find_if(numeric, [&](std::size_t column) {
          return std::ranges::count(*columns.point, column) == 0;
        });
  }
}

bool marks_a_gap(std::string_view cell) {
  // No place is this far from the sea's level, in metres.
  constexpr double farthest = 20'000;
  const std::optional<double> value = read_any_number(cell);
  return value ? std::abs(*value) > farthest || *value == -9999 || *value == -999.999
               : is_one_of(folded(cell), {"", "nan", "-nan", "na", "n/a", "null"});
}

}  // namespace

Soundings read_soundings(const std::filesystem::path& path) {
  const std::string text = with_plain_signs(read_text(path));
  Rows rows(text, find_separator(text, std::nullopt));
  SoundingColumns columns;
  const Row* row = rows.next();
  for (; row != nullptr; row = rows.next()) {
    Rows comment(
        row->comment.substr(std::min(row->comment.find_first_not_of("#%!*/"), row->comment.size())),
        Separator::mixed);
    if (const Row* words = comment.next()) {
      take_headings(*words, Separator::mixed, columns);
    }
    if (row->numbers() >= 3) {
      break;
    }
    take_headings(*row, rows.separator(), columns);
  }
  if (row == nullptr) {
    throw Error(message("this is neither a raster that Trama reads nor rows of x, y and z"));
  }
  settle_columns(*row, text, columns);
  const ColumnPair point = columns.point.value_or(ColumnPair{0, 1});
  const std::size_t value = columns.value.value_or(2);
  Soundings soundings{.names_degrees = columns.degrees};
  for (; row != nullptr; row = rows.next_wide()) {
    // Files that were joined repeat their header.
    if (marks_a_gap(row->cell(value)) ||
        (!read_any_number(row->cell(point[0])) && read_headings(*row, rows.separator()))) {
      continue;
    }
    soundings.points.push_back({row->number(point[0]), row->number(point[1])});
    soundings.values.push_back(row->number(value));
  }
  require_usable_points(soundings.points);
  return soundings;
}

}  // namespace trama
