#pragma once

#include "base/box.h"

namespace trama::edit {

using trama::bounds;
using trama::Box;

}  // namespace trama::edit
