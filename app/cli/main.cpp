#include <fmt/core.h>
#include <malloc.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <new>

#include "cli/arguments.h"
#include "cli/interruption.h"
#include "cli/terminal.h"
#include "io/output_file.h"
#include "request/compute.h"
#include "request/input.h"
#include "request/outputs.h"

namespace trama::cli {
namespace {

ExitStatus carry_out(const Request& request) {
  set_thread_count(request.threads);
  check_outputs(request, request.applied_to({}).output);
  Input input = open_input(request);
  const Pipeline& first = input.blocks.front();
  check_project_outputs(request, first.project());
  Warnings warnings;
  const auto warn = [&](const Warnings& more) {
    for (const Message& warning : more) {
      print_warning(
          warnings.emplace_back(for_the_user(warning, request, first.project().outline.frame)));
    }
  };
  warn(input.warnings);

  compute(request, input.blocks,
          ProgressBar(request.verb == Verb::smooth ? "smoothing" : "meshing", request.quiet)
              .progress());
  warn(stage_warnings(request, input.blocks));
  std::vector<BlockFacts> facts;
  if (request.verb != Verb::smooth) {
    std::transform(input.blocks.begin(), input.blocks.end(), std::back_inserter(facts),
                   block_facts);
    if (writes_roms(request, first.project().output)) {
      facts.front().bed = bed_facts(first, true);
    }
  }

  defer_interruptions();
  for (const std::filesystem::path& path : request.outputs) {
    warn(write_output(request, input.blocks, path,
                      ProgressBar("writing", request.quiet).progress()));
  }
  if (request.report) {
    write_file(*request.report, report_text(facts, warnings));
  }

  if (!request.quiet) {
    if (request.verb == Verb::smooth) {
      print_summary(*first.arc_length(), *first.contour());
    }
    print_summary(facts, first.contour() != nullptr);
    for (const std::filesystem::path& path : request.outputs) {
      fmt::print("wrote {}\n", path.string());
    }
  }
  const auto is_convex = [](const BlockFacts& block) { return block.quality.convex(); };
  return std::all_of(facts.begin(), facts.end(), is_convex) ? done : not_convex;
}

ExitStatus run(int count, const char* const* words) {
  try {
    const std::optional<Request> request = parse_arguments(count, words);
    const ExitStatus status = request ? carry_out(*request) : done;
    if (std::fflush(stdout) != 0) {
      fail_to_write("standard output", errno);
    }
    return status;
  } catch (const UsageError& error) {
    print_error(error.what());
    return bad_usage;
  } catch (const std::bad_alloc&) {
    print_error("there is not enough free memory; close other programs, or choose a smaller size");
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return bad_input;
}

}  // namespace
}  // namespace trama::cli

int main(int count, char** words) {
  // Each level of the optimiser frees what the next one needs. Kept, it need not be mapped again.
  constexpr int kept_bytes = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, kept_bytes);
  mallopt(M_TRIM_THRESHOLD, 2 * kept_bytes);
  const int status = trama::cli::run(count, words);
  trama::cli::end_if_interrupted();
  return status;
}
