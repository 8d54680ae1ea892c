#include "layout/airfoil/tridiagonal.h"

namespace trama::airfoil {
namespace {

Block inverse(const Block& block) {
  const double scale = 1 / cross(block.of_x, block.of_y);
  return {scale * Point{block.of_y.y, -block.of_x.y}, scale * Point{-block.of_y.x, block.of_x.x}};
}

/// What elimination leaves of an equation: x[k] = `value` − `next`·x[k + 1] − `last`·x[n − 1].
struct Eliminated {
  Point value{};
  Block next{};
  Block last{};
};

}  // namespace

std::vector<Point> solve_ring(const std::vector<Equation>& equations) {
  const std::size_t last = equations.size() - 1;
  const Eliminated last_itself{.last = Block::scaling(-1)};
  std::vector<Eliminated> rows(last + 1, last_itself);
  for (std::size_t k = 0; k < last; ++k) {
    const Equation& equation = equations[k];
    const Eliminated& above = rows[k == 0 ? last : k - 1];
    const Block pivot = inverse(equation.own - equation.before * above.next);
    rows[k] = {pivot * (equation.value - equation.before * above.value), pivot * equation.after,
               pivot * (Block{} - equation.before * above.last)};
  }
  for (std::size_t k = last; k-- > 0;) {
    rows[k].value -= rows[k].next * rows[k + 1].value;
    rows[k].last = rows[k].last - rows[k].next * rows[k + 1].last;
  }
  const Equation& closing = equations[last];
  const Point end =
      inverse(closing.own - closing.before * rows[last - 1].last - closing.after * rows[0].last) *
      (closing.value - closing.before * rows[last - 1].value - closing.after * rows[0].value);
  std::vector<Point> solution;
  solution.reserve(rows.size());
  for (const Eliminated& row : rows) {
    solution.push_back(row.value - row.last * end);
  }
  return solution;
}

}  // namespace trama::airfoil
