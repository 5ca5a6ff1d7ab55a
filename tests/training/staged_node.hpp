// A node whose point, reduced costs and tableau rates are whatever a test says.
#pragma once
#include <stdexcept>

#include "sheaf/core/tolerances.hpp"
#include "sheaf/search/node.hpp"

namespace sheaf::testing {

class StagedNode final : private LpEngine, private Incumbent {
public:
  std::vector<double> reduced;
  std::vector<Stiffness> rates;  // for each column; without any, there is no tableau
  std::vector<Row> added_rows;
  double limit = infinity;  // the cut-off

  // Its columns are binary.
  explicit StagedNode(const Model& model)
      : Incumbent(model),
        reduced(model.column_count()),
        zeros_(reduced),
        ones_(zeros_.size(), 1),
        node_{model, *this, *this, run_} {}

  Node& at(std::vector<double> point, double value) {
    point_ = std::move(point);
    fractional_.clear();
    for (int j = 0; j < std::ssize(point_); ++j) {
      if (!is_integral(point_[j])) fractional_.push_back(j);
    }
    node_.objective = value;
    node_.values = point_;
    node_.fractional = fractional_;
    return node_;
  }

  Node& node() { return node_; }

private:
  double cutoff() const override { return limit; }
  std::span<const double> lower() const override { return zeros_; }
  std::span<const double> upper() const override { return ones_; }
  std::span<const double> reduced_costs() const override { return reduced; }
  int row_count() const override { return model().row_count() + static_cast<int>(added_rows.size()); }
  RowView row(int index) const override { return added_rows.at(index - model().row_count()).view(); }

  bool stiffness(std::span<const int> columns, double /*floor*/, std::span<Stiffness> result) override {
    if (rates.empty()) return false;
    for (std::size_t k = 0; k < columns.size(); ++k) result[k] = rates.at(columns[k]);
    return true;
  }

  [[noreturn]] static void refuse() { throw std::logic_error("a learned rule may only look at the node"); }
  bool tighten(int /*column*/, double /*lower*/, double /*upper*/) override { refuse(); }
  void add_row(std::shared_ptr<const Row> /*row*/, RowKind /*kind*/) override { refuse(); }
  std::vector<std::shared_ptr<const Row>> drop_slack_cuts() override { refuse(); }
  LpStatus solve(const LpLimits& /*limits*/) override { refuse(); }
  Probe probe(const SetRestriction& /*restriction*/, const LpLimits& /*limits*/) override { refuse(); }
  double bound() const override { refuse(); }
  double objective() const override { refuse(); }
  std::span<const double> values() const override { refuse(); }
  std::span<const double> duals() const override { refuse(); }
  std::shared_ptr<const LpState> save() override { refuse(); }
  void restore(const LpState& /*state*/) override { refuse(); }
  std::int64_t iterations() const override { refuse(); }

  std::vector<double> zeros_;
  std::vector<double> ones_;
  std::vector<double> point_;
  std::vector<int> fractional_;
  Run run_;
  Node node_;
};

}  // namespace sheaf::testing
