#include "trama/progress.h"

#include "trama/error.h"

namespace trama {

void Progress::check() const {
  if (stop.stop_requested()) {
    throw Cancelled();
  }
}

void Progress::advance(double fraction) const {
  check();
  if (on_advance) {
    on_advance(fraction);
  }
}

Progress Progress::part(double from, double to) const {
  if (!on_advance) {
    return *this;
  }
  return {[whole = on_advance, from, to](double done) { whole(from + done * (to - from)); }, stop};
}

}  // namespace trama
