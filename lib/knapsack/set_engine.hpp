// The LP engine for one knapsack row and a few rows on sets.
//
// Every relaxation is first solved in doubles. The answer stands if it is a safe proof that the node is
// hopeless, or a clearly fractional point whose safe bound is within a small part of one unit of profit.
// Otherwise the same method goes on from that basis in rational arithmetic. So values() has a fraction
// exactly where the vertex has one, however small, and the comparison with the profit to beat is exact at any
// size.
#pragma once
#include "sheaf/knapsack/safe_bound.hpp"
#include "sheaf/knapsack/search_model.hpp"

namespace sheaf::knapsack {

class SetEngine final : public LpEngine {
public:
  // The model must outlive the engine.
  explicit SetEngine(const SearchModel& model);
  SetEngine(const SetEngine&) = delete;
  SetEngine& operator=(const SetEngine&) = delete;
  ~SetEngine() override = default;

  // A relaxation that earns less than this profit is cut off. It takes the place of LpLimits::cutoff.
  void set_target(const mpz_class& profit);

  // A probe for the rules of this folder, after an optimal solve.
  struct Look {
    // The fall in profit, in a unit of the engine's own. It counts down to just below the target or the
    // greedy solution: a fall beyond that saves no node, and the product score would chase it with ever
    // larger sets.
    double gain = 0;
    std::vector<int> moved;  // free columns whose value in the child may differ; none if it falls that far
  };
  void look(const SetRestriction& restriction, const Run& run, Look& look);

  // In the unit of gains: one unit of profit, and the difference below which two gains are alike.
  double profit_unit() const { return profit_unit_; }
  double gain_noise() const;

  // The relaxation's optimal profit, solved exactly; nothing if it is infeasible.
  std::optional<mpq_class> exact_optimum();

  std::int64_t probes() const { return probes_; }

  // How many solves and probes the rational form took over.
  std::int64_t takeovers() const { return takeovers_; }

  std::span<const double> lower() const override { return node_.lower; }
  std::span<const double> upper() const override { return node_.upper; }
  int row_count() const override { return 1 + static_cast<int>(node_.sets.size()); }
  RowView row(int index) const override;
  bool tighten(int column, double lower, double upper) override;
  // Throws std::invalid_argument unless the row limits a sum of columns, on one side and by an integer.
  void add_row(std::shared_ptr<const Row> row, RowKind kind) override;
  std::vector<std::shared_ptr<const Row>> drop_slack_cuts() override { return {}; }
  LpStatus solve(const LpLimits& limits) override;
  double bound() const override;
  double objective() const override { return in_search_units(answer_.profit); }
  // Also set after LpStatus::cut_off.
  std::span<const double> values() const override { return values_; }
  std::span<const double> duals() const override { return duals_; }
  std::span<const double> reduced_costs() const override;
  Probe probe(const SetRestriction& restriction, const LpLimits& limits) override;
  std::shared_ptr<const LpState> save() override;
  void restore(const LpState& state) override;
  std::int64_t iterations() const override;

private:
  // The doubles are profits over 2^profit_shift_.
  struct Answer {
    LpStatus status = LpStatus::failed;
    double profit = 0;
    double bound = infinity;
    std::optional<mpq_class> exact{};  // the profit, if the rational form found it
  };

  Answer evaluate(WarmStart& start, const Run* run, bool is_probe);
  Answer evaluate_exactly(WarmStart& start, const Run* run);
  Answer evaluate_child(const SetRestriction& restriction, const Run* run);
  bool doubles_are_clear(bool is_probe) const;
  double gain_of(const Answer& child) const;
  template <class Visit>
  void for_each_value(const Answer& answer, Visit visit) const;
  void publish();
  void free_columns_beyond(std::size_t count);
  double scaled_profit(const mpq_class& profit) const;
  double in_search_units(double profit) const { return -(offset_ + step_ * profit); }

  const SearchModel& model_;
  int profit_shift_;
  int weight_shift_;
  double profit_unit_;
  double offset_;
  double step_;
  WindowLp<double> fast_;
  WindowLp<mpq_class> exact_;
  SafeBound safe_;

  mpz_class target_;
  double fast_target_ = 0;  // never above the target
  mpz_class floor_;         // where gains end
  double fast_floor_;
  Restrictions node_;
  WarmStart start_;
  WarmStart trial_;
  Answer answer_;
  std::vector<double> values_;
  std::vector<double> duals_;
  mutable std::vector<double> reduced_costs_;  // filled on demand
  std::int64_t probes_ = 0;
  std::int64_t takeovers_ = 0;
};

}  // namespace sheaf::knapsack
