#include <catch2/catch.hpp>

#include "mip/hostile_models.hpp"
#include "sheaf/branching/rules.hpp"
#include "sheaf/cuts/separators.hpp"
#include "sheaf/search/branch_and_cut.hpp"
#include "sheaf/search/domain.hpp"

namespace sheaf::testing {
namespace {

using MakeSeparator = std::unique_ptr<Separator> (*)(const Model&);

// Passes a separator's cuts on, and keeps a copy of each.
class Recorder final : public Separator, CutSink {
public:
  Recorder(std::unique_ptr<Separator> inner, std::vector<Row>& cuts)
      : inner_(std::move(inner)), cuts_(cuts) {}

  std::string_view name() const override { return inner_->name(); }
  void separate(Node& node, CutSink& cuts) override {
    sink_ = &cuts;
    inner_->separate(node, *this);
  }

private:
  bool add(Row cut) override {
    cuts_.push_back(cut);
    return sink_->add(std::move(cut));
  }

  std::unique_ptr<Separator> inner_;
  std::vector<Row>& cuts_;
  CutSink* sink_ = nullptr;
};

// Searches with one separator, also below the root and under branches on sets.
SearchResult search_with_cuts(const Model& model, MakeSeparator make, std::vector<Row>& cuts,
                              int rounds = 4) {
  const auto lp = make_glpk_engine(model);
  Incumbent incumbent(model);
  Plugins plugins{make_branching_rule(model, {.rule = Rule::gsb})};
  plugins.separators.push_back(std::make_unique<Recorder>(make(model), cuts));
  Run run({.nodes = 6});
  return branch_and_cut(model, *lp, incumbent, plugins,
                        {.reduced_cost_fixing = false, .cuts = {.root_rounds = rounds, .max_depth = 3}}, run);
}

// The greatest value of the cut's left side over all solutions.
double greatest_activity(Model model, const Row& cut) {
  model.sense = Sense::maximize;
  model.offset = 0;
  for (int j = 0; j < model.column_count(); ++j) model.column(j).cost = 0;
  for (const Term& term : cut.terms) model.column(term.index).cost += term.coefficient;
  return -brute_force_optimum(model);
}

// Binary columns in knapsack rows, or in rows that let two columns conflict.
Model binary_model(std::uint64_t seed) {
  Random random(seed);
  Model model;
  const int columns = random.between(5, 8);
  for (int j = 0; j < columns; ++j) model.add_column(Column::binary(-random.between(5, 20)));
  for (int rows = seed % 2 == 0 ? 2 : 12; rows > 0; --rows) {
    Row row{.terms = {}, .upper = 0};
    for (int k = seed % 2 == 0 ? 10 : 2; k > 0; --k) {
      const double weight = seed % 2 == 0 ? random.between(1, 30) : 1;
      const bool negated = random.chance(0.15);
      row.terms.push_back({random.below(columns), negated ? -weight : weight});
      row.upper += weight / 2 - (negated ? weight : 0);
    }
    model.add_row(row);
  }
  return model;
}

// Demands are met from stock or by production, which needs a set-up. Some stocks have a limit or a floor.
Model lot_sizing_model(std::uint64_t seed, bool with_limits) {
  Random random(seed);
  Model model;
  for (int period = 0, stock = -1; period < 5; ++period) {
    const int set_up = model.add_column(Column::binary(random.between(10, 60)));
    const int made = model.add_column({.cost = 1.0 * random.below(3)});
    model.add_row({{{made, 1}, {set_up, with_limits ? -1.0 * random.between(9, 30) : -100}}, -infinity, 0});
    const double demand = random.between(with_limits ? -2 : 1, 12);
    Row balance{{{made, 1}}, demand, demand};
    if (stock >= 0) balance.terms.push_back({stock, with_limits && random.chance(0.3) ? 0.5 : 1});
    stock = model.add_column(
        {1, with_limits ? random.between(-1, 1) : 0.0, with_limits ? random.between(6, 30) : infinity});
    balance.terms.push_back({stock, -1});
    model.add_row(balance);
  }
  return model;
}

// Flows with gains between four nodes. Arcs share switches, of which one counts trucks, and some carry a
// least amount. The balances hold at a hidden flow.
Model fixed_charge_model(std::uint64_t seed) {
  Random random(seed);
  Model model;
  constexpr int switches = 4;
  for (int j = 0; j < switches; ++j)
    model.add_column({1.0 * random.between(10, 60), 0, j == 0 ? 2.0 : 1, true});
  std::vector<Row> balances(4, Row{.terms = {}, .lower = 0, .upper = 0});
  for (int arcs = 9; arcs > 0; --arcs) {
    const double least = random.chance(0.8) ? 0 : random.between(-2, 2);
    const int flow = model.add_column({1.0 * random.below(4), least, 40, false});
    if (random.chance(0.7))
      model.add_row({{{flow, 1}, {random.below(switches), -1.0 * random.between(9, 30)}},
                     -infinity,
                     least + (random.chance(0.9) ? 0 : 1)});
    const double hidden = least + random.below(8);
    const auto enter = [&](int node, double gain) {
      balances[node].terms.push_back({flow, gain});
      balances[node].upper = balances[node].lower += gain * hidden;
    };
    const int head = arcs % 4;
    enter(head, random.chance(0.8) ? 1 : 0.5 * random.between(1, 4));
    if (const int tail = random.below(6); tail < 4 && tail != head) enter(tail, -1);
  }
  for (Row& balance : balances) {
    if (random.chance(0.3)) balance.upper = infinity;
    model.add_row(balance);
  }
  return model;
}

TEST_CASE("no cut removes a solution") {
  const auto [name, make] =
      GENERATE(table<std::string, MakeSeparator>({{"clique", make_clique_separator},
                                                  {"cover", make_lifted_cover_separator},
                                                  {"gomory", make_gomory_separator},
                                                  {"implied", make_implied_bound_separator},
                                                  {"mir", make_mir_separator},
                                                  {"path", make_flow_path_separator},
                                                  {"zero-half", make_zero_half_separator}}));
  const std::string family = name;
  std::size_t checked = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    CAPTURE(family, seed);
    const Model model = seed % 10 == 9   ? lot_sizing_model(seed, true)
                        : seed % 10 == 8 ? fixed_charge_model(seed)
                        : seed % 5 < 2   ? binary_model(seed)
                                         : any_small_mip(seed);
    std::vector<Row> cuts;
    search_with_cuts(model, make, cuts);
    Random(seed).shuffle(cuts);
    cuts.resize(std::min<std::size_t>(cuts.size(), 4));
    for (const Row& cut : cuts) {
      REQUIRE(cut.lower == -infinity);
      REQUIRE(greatest_activity(model, cut) <= cut.upper + 1e-7);
    }
    checked += cuts.size();
  }
  CAPTURE(family);
  CHECK(checked > 100);
}

TEST_CASE("no path cut removes a flow") {
  std::size_t checked = 0;
  for (std::uint64_t seed = 1000; seed < 1300; ++seed) {
    CAPTURE(seed);
    const Model model = fixed_charge_model(seed);
    std::vector<Row> cuts;
    search_with_cuts(model, make_flow_path_separator, cuts);
    for (const Row& cut : cuts) REQUIRE(greatest_activity(model, cut) <= cut.upper + 1e-7);
    checked += cuts.size();
  }
  CHECK(checked > 500);
}

double root_bound_with(const Model& model, MakeSeparator make) {
  std::vector<Row> cuts;
  return search_with_cuts(model, make, cuts, 20).root_bound;
}

TEST_CASE("each family closes the gap of its textbook case") {
  const auto cycle = [](int length) {
    Model model;
    for (int j = 0; j < length; ++j) model.add_column(Column::binary(-1));
    for (int j = 0; j < length; ++j) model.add_row({{{j, 1}, {(j + 1) % length, 1}}, -infinity, 1});
    return model;
  };
  CHECK(root_bound_with(cycle(3), make_clique_separator) == Approx(-1));
  CHECK(root_bound_with(cycle(7), make_clique_separator) == Approx(-3.5));
  CHECK(root_bound_with(cycle(7), make_zero_half_separator) == Approx(-3));

  Model knapsack;
  for (int j = 0; j < 4; ++j) knapsack.add_column(Column::binary(-1));
  knapsack.add_row({{{0, 5}, {1, 6}, {2, 7}, {3, 8}}, -infinity, 17});
  CHECK(root_bound_with(knapsack, make_lifted_cover_separator) == Approx(-2));

  // A demand of 7 is met by trucks of 5 at a cost of 4, or by the unit at a cost of 1.
  Model trucks;
  trucks.add_column({4, 0, infinity, true});
  trucks.add_column({.cost = 1});
  trucks.add_row({{{0, 5}, {1, 1}}, 7, infinity});
  CHECK(root_bound_with(trucks, make_mir_separator) == Approx(6));
  CHECK(root_bound_with(trucks, make_gomory_separator) == Approx(6));

  Model depot;
  depot.add_column(Column::binary(5));
  for (int j = 0; j < 2; ++j) depot.add_column({.cost = -3, .upper = 1});
  depot.add_row({{{0, -100}, {1, 1}, {2, 1}}, -infinity, 0});
  CHECK(root_bound_with(depot, make_implied_bound_separator) == Approx(-1));
}

TEST_CASE("path cuts close most of the gap of lot sizing") {
  double open = 0;
  double left = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Model model = lot_sizing_model(seed, false);
    const double optimum = brute_force_optimum(model);
    const double bound = root_bound_with(model, make_flow_path_separator);
    REQUIRE(bound <= optimum + 1e-6);
    open += optimum - root_bound_with(model, make_clique_separator);
    left += optimum - bound;
  }
  CHECK(left < 0.02 * open);
}

TEST_CASE("propagation keeps every solution, and undo restores the ranges") {
  int narrowed = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Model model = any_small_mip(seed);
    const Model whole = model;
    Domain domain(whole);
    const double value = model.column(0).lower = model.column(0).upper;
    const bool feasible = domain.tighten(0, {value, value}) && domain.propagate();
    narrowed += domain.mark() > 1 ? 1 : 0;
    for_each_solution(model, [&](std::span<const double> point) {
      bool inside = feasible;
      for (int j = 0; j < model.column_count(); ++j)
        inside = inside && point[j] >= domain[j].lower - 1e-7 && point[j] <= domain[j].upper + 1e-7;
      REQUIRE(inside);
    });
    domain.undo(0);
    for (int j = 0; j < model.column_count(); ++j)
      REQUIRE((domain[j].lower == whole.column(j).lower && domain[j].upper == whole.column(j).upper));
  }
  CHECK(narrowed > 100);
}

}  // namespace
}  // namespace sheaf::testing
