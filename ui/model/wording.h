#pragma once

#include <QCoreApplication>
#include <QString>
#include <filesystem>

#include "trama/project.h"

namespace trama::ui {

/// The library's values and messages in the user's language and number format.
class Wording {
  Q_DECLARE_TR_FUNCTIONS(Wording)

 public:
  /// A whole sentence, with any points in the coordinates of the input.
  [[nodiscard]] static QString sentence(const Message& message, const Frame& frame = {});
  /// What a button that applies `options`, such as `--layout lattice`, says. Empty if unknown.
  [[nodiscard]] static QString remedy(const std::string& options, const Frame& frame);
  /// A title or a help from one of the library's tables.
  [[nodiscard]] static QString from_library(std::string_view english);
  [[nodiscard]] static QString title(const Format& format) { return from_library(format.title); }
  [[nodiscard]] static QString name(Layout layout);
  [[nodiscard]] static QString name(Measure measure);
  [[nodiscard]] static QString name(Smoothing method);
  /// In the order of `Approximation`.
  [[nodiscard]] static QStringList approximations();

  [[nodiscard]] static QString number(double value, int digits = 4);
  [[nodiscard]] static QString count(std::size_t value);
  [[nodiscard]] static QString percent(double fraction);
  /// Rounded up, as in the library's warnings, so that the two agree.
  [[nodiscard]] static QString misfit(double fraction);
  /// With its unit, if the frame has one.
  [[nodiscard]] static QString length(double value, const Frame& frame);
  [[nodiscard]] static QString area(double value, const Frame& frame);
  /// Of cubic metres.
  [[nodiscard]] static QString volume(double value);
  /// The caption of a field that takes a length of the frame's plane.
  [[nodiscard]] static QString with_unit(const QString& caption, const Frame& frame);
  /// With just enough decimals to tell it from a point `resolution` away.
  [[nodiscard]] static QString coordinates(Point point, double resolution, const Frame& frame);
};

/// The measures that a user can choose.
inline constexpr std::array shown_measures{Measure::scaled_jacobian, Measure::area,
                                           Measure::aspect_ratio,    Measure::skew,
                                           Measure::orthogonality,   Measure::size_ratio};

/// A point of the frame's plane in the input's coordinates, or as it is if it has none there.
[[nodiscard]] Point in_input(Point point, const Frame& frame);

/// The way back.
[[nodiscard]] Point in_plane(Point point, const Frame& frame);

[[nodiscard]] std::filesystem::path native_path(const QString& path);

}  // namespace trama::ui
