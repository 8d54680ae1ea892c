// Finds out whether a table spells longitude and latitude with hemispheres, minutes or seconds.

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/box.h"
#include "io/read/table_columns.h"

namespace trama {
namespace {

/// In degrees. Columns of small whole numbers that range wider are taken for no angles.
constexpr double widest_bare_region = 10;

struct SampleRow {
  std::size_t line = 0;
  std::string_view text{};
  std::vector<AngleWord> words{};
};

/// The first rows that have two numbers or more.
std::vector<SampleRow> sample_of(std::string_view text, char decimal_mark) {
  std::vector<SampleRow> sample;
  Rows rows(text, Separator::semicolon);
  const Row* row = nullptr;
  for (std::size_t k = 0; k < rows_in_a_sample && (row = rows.next()) != nullptr; ++k) {
    std::vector<AngleWord> words = angle_words(row->text, decimal_mark);
    if (std::ranges::count_if(words, &AngleWord::is_number) >= 2) {
      sample.push_back({row->line, row->text, std::move(words)});
    }
  }
  return sample;
}

/// Whether a comma between digits may be decimal: no point is, and no bare comma parts cells.
bool may_have_decimal_commas(const std::vector<SampleRow>& sample) {
  const auto suits = [](const SampleRow& row) {
    const std::string_view text = row.text;
    for (std::size_t k = 1; k + 1 < text.size(); ++k) {
      const bool in_digits = is_digit(text[k - 1]) && is_digit(text[k + 1]);
      if (text[k] == '.' ? in_digits
                         : text[k] == ',' && is_letter(text[k + 1]) && is_digit(text[k - 1])) {
        return false;
      }
    }
    return true;
  };
  return 2 * static_cast<std::size_t>(std::ranges::count_if(sample, suits)) > sample.size();
}

/// How well a style explains the sample.
struct AngleFit {
  AngleStyle style{};
  std::size_t rows = 0;
  std::size_t oddness = 0;
  std::size_t standing_out = 0;
  Box box{};
  std::size_t first_line = 0;
  std::array<std::string_view, 2> first_text{};
};

AngleFit angle_fit(const std::vector<SampleRow>& sample, const AngleStyle& style) {
  AngleFit fit{style};
  for (const SampleRow& row : sample) {
    if (const std::optional<AnglePair> pair = read_angles(row.words, style)) {
      fit.rows += pair->is_uneven ? 0 : 1;
      if (fit.first_line == 0) {
        fit.first_line = row.line;
        fit.first_text = pair->text;
      }
      fit.oddness += pair->oddness;
      fit.standing_out += pair->stands_out ? 1 : 0;
      fit.box.add(pair->point);
    }
  }
  return fit;
}

Separator separator_in(std::string_view row, char decimal_mark) {
  for (const Separator separator : {Separator::semicolon, Separator::bar, Separator::tab}) {
    if (row.find(static_cast<char>(separator)) != std::string_view::npos) {
      return separator;
    }
  }
  const std::size_t comma = row.find(decimal_mark == '.' ? "," : "\",");
  return comma != std::string_view::npos || row.find(", ") != std::string_view::npos
             ? Separator::comma
             : Separator::blanks;
}

/// A row above `usual` that seems to have a slip in it must not pass for a title.
std::size_t first_line_like(Rows rows, const Row& usual, char decimal_mark) {
  using Kind = AngleWord::Kind;
  const std::vector<AngleWord> words = angle_words(usual.text, decimal_mark);
  bool below_header = false;
  for (const Row* row = rows.next(); row != nullptr && row->line < usual.line; row = rows.next()) {
    const std::vector<AngleWord> own = angle_words(row->text, decimal_mark);
    const bool has_angle = std::ranges::any_of(own, [](const AngleWord& word) {
      return word.has_fraction || word.signs == AngleWord::Signs::degrees;
    });
    const auto has_about_as_many = [&](Kind kind) {
      return std::abs(std::ranges::count(own, kind, &AngleWord::kind) -
                      std::ranges::count(words, kind, &AngleWord::kind)) <= 1;
    };
    const bool is_alike =
        (has_angle || std::ranges::count_if(own, &AngleWord::is_number) > 2) &&
        std::ranges::all_of(std::array{Kind::number, Kind::hemisphere, Kind::other},
                            has_about_as_many);
    if (read_headings(*row, rows.separator()) && !has_angle) {
      below_header = true;
    } else if (is_alike || (below_header && has_angle)) {
      return row->line;
    }
  }
  return usual.line;
}

class AngleSearch {
 public:
  AngleSearch(std::string_view text, const ReadOptions& options) : text_(text), options_(options) {}

  void try_styles(const std::vector<SampleRow>& sample, char mark) {
    using Form = AngleStyle::Form;
    for (const std::size_t parts : {1, 2, 3}) {
      consider(sample, {Form::letters_after, mark, parts});
      consider(sample, {Form::letters_before, mark, parts});
    }
    consider(sample, {Form::packed, mark});
    consider(sample, {Form::letters_apart, mark, 1, 0, false});
    consider(sample, {Form::letters_apart, mark, 1, 0, true});
    consider(sample, {Form::one_letter, mark});
    for (const bool latitude_first : {false, true}) {
      consider(sample, {Form::signs, mark, 1, 0, latitude_first});
      for (const std::size_t parts : {3, 2}) {
        consider(sample, {Form::bare, mark, parts, 0, latitude_first});
        consider(sample, {Form::bare, mark, parts, 1, latitude_first});
      }
    }
  }

