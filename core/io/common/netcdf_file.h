#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace trama {

/// A new file of the netCDF library, in its 64-bit offset format, which every version reads.
/// Define everything, call `end_definitions`, put the values, then `close`.
class NetcdfFile {
 public:
  /// Stands for the file itself, as the owner of an attribute.
  static const int global;

  explicit NetcdfFile(const std::filesystem::path& path);
  NetcdfFile(const NetcdfFile&) = delete;
  NetcdfFile& operator=(const NetcdfFile&) = delete;
  ~NetcdfFile();

  [[nodiscard]] int add_dimension(const std::string& name, std::size_t length);
  /// Of doubles, with the last dimension fastest; a single value if there is none.
  [[nodiscard]] int add_variable(const std::string& name, const std::vector<int>& dimensions);
  [[nodiscard]] int add_integer(const std::string& name, const std::vector<int>& dimensions = {});
  /// Does nothing if `text` is empty.
  void add_attribute(int variable, const std::string& name, const std::string& text);
  void add_integers(int variable, const std::string& name, std::span<const int> values);
  void end_definitions();
  void put(int variable, std::span<const double> values);
  void put(int variable, std::span<const int> values);
  void close();

 private:
  int id_ = -1;
  int (*close_)(int);
};

}  // namespace trama
