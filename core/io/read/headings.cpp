#include "io/read/headings.h"

#include <algorithm>
#include <string>

#include "base/number_text.h"

namespace trama {
namespace {

/// The names of the two columns of a pair, between spaces.
using PairNames = std::array<std::string_view, 2>;

constexpr PairNames degree_names{"lon long lng longitude longitud lond londd",
                                 "lat latitude latitud latd latdd"};
constexpr PairNames tangent_names{"tx", "ty"};
/// The likeliest first.
constexpr std::array point_names{
    PairNames{"x abscisa", "y ordenada"},
    PairNames{"easting eastings east este", "northing northings north norte"}, degree_names,
    PairNames{"e", "n"}};
/// Words that are run together with a name, as in "coordx" or "UTMX".
constexpr std::array<std::string_view, 7> fillers{"coordinate", "coordenada", "coord",  "utm",
                                                  "point",      "pos",        "decimal"};

std::vector<std::string> words_of_heading(std::string_view heading) {
  std::string text = folded(heading);
  text = text.substr(0, text.find_first_of("([", 1));
  for (const std::string_view filler : fillers) {
    if (const std::size_t at = text.find(filler); at != std::string::npos) {
      std::fill_n(&text[at], filler.size(), ' ');
    }
  }
  std::ranges::replace_if(
      text, [](char letter) { return !is_letter(letter); }, ' ');
  std::vector<std::string> words;
  for (const std::string_view word : split_list(text, ' ')) {
    if (!word.empty()) {
      words.emplace_back(word);
    }
  }
  return words;
}

/// The column with one of `names` among the fewest other words: "x" before "error x".
std::optional<std::size_t> column_named(const std::vector<std::vector<std::string>>& headings,
                                        std::string_view names) {
  const std::vector<std::string_view> wanted = split_list(names, ' ');
  std::optional<std::size_t> best;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    const std::vector<std::string>& words = headings[column];
    if (std::ranges::find_first_of(words, wanted) != words.end() &&
        (!best || words.size() < headings[*best].size())) {
      best = column;
    }
  }
  return best;
}

std::optional<ColumnPair> pair_named(const std::vector<std::vector<std::string>>& headings,
                                     const PairNames& names) {
  const auto x = column_named(headings, names[0]);
  const auto y = column_named(headings, names[1]);
  return x && y && *x != *y ? std::optional(ColumnPair{*x, *y}) : std::nullopt;
}

}  // namespace

std::optional<Headings> read_headings(const Row& row, Separator separator) {
  std::vector<std::vector<std::string>> words;
  for (const std::string_view cell : row.cells) {
    const bool is_unit =
        separator == Separator::blanks && (cell.starts_with('(') || cell.starts_with('['));
    if (!is_unit) {
      words.push_back(words_of_heading(cell));
    }
  }
  std::optional<Headings> headings;
  for (const PairNames& names : point_names) {
    if (const std::optional<ColumnPair> pair = pair_named(words, names); pair && !headings) {
      headings = {*pair, pair_named(words, tangent_names), names == degree_names, false,
                  words.size()};
    } else if (pair && *pair != headings->point) {
      headings->rivals = true;
    }
  }
  return headings;
}

}  // namespace trama
