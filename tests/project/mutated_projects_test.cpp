#include <gtest/gtest.h>

#include <cstdlib>
#include <nlohmann/json.hpp>
#include <random>

#include "base/number_text.h"
#include "project/json_text.h"
#include "project/options.h"
#include "project/project_trial.h"

namespace trama {
namespace {

/// Makes small wrong changes to a project, of the kinds that a person or a script might.
class Mutator {
 public:
  explicit Mutator(unsigned seed) : random_(seed) {}

  Json mutated(Json file) {
    for (std::size_t change = below(2); change < 2; ++change) {
      Json& block = file["blocks"][0];
      if (below(4) == 0) {
        set_an_option(block["options"]);
      } else {
        change_a_part(block);
      }
    }
    file.erase("checksum");
    if (below(2) == 0) {
      file["checksum"] = json_checksum(file);
    }
    return file;
  }

 private:
  std::size_t below(std::size_t count) { return random_() % count; }

  Json& any_of(Json& parts) {
    return *std::next(parts.begin(), static_cast<std::ptrdiff_t>(below(parts.size())));
  }

  void set_an_option(Json& options) {
    const ProjectOption& option = project_options()[below(project_options().size())];
    const std::vector<std::string_view> values =
        split_list(option.form.find('|') != std::string_view::npos
                       ? option.form
                       : "0|-1|1|2|0.3|30|1e-12|1e25|2x2|5,1|1,1|1,3,5,7|3,3,2,4|sea=0,0,9,0",
                   '|');
    if (options.is_object()) {
      options[std::string(option.name)] = values[below(values.size())];
    }
  }

  void change_a_part(Json& parent) {
    Json& part = any_of(parent);
    if (part.is_structured() && !part.empty() && below(5) > 0) {
      change_a_part(part);
      return;
    }
    Json odd{0, 1, -1, 3, 1e-300, 1e29, -1e29, 1ULL << 60U, true, "", nullptr, Json::array()};
    const std::size_t way = below(3);
    if (way == 0 && part.is_number()) {
      part = part.is_number_float() ? Json(part.get<double>() * 1.5 + 0.1)
                                    : Json(part.get<std::size_t>() + 1);
    } else if (way == 0 && part.is_array() && part.size() >= 2) {
      part.erase(part.end() - static_cast<std::ptrdiff_t>(1 + below(part.size())), part.end());
    } else if (way == 1) {
      part = Json(any_of(parent));
    } else {
      part = any_of(odd);
    }
  }

  std::mt19937 random_;
};

class MutatedProject : public testing::TestWithParam<const char*> {};

TEST_P(MutatedProject, GivesAGridThatReopensOrIsRefused) {
  // Raise it for a longer search.
  const char* const asked = std::getenv("TRAMA_MUTATIONS");
  const auto trials = static_cast<unsigned>(asked != nullptr ? std::stoul(asked) : 150);
  const Json sound = Json::parse(
      file_content(std::string(TRAMA_SOURCE_DIR "/tests/project/fixtures/") + GetParam()));
  ScratchFolder folder;
  unsigned refusals = 0;
  for (unsigned seed = 0; seed < trials; ++seed) {
    try {
      std::filesystem::remove(folder / "mutated.trama");
      try_project(folder.write("mutated.trama", Mutator(seed).mutated(sound).dump()), folder);
    } catch (const Error&) {
      ++refusals;
    } catch (const std::exception& fault) {
      ADD_FAILURE() << fault.what() << ", with seed " << seed << " and the change "
                    << Json::diff(sound, Mutator(seed).mutated(sound)).dump().substr(0, 600);
    }
  }
  EXPECT_GT(refusals, trials / 10);
  EXPECT_LT(refusals, trials - trials / 10);
}

INSTANTIATE_TEST_SUITE_P(Fixtures, MutatedProject,
                         testing::Values("version-1.trama", "version-1.rls",
                                         "version-1-imported.trama", "version-2-lattice.trama",
                                         "version-2-airfoil.trama"));

}  // namespace
}  // namespace trama
