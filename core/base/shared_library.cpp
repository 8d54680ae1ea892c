#include "base/shared_library.h"

#include <dlfcn.h>

#include <utility>

#include "trama/error.h"

namespace trama {

SharedLibrary::SharedLibrary(const char* soname, std::string title)
    : handle_(dlopen(soname, RTLD_LAZY | RTLD_LOCAL)), title_(std::move(title)) {
  if (handle_ == nullptr) {
    throw Error(message("this file needs %1, which cannot be loaded: %2", title_, dlerror()));
  }
}

void* SharedLibrary::address(const char* name) const {
  void* found = dlsym(handle_, name);
  if (found == nullptr) {
    throw Error(message("the installed %1 lacks the function %2", title_, name));
  }
  return found;
}

}  // namespace trama
