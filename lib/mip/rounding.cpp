// Rounding within the rows' slack (after Wallace, 2010): each fractional column goes the cheaper way that
// breaks no row. It gives up at the first column that can go neither way.
#include "sheaf/mip/plugins.hpp"

namespace sheaf::mip {
namespace {

class Rounding final : public Heuristic {
public:
  explicit Rounding(const Model& model) : columns_(model.terms_by_column()) {}

  bool search(Node& node) override {
    // The longer it fails, the more rarely it is tried.
    constexpr int failures_per_skip = 20;
    if (++skipped_ <= failures_ / failures_per_skip) return false;
    skipped_ = 0;
    failures_ = improves(node) ? 0 : failures_ + 1;
    return false;
  }

private:
  bool improves(Node& node) {
    const Model& model = node.model;
    activities_.resize(model.row_count());
    for (int i = 0; i < model.row_count(); ++i) activities_[i] = activity(model.row(i).terms, node.values);
    point_.assign(node.values.begin(), node.values.end());
    double objective = node.objective;
    for (const int j : node.fractional) {
      const double cost = model.sense_sign() * model.column(j).cost;
      const double down = -fractional_part(point_[j]);
      double step = cost > 0 ? down : down + 1;
      if (!fits(model, j, step)) step = cost > 0 ? down + 1 : down;
      if (!fits(model, j, step)) return false;
      point_[j] += step;
      objective += cost * step;
      for (const auto& [row, coefficient] : columns_[j]) activities_[row] += coefficient * step;
    }
    return objective <= node.incumbent.cutoff() &&
           node.incumbent.offer(point_) == Incumbent::Verdict::improved;
  }

  bool fits(const Model& model, int column, double step) const {
    return std::all_of(columns_[column].begin(), columns_[column].end(), [&](const Term& entry) {
      const double change = entry.coefficient * step;
      const double reached = activities_[entry.index] + change;
      const RowView row = model.row(entry.index);
      return change > 0 ? reached <= row.upper + tolerance::zero : reached >= row.lower - tolerance::zero;
    });
  }

  TermsByColumn columns_;
  std::vector<double> activities_;
  std::vector<double> point_;
  int failures_ = 0;
  int skipped_ = 0;
};

}  // namespace

std::unique_ptr<Heuristic> make_rounding(const Model& model) {
  return std::make_unique<Rounding>(model);
}

}  // namespace sheaf::mip
