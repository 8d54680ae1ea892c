#include "layout/lattice/turn_energy.h"

#include <numbers>
#include <numeric>

#include "base/parallel.h"
#include "trama/contour.h"

namespace trama::lattice {
namespace {

constexpr double quarter_turn = std::numbers::pi / 2;
// A twisted island shears about this many times its own area, plus that of a collar of cells.
constexpr double twist_weight = 3;
constexpr double collar_cells = 10;

std::vector<Index> vertices_of(const Loops& rim, const std::vector<Index>& rings) {
  std::vector<Index> vertices;
  for (const Index ring : rings) {
    for (Index vertex = rim.firsts[ring]; vertex < rim.firsts[ring + 1]; ++vertex) {
      vertices.push_back(vertex);
    }
  }
  return vertices;
}

/// Calls `work(first, count, fields)` for `columns` columns in batches, with `fields` at zero.
template <typename Work>
void in_batches(std::size_t columns, std::size_t vertices, const Progress& progress,
                const Work& work) {
  parallel_for(columns, 4 * batch_width, [&](std::size_t begin, std::size_t end) {
    Batch fields;
    for (std::size_t first = begin; first < end; first += batch_width) {
      progress.check();
      fields.assign(vertices, {});
      work(first, std::min(batch_width, end - first), fields);
    }
  });
}

/// Replaces `right`, whose rows go with those of the definite `matrix`, with the solution.
void solve_dense(std::vector<std::vector<double>> matrix, std::vector<std::vector<double>>& right) {
  const auto subtract = [](std::vector<double>& from, double factor,
                           const std::vector<double>& row) {
    for (std::size_t k = 0; k < from.size(); ++k) {
      from[k] -= factor * row[k];
    }
  };
  for (std::size_t pivot = 0; pivot < matrix.size(); ++pivot) {
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      const double factor = (matrix[row][pivot] - (row == pivot ? 1 : 0)) / matrix[pivot][pivot];
      if (std::abs(factor) > 1e-9) {
        subtract(matrix[row], factor, matrix[pivot]);
        subtract(right[row], factor, right[pivot]);
      }
    }
  }
}

}  // namespace

TurnEnergy::TurnEnergy(const Sheet& sheet, const Candidates& candidates, Progress progress)
    : sheet_(sheet),
      candidates_(candidates),
      progress_(std::move(progress)),
      mass_(std::accumulate(sheet.masses.begin(), sheet.masses.end(), 0.0)),
      held_(vertices_of(sheet.rim, candidates.rings)),
      headings_(sheet.rim.size()),
      extension_(sheet, held_) {
  const Loops& rim = sheet.rim;
  for (const Index ring : candidates.rings) {
    const Point last = rim.edge(rim.firsts[ring + 1] - 1);
    double heading = std::atan2(last.y, last.x);
    for (Index vertex = rim.firsts[ring]; vertex < rim.firsts[ring + 1]; ++vertex) {
      const double turn = rim.turn(vertex);
      headings_[vertex] = heading + turn / 2;
      heading += turn;
    }
  }
  measure_islands();
}

template <typename Weight>
void TurnEnergy::slopes(const Weight& weight, double* into) const {
  for (std::size_t large = 0; large < candidates_.rings.size(); ++large) {
    const Index ring = candidates_.rings[large];
    Index candidate = candidates_.firsts[large + 1];
    double after = 0;
    for (Index vertex = sheet_.rim.firsts[ring + 1]; vertex-- > sheet_.rim.firsts[ring];) {
      const double own = weight(vertex);
      if (candidate > candidates_.firsts[large] && candidates_.vertices[candidate - 1] == vertex) {
        into[--candidate] += quarter_turn * (after + own / 2);
      }
      after += own;
    }
    into[candidates_.vertices.size() + large] += quarter_turn * after;
  }
}

void TurnEnergy::remove_mean(Batch& fields) const {
  Batch::value_type mean{};
  for (std::size_t vertex = 0; vertex < fields.size(); ++vertex) {
    const double share = sheet_.masses[vertex] / mass_;
    for (std::size_t lane = 0; lane < batch_width; ++lane) {
      mean[lane] += share * fields[vertex][lane];
    }
  }
  for (std::size_t vertex = 0; vertex < fields.size(); ++vertex) {
    const double mass = sheet_.masses[vertex];
    for (std::size_t lane = 0; lane < batch_width; ++lane) {
      fields[vertex][lane] = mass * (fields[vertex][lane] - mean[lane]);
    }
  }
}

