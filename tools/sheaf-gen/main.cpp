#include <fmt/core.h>

#include <array>
#include <limits>

#include "common/output.hpp"
#include "family.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {
namespace {

struct FamilyRow {
  std::string_view name;
  std::string_view summary;
  std::unique_ptr<Family> (*make)();
};

constexpr std::array families{
    FamilyRow{"cover", "Random set covering problems", make_cover_family},
    FamilyRow{"pack", "Random set packing problems", make_pack_family},
    FamilyRow{"network", "Random freight networks", make_network_family},
    FamilyRow{"knapsack", "Random 0-1 knapsack problems", make_knapsack_family},
    FamilyRow{"chvatal", "The knapsack problem that defeats branching on single items", make_chvatal_family},
    FamilyRow{"loads", "Weeks of loads on a hub network", make_load_family},
};

struct Series {
  std::int64_t seed = 1;
  std::int64_t count = 1;
  std::string output_file;

  void add_to(Options& options) {
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    options.section("Every family");
    options.integer("seed", "S", seed, 0, largest,
                    "The seed of the first instance; each further one takes the next");
    options.integer("count", "N", count, 1, largest, "The number of instances");
    options.text("output", "FILE", output_file, "Write to a file, which appears whole or not at all");
    options.allow_config();
  }
};

[[noreturn]] void explain_families(const Arguments& arguments) {
  std::vector<std::string> names;
  names.reserve(families.size());
  for (const FamilyRow& row : families) names.emplace_back(row.name);
  const std::string expected = Options::alternatives(names);
  if (arguments.empty() || arguments[0] == "--help" || arguments[0] == "-h" || arguments[0] == "--version") {
    Options options(
        "sheaf-gen", "FAMILY [SIZE...]",
        fmt::format("Prints seeded instances of a family: {}. 'sheaf-gen FAMILY --help' shows its sizes.",
                    expected));
    Series series;
    series.add_to(options);
    options.parse(arguments);
  }
  throw UsageError(fmt::format("found {}, expected a family: {}",
                               arguments.empty() ? "nothing" : excerpt(arguments[0]), expected));
}

void parse_sizes(const FamilyRow& row, Family& family, Series& series, const Arguments& arguments) {
  const std::vector<std::string> names = family.operands();
  std::string operands;
  for (const std::string& name : names) operands += fmt::format("{}[{}]", operands.empty() ? "" : " ", name);
  Options options(fmt::format("sheaf-gen {}", row.name), operands, fmt::format("{}.", row.summary));
  family.add_options(options);
  series.add_to(options);
  const Arguments sizes = options.parse(arguments);
  if (sizes.size() > names.size()) {
    throw UsageError(
        fmt::format("found {}, expected no more than {}", excerpt(sizes[names.size()]), operands));
  }
  for (std::size_t i = 0; i < sizes.size(); ++i) options.set(names[i], sizes[i]);
}

Exit generate(const Arguments& arguments) {
  const auto* const row = std::find_if(families.begin(), families.end(), [&](const FamilyRow& known) {
    return !arguments.empty() && known.name == arguments[0];
  });
  if (row == families.end()) explain_families(arguments);
  const std::unique_ptr<Family> family = row->make();
  Series series;
  parse_sizes(*row, *family, series, Arguments(arguments.begin() + 1, arguments.end()));
  Output output(series.output_file);
  for (std::int64_t i = 0; i < series.count; ++i) {
    const std::uint64_t seed = static_cast<std::uint64_t>(series.seed) + i;
    Random random(seed);
    const bool named = series.count > 1 || family->always_named();
    const std::string text = family->generate(random);
    output.write(named ? fmt::format("# instance {}-{}\n{}", family->label(), seed, text) : text);
  }
  output.commit();
  return Exit::answered;
}

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  return sheaf::tools::run_command("sheaf-gen", argc, argv, sheaf::tools::generate);
}