  [[nodiscard]] const std::optional<TableLayout>& layout() const { return layout_; }

 private:
  void consider(const std::vector<SampleRow>& sample, const AngleStyle& style) {
    // A row that lacks its letter must not make the others lose theirs.
    if (layout_ && best_.style.has_letters() && !style.has_letters()) {
      return;
    }
    const AngleFit fit = angle_fit(sample, style);
    if (2 * fit.rows <= sample.size() || fit.rows < best_.rows ||
        (fit.rows == best_.rows && fit.oddness >= best_.oddness)) {
      return;
    }
    const auto first = std::ranges::find(sample, fit.first_line, &SampleRow::line);
    const Rows rows(text_, separator_in(first->text, style.decimal_mark));
    Rows ahead = rows;
    const Row* usual = ahead.next();
    while (usual != nullptr && usual->line < fit.first_line) {
      usual = ahead.next();
    }
    if (usual == nullptr) {
      return;
    }
    const std::optional<Headings> header = find_header(rows, *usual, true);
    const std::optional<ColumnPair> named = options_.columns ? options_.columns
                                            : header         ? std::optional(header->point)
                                                             : std::nullopt;
    const bool is_aligned = options_.columns || (header && header->width == usual->cells.size());
    const bool all_rows = fit.rows == static_cast<std::size_t>(sample.end() - first);
    if ((is_aligned && names_other_cells(*usual, *named, fit)) ||
        !is_believable(fit, header, *usual, all_rows)) {
      return;
    }
    best_ = fit;
    layout_ = {.separator = rows.separator(),
               .first_line = fit.first_line,
               .width = usual->cells.size(),
               .degrees = true,
               .angles = style,
               .on_the_globe = true};
    if (header && header->width == usual->cells.size()) {
      layout_->ring_columns = header->rings;
    }
    if (!style.has_letters()) {
      settle_order(named, header);
    }
    if (style.form == AngleStyle::Form::letters_apart && named) {
      layout_->angles->latitude_first = (*named)[0] > (*named)[1];
    }
    if (style.form == AngleStyle::Form::one_letter && header) {
      layout_->west_or_south = header->west_or_south;
    }
    layout_->first_line = first_line_like(rows, *usual, style.decimal_mark);
  }

  void settle_order(const std::optional<ColumnPair>& named, const std::optional<Headings>& header) {
    if (named) {
      layout_->angles->latitude_first = (*named)[0] > (*named)[1];
    } else if (!layout_->angles->latitude_first) {
      layout_->warnings.push_back(
          message("no letter or header tells longitude from latitude, so longitude was taken to "
                  "come first; --columns 2,1 says otherwise"));
    }
    layout_->west_or_south = header ? header->west_or_south : std::array<bool, 2>{};
  }

  /// A table may have plain coordinates beside its angles.
  static bool names_other_cells(const Row& row, const ColumnPair& columns, const AngleFit& fit) {
    return std::ranges::all_of(columns, [&](std::size_t column) {
      const std::string_view cell = row.cell(column);
      return read_any_number(cell) &&
             std::ranges::none_of(fit.first_text, [&](std::string_view angle) {
               return cell.data() < angle.data() + angle.size() &&
                      angle.data() < cell.data() + cell.size();
             });
    });
  }

  /// Rows that could be plain numbers as well need a header or a pattern to show them for angles.
  [[nodiscard]] bool is_believable(const AngleFit& fit, const std::optional<Headings>& header,
                                   const Row& usual, bool all_rows) const {
    const bool is_named = header && header->degrees;
    if (fit.style.form == AngleStyle::Form::packed) {
      return all_rows;
    }
    if (2 * fit.standing_out > fit.rows || fit.style.form != AngleStyle::Form::bare) {
      return 2 * fit.standing_out > fit.rows || is_named;
    }
    const Point span = fit.box.high - fit.box.low;
    const bool is_a_place =
        std::min(span.x, span.y) > 0 && std::max(span.x, span.y) < widest_bare_region;
    if (is_named) {
      return is_a_place && (header->has_minutes || header->width < usual.cells.size());
    }
    const bool off_the_axes =
        !fit.box.overlaps({{-1, -90}, {1, 90}}) && !fit.box.overlaps({{-360, -1}, {360, 1}});
    return is_a_place && off_the_axes && all_rows && fit.style.parts == 3 && !header &&
           !options_.columns &&
           (usual.text.find(',') == std::string_view::npos ||
            usual.text.find('.') != std::string_view::npos);
  }

  std::string_view text_;
  const ReadOptions& options_;
  AngleFit best_;
  std::optional<TableLayout> layout_;
};

}  // namespace

std::optional<TableLayout> find_angle_layout(std::string_view text, const ReadOptions& options) {
  AngleSearch search(text, options);
  const std::vector<SampleRow> with_points = sample_of(text, '.');
  if (options.decimal_mark ? options.decimal_mark == ',' : may_have_decimal_commas(with_points)) {
    search.try_styles(sample_of(text, ','), ',');
  }
  if (!search.layout() && options.decimal_mark != ',') {
    search.try_styles(with_points, '.');
  }
  return search.layout();
}

}  // namespace trama
