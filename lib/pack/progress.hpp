// What the solvers of one packing have achieved together: the best solution, the best bound and the nodes.
// Solutions are compared by their exact costs.
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/run.hpp"
#include "sheaf/pack/problem.hpp"
#include "sheaf/pack/solve.hpp"

namespace sheaf::pack {

class Progress {
public:
  Progress(const SetSystem& instance, const Problem& problem, const Run& run);

  // For another thread: the same knowledge under another run, with no nodes counted.
  Progress(const Progress& original, const Run& run);

  // Takes the other's packing if it is better.
  void learn_from(const Progress& other) {
    if (other.best_cost_ > best_cost_) keep_if_better(other.best_);
  }

  // Takes a packing in the problem's columns. Returns whether it is the best yet.
  bool offer(std::span<const int> columns);

  // Takes columns of the instance, and leaves out those that conflict with earlier ones.
  void offer_start(std::span<const int> columns);

  // Every better packing of the problem weighs more than this.
  Weight to_beat() const { return to_beat_; }

  // No better packing weighs more than this.
  Weight bound() const { return bound_; }
  void tighten_bound(Weight bound) { bound_ = std::min(bound_, bound); }

  std::int64_t nodes() const { return nodes_; }
  bool has_nodes_left() const { return nodes_ < run_.limits().nodes; }
  void count_nodes(std::int64_t nodes) { nodes_ += nodes; }

  // Stop::done once the best packing is proven optimal, or the limit that has been reached.
  std::optional<Stop> stop() const;

  // For logs and gaps: the cost of one unit of weight, and the weight of the columns that are always taken.
  double weight_unit() const { return Decimal(problem_.unit, instance_.costs.places()).to_double(); }
  double taken_weight() const { return mpq_class(taken_cost_, problem_.unit).get_d(); }

  void log(std::string_view event) const;
  Result result(Stop stop) const;

private:
  bool keep_if_better(std::vector<int> columns);
  Decimal objective() const { return Decimal(best_cost_, instance_.costs.places()); }
  Decimal exact_bound() const;

  const SetSystem& instance_;
  const Problem& problem_;
  const Run& run_;
  mpz_class taken_cost_;
  mpz_class best_cost_;
  std::vector<int> best_;
  Weight to_beat_ = 0;
  Weight bound_;
  std::int64_t nodes_ = 0;
};

}  // namespace sheaf::pack
