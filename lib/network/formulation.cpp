#include "sheaf/network/formulation.hpp"

namespace sheaf::network {
namespace {

class Formulator {
public:
  Formulator(const Variables& variables, Selection<Strengthening> strengthen, bool named)
      : variables_(variables), network_(variables.network()), strengthen_(strengthen), named_(named) {}

  Model build() && {
    add_columns();
    for (int a = 0; a < network_.arc_count(); ++a) add_capacity(a);
    for (int d = 0; d < network_.tree_count(); ++d) {
      for (int i = 0; i < network_.terminal_count(); ++i) {
        if (i != network_.tree(d).destination) add_terminal(d, i);
      }
    }
    add_strengthenings(variables_, strengthen_, model_);
    return std::move(model_);
  }

private:
  std::string name(char letter, int a, std::initializer_list<int> others = {}) const {
    if (!named_) return {};
    std::string text(1, letter);
    const auto append = [&](int terminal) { text.append("_").append(std::to_string(terminal + 1)); };
    append(network_.arc(a).from);
    append(network_.arc(a).to);
    for (const int terminal : others) append(terminal);
    return text;
  }

  template <class Visit>
  void for_tree_arcs(Visit visit) const {
    for (int a = 0; a < network_.arc_count(); ++a) {
      for (int d = 0; d < network_.tree_count(); ++d) {
        if (!variables_.users(a, d).empty()) visit(a, d);
      }
    }
  }

  // In the order that Variables numbers them.
  void add_columns() {
    for (int a = 0; a < network_.arc_count(); ++a) {
      const Quantity most = variables_.formulation() == Formulation::paths
                                ? variables_.quantity_of(variables_.routes().users(a))
                                : network_.total_quantity();
      const auto trucks = static_cast<double>(trucks_for(most, network_.arc(a).capacity));
      model_.add_column({network_.arc(a).cost, 0, trucks, true}, name('n', a));
    }
    for (int a = 0; variables_.has_paths() && a < network_.arc_count(); ++a) {
      for (const int k : variables_.routes().users(a)) {
        model_.add_column(Column::binary(0),
                          name('x', a, {network_.commodity(k).origin, network_.destination(k)}));
      }
    }
    if (!variables_.has_trees()) return;
    for_tree_arcs([&](int a, int d) {
      model_.add_column(Column::binary(0), name('y', a, {network_.tree(d).destination}));
    });
    if (variables_.has_paths()) return;
    for_tree_arcs([&](int a, int d) {
      model_.add_column({0, 0, flow_of(network_.tree(d).commodities), false},
                        name('w', a, {network_.tree(d).destination}));
    });
  }

  double flow_of(std::span<const int> commodities) const {
    return variables_.in_flow_units(variables_.quantity_of(commodities));
  }

  // (4.8) or (4.12).
  void add_capacity(int a) {
    const Quantity capacity = network_.arc(a).capacity;
    Row row{{{Variables::n(a), 1}}, 0};
    for (const int k : variables_.routes().users(a)) {
      add_term(row, variables_.x(a, k), -ratio(network_.commodity(k).quantity, capacity));
    }
    for (int d = 0; d < network_.tree_count(); ++d) {
      add_term(row, variables_.w(a, d), -ratio(network_.largest_capacity(), capacity));
    }
    if (row.terms.size() > 1) model_.add_row(std::move(row));
  }

  void add_terminal(int d, int i) {
    if (variables_.has_paths()) {
      for (const int k : network_.tree(d).commodities) {
        add_balance(i, network_.commodity(k).origin == i ? 1 : 0, [&](int a) { return variables_.x(a, k); });
      }
    } else {
      const int local = network_.starting(d, i);
      add_balance(i, local == none ? 0 : flow_of({&local, 1}), [&](int a) { return variables_.w(a, d); });
    }
    if (variables_.has_trees()) add_tree_rows(d, i);
    if (variables_.formulation() != Formulation::f1) return;
    for (const int a : network_.leaving(i)) {
      for (const int k : variables_.users(a, d)) add_pairwise_rows(a, k);
    }
  }

  // (4.1) or (4.10). The row of the destination follows from the others.
  template <class ColumnOf>
  void add_balance(int i, double supply, ColumnOf column_of) {
    Row row{{}, supply, supply};
    for (const int a : network_.leaving(i)) add_term(row, column_of(a), 1);
    for (const int a : network_.entering(i)) add_term(row, column_of(a), -1);
    if (!row.terms.empty() || supply != 0) model_.add_row(std::move(row));
  }

  // (4.5), with (4.4) or with (4.11) or its tighter form (4.19).
  void add_tree_rows(int d, int i) {
    Row one_exit{{}, -infinity, 1};
    for (const int a : network_.leaving(i)) {
      const int y = variables_.y(a, d);
      if (y == none) continue;
      add_term(one_exit, y, 1);
      if (variables_.has_paths()) {
        for (const int k : variables_.users(a, d)) model_.add_row({{{y, 1}, {variables_.x(a, k), -1}}, 0});
      } else {
        const double most = strengthen_.has(Strengthening::most_flow) ? flow_of(variables_.users(a, d))
                                                                      : flow_of(network_.tree(d).commodities);
        model_.add_row({{{y, most}, {variables_.w(a, d), -1}}, 0});
      }
    }
    if (one_exit.terms.size() > 1) model_.add_row(std::move(one_exit));
  }

  // (4.2).
  void add_pairwise_rows(int a, int k) {
    for (const int other : network_.tree(network_.commodity(k).tree).commodities) {
      if (other == k) continue;
      Row row{{{variables_.x(a, k), 1}}, -infinity, 1};
      for (const int exit : network_.leaving(network_.arc(a).from)) {
        if (exit != a) add_term(row, variables_.x(exit, other), 1);
      }
      if (row.terms.size() > 1) model_.add_row(std::move(row));
    }
  }

  const Variables& variables_;
  const Network& network_;
  Selection<Strengthening> strengthen_;
  bool named_;
  Model model_;
};

}  // namespace

Routes routes_for(const Network& network, Selection<Strengthening> strengthen) {
  return strengthen.has(Strengthening::reachable) ? Routes::reachable(network) : Routes::permitted(network);
}

Model formulate(const Variables& variables, Selection<Strengthening> strengthen, bool named) {
  return Formulator(variables, strengthen, named).build();
}

double estimate_nonzeros(const Network& network, Formulation formulation) {
  const double arcs = network.arc_count();
  double arc_pairs = 0;  // of arcs that meet at a terminal
  for (int i = 0; i < network.terminal_count(); ++i) {
    const auto degree = static_cast<double>(network.leaving(i).size() + network.entering(i).size());
    arc_pairs += degree * degree / 4;
  }
  double nonzeros = arcs * network.commodity_count() * (has_path_variables(formulation) ? 8 : 1);
  if (has_tree_variables(formulation)) nonzeros += network.tree_count() * (12 * arcs + 2 * arc_pairs);
  for (int d = 0; formulation == Formulation::f1 && d < network.tree_count(); ++d) {
    nonzeros += std::pow(static_cast<double>(network.tree(d).commodities.size()), 2) * arc_pairs;
  }
  return nonzeros;
}

}  // namespace sheaf::network
