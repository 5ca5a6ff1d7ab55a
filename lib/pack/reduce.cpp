#include "sheaf/pack/reduce.hpp"

#include <algorithm>

namespace sheaf::pack {
namespace {

// One pass over the columns. It relies on the rows as they were at its start, which can only miss reductions.
class ReductionPass {
public:
  explicit ReductionPass(Problem& problem) : problem_(problem), open_(problem.column_count(), 1) {
    for (int j = 0; j < problem.column_count(); ++j) {
      std::uint64_t signature = 0;
      for (const int row : problem.columns[j]) signature |= std::uint64_t{1} << (row % 64U);
      signatures_.push_back(signature);
    }
  }

  // Returns whether anything changed.
  bool apply(std::int64_t& work_left) {
    for (int j = 0; j < problem_.column_count() && work_ < work_left; ++j) {
      if (open_[j] != 0 && outweighs_neighbours(j)) take(j);
      if (open_[j] != 0) drop_dominated_by(j);
    }
    work_left -= work_ + static_cast<std::int64_t>(problem_.rows.item_count());
    if (std::find(open_.begin(), open_.end(), 0) == open_.end()) return false;
    problem_.restrict_to(open_);
    return true;
  }

private:
  bool outweighs_neighbours(int column) {
    Weight spare = problem_.weights[column];
    for (const int row : problem_.columns[column]) {
      Weight heaviest = 0;
      for (const int j : problem_.rows[row]) {
        ++work_;
        if (j != column && open_[j] != 0) heaviest = std::max(heaviest, problem_.weights[j]);
        if (heaviest > spare) return false;
      }
      spare -= heaviest;
    }
    return true;
  }

  void take(int column) {
    problem_.taken.push_back(problem_.original[column]);
    open_[column] = 0;
    for (const int row : problem_.columns[column]) {
      for (const int j : problem_.rows[row]) open_[j] = 0;
    }
  }

  void drop_dominated_by(int column) {
    const std::span<const int> rows = problem_.columns[column];
    const int shortest = *std::min_element(rows.begin(), rows.end(), [&](int a, int b) {
      return problem_.rows[a].size() < problem_.rows[b].size();
    });
    work_ += std::ssize(problem_.rows[shortest]);
    for (const int j : problem_.rows[shortest]) {
      if ((signatures_[column] & ~signatures_[j]) != 0 || j == column || open_[j] == 0) continue;
      const std::span<const int> others = problem_.columns[j];
      if (problem_.weights[j] <= problem_.weights[column] &&
          std::includes(others.begin(), others.end(), rows.begin(), rows.end())) {
        open_[j] = 0;
      }
    }
  }

  Problem& problem_;
  std::vector<char> open_;
  std::vector<std::uint64_t> signatures_;  // a column's rows modulo 64, for a quick test of inclusion
  std::int64_t work_ = 0;
};

}  // namespace

void reduce(Problem& problem, const Run& run) {
  if (problem.rounded) return;
  constexpr std::int64_t work_per_nonzero = 100;
  std::int64_t work_left =
      1'000'000 + work_per_nonzero * static_cast<std::int64_t>(problem.rows.item_count());
  while (work_left > 0 && !run.interrupted() && ReductionPass(problem).apply(work_left)) {
  }
}

}  // namespace sheaf::pack
