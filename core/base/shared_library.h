#pragma once

#include <string>

namespace trama {

/// A system library that is loaded on first use, so that it does not slow every start.
/// It stays loaded until the program ends.
class SharedLibrary {
 public:
  /// Throws `Error`, naming `title`, if `soname` cannot be loaded.
  SharedLibrary(const char* soname, std::string title);

  template <typename Function>
  [[nodiscard]] Function* function(const char* name) const {
    return reinterpret_cast<Function*>(address(name));
  }

 private:
  [[nodiscard]] void* address(const char* name) const;

  void* handle_;
  std::string title_;
};

}  // namespace trama

/// The function `name` of `library`, with the type that the library's own header gives it.
#define TRAMA_FUNCTION(library, name) (library).function<decltype(::name)>(#name)
