// The simple strengthenings of Yang (2020), section 4.3. Most hold only for plans in which every tree arc
// carries freight; some optimal plan always is of that kind.
#include "sheaf/network/formulation.hpp"

namespace sheaf::network {
namespace {

class Strengthener {
public:
  Strengthener(const Variables& variables, Selection<Strengthening> strengthen, Model& model)
      : variables_(variables), network_(variables.network()), strengthen_(strengthen), model_(model) {}

  void add_all() {
    for (int a = 0; a < network_.arc_count(); ++a) {
      if (wants(Strengthening::must_use)) fix_captives(a);
      if (wants(Strengthening::shipment_truck) && variables_.has_paths()) add_shipment_trucks(a);
      for (int d = 0; d < network_.tree_count(); ++d) {
        if (variables_.y(a, d) != none) add_tree_arc_rows(a, d);
      }
    }
    if (!wants(Strengthening::origin_exit) || !variables_.has_trees()) return;
    for (int k = 0; k < network_.commodity_count(); ++k) {
      Row row = tree_arcs(network_.leaving(network_.commodity(k).origin), network_.commodity(k).tree);
      row.lower = 1;
      model_.add_row(std::move(row));
    }
  }

private:
  bool wants(Strengthening kind) const { return strengthen_.has(kind); }

  Row tree_arcs(std::span<const int> arcs, int d) const {
    Row row{{}, 0};
    for (const int a : arcs) add_term(row, variables_.y(a, d), 1);
    return row;
  }

  void add_at_least(Row row, int column, double factor = 1) {
    add_term(row, column, -factor);
    row.lower = 0;
    model_.add_row(std::move(row));
  }

  void fix_captives(int a) {
    for (const int k : variables_.captives(a)) {
      for (const int column : {variables_.x(a, k), variables_.y(a, network_.commodity(k).tree)}) {
        if (column != none) model_.column(column).lower = 1;
      }
    }
  }

  void add_shipment_trucks(int a) {
    for (const int k : variables_.routes().users(a)) {
      const std::int64_t trucks = trucks_for(network_.commodity(k).quantity, network_.arc(a).capacity);
      if (trucks == 1 && variables_.has_trees() && wants(Strengthening::tree_truck)) continue;  // implied
      add_at_least({{{Variables::n(a), 1}}}, variables_.x(a, k), static_cast<double>(trucks));
    }
  }

  void add_tree_arc_rows(int a, int d) {
    const Arc& arc = network_.arc(a);
    const int y = variables_.y(a, d);
    if (wants(Strengthening::no_dead_end) && arc.to != network_.tree(d).destination) {
      add_at_least(tree_arcs(network_.leaving(arc.to), d), y);
    }
    if (wants(Strengthening::no_loose_start) && network_.starting(d, arc.from) == none) {
      add_at_least(tree_arcs(network_.entering(arc.from), d), y);
    }
    if (wants(Strengthening::tree_truck)) add_at_least({{{Variables::n(a), 1}}}, y);
    if (wants(Strengthening::no_idle_arc) && variables_.has_paths()) {
      Row users;
      for (const int k : variables_.users(a, d)) add_term(users, variables_.x(a, k), 1);
      add_at_least(std::move(users), y);
    }
    if (wants(Strengthening::least_flow) && !variables_.has_paths()) {
      add_at_least({{{variables_.w(a, d), 1}}}, y, variables_.in_flow_units(variables_.least_flow(a, d)));
    }
  }

  const Variables& variables_;
  const Network& network_;
  Selection<Strengthening> strengthen_;
  Model& model_;
};

}  // namespace

void add_strengthenings(const Variables& variables, Selection<Strengthening> strengthen, Model& model) {
  Strengthener(variables, strengthen, model).add_all();
}

}  // namespace sheaf::network
