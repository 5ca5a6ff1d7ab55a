// Random covering and packing problems as in Yang (2020), sections 3.3.2 and 3.3.3: each row draws a
// density within a fifth of the mean, and takes each column with that probability.
#include <fmt/core.h>

#include "family.hpp"
#include "sheaf/core/set_check.hpp"
#include "sheaf/formats/sets/write.hpp"

namespace sheaf::tools {
namespace {

class SetFamily final : public Family {
public:
  SetFamily(SetProblem problem, int rows, int columns_per_row)
      : problem_(problem), rows_(rows), columns_per_row_(columns_per_row) {}

  void add_options(Options& options) override {
    options.integer("rows", "M", rows_, 1, 10'000'000, "The number of rows");
    options.integer("columns", "N", columns_, 1, 100'000'000,
                    fmt::format("The number of columns (default {} for each row)", columns_per_row_));
    options.real("density", "FRACTION", density_, 0, 1, "The mean share of the columns that a row holds");
    options.integer("max-cost", "C", max_cost_, 1, 1'000'000'000'000'000'000,
                    "Costs are uniform from 1 to C");
  }

  std::vector<std::string> operands() const override { return {"rows", "columns"}; }

  std::string label() const override {
    return fmt::format("{}-{}", to_string(problem_), rows_) +
           (columns_ > 0 ? fmt::format("x{}", columns_) : "");
  }

  std::string generate(Random& random) const override {
    const int columns = columns_ > 0 ? columns_ : columns_per_row_ * rows_;
    if (static_cast<double>(rows_) * columns > 1e10 || density_ * rows_ * columns > 2e8) {
      throw UsageError("the matrix would be too large; lower --rows, --columns or --density");
    }
    SetSystem system;
    for (int j = 0; j < columns; ++j) system.costs.push_back(random.between<std::int64_t>(1, max_cost_));
    for (int i = 0; i < rows_; ++i) system.rows.push_back(draw_row(random, columns));
    return fmt::format("# problem {}\n", to_string(problem_)) + write_orlib(system);
  }

private:
  // No row stays empty, so that every covering has a solution.
  std::vector<int> draw_row(Random& random, int columns) const {
    const double mean = density_ * columns;
    const auto least = static_cast<int>(mean * 4 / 5) + 1;
    const auto most = static_cast<int>(mean * 6 / 5) - 1;
    const double share =
        least <= most ? static_cast<double>(random.between(least, most)) / columns : density_;
    std::vector<int> row;
    for (int j = 0; j < columns; ++j) {
      if (random.chance(share)) row.push_back(j);
    }
    if (row.empty()) row.push_back(random.below(columns));
    return row;
  }

  SetProblem problem_;
  int rows_;
  int columns_per_row_;
  int columns_ = 0;
  double density_ = 0.1;
  std::int64_t max_cost_ = 100;
};

}  // namespace

std::unique_ptr<Family> make_cover_family() {
  return std::make_unique<SetFamily>(SetProblem::cover, 300, 10);
}

std::unique_ptr<Family> make_pack_family() {
  return std::make_unique<SetFamily>(SetProblem::pack, 100, 5);
}

}  // namespace sheaf::tools
