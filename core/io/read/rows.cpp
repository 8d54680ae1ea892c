#include "io/read/rows.h"

#include <algorithm>
#include <tuple>

#include "base/limits.h"
#include "io/read/drawing.h"

namespace trama {
namespace {

/// A note in a spreadsheet's cell may have line breaks; past this many, a quote was a stray one.
constexpr int most_lines_in_a_cell = 20;

/// A row of a spreadsheet may start with an error such as #N/A, or have # as its first heading.
bool is_comment(std::string_view line) {
  for (const std::string_view cell :
       {"#N/", "#VAL", "#REF!", "#DIV/", "#NUM!", "#NAME?", "#¡", "#¿"}) {
    if (line.starts_with(cell)) {
      return false;
    }
  }
  return line[0] == '#' || line[0] == '%' || line[0] == '!' || line[0] == '*' ||
         line.starts_with("//") || line.starts_with("/*") || line.starts_with("```");
}

bool separates(Separator separator, char letter) {
  switch (separator) {
    case Separator::blanks:
      return is_blank(letter);
    case Separator::mixed:
      return is_blank(letter) ||
             std::string_view(",;()[]{}").find(letter) != std::string_view::npos;
    default:
      return letter == static_cast<char>(separator);
  }
}

/// The quote that ends the cell which starts at `open`. Two in a row stand for one.
std::size_t closing_quote(std::string_view line, std::size_t open) {
  std::size_t at = line.find('"', open + 1);
  while (at != std::string_view::npos && at + 1 < line.size() && line[at + 1] == '"') {
    at = line.find('"', at + 2);
  }
  return at;
}

/// Whether `cell` is numbers that another separator would have parted, such as `5 2` or `5;-2`.
bool is_run_of_numbers(std::string_view cell) {
  return cell.find_first_not_of("0123456789.,;| \t+-eE") == std::string_view::npos &&
         cell.find_first_of(",;| \t") != std::string_view::npos &&
         std::ranges::any_of(cell, is_digit) && !read_any_number(cell);
}

struct Fit {
  std::size_t good_rows = 0;  ///< With two numbers or more.
  std::size_t words = 0;      ///< In the good rows.
  bool decimal_commas = false;
  bool even = true;  ///< All good rows have equally many cells.
};

Fit fit_of(std::string_view text, Separator separator) {
  Fit fit;
  Rows rows(text, separator);
  std::size_t width = 0;
  const Row* row = nullptr;
  for (std::size_t k = 0; k < rows_in_a_sample && (row = rows.next()) != nullptr; ++k) {
    const std::size_t numbers = row->numbers();
    if (numbers < 2) {
      continue;
    }
    // A list such as "1,2" in quotes is a cell in its own right.
    const auto wrongly_split = [&](std::string_view cell) {
      return is_run_of_numbers(cell) && (cell.data() == row->text.data() || cell.data()[-1] != '"');
    };
    if (std::ranges::any_of(row->cells, wrongly_split)) {
      continue;
    }
    ++fit.good_rows;
    fit.words += row->cells.size() - numbers;
    fit.even &= width == 0 || width == row->cells.size();
    width = row->cells.size();
    fit.decimal_commas |= std::ranges::any_of(row->cells, [](std::string_view cell) {
      return cell.find(',') != std::string_view::npos && read_number(cell, ',');
    });
  }
  return fit;
}

}  // namespace

double Row::number(std::size_t column) const {
  const std::string_view word = cell(column);
  const std::optional<double> value =
      read_number(word, word.find(',') == std::string_view::npos ? '.' : ',');
  if (!value) {
    refuse_number(word, line);
  }
  return *value;
}

std::size_t Row::whole(std::size_t column) const {
  const double value = number(column);
  if (!is_whole(value)) {
    throw Error(
        message("\"%1\" should be a whole number, 0 or more", excerpt(cell(column))).in({}, line));
  }
  return static_cast<std::size_t>(value);
}

std::vector<std::size_t> Row::numeric_columns() const {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    if (read_any_number(cells[column])) {
      columns.push_back(column);
    }
  }
  return columns;
}

