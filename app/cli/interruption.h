#pragma once

#include <stop_token>

// Until files are being written, Ctrl+C ends the program at once, as there is nothing to clear up.

namespace trama::cli {

/// From now on Ctrl+C, or a request to end, first stops the work so that half-written files are
/// removed. A second one ends the program at once.
void defer_interruptions();

[[nodiscard]] std::stop_token interruption();

/// Ends the program by the signal that came, if any, which tells a shell to stop its loop too.
void end_if_interrupted();

}  // namespace trama::cli
