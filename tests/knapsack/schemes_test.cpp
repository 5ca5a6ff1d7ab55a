// The LP engine, and the claims of Yang (2020), chapter 2.
#include <numeric>

#include "knapsack/instances.hpp"
#include "sheaf/branching/score.hpp"
#include "sheaf/knapsack/set_engine.hpp"

namespace sheaf::knapsack::testing {
namespace {

BigProblem big_form(const Instance& instance) {
  BigProblem big = std::visit([](const auto& problem) { return widened(problem); }, standard_form(instance));
  sort_by_efficiency(big.items);
  return big;
}

// The root relaxation. Sets are given by positions in the order of efficiency, and profits are exact.
class Root {
public:
  explicit Root(const Instance& instance) : model_(big_form(instance)), engine_(model_) {
    engine_.solve({});
    point.assign(engine_.values().begin(), engine_.values().end());
    fractional = static_cast<int>(std::ranges::find_if_not(point, is_integral) - point.begin());
  }

  int size() const { return model_.problem().size(); }
  const Item<mpz_class>& item(int j) const { return model_.problem().items[j]; }

  // -1 if the child is infeasible.
  mpq_class child(const std::vector<int>& set, Side side, std::vector<double>* values = nullptr) {
    double sum = 0;
    for (const int j : set) sum += point[j];
    const std::shared_ptr<const LpState> state = engine_.save();
    const bool feasible =
        engine_.impose({set, std::floor(sum), side}) && engine_.solve({}) == LpStatus::optimal;
    if (values != nullptr) values->assign(engine_.values().begin(), engine_.values().end());
    mpq_class profit = feasible ? engine_.exact_optimum().value() : -1;
    engine_.restore(*state);
    return profit;
  }

  mpq_class bound_after(const std::vector<int>& set) {
    return std::max(child(set, Side::down), child(set, Side::up));
  }

  std::vector<double> point;
  int fractional = 0;  // size() if there is none

private:
  SearchModel model_;
  SetEngine engine_;
};

std::vector<int> random_set(Random& random, int count) {
  std::vector<int> set(count);
  std::iota(set.begin(), set.end(), 0);
  random.shuffle(set);
  set.resize(random.chance(0.2) ? random.between(1, count) : random.between(1, std::min(count, 4)));
  return set;
}

// Dives by random branches, with both engines. Returns how many relaxations were compared.
int compare_dive(LpEngine& engine, LpEngine& oracle, double scale, Random& random) {
  int compared = 0;
  while (compared < 25) {
    const LpStatus status = engine.solve({});
    REQUIRE(status == oracle.solve({}));
    ++compared;
    if (status != LpStatus::optimal) break;
    REQUIRE(engine.objective() / scale == Approx(oracle.objective()).epsilon(1e-7).margin(1e-7));
    REQUIRE(engine.bound() <= engine.objective());
    REQUIRE(engine.bound() / scale == Approx(oracle.objective()).epsilon(1e-7).margin(1e-7));
    const std::vector<int> set = random_set(random, static_cast<int>(engine.values().size()));
    double sum = 0;
    for (const int j : set) sum += engine.values()[j];
    const Side side = random.chance(0.5) ? Side::up : Side::down;
    const SetRestriction restriction{set, side == Side::up ? std::floor(sum) : std::ceil(sum) - 1, side};
    const LpStatus probed = engine.probe(restriction, {}).status;
    REQUIRE(probed == oracle.probe(restriction, {}).status);
    if (probed != LpStatus::optimal && random.chance(0.9)) continue;
    if (!engine.impose(restriction)) break;
    REQUIRE(oracle.impose(restriction));
  }
  return compared;
}

TEST_CASE("the engine agrees with GLPK, in doubles and in rationals") {
  std::array<std::int64_t, 2> takeovers{};
  std::array<std::int64_t, 2> compared{};
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const BigProblem problem =
        big_form(random_instance(random, static_cast<Kind>(seed % kind_count), random.between(12, 80), 200));
    const SearchModel plain(problem);
    BigProblem scaled = problem;
    const unsigned shift = seed % 2 == 0 ? 0 : 80;
    for (Item<mpz_class>& item : scaled.items) item.profit <<= shift;
    const SearchModel model(scaled);
    SetEngine engine(model);
    compared.at(seed % 2) += compare_dive(engine, *make_engine(plain.model(), EngineChoice::glpk),
                                          std::ldexp(1, static_cast<int>(shift)), random);
    takeovers.at(seed % 2) += engine.takeovers();
  }
  CHECK(takeovers[0] < compared[0] / 4);
  CHECK(takeovers[1] > compared[1]);
}

TEST_CASE("the exact running totals hold at every column") {
  for (const int count : {15, 16, 17, 48}) {
    BigProblem problem;
    for (int j = 0; j < count; ++j) problem.items.push_back({j + 1, 2, j});
    const ExactItems items(problem);
    for (int j = 0; j <= count; ++j) {
      REQUIRE(items.profit_before(j) == j * (j + 1) / 2);
      REQUIRE(items.weight_before(j) == 2 * j);
    }
  }
}

TEST_CASE("the engine refuses a row that is not on a set") {
  const SearchModel model(big_form(parse("2 3\n1 2\n1 2\n")));
  SetEngine engine(model);
  CHECK_THROWS_AS(engine.add_row(std::make_shared<Row>(Row{{{0, 2}, {1, 1}}, -infinity, 2}), RowKind::cut),
                  std::invalid_argument);
}

TEST_CASE("Chvatal's instances take at most 3 or 7 nodes") {
  for (int n = 4; n <= 200; ++n) {
    CAPTURE(n);
    // Corollary 2.1.2 and Proposition 2.1.1.
    std::vector<int> optimal(n / 2);
    std::iota(optimal.begin(), optimal.end(), n % 2 == 1 ? (n + 1) / 2 : n / 2 - 1);
    const Instance instance = chvatal_instance(n);
    const Result result = checked(instance, with_scheme(Scheme::chvatal));
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.items == optimal);
    REQUIRE(result.nodes <= (n % 2 == 1 ? 3 : 7));
    if (n < 70 || n % 25 == 0) REQUIRE(checked(instance).items == optimal);
  }
  CHECK(checked(chvatal_instance(12), with_scheme(Scheme::b0)).nodes > 1000);
}

