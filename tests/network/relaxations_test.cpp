// The values of the formulations' relaxations: the examples of Yang (2020), and the relations of section 4.2.
#include <catch2/catch.hpp>

#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/formulation.hpp"
#include "small_networks.hpp"

namespace sheaf::network::test {
namespace {

using enum Formulation;
using enum Strengthening;

constexpr double lp_noise = 1e-6;

const Selection<Strengthening> simple{no_dead_end, no_loose_start, origin_exit, tree_truck, least_flow};

Approx about(double value) {
  return Approx(value).epsilon(0).margin(lp_noise);
}

Instance instance_of_section_4_4_7() {
  return parse(
      "arc 2 1 5.39\narc 3 1 9.43\narc 4 2 5\narc 5 2 11.18\narc 4 3 11.18\narc 5 3 5\narc 6 4 6.40\n"
      "arc 4 5 10\narc 6 5 7.81\ncommodity 4 1 .5\ncommodity 5 1 .6\ncommodity 6 1 .8\ncommodity 6 3 .7\n");
}

Instance instance_of_appendix_b() {
  return parse(
      "arc 1 2 1\narc 1 3 1.5\narc 2 4 1\narc 3 4 1\n"
      "commodity 1 4 .6\ncommodity 2 4 .5\ncommodity 3 4 .4\ncommodity 1 3 .9\n");
}

// A row in the thesis's notation: "n21" and "y211" have the digits of their terminals' names.
struct NamedRow {
  std::vector<std::pair<std::string, double>> terms;
  double lower = 0;
};

double f3_value_with(const Instance& instance, const Options& options, const std::vector<NamedRow>& rows) {
  Run run;
  Model model = to_model(instance, options, run);
  std::map<std::string, int> columns;
  for (int j = 0; j < model.column_count(); ++j) {
    const std::string name = model.column_name(j);
    std::string short_name = name.substr(0, 1);
    for (std::size_t i = 2; i < name.size(); i += 2) short_name += instance.terminals()[name[i] - '1'];
    columns[short_name] = j;
  }
  for (const NamedRow& named : rows) {
    Row row{{}, named.lower};
    for (const auto& [name, coefficient] : named.terms) row.terms.push_back({columns.at(name), coefficient});
    model.add_row(row);
  }
  const auto lp = make_engine(model, EngineChoice::glpk);
  REQUIRE(lp->solve({}) == LpStatus::optimal);
  return lp->objective();
}

// Every row (4.27) of a network with trucks of capacity 1.
std::vector<NamedRow> every_cutset(const Instance& instance) {
  std::vector<NamedRow> rows;
  for (unsigned set = 1; set < 1U << instance.terminals().size(); ++set) {
    const auto leaves = [&](unsigned from, unsigned to) { return (set >> from & 1U) > (set >> to & 1U); };
    NamedRow& row = rows.emplace_back();
    Decimal freight;
    for (const Shipment& shipment : instance.shipments()) {
      if (leaves(shipment.origin, shipment.destination)) freight = freight + shipment.quantity;
    }
    row.lower = std::ceil(freight.to_double());
    for (const Lane& lane : instance.lanes()) {
      const std::string name = "n" + instance.terminals()[lane.from] + instance.terminals()[lane.to];
      if (leaves(lane.from, lane.to)) row.terms.emplace_back(name, 1);
    }
  }
  return rows;
}

void require_optimum(const Instance& instance, const std::string& optimum) {
  for (const Formulation formulation : every_formulation) {
    Run run;
    const Result result =
        solve(instance, {.formulation = formulation, .cuts = Selection<CutClass>::all()}, run);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.objective->to_string() == optimum);
  }
}

TEST_CASE("the instance of section 4.4.7 has its corrected values") {
  const Instance instance = instance_of_section_4_4_7();
  CHECK(lp_value(instance, f3) == about(36.252));
  CHECK(lp_value(instance, f2) == about(36.252));
  CHECK(lp_value(instance, f3, simple) == about(39.207125));
  CHECK(lp_value(instance, f2, {tree_truck}) == about(39.207125));
  CHECK(lp_value(instance, f3, {}, {CutClass::cutset}) == about(44.03));
  CHECK(lp_value(instance, f3, simple, {CutClass::cutset}) == about(44.03));

  std::vector<NamedRow> rows = every_cutset(instance);
  rows.insert(rows.end(), {{{{"n21", 1}, {"y211", -2}, {"y421", -2}, {"y641", -2}}, -4},
                           {{{"n42", 1}, {"y421", -2}, {"y641", -2}}, -2},
                           {{{"n42", 1}, {"n43", 1}, {"n45", 1}, {"y641", -2}}},
                           {{{"n42", 1}, {"w421", -1 / 0.8}}},
                           {{{"n21", 1}, {"w211", -2 / 1.9}}},
                           {{{"n65", 1}, {"w651", -1 / 0.8}, {"w653", -1 / 0.7}}},
                           {{{"n45", 1}, {"w451", -1 / 1.3}, {"w453", -1 / 0.7}}},
                           {{{"n43", 1}, {"w431", -1 / 1.3}, {"w433", -1 / 0.7}}},
                           {{{"n21", 1}, {"n31", 1}, {"y211", -1}, {"y311", -1}}, 1},
                           {{{"n43", 1}, {"y431", -1}, {"y433", -1}}},
                           {{{"n21", 1}, {"n42", -1}}}});
  CHECK(f3_value_with(instance, {f3, simple}, rows) == about(50.34875));
  CHECK(lp_value(instance, f3, Selection<Strengthening>::all(), Selection<CutClass>::all()) >= 50.34875);
  require_optimum(instance, "51.17");
  CHECK(minimal_plans(Network(instance)).size() == 36);
}

TEST_CASE("the instance of appendix B has its corrected values") {
  const Instance instance = instance_of_appendix_b();
  CHECK(lp_value(instance, f3) == about(3.45));
  CHECK(lp_value(instance, f3, {most_flow, no_dead_end, no_loose_start, origin_exit, least_flow}) ==
        about(3.45));
  CHECK(lp_value(instance, f3, simple) == about(4.25));
  const std::vector<NamedRow> b12{{{{"n13", 1}}, 1}, {{{"n34", 1}}, 1}, {{{"n12", 1}, {"n13", 1}}, 2}};
  CHECK(f3_value_with(instance, {f3, Selection<Strengthening>{}}, b12) == about(4.25));
  CHECK(lp_value(instance, f3, {}, {CutClass::cutset}) == about(4.5));
  CHECK(lp_value(instance, f3, simple, {CutClass::cutset}) == about(4.5));
  const std::vector<NamedRow> b13_and_b14{{{{"n13", 1}, {"y134", -1}}, 1},
                                          {{{"n24", 1}, {"y124", -1}, {"y244", -1}}}};
  CHECK(f3_value_with(instance, {f3, simple}, b13_and_b14) == about(5));
  CHECK(lp_value(instance, f3, simple, {CutClass::wheat_stalk}) == about(5));
  require_optimum(instance, "5");
}

TEST_CASE("the networks on which the printed inequalities fail keep their optima") {
  require_optimum(parse("arc 1 2 1\ncommodity 1 2 .6\n"), "1");
  require_optimum(parse("arc 1 2 1\ncommodity 1 2 1\n"), "1");
  require_optimum(parse("arc 1 3 1\narc 2 3 1\ncommodity 1 3 .6\ncommodity 2 3 .6\n"), "2");
  require_optimum(parse("arc 1 2 1\narc 2 3 1\narc 1 3 1\ncommodity 1 3 .5\n"), "1");
  require_optimum(
      parse("arc 1 3 1\narc 2 3 1\narc 3 4 1\ncommodity 1 3 .6\ncommodity 2 3 .6\ncommodity 2 4 .4\n"), "3");
  require_optimum(parse("arc 1 2 1\narc 2 3 1 2\ncommodity 1 3 2\n"), "3");
  require_optimum(
      parse(
          "arc 1 2 1\narc 2 1 1\narc 1 3 1\narc 2 3 1\ncommodity 1 3 .6\ncommodity 2 3 .6\nforbid 1 3 1 3\n"),
      "3");
}

TEST_CASE("F2 is the strongest formulation, and F1 with the rows (4.14) its equal") {
  int above_f3 = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = parse(random_network(random, {7, 22, 2, 8, seed % 2 == 0, false, true}));
    const double strongest = lp_value(instance, f2, {shipment_truck});
    if (strongest == infinity) continue;
    REQUIRE(lp_value(instance, f1, {shipment_truck}) <= strongest + lp_noise);
    REQUIRE(lp_value(instance, f1, {shipment_truck}, {CutClass::one_exit}) == about(strongest));
    REQUIRE(lp_value(instance, paths, {shipment_truck}, {CutClass::one_exit}) == about(strongest));
    const double lead = lp_value(instance, f2, {tree_truck}) - lp_value(instance, f3, {tree_truck});
    REQUIRE(lead >= -lp_noise);
    REQUIRE(lp_value(instance, f2) >= lp_value(instance, f3) - lp_noise);
    above_f3 += static_cast<int>(lead > lp_noise);
  }
  CHECK(above_f3 > 10);
}

