#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {
namespace {

using Routine = void (*)(const Separation&);

// In the order of CutClass.
constexpr std::array<Routine, cut_classes.size()> routines{separate_cutsets,
                                                           separate_wheat_stalks,
                                                           separate_wheat_sheaves,
                                                           separate_rounding,
                                                           separate_generalized_cutsets,
                                                           separate_merging,
                                                           separate_truck_balance,
                                                           separate_one_exit,
                                                           separate_d_cuts,
                                                           separate_arc_sets,
                                                           separate_star_sets,
                                                           separate_partitions};

class RoutineSeparator final : public Separator {
public:
  RoutineSeparator(std::string_view name, Routine routine, const Variables& variables)
      : name_(name), routine_(routine), variables_(variables) {}

  std::string_view name() const override { return name_; }
  bool is_lazy() const override { return routine_ == separate_false_plan; }

  void separate(Node& node, CutSink& cuts) override {
    if (!is_lazy() || node.fractional.empty()) routine_({variables_, node.values, cuts, node.run});
  }

private:
  std::string_view name_;
  Routine routine_;
  const Variables& variables_;
};

}  // namespace

double Separation::trucks_on(std::span<const int> arcs) const {
  double sum = 0;
  for (const int a : arcs) sum += n(a);
  return sum;
}

bool Separation::offer(Row row) const {
  avoid_tiny_coefficients(row);
  return violation(row.view(), point) > least_violation && cuts.add(std::move(row));
}

// No column is ever negative, so a larger coefficient only weakens the row.
void avoid_tiny_coefficients(Row& row) {
  constexpr double tiny = 1e-6;
  if (row.upper < infinity) return;
  std::erase_if(row.terms,
                [](const Term& term) { return term.coefficient <= 0 && term.coefficient > -tiny; });
  for (Term& term : row.terms) {
    if (term.coefficient > 0) term.coefficient = std::max(term.coefficient, tiny);
  }
}

Row truck_row(std::span<const int> arcs, double lower) {
  Row row{{}, lower};
  for (const int a : arcs) row.terms.push_back({Variables::n(a), 1});
  return row;
}

void separate(CutClass kind, const Separation& at) {
  routines.at(static_cast<std::size_t>(kind))(at);
}

std::unique_ptr<Separator> make_separator(CutClass kind, const Variables& variables) {
  const auto index = static_cast<std::size_t>(kind);
  return std::make_unique<RoutineSeparator>(cut_classes.at(index).name, routines.at(index), variables);
}

std::unique_ptr<Separator> make_false_plan_separator(const Variables& variables) {
  return std::make_unique<RoutineSeparator>("false-plan", separate_false_plan, variables);
}

}  // namespace sheaf::network
