// Path cuts (Van Roy and Wolsey, 1987), which on lot sizing are the (l, S) inequalities.
//
// A path starts at a row and adds, one by one, the rows that its largest outflow goes to. With every variable
// measured from a bound and the outflows left out, step t reads: inflows >= b[t]. Only steps whose demand
// b[t] rises are kept. An inflow is then either counted with its largest coefficient or, if an integer switch
// shuts it off, replaced by that switch times the rises of the steps that it is in. The sum is at least the
// last demand: the counted inflows meet that of the last step without an open switch, and a switch pays for
// each later rise.
#include "sheaf/cuts/separators.hpp"
#include "sheaf/cuts/slack_form.hpp"
#include "sheaf/cuts/variable_bounds.hpp"

namespace sheaf {
namespace {

class FlowPathSeparator final : public Separator {
public:
  explicit FlowPathSeparator(const Model& model)
      : model_(model), columns_(model.terms_by_column()), form_(model), variable_bounds_(model) {}

  std::string_view name() const override { return "path"; }

  void separate(Node& node, CutSink& cuts) override {
    form_.load(node);
    variable_bounds_.load(form_);
    find_origins();
    std::vector<int> starts;
    for (int i = 0; i < model_.row_count(); ++i) {
      const std::span<const Term> terms = model_.row(i).terms;
      if (may_join_path(i) && std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
            return origins_[term.index].control >= 0;
          }))
        starts.push_back(i);
    }
    node.run.random().shuffle(starts);
    constexpr std::size_t work_per_nonzero = 50;
    const std::size_t budget = 1'000'000 + work_per_nonzero * model_.nonzero_count();
    work_ = 0;
    for (const int row : starts) {
      if (work_ > budget || node.run.interrupted()) return;
      for (const double sign : {1, -1}) follow_path({row, sign}, cuts);
    }
  }

private:
  // A variable is bound + direction * distance.
  struct Origin {
    double bound = 0;
    double direction = 1;
    double distance = 0;
    int control = -1;  // an integer column from 0, at which the distance is 0 too
  };

  struct Inflow {
    int variable = 0;
    double largest = 0;
    double rises = 0;
  };

  void find_origins() {
    origins_.clear();
    for (int k = 0; k < form_.size(); ++k) {
      const SlackForm::Variable& variable = form_[k];
      const int control = k < form_.column_count() ? switch_of(k) : -1;
      const bool from_lower =
          control >= 0 || variable.value - variable.lower <= variable.upper - variable.value;
      origins_.push_back(from_lower ? Origin{variable.lower, 1, variable.value - variable.lower, control}
                                    : Origin{variable.upper, -1, variable.upper - variable.value});
    }
    place_.assign(form_.size(), -1);
    inflows_.clear();
  }

  // Of several, the one that is the least open.
  int switch_of(int column) const {
    int best = -1;
    for (const VariableBound& bound : variable_bounds_.of(column, true)) {
      const SlackForm::Variable& control = form_[bound.column];
      if (control.lower == 0 && bound.constant <= form_[column].lower &&
          (best < 0 || control.value < form_[best].value))
        best = bound.column;
    }
    return best;
  }

  bool may_join_path(int row) const {
    return form_.row_variable(row).distance_to_bound() <= tolerance::feasibility &&
           !VariableBounds::is_variable_bound(model_, form_.row(row));
  }

  void follow_path(Term start, CutSink& cuts) {
    constexpr std::size_t longest_path = 16;
    for (const Inflow& inflow : inflows_) place_[inflow.variable] = -1;
    inflows_.clear();
    equation_.clear(form_.size());
    path_.clear();
    demand_ = 0;
    for (std::optional<Term> next = start; next && path_.size() < longest_path; next = next_row()) {
      form_.add_equation(equation_, next->index, next->coefficient);
      path_.push_back(next->index);
      work_ += equation_.indices().size();
      if (take_step()) offer_cut(cuts);
    }
  }

  // Returns whether the demand has risen.
  bool take_step() {
    double demand = 0;
    double size = 0;
    for (const int k : equation_.indices()) {
      if (equation_[k] == 0) continue;
      demand -= equation_[k] * origins_[k].bound;
      size += std::abs(equation_[k] * origins_[k].bound);
    }
    // This also turns away a free variable, which has no origin.
    constexpr double least_share = 1e-6;
    if (!(demand - demand_ > least_share * std::max(1.0, size))) return false;
    constexpr double relative_noise = 1e-13;
    demand -= relative_noise * size;
    for (const int k : equation_.indices()) {
      const double coefficient = equation_[k] * origins_[k].direction;
      if (coefficient <= 0 || form_[k].lower == form_[k].upper) continue;
      if (place_[k] < 0) {
        place_[k] = static_cast<int>(inflows_.size());
        inflows_.push_back({k});
      }
      Inflow& inflow = inflows_[place_[k]];
      inflow.largest = std::max(inflow.largest, coefficient);
      inflow.rises += demand - demand_;
    }
    demand_ = demand;
    return true;
  }

  void offer_cut(CutSink& cuts) {
    cut_.clear(form_.size());
    double limit = -demand_;
    double supply = 0;
    for (const auto& [variable, largest, rises] : inflows_) {
      const Origin& origin = origins_[variable];
      const double counted = largest * origin.distance;
      const double switched = origin.control < 0 ? infinity : rises * form_[origin.control].value;
      supply += std::min(counted, switched);
      if (switched <= counted + tolerance::zero) {
        cut_.add(origin.control, -rises);
      } else {
        cut_.add(variable, -largest * origin.direction);
        limit -= largest * origin.direction * origin.bound;
      }
    }
    constexpr double least_shortfall = 1e-3;
    if (supply > (1 - least_shortfall) * demand_) return;
    std::optional<Row> cut = form_.to_cut(cut_, limit);
    if (cut && cut->terms.size() <= form_.longest_useful_cut()) cuts.add(std::move(*cut));
  }

  // The shortest row that cancels the largest outflow, with its multiplier.
  std::optional<Term> next_row() {
    int outflow = -1;
    double largest = tolerance::feasibility;
    for (const int j : equation_.indices()) {
      if (j >= form_.column_count() || form_[j].integer) continue;
      const double amount = -equation_[j] * origins_[j].direction * origins_[j].distance;
      if (amount > largest) std::tie(outflow, largest) = std::pair{j, amount};
    }
    if (outflow < 0) return std::nullopt;
    std::optional<Term> best;
    work_ += columns_[outflow].size();
    for (const auto& [row, coefficient] : columns_[outflow]) {
      constexpr double widest_ratio = 1e4;
      const double multiplier = -equation_[outflow] / coefficient;
      if (std::abs(multiplier) > widest_ratio || std::abs(multiplier) * widest_ratio < 1) continue;
      if (!may_join_path(row) || std::find(path_.begin(), path_.end(), row) != path_.end()) continue;
      if (!best || form_.row(row).terms.size() < form_.row(best->index).terms.size())
        best = Term{row, multiplier};
    }
    return best;
  }

  const Model& model_;
  TermsByColumn columns_;
  SlackForm form_;
  VariableBounds variable_bounds_;
  std::vector<Origin> origins_;
  SparseSum equation_;
  SparseSum cut_;
  std::vector<int> path_;
  std::vector<Inflow> inflows_;
  std::vector<int> place_;  // of each variable among the inflows
  double demand_ = 0;
  std::size_t work_ = 0;
};

}  // namespace

std::unique_ptr<Separator> make_flow_path_separator(const Model& model) {
  return std::make_unique<FlowPathSeparator>(model);
}

}  // namespace sheaf