TEST_CASE("the examples of section 2.2 give their bounds") {
  // Profits are in tenths.
  Root first(parse("3 5.7\n9 3\n4.2 2\n1 1\n"));
  CHECK(first.child({2}, Side::down) == 132);
  CHECK(first.bound_after({2}) == mpq_class(1357, 10));
  CHECK(first.bound_after({1, 2}) == 133);

  Root second(parse("4 5.2\n16 4\n9 3\n4 2\n1.1 1\n"));
  CHECK(second.bound_after({1}) == 184);
  CHECK(second.bound_after({0, 1}) == 184);
  CHECK(second.bound_after({1, 2}) == 178);
  CHECK(second.bound_after({0, 1, 2}) == 171);
  CHECK(second.child({0, 1, 2}, Side::up) == 144);
}

TEST_CASE("Proposition 2.2.1: the last item gains only from the one that is fractional on its up side") {
  int gains = 0;
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Instance instance = random_instance(random, Kind::uncorrelated, random.between(3, 9), 100);
    instance.capacity =
        total(instance.weights, Selection(instance.size(), 1)) - Decimal(random.between(1, 20));
    if (instance.capacity.sign() <= 0) continue;
    Root root(instance);
    const int last = root.size() - 1;
    if (root.fractional != last) continue;
    std::vector<double> up;
    root.child({last}, Side::up, &up);
    for (int k = 0; k < last; ++k) {
      if (root.bound_after({k, last}) >= root.bound_after({last})) continue;
      REQUIRE_FALSE(is_integral(up[k]));
      ++gains;
    }
  }
  CHECK(gains > 20);
}

TEST_CASE("Proposition 2.2.2: under its conditions the next item is the best partner") {
  int cases = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance =
        random_instance(random, static_cast<Kind>(seed % 2), random.between(5, 12), 100);
    INFO(write_knapsack(instance));
    Root root(instance);
    const int i = root.fractional;
    if (i == 0 || i + 2 >= root.size() || root.item(i + 1).weight < root.item(i).weight) continue;
    if (root.item(i + 1).profit * root.item(i + 2).weight ==
        root.item(i + 2).profit * root.item(i + 1).weight)
      continue;
    if (root.child({i}, Side::down) <= root.child({i}, Side::up)) continue;
    ++cases;
    const mpq_class bound = root.bound_after({i, i + 1});
    REQUIRE(bound < root.bound_after({i}));
    for (int k = 0; k < root.size(); ++k) {
      if (k != i) REQUIRE(bound <= root.bound_after({i, k}));
    }
  }
  CHECK(cases > 50);
}

