// The relaxation of a node, solved on a window of its columns.
//
// The columns are in order of efficiency. One that belongs to no set row is 1 if its efficiency is above the
// price of capacity and 0 if below, so only those near that price need the simplex method, together with the
// members of sets. The rest enter through running totals. If the price ends up outside the window, the window
// grows. A solve thus takes a time that depends on the depth of the node but not on the number of items.
#pragma once
#include "sheaf/knapsack/small_simplex.hpp"
#include "sheaf/knapsack/sorted_items.hpp"

namespace sheaf::knapsack {

// All that branching has imposed.
struct Restrictions {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<int> fixed;                        // the columns whose bounds are equal
  std::vector<std::shared_ptr<const Row>> sets;  // with coefficients of 1, and one finite side

  bool is_free(int column) const { return lower[column] != upper[column]; }
};

struct WarmStart {
  std::vector<int> basic;
  std::vector<int> tight;
  int centre = 0;  // about where the ones end and the zeros begin
  int first = 0;   // the window
  int last = 0;
};

template <class Number>
class WindowLp {
public:
  using Items = std::conditional_t<is_exact<Number>, ExactItems, RoundedItems>;
  using Datum = typename Items::Datum;

  explicit WindowLp(Items items) : items_(std::move(items)), place_(items_.size(), -1) {}

  const Items& items() const { return items_; }
  const SmallSimplex<Number>& simplex() const { return simplex_; }

  // What the columns outside the simplex earn.
  const Datum& outer_profit() const { return outer_profit_; }
  Number objective() const { return outer_profit_ + simplex_.objective(); }

  // Leaves the final basis and window in `start`.
  LpStatus solve(const Restrictions& node, WarmStart& start, const Run* run) {
    bool too_full = start.first == start.last;
    bool too_empty = too_full;
    for (int reach = 4;; reach *= 2) {
      for (int gained = 0; too_full && gained < reach && start.first > 0;)
        gained += node.is_free(--start.first);
      for (int gained = 0; too_empty && gained < reach && start.last < items_.size();) {
        gained += node.is_free(start.last++);
      }
      load(node, start);
      const LpStatus status = simplex_.solve(run);
      keep_basis(start);
      if (status == LpStatus::optimal) {
        too_full = start.first > 0 && compare_to_price(start.first - 1) < 0;
        too_empty = start.last < items_.size() && compare_to_price(start.last) > 0;
      } else {
        too_full = status == LpStatus::infeasible && start.first > 0 && simplex_.ray()[0] != 0;
        too_empty = false;
      }
      if (!too_full && !too_empty) return status;
    }
  }

private:
  // The sign of a column's reduced profit, if it is in no set.
  int compare_to_price(int column) const {
    const Number reduced = items_.profit(column) - simplex_.duals()[0] * items_.weight(column);
    if constexpr (is_exact<Number>) {
      return sgn(reduced);
    } else {
      const double noise = 4 * std::numeric_limits<double>::epsilon() * items_.profit(column);
      return static_cast<int>(reduced > noise) - static_cast<int>(reduced < -noise);
    }
  }

  void load(const Restrictions& node, const WarmStart& start) {
    SmallLp<Number>& lp = simplex_.lp;
    for (const auto& column : lp.columns) place_[column.index] = -1;
    lp.columns.clear();
    const auto admit = [&](int j) {
      if (place_[j] < 0) {
        place_[j] = lp.column_count();
        const bool fixed = !node.is_free(j);
        lp.columns.push_back(
            {items_.profit(j), items_.weight(j), j, fixed, fixed ? node.lower[j] == 1 : j < start.centre});
      }
      return place_[j];
    };
    for (int j = start.first; j < start.last; ++j) {
      if (node.is_free(j)) admit(j);
    }
    simplex_.basic.clear();
    for (const int j : start.basic) simplex_.basic.push_back(admit(j));
    simplex_.tight = start.tight;
    load_sets(node, admit);
    total_outer_columns(node, start.first);
  }

  template <class Admit>
  void load_sets(const Restrictions& node, Admit admit) {
    SmallLp<Number>& lp = simplex_.lp;
    lp.sets.clear();
    lp.members.clear();
    for (const std::shared_ptr<const Row>& row : node.sets) {
      const int begin = static_cast<int>(lp.members.size());
      const int sign = row->upper < infinity ? 1 : -1;
      double side = sign > 0 ? row->upper : row->lower;
      for (const Term& term : row->terms) {
        if (place_[term.index] >= 0 || node.is_free(term.index)) {
          lp.members.push_back(admit(term.index));
        } else {
          side -= node.lower[term.index];
        }
      }
      lp.sets.push_back({begin, static_cast<int>(lp.members.size()), sign, sign * static_cast<int>(side)});
    }
  }

  void total_outer_columns(const Restrictions& node, int first) {
    outer_profit_ = items_.profit_before(first);
    Datum weight = items_.weight_before(first);
    const auto add = [&](int j, int times) {
      outer_profit_ += times * items_.profit(j);
      weight += times * items_.weight(j);
    };
    for (const auto& column : simplex_.lp.columns) {
      if (column.index < first) add(column.index, -1);
    }
    for (const int j : node.fixed) {
      if (place_[j] < 0) add(j, static_cast<int>(node.lower[j]) - static_cast<int>(j < first));
    }
    simplex_.lp.room = items_.capacity() - weight;
  }

  void keep_basis(WarmStart& start) const {
    const auto& columns = simplex_.lp.columns;
    start.basic.clear();
    for (const int j : simplex_.basic) start.basic.push_back(columns[j].index);
    start.tight = simplex_.tight;
    start.centre = start.first;
    for (const auto& column : columns) {
      if (column.index < start.first || column.index >= start.last || column.fixed) continue;
      if (column.at_one) start.centre = column.index + 1;
    }
  }

  Items items_;
  SmallSimplex<Number> simplex_;
  std::vector<int> place_;  // of each column in the simplex, or -1
  Datum outer_profit_{};
};

}  // namespace sheaf::knapsack
