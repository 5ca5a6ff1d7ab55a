#include "sheaf/cover/reductions.hpp"

#include <algorithm>

namespace sheaf::cover {
namespace {

// Finds the lists that contain a given one: rows among rows, or columns among columns.
class Supersets {
public:
  Supersets(const Jagged<int>& lists, const Jagged<int>& holders)
      : lists_(lists), holders_(holders), budget_(budget_per_nonzero * lists.item_count()) {
    for (int list = 0; list < lists.size(); ++list) {
      std::uint64_t signature = 0;
      for (const int item : lists[list]) signature |= std::uint64_t{1} << (static_cast<unsigned>(item) % 64U);
      signatures_.push_back(signature);
    }
  }

  // Calls found(other) for each other list that is wanted(other) and contains `list`, until it returns true.
  template <class Wanted, class Found>
  void visit(int list, Wanted wanted, Found found) {
    if (work_ > budget_) return;
    const std::span<const int> items = lists_[list];
    const int rarest = std::ranges::min(items, {}, [&](int item) { return holders_[item].size(); });
    work_ += holders_[rarest].size();
    for (const int other : holders_[rarest]) {
      if ((signatures_[list] & ~signatures_[other]) != 0 || other == list || !wanted(other)) continue;
      if (contains(lists_[other], items) && found(other)) return;
    }
  }

private:
  static constexpr std::size_t budget_per_nonzero = 200;

  bool contains(std::span<const int> large, std::span<const int> small) {
    if (large.size() < small.size()) return false;
    const auto* next = large.data();
    const auto* const end = next + large.size();
    const bool all = std::ranges::all_of(small, [&](int item) {
      while (next != end && *next < item) ++next;
      return next != end && *next == item;
    });
    work_ += next - large.data();
    return all;
  }

  const Jagged<int>& lists_;
  const Jagged<int>& holders_;
  std::vector<std::uint64_t> signatures_;
  std::size_t budget_;
  std::size_t work_ = 0;
};

void drop_overpriced_columns(const Subproblem& problem, std::vector<Fate>& fates) {
  if (!problem.scale.is_exact()) return;
  std::vector<double> cheapest(problem.row_count(), infinity);
  for (int i = 0; i < problem.row_count(); ++i) {
    for (const int j : problem.rows[i]) cheapest[i] = std::min(cheapest[i], problem.cost[j]);
  }
  for (int j = 0; j < problem.column_count(); ++j) {
    double replacement = 0;
    for (const int i : problem.columns[j]) replacement += cheapest[i];
    if (replacement < problem.cost[j]) fates[j] = Fate::drop;
  }
}

void drop_dominated_columns(const Subproblem& problem, std::vector<Fate>& fates) {
  Supersets supersets(problem.columns, problem.rows);
  const bool ties_are_real = problem.scale.is_exact();
  for (int j = 0; j < problem.column_count(); ++j) {
    if (fates[j] != Fate::keep) continue;
    const auto no_dearer = [&](int other) {
      const double saving = problem.cost[j] - problem.cost[other];
      return fates[other] == Fate::keep && (saving > 0 || (saving == 0 && ties_are_real));
    };
    supersets.visit(j, no_dearer, [&](int /*other*/) {
      fates[j] = Fate::drop;
      return true;
    });
  }
}

void take_only_columns(const Subproblem& problem, std::vector<Fate>& fates) {
  for (int i = 0; i < problem.row_count(); ++i) {
    int count = 0;
    int last = 0;
    for (const int j : problem.rows[i]) {
      if (fates[j] == Fate::drop) continue;
      last = j;
      if (++count > 1) break;
    }
    if (count == 1) fates[last] = Fate::take;
  }
}

std::vector<char> implied_rows(const Subproblem& problem) {
  std::vector<char> implied(problem.row_count(), 0);
  Supersets supersets(problem.rows, problem.columns);
  for (int i = 0; i < problem.row_count(); ++i) {
    if (implied[i] != 0) continue;
    supersets.visit(
        i, [&](int other) { return implied[other] == 0; },
        [&](int other) {
          implied[other] = 1;
          return false;
        });
  }
  return implied;
}

}  // namespace

Subproblem reduced(Subproblem problem) {
  while (problem.row_count() > 0) {
    std::vector<Fate> fates(problem.column_count(), Fate::keep);
    drop_overpriced_columns(problem, fates);
    drop_dominated_columns(problem, fates);
    take_only_columns(problem, fates);
    const std::vector<char> implied = implied_rows(problem);
    if (std::ranges::count(fates, Fate::keep) == problem.column_count() &&
        std::ranges::count(implied, 1) == 0) {
      break;
    }
    std::optional<Subproblem> smaller = restricted(problem, fates, implied);
    if (!smaller) throw std::logic_error("a covering reduction left a row without a column");
    constexpr double worthwhile = 0.97;  // of the non-zeros
    const bool paid = static_cast<double>(smaller->rows.item_count()) <
                      worthwhile * static_cast<double>(problem.rows.item_count());
    problem = std::move(*smaller);
    if (!paid) break;
  }
  return problem;
}

}  // namespace sheaf::cover
