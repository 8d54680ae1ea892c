// The mesh of an Abaqus or CalculiX input file, to be included in one that has materials and steps.

#include <algorithm>
#include <charconv>

#include "io/common/names.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

constexpr std::size_t longest_abaqus_name = 79;  // CalculiX keeps the 80th letter for itself.
constexpr std::size_t widest_abaqus_number = 20;
constexpr std::size_t set_members_on_line = 8;

// A reader looks at 20 columns, so a longer number gives up its last digits, never its exponent.
void append_abaqus_number(Text& text, double number) {
  std::array<char, widest_abaqus_number> field{};
  char* const last = field.data() + field.size();
  auto written = std::to_chars(field.data(), last, number);
  for (int digits = 16; written.ec != std::errc(); --digits) {
    written = std::to_chars(field.data(), last, number, std::chars_format::general, digits);
  }
  text << std::string_view(field.data(), written.ptr);
}

void check_names_differ_in_more_than_case(const Unstructured& mesh) {
  for (const auto& one : mesh.patches) {
    for (const auto& other : mesh.patches) {
      if (one.name < other.name && alike(one.name, other.name)) {
        throw UsageError(message("Abaqus cannot tell the names \"%1\" and \"%2\" apart; change one",
                                 one.name, other.name));
      }
    }
  }
}

void write_abaqus_sets(TextFile& file, const Unstructured& mesh, const Unstructured::Patch& patch) {
  std::vector<Unstructured::Index> nodes;
  for (const auto edge : patch.edges) {
    std::ranges::copy(mesh.ends(edge), std::back_inserter(nodes));
  }
  std::ranges::sort(nodes);
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  file << "*NSET, NSET=" << patch.name << '\n';
  for (std::size_t k = 1; k <= nodes.size(); ++k) {
    file << nodes[k - 1] + 1 << (k % set_members_on_line == 0 || k == nodes.size() ? "\n" : ", ");
  }
  file << "*SURFACE, TYPE=ELEMENT, NAME=" << patch.name << '\n';
  for (const auto edge : patch.edges) {
    file << edge.cell + 1 << ", S" << edge.edge + 1 << '\n';
  }
}

}  // namespace

void check_abaqus_name(const std::string& name) {
  check_name_is_word(name, "Abaqus");
  check_name_length(name, longest_abaqus_name, "Abaqus");
}

void write_abaqus(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  check_names_differ_in_more_than_case(mesh);
  TextFile file(job.path, job.progress, mesh.nodes.size() + mesh.cells.size());
  file << "** A grid made by Trama\n*NODE\n";
  file.rows(mesh.nodes.size(), [&](Text& text, std::size_t k) {
    append_abaqus_number(text << k + 1 << ", ", mesh.nodes[k].x);
    append_abaqus_number(text << ", ", mesh.nodes[k].y);
    text << '\n';
  });
  file << "*ELEMENT, TYPE=CPS4, ELSET=" << job.unused_name("region") << '\n';
  file.rows(mesh.cells.size(), [&](Text& text, std::size_t k) {
    const auto [a, b, c, d] = mesh.cells[k];
    text << k + 1 << ", " << a + 1 << ", " << b + 1 << ", " << c + 1 << ", " << d + 1 << '\n';
  });
  for (const auto& patch : mesh.patches) {
    write_abaqus_sets(file, mesh, patch);
  }
  file.commit();
}

}  // namespace trama
