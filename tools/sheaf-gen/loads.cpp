// A week of loads on a hub network. Facility number v draws traffic in proportion to 1 / (v + 2)^0.8. Lanes
// run both ways about equally often, and each direction favours one type. A load may go one type down or two
// up, as if the types were sorted by size.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "family.hpp"

namespace sheaf::tools {
namespace {

// x^0.8 by square roots alone, which unlike pow() are rounded alike everywhere. In binary, 0.8 is 0.1100
// recurring.
double four_fifths_power(double base) {
  double power = 1;
  for (int digit = 0; digit < 40; ++digit) {
    base = std::sqrt(base);
    if (digit % 4 < 2) power *= base;
  }
  return power;
}

class LoadFamily final : public Family {
public:
  void add_options(Options& options) override {
    options.integer("facilities", "F", facilities_, 2, 10'000'000, "The number of facilities");
    options.integer("loads", "N", loads_, 1, 20'000'000, "The number of loads");
    options.integer("types", "T", types_, 1, 10'000, "The number of equipment types");
    options.real("locked", "FRACTION", locked_, 0, 1, "The share of the loads that cannot change");
  }

  std::vector<std::string> operands() const override { return {"facilities", "loads", "types"}; }
  std::string label() const override { return fmt::format("loads-{}-{}-{}", facilities_, loads_, types_); }
  bool always_named() const override { return false; }

  std::string generate(Random& random) const override {
    std::vector<double> pull{0};
    for (int facility = 0; facility < facilities_; ++facility)
      pull.push_back(pull.back() + 1 / four_fifths_power(facility + 2));
    const auto draw_facility = [&] {
      return static_cast<int>(
                 std::upper_bound(pull.begin() + 1, pull.end() - 1, random.unit() * pull.back()) -
                 pull.begin()) -
             1;
    };
    std::string table = "origin,destination,equipment,allowed\n";
    for (int left = loads_; left > 0;) {
      const int one_end = draw_facility();
      const int other_end = draw_facility();
      if (one_end == other_end) continue;
      const int trips = random.between(3, 25);
      for (const auto& [origin, destination] :
           {std::pair(one_end, other_end), std::pair(other_end, one_end)}) {
        const int usual = random.below(types_);
        for (int count = trips + random.between(-2, 2); count > 0 && left > 0; --count, --left) {
          table += fmt::format("F{},F{},{}\n", origin, destination, draw_equipment(random, usual));
        }
      }
    }
    return table;
  }

private:
  // The cells `equipment` and `allowed`.
  std::string draw_equipment(Random& random, int usual) const {
    const int type = random.chance(0.8) ? usual : random.below(types_);
    if (random.chance(locked_)) return fmt::format("T{0},T{0}", type);
    std::string cells = fmt::format("T{},", type);
    for (int other = std::max(0, type - 1); other < std::min(types_, type + 3); ++other)
      cells += fmt::format("T{}|", other);
    cells.pop_back();
    return cells;
  }

  int facilities_ = 100;
  int loads_ = 10'000;
  int types_ = 5;
  double locked_ = 0.2;
};

}  // namespace

std::unique_ptr<Family> make_load_family() {
  return std::make_unique<LoadFamily>();
}

}  // namespace sheaf::tools
