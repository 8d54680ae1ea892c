// The sections of NACA Reports 460 and 537.

#include "io/read/naca.h"

#include <algorithm>
#include <array>
#include <functional>
#include <numbers>

#include "io/read/words.h"

namespace trama {
namespace {

constexpr std::string_view naca_prefix = "naca:";
// With these a spline is within a millionth of a chord of the section.
constexpr int stations_on_a_surface = 160;

struct Camber {
  double height = 0;
  double slope = 0;
};
using MeanLine = std::function<Camber(double)>;

/// Two parabolas that meet at their common top.
MeanLine four_digit_line(double height, double place) {
  return [=](double x) {
    const double width = x < place ? place : 1 - place;
    const double along = (x - place) / width;
    return Camber{height * (1 - along * along), -2 * height * along / width};
  };
}

/// A cubic up to `joint`, then another that is `reflex` times as curved; for a lift of 0.3.
struct FiveDigitLine {
  double joint = 0;
  double scale = 0;
  double reflex = 0;
};

// By the second digit, from 1; those with reflex from 2.
constexpr std::array<FiveDigitLine, 5> simple_lines{
    {{0.0580, 361.4}, {0.1260, 51.64}, {0.2025, 15.957}, {0.2900, 6.643}, {0.3910, 3.230}}};
constexpr std::array<FiveDigitLine, 4> reflexed_lines{{{0.1300, 51.99, 0.000764},
                                                       {0.2170, 15.793, 0.00677},
                                                       {0.3180, 6.520, 0.0303},
                                                       {0.4410, 3.191, 0.1355}}};

MeanLine five_digit_line(FiveDigitLine line, int lift_digit) {
  return [=](double x) {
    const double scale = lift_digit / 2.0 * line.scale / 6;
    const double past = x - line.joint;
    const double bend = past < 0 ? 1 : line.reflex;
    const double tilt = line.reflex * std::pow(1 - line.joint, 3) + std::pow(line.joint, 3);
    return Camber{scale * (bend * std::pow(past, 3) - tilt * x + std::pow(line.joint, 3)),
                  scale * (3 * bend * past * past - tilt)};
  };
}

MeanLine mean_line_of(std::string_view digits) {
  const int first = digits[0] - '0';
  const auto place = static_cast<std::size_t>(digits[1] - '0');
  if (first == 0) {
    return [](double) { return Camber{}; };
  }
  if (digits.size() == 4 && place > 0) {
    return four_digit_line(first / 100.0, static_cast<double>(place) / 10);
  }
  if (digits.size() == 4) {
    throw Error(
        message("a cambered NACA section needs the camber's place as its second digit, "
                "from 1 to 9"));
  }
  if (digits[2] == '0' && place >= 1 && place <= 5) {
    return five_digit_line(simple_lines.at(place - 1), first);
  }
  if (digits[2] == '1' && place >= 2 && place <= 5) {
    return five_digit_line(reflexed_lines.at(place - 2), first);
  }
  throw Error(
      message("in a NACA section of five digits the second and third are 10 to 50, or 21 to "
              "51 for reflex; a 6-series section needs its table"));
}

/// The last factor is -0.1015 in the reports, which leaves the tail open. This one closes it.
double half_thickness(double x) {
  return 5 * (0.2969 * std::sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1036 * x))));
}

}  // namespace

bool names_a_naca_section(const std::filesystem::path& input) {
  std::error_code ignored;
  return folded(input.string()).starts_with(naca_prefix) &&
         !std::filesystem::exists(input, ignored);
}

Drawing naca_section(const std::filesystem::path& input) {
  const std::string digits = input.string().substr(naca_prefix.size());
  if (digits.size() < 4 || digits.size() > 5 || !std::ranges::all_of(digits, is_digit)) {
    throw Error(message("a NACA section has four or five digits, as in naca:2412 or naca:23012"));
  }
  const double thickness = std::stoi(digits.substr(digits.size() - 2)) / 100.0;
  if (thickness == 0) {
    throw Error(
        message("the last two digits of a NACA section are its thickness, and cannot be 00"));
  }
  const MeanLine mean_line = mean_line_of(digits);
  Ring points{{1, 0}};
  for (int k = 1 - stations_on_a_surface; k < stations_on_a_surface; ++k) {
    const double x = (1 - std::cos(std::numbers::pi * k / stations_on_a_surface)) / 2;
    const Camber camber = mean_line(x);
    const double rise = (k < 0 ? 1 : -1) * thickness * half_thickness(x);
    points.push_back(Point{x, camber.height} +
                     rise / std::hypot(1, camber.slope) * Point{-camber.slope, 1});
  }
  points.push_back(points.front());
  Drawing drawing{.shapes = {{.shore = std::move(points)}}};
  drawing.is_airfoil = true;
  return drawing;
}

}  // namespace trama