// An island's twist is the constant to take from its rim's rotation so that no flux enters it.
void TurnEnergy::measure_islands() {
  const Loops& rim = sheet_.rim;
  const std::size_t islands = candidates_.rings.size() - 1;
  const std::size_t unknowns = candidates_.unknowns();
  twist_slopes_.assign(islands, std::vector<double>(unknowns + 1));
  std::vector<std::vector<double>> capacity(islands, std::vector<double>(islands));
  in_batches(
      islands, sheet_.size(), progress_, [&](std::size_t first, std::size_t count, Batch& fields) {
        for (std::size_t lane = 0; lane < count; ++lane) {
          for (const Index vertex : vertices_of(rim, {candidates_.rings[first + lane + 1]})) {
            fields[vertex][lane] = Harmonic::rigidity;
          }
        }
        extension_.solve(fields);
        Batch flux(sheet_.size());
        for (Index edge = 0; edge < sheet_.mesh.starts.size(); ++edge) {
          const Index from = sheet_.mesh.starts[edge];
          const Index to = sheet_.mesh.starts[HalfEdgeMesh::next(edge)];
          const double weight = sheet_.weight(edge);
          for (std::size_t lane = 0; lane < batch_width; ++lane) {
            flux[from][lane] += weight * (fields[from][lane] - fields[to][lane]);
            flux[to][lane] -= weight * (fields[from][lane] - fields[to][lane]);
          }
        }
        for (std::size_t lane = 0; lane < count; ++lane) {
          std::vector<double>& row = twist_slopes_[first + lane];
          slopes([&](Index vertex) { return flux[vertex][lane]; }, row.data());
          for (const Index vertex : held_) {
            row[unknowns] -= flux[vertex][lane] * headings_[vertex];
          }
          for (std::size_t other = 0; other < islands; ++other) {
            capacity[first + lane][other] = row[unknowns - islands + other] / quarter_turn;
          }
        }
      });
  solve_dense(std::move(capacity), twist_slopes_);
  for (std::vector<double>& row : twist_slopes_) {
    twists_.push_back(row.back());
    row.pop_back();
  }
}

Quadratic TurnEnergy::of_scale() const {
  const std::vector<Index>& vertices = candidates_.vertices;
  const std::size_t unknowns = candidates_.unknowns();
  Quadratic energy{std::vector<double>(unknowns * unknowns), std::vector<double>(unknowns)};
  const Harmonic laplacian(sheet_, {0});
  // The field of loads spread evenly, which makes any single load balance.
  Batch even(sheet_.size());
  for (std::size_t vertex = 0; vertex < sheet_.size(); ++vertex) {
    even[vertex][0] = sheet_.masses[vertex] / mass_;
  }
  double total_turn = 0;
  for (const Index vertex : held_) {
    even[vertex][1] = -sheet_.rim.turn(vertex);
    total_turn += sheet_.rim.turn(vertex);
  }
  laplacian.solve(even);
  // The last column is the shore's own turning, with no corner at all.
  in_batches(vertices.size() + 1, sheet_.size(), progress_,
             [&](std::size_t first, std::size_t count, Batch& fields) {
               for (std::size_t lane = 0; lane < count && first + lane < vertices.size(); ++lane) {
                 fields[vertices[first + lane]][lane] = quarter_turn;
               }
               laplacian.solve(fields);
               for (std::size_t vertex = 0; vertex < fields.size(); ++vertex) {
                 for (double& value : fields[vertex]) {
                   value -= quarter_turn * even[vertex][0];
                 }
                 if (first + count > vertices.size()) {
                   fields[vertex][count - 1] = even[vertex][1] + total_turn * even[vertex][0] +
                                               std::log(sheet_.cell_sizes[vertex]);
                 }
               }
               remove_mean(fields);
               Batch::value_type mean{};
               for (std::size_t vertex = 0; vertex < fields.size(); ++vertex) {
                 for (std::size_t lane = 0; lane < batch_width; ++lane) {
                   mean[lane] += even[vertex][0] * fields[vertex][lane];
                 }
               }
               laplacian.solve(fields);
               for (std::size_t lane = 0; lane < count; ++lane) {
                 double* row = first + lane < vertices.size() ? energy.row(first + lane)
                                                              : energy.linear.data();
                 for (std::size_t k = 0; k < vertices.size(); ++k) {
                   row[k] = quarter_turn * (fields[vertices[k]][lane] - mean[lane]);
                 }
               }
             });
  return energy;
}