/// Returns false if a quote is still open at the end of the line.
bool Rows::split() {
  const std::string_view line = row_.text = lines_.line();
  const bool runs = separator_ == Separator::blanks || separator_ == Separator::mixed;
  bool closed = true;
  row_.cells.clear();
  for (std::size_t at = 0; at < line.size(); ++at) {
    while (at < line.size() && (separates(separator_, line[at]) ? runs : line[at] == ' ')) {
      ++at;
    }
    std::size_t end = at;
    if (closed && at < line.size() && line[at] == '"') {
      end = closing_quote(line, at);
      closed = end != std::string_view::npos;
      end = closed ? end : at;
    }
    const std::size_t quote = end;
    while (end < line.size() && !separates(separator_, line[end])) {
      ++end;
    }
    std::string_view cell = trimmed(line.substr(at, end - at));
    if (quote > at && cell.size() == quote - at + 1) {
      cell = trimmed(cell.substr(1, cell.size() - 2));
    } else if (at > 0 && line[at - 1] == '(' && end < line.size() && line[end] == ')') {
      cell = line.substr(at - 1, end - at + 2);  // Accountants write a negative number so.
    } else if (runs && !cell.empty() && is_comment(cell)) {
      break;
    } else if (const std::size_t note = runs ? cell.size() : cell.find(" #");
               note < cell.size() && end == line.size()) {
      cell = trimmed(cell.substr(0, note));
    }
    row_.cells.push_back(cell);
    if (row_.cells.size() > limits::columns) {
      throw Error(message("this row has more than the limit of %1 columns; put each point on a row "
                          "of its own",
                          limits::columns)
                      .in({}, row_.line));
    }
    at = end;
  }
  while (!row_.cells.empty() && row_.cells.back().empty()) {
    row_.cells.pop_back();
  }
  return closed;
}

const Row* Rows::next() {
  row_.after_gap = row_.starts_piece = false;
  row_.comment = {};
  while (lines_.advance()) {
    const std::string_view line = trimmed(lines_.line());
    if (!line.empty() && is_comment(line)) {
      row_.comment = line;
      continue;
    }
    // GMT parts the pieces of a shore with ">".
    if (!line.starts_with('>')) {
      row_.line = lines_.number();
      if (!split()) {
        const Lines alone = lines_;
        bool closed = false;
        for (int k = 1; !closed && k < most_lines_in_a_cell && lines_.extend(); ++k) {
          closed = split();
        }
        // Without this, a stray quote would swallow the rows up to the next one.
        if (!closed || separator_ == Separator::blanks || separator_ == Separator::mixed ||
            std::ranges::any_of(row_.cells, [](std::string_view cell) {
              return cell.starts_with('"') && !cell.starts_with("\"\"");
            })) {
          lines_ = alone;
          split();
        }
      }
      if (!row_.cells.empty()) {
        return &row_;
      }
    }
    row_.after_gap = true;
    row_.starts_piece |= line.starts_with('>');
  }
  return nullptr;
}

const Row* Rows::next_wide() {
  const Row* row = next();
  while (row != nullptr && row->cells.size() < 2) {
    row = next();
  }
  return row;
}

Separator find_separator(std::string_view text, std::optional<char> decimal_mark) {
  Separator best = Separator::blanks;
  Fit best_fit;
  for (const Separator separator : {Separator::semicolon, Separator::bar, Separator::tab,
                                    Separator::blanks, Separator::comma}) {
    const Fit fit = fit_of(text, separator);
    if (std::tie(fit.good_rows, best_fit.words) > std::tie(best_fit.good_rows, fit.words)) {
      best = separator;
      best_fit = fit;
    }
  }
  const bool commas_in_numbers = decimal_mark == ',' || best_fit.decimal_commas;
  const Fit mixed = fit_of(text, Separator::mixed);
  // Rows lined up with tabs and spaces in turn are parted by blanks, whatever most of them use.
  if (best == Separator::tab && !best_fit.even && fit_of(text, Separator::blanks).even) {
    return Separator::blanks;
  }
  return !commas_in_numbers && mixed.even && mixed.words == 0 &&
                 mixed.good_rows > best_fit.good_rows
             ? Separator::mixed
             : best;
}

}  // namespace trama
