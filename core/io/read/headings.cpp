#include "io/read/headings.h"

#include <algorithm>
#include <string>

#include "base/number_text.h"
#include "io/read/angle_words.h"

namespace trama {
namespace {

/// The names of the two columns of a pair, between spaces.
using PairNames = std::array<std::string_view, 2>;

constexpr PairNames degree_names{
    "lon long lng longitude longitud lond londd longitudine lange laenge langengrad laengengrad "
    "lonw longw lone",
    "lat latitude latitud latd latdd latitudine breite breitengrad lats latn"};
constexpr PairNames tangent_names{"tx", "ty"};
/// The likeliest first.
constexpr std::array point_names{
    PairNames{"x abscisa", "y ordenada"},
    PairNames{"easting eastings east este rechtswert rechts ostwert ost rw est leste oost",
              "northing northings north norte hochwert hoch nordwert nord hw noord"},
    degree_names, PairNames{"e", "n"}};
/// For a table that lacks x or y.
constexpr std::array upright_names{PairNames{"x", "z"}, PairNames{"y", "z"}};
/// As QGIS, R and people head a column that parts rings. R's sf has L1, L2 and L3.
constexpr std::string_view ring_names =
    "ring part piece group hole polygon poly shape shapeid feature fid id pid sid objectid l "
    "island segment line contour loop name anillo parte pieza grupo poligono isla contorno nombre";
/// Words that are run together with a name, as in "coordx" or "UTMX".
constexpr std::array<std::string_view, 7> fillers{"coordinate", "coordenada", "coord",  "utm",
                                                  "point",      "pos",        "decimal"};

std::vector<std::string> words_in(std::string text) {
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

std::vector<std::string> words_of_heading(std::string_view heading) {
  std::string text = folded(heading);
  text = text.substr(0, text.find_first_of("([", 1));
  if (const std::size_t at = text.find("ä"); at != std::string::npos) {
    text.erase(at, 1)[at] = 'a';
  }
  for (const std::string_view filler : fillers) {
    if (const std::size_t at = text.find(filler); at != std::string::npos) {
      std::fill_n(&text[at], filler.size(), ' ');
    }
  }
  return words_in(std::move(text));
}

bool has_any_of(const std::vector<std::string>& words, std::string_view names) {
  return std::ranges::find_first_of(words, split_list(names, ' ')) != words.end();
}

/// The column with one of `names` among the fewest other words: "x" before "error x".
std::optional<std::size_t> column_named(const std::vector<std::vector<std::string>>& headings,
                                        std::string_view names) {
  std::optional<std::size_t> best;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    const std::vector<std::string>& words = headings[column];
    if (has_any_of(words, names) && (!best || words.size() < headings[*best].size())) {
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

/// The letters of the hemispheres that a heading names, as "Lon (W)" and "LatS" do.
std::string hemispheres_in(std::string_view heading) {
  const std::vector<std::string> words = words_in(folded(heading));
  std::string letters;
  for (std::string_view word : words) {
    if (is_one_of(word, {"lonw", "longw", "lone", "lats", "latn"})) {
      word.remove_prefix(word.size() - 1);
    }
    // After d and m, an s is for seconds.
    if (const char letter = hemisphere_named(word);
        letter != 0 && !(word == "s" && has_any_of(words, "m min"))) {
      letters += word == "o" ? 'O' : letter;
    }
  }
  return letters;
}

/// `whole` has each column's heading with its unit.
void read_hemispheres(const std::vector<std::string>& whole, bool blanks, Headings& headings) {
  std::array<std::string, 2> letters;
  for (const std::size_t axis : {0, 1}) {
    // Blanks may part one heading in two: Lon W.
    const std::size_t next = headings.point[axis] + 1;
    const bool runs_on = blanks && next < whole.size() && next != headings.point[1 - axis];
    letters[axis] = hemispheres_in(whole[next - 1]) + hemispheres_in(runs_on ? whole[next] : "");
  }
  // An o after both is a degree sign, and not Spanish for west.
  const bool west =
      letters[0] == "W" || (letters[0] == "O" && letters[1] != "O") || letters[0] == "OW";
  const bool south = letters[1] == "S" || letters[1] == "OS";
  headings.west_or_south = {west, south};
  headings.names_hemispheres = west || south || letters[0] == "E" || letters[1] == "N";
}

}  // namespace

std::optional<Headings> read_headings(const Row& row, Separator separator) {
  const bool blanks = separator == Separator::blanks || separator == Separator::mixed;
  std::vector<std::vector<std::string>> words;
  std::vector<std::string> whole;
  for (const std::string_view cell : row.cells) {
    const bool is_unit =
        separator == Separator::blanks && (cell.starts_with('(') || cell.starts_with('['));
    if (!is_unit) {
      words.push_back(words_of_heading(cell));
      whole.emplace_back(cell);
    } else if (!whole.empty()) {
      whole.back().append(" ").append(cell);
    }
  }
  std::optional<Headings> headings;
  for (const PairNames& names : point_names) {
    if (const std::optional<ColumnPair> pair = pair_named(words, names); pair && !headings) {
      headings = {*pair, pair_named(words, tangent_names), pair == pair_named(words, degree_names),
                  false, words.size()};
    } else if (pair && *pair != headings->point) {
      headings->rivals = true;
    }
  }
  for (const PairNames& names : upright_names) {
    if (const std::optional<ColumnPair> pair = pair_named(words, names);
        pair && !headings && words.size() == 2) {
      headings = {.point = *pair, .width = words.size()};
    }
  }
  if (!headings) {
    return std::nullopt;
  }
  headings->height = column_named(words, "z");
  for (std::size_t column = 0; column < words.size(); ++column) {
    if (std::ranges::count(headings->point, column) == 0 && has_any_of(words[column], ring_names)) {
      headings->rings.push_back(column);
    }
    headings->has_minutes |= has_any_of(words[column], "m min mins minute minutes minutos");
  }
  if (headings->degrees) {
    read_hemispheres(whole, blanks, *headings);
  }
  return headings;
}

}  // namespace trama
