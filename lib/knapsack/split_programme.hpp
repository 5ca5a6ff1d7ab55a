// A core programme for each side of a branch on the number of items.
//
// A state may be dominated by one that leads to the other side. Still nothing is lost: of the optimal
// solutions take the lightest, and of those one with the fewest items. The fronts break ties in the same way,
// so no part of it is ever dominated, and the programme of its side finds it.
#pragma once
#include <list>

#include "sheaf/knapsack/core_programme.hpp"

namespace sheaf::knapsack {

template <class Integer>
class SplitProgramme final : public Programme {
public:
  SplitProgramme(const Problem<Integer>& problem, std::span<const Surrogate<Integer>> rows, Record& record)
      : record_(record) {
    for (const Surrogate<Integer>& row : rows) sides_.emplace_back(problem, row, record);
  }

  std::string_view name() const override { return "split-core"; }
  bool finished() const override { return sides_.empty(); }
  std::size_t state_count() const override { return sum_over_sides(&Programme::state_count); }
  std::size_t peak_bytes() const override { return sum_over_sides(&Programme::peak_bytes); }

  // Each step does this for its own side, since the other may have improved the record.
  void refresh() override {}

  std::int64_t step() override {
    const auto side = std::ranges::min_element(sides_, {}, &Branch::work);
    side->core.refresh();
    const std::int64_t work = side->core.step();
    side->work += work;
    if (side->core.finished()) sides_.erase(side);
    return work;
  }

  mpz_class bound() const override {
    mpz_class bound = record_.value();
    for (const Branch& side : sides_) bound = std::max(bound, side.core.bound());
    return bound;
  }

private:
  struct Branch {
    Branch(Problem<Integer> own, const Surrogate<Integer>& row, Record& record)
        : problem(std::move(own)), core(problem, row, record) {}

    Problem<Integer> problem;
    CoreProgramme<Integer> core;
    std::int64_t work = 0;
  };

  std::size_t sum_over_sides(std::size_t (Programme::*figure)() const) const {
    std::size_t sum = 0;
    for (const Branch& side : sides_) sum += (side.core.*figure)();
    return sum;
  }

  const Record& record_;
  std::list<Branch> sides_;  // a core points into its problem, so neither may move
};

}  // namespace sheaf::knapsack
