#include "io/read/gis_text.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

#include "base/number_text.h"
#include "io/read/text.h"
#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

using NumberRun = std::vector<std::string_view>;

/// The runs of numbers that commas tie together.
std::vector<NumberRun> comma_runs(std::string_view text) {
  std::vector<NumberRun> runs;
  bool tied = false;
  for (std::size_t at = 0; at < text.size();) {
    if (is_blank(text[at]) || text[at] == ',') {
      tied |= text[at++] == ',' && !runs.empty();
      continue;
    }
    const std::size_t start = at;
    while (at < text.size() && !is_blank(text[at]) && text[at] != ',') {
      ++at;
    }
    (tied ? runs.back() : runs.emplace_back()).push_back(text.substr(start, at - start));
    tied = false;
  }
  return runs;
}

/// 2, or 3 with heights: read the wrong way, the points leap between longitude and latitude.
std::size_t numbers_in_a_point(const NumberRun& run) {
  const auto leaps = [&](std::size_t stride) {
    double sum = run.size() % stride == 0 ? 0 : HUGE_VAL;
    for (std::size_t k = stride; k < run.size(); ++k) {
      if (k % stride < 2) {
        sum += std::abs(option_number(run[k]).value_or(0) -
                        option_number(run[k - stride]).value_or(0));
      }
    }
    return sum;
  };
  return run.size() <= 3 || leaps(3) <= leaps(2) ? 3 : 2;
}

std::string regular_coordinates(std::string_view text, std::string_view before) {
  std::vector<NumberRun> runs = comma_runs(text);
  if (runs.size() > 1 && text.find(',') == std::string_view::npos) {
    for (std::size_t k = 1; k < runs.size(); ++k) {
      runs[0].push_back(runs[k][0]);
    }
    runs.resize(1);
  }
  std::string regular;
  for (const NumberRun& run : runs) {
    const std::size_t stride = numbers_in_a_point(run);
    const auto is_word = [](std::string_view word) { return !option_number(word); };
    const auto word = std::ranges::find_if(run, is_word);
    if (word != run.end() || (run.size() != 2 && run.size() % stride != 0)) {
      const std::string_view place = word != run.end() ? *word : run[0];
      const std::string_view above(before.data(), place.data());
      const std::size_t line = 1 + static_cast<std::size_t>(std::ranges::count(above, '\n'));
      throw Error((word != run.end() ? message("\"%1\" is not a number", excerpt(place))
                                     : message("the numbers from \"%1\" on make no whole points; "
                                               "write each as longitude,latitude",
                                               excerpt(place)))
                      .in({}, line));
    }
    for (std::size_t k = 0; k < run.size(); ++k) {
      regular.append(k % stride == 0 ? " " : ",").append(run[k]);
    }
  }
  return regular;
}

/// Leaves bare line feeds. GDAL refuses blanks before them, and never returns from a last \r.
void trim_line_ends(std::string& text) {
  std::size_t kept = 0;
  char last = 0;
  for (const char letter : text) {
    const bool ends_line = letter == '\n' || letter == '\r';
    if (std::exchange(last, letter) == '\r' && letter == '\n') {
      continue;
    }
    while (ends_line && kept > 0 && (text[kept - 1] == ' ' || text[kept - 1] == '\t')) {
      --kept;
    }
    text[kept++] = ends_line ? '\n' : letter;
  }
  text.resize(kept);
}

}  // namespace

std::string utf8_markup(std::string bytes) {
  std::string text = decode_text(std::move(bytes));
  const std::size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
  const std::size_t end =
      text.compare(start, 5, "<?xml") == 0 ? text.find("?>") : std::string::npos;
  text.erase(0, end == std::string::npos ? start : end + 2);
  return text;
}

std::string with_regular_coordinates(const std::string& kml) {
  constexpr std::string_view tag = "<coordinates>";
  std::string regular;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = kml.find('<', at)) != std::string::npos;) {
    const std::string_view rest = std::string_view(kml).substr(at++);
    // A description or a comment may quote the tag.
    for (const auto& [open, close] : {std::pair{"<![CDATA[", "]]>"}, {"<!--", "-->"}}) {
      at = rest.starts_with(open) ? kml.find(close, at) : at;
    }
    const std::size_t end = rest.starts_with(tag) ? rest.find('<', 1) : std::string::npos;
    if (end != std::string::npos && rest.substr(end).starts_with("</")) {
      const std::size_t start = at - 1 + tag.size();
      regular.append(kml, done, start - done)
          .append(regular_coordinates(rest.substr(tag.size(), end - tag.size()), kml));
      at = done = at - 1 + end;
    }
  }
  return regular.append(kml, done);
}

std::string with_dxf_header(std::string bytes) {
  if (bytes.starts_with("AutoCAD Binary DXF") || bytes.starts_with("AC10")) {
    throw Error(message("this drawing is binary; save it from your CAD program as ASCII DXF"));
  }
  // Otherwise the header names a code page, which GDAL follows. Decoding also refuses stray zero
  // bytes, on which GDAL may never return.
  if (bytes.starts_with("\xEF\xBB\xBF") || bytes.find('\0') != std::string::npos) {
    bytes = decode_text(std::move(bytes));
  }
  bytes.erase(0, bytes.find_first_not_of(" \t\r\n"));
  trim_line_ends(bytes);
  const std::size_t section = bytes.find("SECTION");
  const std::size_t name = bytes.find_first_not_of(" \t\r\n2", section + 7);
  if (section != std::string::npos && name != std::string::npos &&
      bytes.compare(name, 6, "HEADER") != 0) {
    bytes.insert(0, "0\nSECTION\n2\nHEADER\n0\nENDSEC\n");
  }
  return bytes;
}

}  // namespace trama
