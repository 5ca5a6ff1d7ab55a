// The best solution and the best bound so far, as exact values (see Origin), and the nodes that they took.
// All methods share one.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/knapsack/watch.hpp"

namespace sheaf::knapsack {

class Record {
public:
  // Starts from the problem's empty solution. A value is a profit times 10^places.
  Record(const Origin& origin, mpz_class bound, int places, const Run& run, KnapsackWatch watch = {});

  const mpz_class& value() const { return value_; }
  const mpz_class& bound() const { return bound_; }
  const Selection& selection() const { return selection_; }
  int places() const { return places_; }

  // Keeps the solution if it is better, and says whether it was. Only offer() logs that.
  bool keep(const mpz_class& value, const Selection& selection);
  void offer(const mpz_class& value, const Selection& selection) {
    if (keep(value, selection)) log("incumbent");
  }

  // Notes that no solution is worth more than both `bound` and the record.
  void limit(const mpz_class& bound);
  void close() { bound_ = value_; }
  bool closed() const { return bound_ <= value_; }

  std::int64_t nodes() const { return nodes_; }
  void count_nodes(std::int64_t nodes) { nodes_ += nodes; }

  // Lets the watch see what `step` has done to the bound, and what it has left of the problem.
  void check_bound(std::string_view step) const { watch_.compare(value_, bound_, step); }
  template <class Integer>
  void check_problem(const Problem<Integer>& problem, std::string_view step) const {
    check_bound(step);
    watch_.follow(problem, step);
  }
  const KnapsackWatch& watch() const { return watch_; }

  // Why the work should end now, if it should.
  std::optional<Stop> reason_to_stop() const;

  // Sends an event with the objective and the bound, followed by `fields`.
  void log(std::string_view event, std::vector<LogField> fields = {}) const;

private:
  double in_units(const mpz_class& value) const { return Decimal(value, places_).to_double(); }

  mpz_class value_;
  mpz_class bound_;
  Selection selection_;
  int places_;
  std::int64_t nodes_ = 0;
  const Run& run_;
  KnapsackWatch watch_;
};

}  // namespace sheaf::knapsack
