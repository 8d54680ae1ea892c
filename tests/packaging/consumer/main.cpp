#include <trama/io.h>
#include <trama/optimize.h>

int main(int count, char** words) {
  if (count != 3) {
    return 2;
  }
  const trama::ArcLength shore = reparametrize(smooth(trama::read_contour(words[1])));
  const trama::Grid grid = optimize(transfinite(place_nodes(shore, {.ni = 15, .nj = 11})), shore);
  write_grid(grid, words[2]);
  return measure_quality(grid).convex() ? 0 : 3;
}
