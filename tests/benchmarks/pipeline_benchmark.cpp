// Times the library's stages on the outlines named on the command line.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <ctime>
#include <iostream>
#include <thread>

#include "support/shapes.h"
#include "trama/project.h"

namespace trama {
namespace {

using Clock = std::chrono::steady_clock;

template <typename Work>
benchmark::internal::Benchmark* add(const std::string& name, Work work) {
  return benchmark::RegisterBenchmark(name.c_str(),
                                      [work](benchmark::State& state) {
                                        for ([[maybe_unused]] auto round : state) {
                                          benchmark::DoNotOptimize(work());
                                        }
                                      })
      ->Unit(benchmark::kMillisecond)
      ->UseRealTime();
}

/// The longest that the optimiser takes to stop, when asked at moments all through its run.
void time_cancelling(benchmark::State& state, const Grid& start, const ArcLength& shore) {
  constexpr int moments = 10;
  for ([[maybe_unused]] auto round : state) {
    const Clock::time_point began = Clock::now();
    benchmark::DoNotOptimize(optimize(start, shore));
    const Clock::duration whole = Clock::now() - began;
    Clock::duration longest{};
    for (int moment = 0; moment < moments; ++moment) {
      std::jthread job([&](const std::stop_token& stop) {
        try {
          benchmark::DoNotOptimize(optimize(start, shore, {}, {.stop = stop}));
        } catch (const Cancelled&) {
          return;
        }
      });
      std::this_thread::sleep_for(whole * moment / moments);
      const Clock::time_point asked = Clock::now();
      job.request_stop();
      job.join();
      longest = std::max(longest, Clock::now() - asked);
    }
    state.SetIterationTime(std::chrono::duration<double>(longest).count());
  }
}

void add_curve_benchmarks() {
  const Contour lake = make_contour({shapes::ragged_lake(21'000)});
  add("21,000 vertices: smooth with conics and reparametrize",
      [=] { return reparametrize(smooth(lake)); });
  add("21,000 vertices: fair spline", [=] { return smooth(lake, {.method = Smoothing::fair}); });
}

/// Whole pipelines, so that the two kinds of grid compare with a single block in one run.
void add_airfoil_benchmarks() {
  const Outline wing = read_outline("naca:2412").outline;
  const auto add_run = [](const std::string& name, const Project& project) {
    add("NACA 2412: " + name, [=] {
      Pipeline pipeline(project);
      pipeline.run();
      return pipeline.optimized();
    });
  };
  add_run("C-grid", {.outline = wing, .layout = {Layout::c_grid}});
  add_run("O-grid", {.outline = wing, .layout = {Layout::o_grid}});
  add_run("single block of 257", {.outline = wing, .grid = {.ni = 257, .nj = 257}});
}

double seconds_to_lay_out(const Outline& outline, Layout layout, std::size_t cells) {
  Project project{.outline = outline};
  project.layout.kind = layout;
  project.grid.cells = cells;
  Pipeline pipeline(project);
  set_thread_count(1);
  const std::clock_t began = std::clock();
  pipeline.run();
  const std::clock_t ended = std::clock();
  set_thread_count(0);
  return static_cast<double>(ended - began) / CLOCKS_PER_SEC;
}

/// Processor time on one thread, beside the lattice's and that of a tenth of the cells.
void time_orthogonal(benchmark::State& state, const Outline& outline, std::size_t cells) {
  const auto best = [&](Layout layout, std::size_t count) {
    return std::min({seconds_to_lay_out(outline, layout, count),
                     seconds_to_lay_out(outline, layout, count),
                     seconds_to_lay_out(outline, layout, count)});
  };
  for ([[maybe_unused]] auto round : state) {
    const double seconds = best(Layout::orthogonal, cells);
    state.SetIterationTime(seconds);
    state.counters["over_lattice"] = seconds / best(Layout::lattice, cells);
    state.counters["over_a_tenth"] = seconds / best(Layout::orthogonal, cells / 10);
  }
}

void add_grid_benchmarks(const std::filesystem::path& path) {
  const std::string name = path.stem().string() + ": ";
  const Outline outline = read_outline(path).outline;
  const ArcLength shore = reparametrize(smooth(make_contour(outline)));
  add(name + "clean and choose corners", [=] { return make_contour(outline); });
  for (const std::size_t nodes : {41U, 257U}) {
    const Grid start = transfinite(place_nodes(shore, {.ni = nodes, .nj = nodes}));
    add(name + "optimise " + std::to_string(nodes), [=] { return optimize(start, shore); });
  }
  for (const std::size_t cells : {10'000U, 100'000U, 1'000'000U}) {
    benchmark::RegisterBenchmark((name + "orthogonal " + std::to_string(cells)).c_str(),
                                 time_orthogonal, outline, cells)
        ->Unit(benchmark::kMillisecond)
        ->UseManualTime()
        ->Iterations(1);
  }
  benchmark::RegisterBenchmark(
      (name + "cancel at 2049").c_str(),
      [=](benchmark::State& state) {
        time_cancelling(state, transfinite(place_nodes(shore, {.ni = 2049, .nj = 2049})), shore);
      })
      ->Unit(benchmark::kMillisecond)
      ->UseManualTime()
      ->Iterations(1);
}

}  // namespace
}  // namespace trama

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  try {
    trama::add_curve_benchmarks();
    trama::add_airfoil_benchmarks();
    for (int k = 1; k < argc; ++k) {
      trama::add_grid_benchmarks(argv[k]);
    }
    benchmark::RunSpecifiedBenchmarks();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
