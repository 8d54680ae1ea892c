#include "io/read/row_runs.h"

#include <algorithm>
#include <optional>

#include "io/read/words.h"

namespace trama {
namespace {

std::vector<std::string_view> words_between(std::string_view line, std::string_view separators) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; (at = line.find_first_not_of(separators, at)) != line.npos;) {
    words.push_back(line.substr(at, line.find_first_of(separators, at) - at));
    at += words.back().size();
  }
  return words;
}

struct AirfoilLine {
  enum class Kind { nothing, point, slip, words, numbers };

  Kind kind = Kind::nothing;
  Point point{};
};

AirfoilLine airfoil_line(std::string_view line, bool is_above_the_rows) {
  using Kind = AirfoilLine::Kind;
  line = line.substr(0, line.find_first_of("#!"));
  // Printed tables put brackets round the trailing edge's ordinates.
  std::vector<std::string_view> words = words_between(line, " \t;()");
  if (words.size() != 2 || words[0].ends_with(',')) {
    words = words_between(line, " \t;(),");
  }
  const auto number = [&](std::size_t k) {
    return read_number(words[k], words[k].find('.') == line.npos ? ',' : '.');
  };
  if (words.empty()) {
    return {};
  }
  if (words.size() == 2 && number(0)) {
    if (const std::optional<double> y = number(1)) {
      // Ahead of the tail, brackets are a spreadsheet's minus.
      const bool is_doubtful =
          *number(0) < 0.99 && line.find('(') != line.npos && !trimmed(line).starts_with('(');
      return {is_doubtful ? Kind::slip : Kind::point, {*number(0), *y}};
    }
    // They also put a row of dots where a station has no ordinate.
    if (words[1].size() > 2 && words[1].find_first_not_of(".-") == line.npos) {
      return {};
    }
  }
  // Such as 0.5 0.0l2 or O.5 0.012, but not E168 12.45.
  const auto is_decimal = [](std::string_view word) {
    return word.find('.') != word.npos && std::ranges::count_if(word, is_letter) <= 1;
  };
  // A title does not end in a tail's ordinate, as a first row with a spoilt x does.
  constexpr double highest_tail = 0.05;
  const bool is_first_row = is_above_the_rows && words.size() <= 3 &&
                            std::abs(number(words.size() - 1).value_or(1)) < highest_tail;
  if (is_first_row || (words.size() == 2 && std::ranges::all_of(words, is_decimal))) {
    return {Kind::slip};
  }
  const bool is_prose = std::ranges::count_if(line, is_letter) > 1 || is_letter(words[0][0]);
  return {is_prose ? Kind::words : Kind::numbers};
}

bool names_the_axes(std::string_view line) {
  const std::vector<std::string_view> words = words_between(line, " \t;,\"");
  return !words.empty() && is_one_of(folded(words[0]), {"x", "lon", "longitude"});
}

}  // namespace

std::vector<RowRun> row_runs(std::string_view text) {
  std::vector<RowRun> runs(1);
  for (Lines lines(text); lines.advance();) {
    const AirfoilLine line = airfoil_line(lines.line(), runs[0].points.empty());
    if (line.kind == AirfoilLine::Kind::slip) {
      return {};
    }
    if (line.kind == AirfoilLine::Kind::point) {
      runs.back().line = runs.back().points.empty() ? lines.number() : runs.back().line;
      runs.back().points.push_back(line.point);
    } else if (line.kind != AirfoilLine::Kind::nothing) {
      if (!runs.back().points.empty()) {
        runs.emplace_back();
      }
      const bool is_words = line.kind == AirfoilLine::Kind::words;
      runs.back().has_title |= is_words && !names_the_axes(lines.line());
      runs.back().follows_numbers |= !is_words || is_digit(trimmed(lines.line())[0]);
    }
  }
  return runs;
}

}  // namespace trama