void TurnEnergy::add_islands(Quadratic& energy) const {
  std::vector<double> weights;
  for (std::size_t island = 0; island < twists_.size(); ++island) {
    const Index ring = candidates_.rings[island + 1];
    const double cells = std::abs(signed_area(sheet_.rim.ring(ring))) /
                         std::pow(sheet_.cell_sizes[sheet_.rim.firsts[ring]], 2);
    weights.push_back(twist_weight * (std::min(cells, mass_) + collar_cells));
  }
  parallel_for(energy.linear.size(), 64, [&](std::size_t begin, std::size_t end) {
    for (std::size_t unknown = begin; unknown < end; ++unknown) {
      double* row = energy.row(unknown);
      for (std::size_t island = 0; island < twists_.size(); ++island) {
        const std::vector<double>& slope = twist_slopes_[island];
        const double factor = weights[island] * slope[unknown];
        energy.linear[unknown] += factor * twists_[island];
        for (std::size_t k = 0; k < slope.size(); ++k) {
          row[k] += factor * slope[k];
        }
      }
    }
  });
}

void TurnEnergy::add_rotation(Quadratic& energy, double weight) const {
  const std::size_t unknowns = candidates_.unknowns();
  // The last column is the rotation with no turn at all.
  in_batches(
      unknowns + 1, sheet_.size(), progress_,
      [&](std::size_t first, std::size_t count, Batch& fields) {
        std::vector<int> turns(unknowns + 1);
        for (std::size_t lane = 0; lane < count; ++lane) {
          turns[first + lane] = 1;
          const std::vector<double> angles = rim_rotation(turns);
          turns[first + lane] = 0;
          for (const Index vertex : held_) {
            fields[vertex][lane] =
                Harmonic::rigidity *
                (angles[vertex] + (first + lane < unknowns ? headings_[vertex] : 0));
          }
        }
        extension_.solve(fields);
        remove_mean(fields);
        extension_.solve(fields);
        for (std::size_t lane = 0; lane < count; ++lane) {
          slopes([&](Index vertex) { return weight * Harmonic::rigidity * fields[vertex][lane]; },
                 first + lane < unknowns ? energy.row(first + lane) : energy.linear.data());
        }
      });
}

void TurnEnergy::turn_islands(std::vector<int>& turns) const {
  for (std::size_t island = 0; island < twists_.size(); ++island) {
    const std::vector<double>& slope = twist_slopes_[island];
    const double twist =
        std::inner_product(slope.begin(), slope.end(), turns.begin(), twists_[island]);
    turns[candidates_.vertices.size() + island + 1] -=
        static_cast<int>(std::lround(twist / quarter_turn));
  }
}

std::vector<double> TurnEnergy::rim_rotation(const std::vector<int>& turns) const {
  std::vector<double> angles(sheet_.rim.size());
  Index candidate = 0;
  for (std::size_t large = 0; large < candidates_.rings.size(); ++large) {
    const Index ring = candidates_.rings[large];
    int way = turns[candidates_.vertices.size() + large];
    for (Index vertex = sheet_.rim.firsts[ring]; vertex < sheet_.rim.firsts[ring + 1]; ++vertex) {
      const bool may_turn =
          candidate < candidates_.firsts[large + 1] && candidates_.vertices[candidate] == vertex;
      const int turn = may_turn ? turns[candidate++] : 0;
      angles[vertex] = quarter_turn * (way + turn / 2.0) - headings_[vertex];
      way += turn;
    }
  }
  return angles;
}

std::vector<double> TurnEnergy::rotation(const std::vector<int>& turns) const {
  std::vector<double> angles = rim_rotation(turns);
  Batch fields(sheet_.size());
  for (const Index vertex : held_) {
    fields[vertex][0] = Harmonic::rigidity * angles[vertex];
  }
  extension_.solve(fields);
  angles.clear();
  for (const auto& field : fields) {
    angles.push_back(field[0]);
  }
  return angles;
}

}  // namespace trama::lattice