// Holds each choice of B1 or B3 against probing every set that the scheme's definition names.
class ExhaustiveAudit final : public BranchingRule {
public:
  ExhaustiveAudit(const SchemeOptions& options, SetEngine& engine)
      : options_(options), engine_(engine), rule_(make_scheme_rule(options, engine)) {}

  Branch choose(Node& node) override {
    Branch chosen = rule_->choose(node);
    const double reached = score(node, chosen.columns);
    if (options_.scheme == Scheme::b1) {
      REQUIRE(chosen.columns.size() <= 2);
      for (const int j : node.fractional) REQUIRE(best_extension(node, {j}) <= reached + 1e-6);
    } else {
      REQUIRE(best_extension(node, chosen.columns) <= reached + 1e-6);
    }
    return chosen;
  }

private:
  double score(const Node& node, const std::vector<int>& set) {
    const Branch branch = branch_on(node, set);
    const auto gain = [&](Side side) {
      SetEngine::Look look;
      engine_.look(branch.side(side), node.run, look);
      return std::max(look.gain, 1e-6 * engine_.profit_unit());
    };
    return options_.score == Score::max ? std::min(gain(Side::down), gain(Side::up))
                                        : std::sqrt(gain(Side::down) * gain(Side::up));
  }

  double best_extension(const Node& node, const std::vector<int>& base) {
    double sum = 0;
    for (const int j : base) sum += node.values[j];
    double best = score(node, base);
    for (int j = 0; j < node.model.column_count(); ++j) {
      const double with = sum + node.values[j];
      if (std::ranges::count(base, j) > 0 || std::abs(with - std::rint(with)) < 1e-3) continue;
      std::vector<int> set = base;
      set.push_back(j);
      best = std::max(best, score(node, set));
    }
    return best;
  }

  SchemeOptions options_;
  SetEngine& engine_;
  std::unique_ptr<BranchingRule> rule_;
};

TEST_CASE("B1 and B3 spare only probes that could not win") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const SearchModel model(big_form(random_instance(random, static_cast<Kind>(seed % 3), 40, 1000)));
    SetEngine engine(model);
    const SchemeOptions options{seed % 2 == 0 ? Scheme::b1 : Scheme::b3,
                                seed % 4 < 2 ? Score::max : Score::product};
    Plugins plugins{std::make_unique<ExhaustiveAudit>(options, engine)};
    Incumbent incumbent(model.model());
    Run run({.nodes = 40});
    branch_and_cut(model.model(), engine, incumbent, plugins, {.reduced_cost_fixing = false}, run);
  }
}

TEST_CASE("on uncorrelated instances B1, B2 and B3 need fewer nodes than B0") {
  const auto nodes = [](Scheme scheme) {
    std::int64_t sum = 0;
    for (int seed = 0; seed < 20; ++seed) {
      Random random(seed);
      const Instance instance = random_instance(random, Kind::uncorrelated, 200, 1000);
      const Result result = checked(instance, with_scheme(scheme));
      REQUIRE(result.objective == checked(instance).objective);
      sum += result.nodes;
    }
    return sum;
  };
  const std::int64_t single = nodes(Scheme::b0);
  CHECK(nodes(Scheme::b1) < single);
  CHECK(nodes(Scheme::b2) < single);
  CHECK(nodes(Scheme::b3) < nodes(Scheme::b1));
}

TEST_CASE("B4 keeps to its limits") {
  Random random(1);
  std::vector<int> depths;
  std::array<std::size_t, 2> largest{};  // down to the limit, and below it
  Options options{.scheme = {Scheme::b4, Score::max, 3, 4}};
  options.on_node = [&](const TreeNode& node) {
    depths.push_back(node.parent < 0 ? 0 : depths[node.parent] + 1);
    std::size_t& size = largest.at(node.parent >= 0 && depths[node.parent] > 4 ? 1 : 0);
    size = std::max(size, node.items.size());
  };
  checked(random_instance(random, Kind::weak, 200, 1000), options);
  CHECK(largest == std::array<std::size_t, 2>{3, 1});
}

}  // namespace
}  // namespace sheaf::knapsack::testing
