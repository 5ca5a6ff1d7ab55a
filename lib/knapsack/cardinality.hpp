// A branch on the set of all items (Yang 2020, section 2.1): at most k are chosen, or at least k + 1, where
// the relaxation takes something in between.
//
// On each side the limit is added to the capacity row. Its multiplier comes from the Lagrangian dual, a
// convex function of one price for each item, which intersecting tangents minimises in a few steps. Often one
// side is empty, because no more items fit or no fewer can beat the record; that is the cardinality bound of
// Martello and Toth (1997).
#pragma once
#include "sheaf/knapsack/relaxation.hpp"

namespace sheaf::knapsack {

template <class Integer>
class Cardinality {
public:
  // Looks at the solutions that earn at least `target`.
  Cardinality(const Problem<Integer>& problem, const Integer& target)
      : problem_(problem), bound_(target - 1), target_(target) {
    const Point plain = solve_at_price(0);
    plain_bound_ = floor_of(plain.profit);
    if (plain_bound_ < target) return;
    const int below = static_cast<int>(floor_of(plain.count).get_si());
    if (plain.count == below) {
      bound_ = plain_bound_;
      rows_ = {Surrogate<Integer>{}};
      return;
    }
    if (below >= fewest_items()) impose(below, plain, {});
    if (const Point fullest = lightest_items(); fullest.count > below) impose(below + 1, plain, fullest);
    // Two sides are twice the work, so they must close at least one part in this many of the gap.
    constexpr int least_share = 50;
    if (rows_.size() == 2 && least_share * (plain_bound_ - bound_) <= plain_bound_ - target)
      rows_ = {Surrogate<Integer>{}};
  }

  // On the profit of those solutions; below the target if there is none.
  const mpz_class& bound() const { return bound_; }

  // Each of those solutions satisfies one of these rows: none, one or two. A shift of zero limits nothing.
  const std::vector<Surrogate<Integer>>& rows() const { return rows_; }

private:
  // A point of the relaxation, and the price of capacity that goes with it.
  struct Point {
    mpq_class profit;
    mpq_class count;
    mpq_class capacity_price;
  };

  Point solve_at_price(const Integer& price) {
    scratch_.clear();
    for (const Item<Integer>& item : problem_.items) {
      if (item.profit > price) scratch_.push_back({item.profit - price, item.weight, 0});
    }
    const Relaxation<Integer> relaxation(scratch_, problem_.capacity);
    const Slope<Integer>& slope = relaxation.slope();
    const mpq_class part = slope.profit > 0 ? fraction(relaxation.room(), slope.load) : 0;
    const mpq_class count = relaxation.count() + part;
    return {relaxation.profit() + part * slope.profit + count * price, count,
            fraction(slope.profit, slope.load)};
  }

  Point lightest_items() {
    scratch_.clear();
    for (int at = 0; at < problem_.size(); ++at) scratch_.push_back({1, problem_.items[at].weight, at});
    const int count = Relaxation<Integer>(scratch_, problem_.capacity).count();
    Integer profit = 0;
    for (int at = 0; at < count; ++at) profit += problem_.items[scratch_[at].index].profit;
    return {profit, count, 0};
  }

  // One more than the most profitable items that stay below the target.
  int fewest_items() {
    if (target_ <= 0) return 0;
    scratch_.clear();
    for (const Item<Integer>& item : problem_.items) scratch_.push_back({1, item.profit, 0});
    Integer total = 0;
    for (const Item<Integer>& item : problem_.items) total += item.profit;
    return problem_.size() - Relaxation<Integer>(scratch_, total - target_).count();
  }

  // `breaking` misses the limit and `keeping` does not.
  void impose(int limit, Point breaking, Point keeping) {
    constexpr int max_steps = 24;
    const int side = breaking.count > limit ? 1 : -1;
    const mpz_class largest = largest_multiplier();
    mpz_class price = 0;
    mpq_class capacity_price = breaking.capacity_price;
    for (int step = 0; step < max_steps; ++step) {
      const mpq_class crossing = (breaking.profit - keeping.profit) / (breaking.count - keeping.count);
      const mpz_class next = std::clamp<mpz_class>(nearest(crossing), -largest, largest);
      if (next == price) break;
      price = next;
      Point point = solve_at_price(from_big<Integer>(price));
      capacity_price = point.capacity_price;
      (side * (point.count - limit) > 0 ? breaking : keeping) = std::move(point);
    }
    const mpz_class shift = capacity_price > 0 ? nearest(price / capacity_price) : largest;
    add_side(limit, sgn(shift) == side ? std::clamp<mpz_class>(shift, 1 - lightest_weight(), largest) : 0);
  }

  void add_side(int limit, const mpz_class& shift) {
    scratch_ = problem_.items;
    const mpz_class bound =
        Relaxation<Integer>(scratch_, problem_.capacity, {from_big<Integer>(shift), limit}).bound();
    if (bound < target_) return;
    bound_ = std::max(bound_, std::min(bound, plain_bound_));
    // At the best shift many items may tie, and then the break solution can be far from any feasible one.
    rows_.push_back({bound < plain_bound_ ? from_big<Integer>(shift - sgn(shift)) : 0, limit});
  }

  static mpz_class nearest(const mpq_class& value) { return floor_of(value + mpq_class(1, 2)); }

  mpz_class lightest_weight() const {
    return std::ranges::min_element(problem_.items, {}, &Item<Integer>::weight)->weight;
  }

  mpz_class largest_multiplier() const {
    if constexpr (is_machine<Integer>) {
      return machine_sum_limit / problem_.size();
    } else {
      return (plain_bound_ + 1) * problem_.capacity;
    }
  }

  const Problem<Integer>& problem_;
  std::vector<Item<Integer>> scratch_;
  mpz_class bound_;
  Integer target_;
  mpz_class plain_bound_;
  std::vector<Surrogate<Integer>> rows_;
};

}  // namespace sheaf::knapsack
