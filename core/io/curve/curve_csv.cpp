#include <algorithm>

#include "curve/batches.h"
#include "io/curve/curve_export.h"
#include "io/text_file.h"

namespace trama {

void write_curve_csv(const CurveExport& job) {
  std::array<double, 5> starts{};
  for (std::size_t side = 0; side < 4; ++side) {
    starts[side + 1] = starts[side] + job.shore.length(side);
  }
  const std::size_t count = job.options.points;
  const auto length_at = [&](std::size_t k) {
    return starts[4] * static_cast<double>(k) / static_cast<double>(count);
  };
  const auto side_at = [&](std::size_t k) {
    return static_cast<std::size_t>(std::upper_bound(&starts[1], &starts[4], length_at(k)) -
                                    &starts[1]);
  };
  std::vector<Point> points(count);
  curve::for_each_index(count, job.progress.part(0, 0.5), [&](std::size_t k) {
    points[k] = job.shore.point(side_at(k), length_at(k) - starts[side_at(k)]);
  });
  from_plane(job.frame, points, job.options.crs);

  TextFile file(job.path, job.progress.part(0.5, 1), count);
  file << "x,y,length,side\n";
  file.rows(count, [&](Text& text, std::size_t k) {
    text << points[k].x << ',' << points[k].y << ',' << length_at(k) << ',' << side_at(k) + 1
         << '\n';
  });
  file.commit();
}

}  // namespace trama
