#pragma once

#include <cmath>
#include <vector>

namespace trama {

/// A point of the plane, or a vector between two.
struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

/// A closed polygon. The first vertex is not repeated at the end.
using Ring = std::vector<Point>;

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
constexpr Point operator*(double k, Point a) { return {k * a.x, k * a.y}; }
constexpr Point operator*(Point a, double k) { return k * a; }
constexpr Point operator/(Point a, double k) { return {a.x / k, a.y / k}; }
constexpr Point& operator+=(Point& a, Point b) { return a = a + b; }
constexpr Point& operator-=(Point& a, Point b) { return a = a - b; }

constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
constexpr Point turned_left(Point a) { return {-a.y, a.x}; }
constexpr Point mix(Point a, Point b, double t) { return a + t * (b - a); }
inline double norm(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return norm(b - a); }

}  // namespace trama