// With one destination and one truck for all its freight, (4.25) puts the costs on the tree's arcs.
TEST_CASE("the tree-only model with every d-cut is as strong as the path-tree model") {
  int raised = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance drawn = parse(random_network(random, {8, 24, 1, 5}));
    std::string text;
    for (const Lane& lane : drawn.lanes())
      text += fmt::format("arc {} {} {} 9\n", lane.from, lane.to, lane.cost.to_string());
    for (const Shipment& each : drawn.shipments())
      text += fmt::format("commodity {} {} 1\n", each.origin, each.destination);
    const Instance instance = parse(text);
    const double path_tree = lp_value(instance, f2, {tree_truck});
    if (path_tree == infinity) continue;
    REQUIRE(lp_value(instance, f3, {tree_truck}, {CutClass::d_cut}) == about(path_tree));
    raised += static_cast<int>(lp_value(instance, f3, {tree_truck}) < path_tree - lp_noise);
  }
  CHECK(raised > 10);
}

// Each commodity has a dear arc of its own, or else one free exit at the hub. Appendix B.1 has this shape.
TEST_CASE("F1 is strictly weaker than F2 where three commodities want three exits") {
  std::string text;
  for (int k = 1; k <= 3; ++k) {
    text +=
        fmt::format("arc o{0} hub 0\narc hub e{0} 0\narc e{0} d 0\narc o{0} d 1\ncommodity o{0} d 1\n", k);
    text += fmt::format("forbid o{} d hub e{}\nforbid o{} d hub e{}\n", k, k % 3 + 1, k, (k + 1) % 3 + 1);
  }
  const Instance instance = parse(text);
  CHECK(lp_value(instance, f1) == about(1.5));
  CHECK(lp_value(instance, f2) == about(2));
  CHECK(lp_value(instance, f1, {}, {CutClass::one_exit}) == about(2));
}

TEST_CASE("each class of cuts raises a bound") {
  for (const auto& choice : cut_classes) {
    CAPTURE(choice.name);
    const Formulation formulation = choice.fits(f3) ? f3 : paths;
    const Selection<Strengthening> strengthen = Selection<Strengthening>::all();
    // A partition has to add to the cut-sets that it is made of.
    Selection<CutClass> before;
    if (choice.kind == CutClass::partition) before.add(CutClass::cutset);
    Selection<CutClass> after = before;
    after.add(choice.kind);
    int raised = 0;
    for (std::uint64_t seed = 0; seed < 200 && raised < 2; ++seed) {
      Random random(seed);
      const Instance instance = parse(random_network(random, {7, 18, 3, 10}));
      const double plain = lp_value(instance, formulation, strengthen, before);
      raised += static_cast<int>(lp_value(instance, formulation, strengthen, after) > plain + 1e-3);
    }
    CHECK(raised == 2);
  }
}

}  // namespace
}  // namespace sheaf::network::test
