// Memory runs out, or a signal comes, at moments all through a solve.
#include <catch2/catch.hpp>

#include "faults/tripwire.hpp"
#include "sheaf/core/model_check.hpp"
#include "sheaf/core/set_check.hpp"
#include "sheaf/cover/solve.hpp"
#include "sheaf/equipment/solve.hpp"
#include "sheaf/formats/equipment/read.hpp"
#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/sets/read.hpp"
#include "sheaf/knapsack/solve.hpp"
#include "sheaf/mip/solve.hpp"
#include "sheaf/network/check.hpp"
#include "sheaf/network/solve.hpp"
#include "sheaf/pack/solve.hpp"
#include "support/seeds.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// In the minimising sense.
struct Claim {
  Status status = Status::unknown;
  double objective = infinity;
  double bound = -infinity;
  bool is_sound = true;  // the solution is one, and worth the objective
};

template <class Result>
Claim claim_of(const Result& result, double sign, bool is_sound) {
  return {result.status, result.objective ? sign * result.objective->to_double() : infinity,
          result.bound ? sign * result.bound->to_double() : -infinity, !result.objective || is_sound};
}

struct Attempt {
  std::optional<Claim> claim{};  // none after std::bad_alloc
  std::int64_t allocations = 0;
  bool had_solution = false;
};

template <class Solve, class Judge>
Attempt attempt(const Solve& solve, const Judge& judge, int threads, Fault fault, std::int64_t moment) {
  Attempt outcome;
  std::optional<std::invoke_result_t<Solve, Run&>> result;
  try {
    const Tripwire wire(fault, moment);
    Run run({.interrupt = &wire.flag(), .threads = threads}, 0,
            [&](const LogEvent& event) { outcome.had_solution |= event.name == "incumbent"; });
    result = solve(run);
    outcome.allocations = wire.allocations();
  } catch (const std::bad_alloc&) {
    return outcome;
  }
  outcome.claim = judge(*result);
  return outcome;
}

void require_true_claim(const Claim& claim, double optimum) {
  const double noise = 1e-7 * magnitude(optimum);
  REQUIRE(claim.is_sound);
  REQUIRE(claim.objective >= optimum - noise);
  REQUIRE(claim.bound <= optimum + noise);
  REQUIRE(claim.status != Status::infeasible);
  REQUIRE(claim.status != Status::unbounded);
  REQUIRE((claim.status != Status::optimal || claim.objective <= optimum + noise));
}

template <class Solve, class Judge>
void disturb_everywhere(const Solve& solve, const Judge& judge, int threads = 1) {
  const Attempt calm = attempt(solve, judge, threads, Fault::memory, -1);
  REQUIRE(calm.claim.value().status == Status::optimal);
  const std::int64_t moments = scaled_down(60);
  for (const Fault fault : {Fault::memory, Fault::signal}) {
    int unproven = 0;
    for (std::int64_t step = 0; step < moments; ++step) {
      // Closer together at the start, where the phases are short.
      const std::int64_t moment = step + (calm.allocations - moments) * step * step / (moments * moments);
      CAPTURE(fault, moment, calm.allocations);
      const Attempt disturbed = attempt(solve, judge, threads, fault, moment);
      REQUIRE((fault == Fault::memory || disturbed.claim));
      if (disturbed.had_solution) CHECK(disturbed.claim.value_or(Claim()).objective < infinity);
      if (!disturbed.claim) continue;
      require_true_claim(*disturbed.claim, calm.claim.value().objective);
      unproven += disturbed.claim->status == Status::optimal ? 0 : 1;
    }
    CHECK(unproven > 0);
  }
}

Text printed_by(const std::string& command) {
  return {.content = run(command).out, .file = command};
}

auto judge_of_sets(const SetSystem& system, SetProblem problem) {
  return [&system, problem](const auto& result) {
    return claim_of(result, problem == SetProblem::cover ? 1 : -1,
                    !find_violation(system, problem, result.columns) &&
                        result.objective == total_cost(system, result.columns));
  };
}

TEST_CASE("A covering survives a fault at any moment", "[threads]") {
  const SetSystem system = read_orlib(printed_by("sheaf-gen cover 90 200 --max-cost 5"));
  const EngineChoice engine = GENERATE(EngineChoice::automatic, EngineChoice::glpk, EngineChoice::sparse);
  const cover::Options options{.engine = engine, .plain = engine == EngineChoice::sparse};
  disturb_everywhere([&](Run& run) { return cover::solve(system, options, run); },
                     judge_of_sets(system, SetProblem::cover), GENERATE(1, 2));
}

TEST_CASE("A packing survives a fault at any moment") {
  const SetSystem system = read_orlib(printed_by("sheaf-gen pack 40 150"));
  const pack::Options options{.branching = {.rule = GENERATE(Rule::automatic, Rule::pseudocost)}};
  disturb_everywhere([&](Run& run) { return pack::solve(system, options, run); },
                     judge_of_sets(system, SetProblem::pack));
}

TEST_CASE("A knapsack survives a fault at any moment") {
  const knapsack::Instance instance = read_knapsack(printed_by("sheaf-gen knapsack strong 40 100000"));
  const knapsack::Options options{
      .scheme = {GENERATE(knapsack::Scheme::automatic, knapsack::Scheme::chvatal)}};
  disturb_everywhere([&](Run& run) { return knapsack::solve(instance, options, run); },
                     [&](const knapsack::Result& result) {
                       const knapsack::Selection chosen =
                           knapsack::selection_of(result.items, instance.size());
                       return claim_of(result, -1,
                                       !find_violation(instance, chosen) &&
                                           result.objective == knapsack::total(instance.profits, chosen));
                     });
}

TEST_CASE("A general model survives a fault at any moment") {
  const Model model =
      read_lp(printed_by("sheaf-gen network 7 2 2 | sndp-cuts --formulation f3 --write-model -"));
  disturb_everywhere(
      [&](Run& run) { return mip::solve(model, {}, run); },
      [&](const mip::Result& result) {
        return Claim{result.status, result.objective.value_or(infinity), result.bound.value_or(-infinity),
                     !result.objective || (!find_violation(model, result.solution) &&
                                           result.objective == model.objective(result.solution))};
      });
}

TEST_CASE("A network survives a fault at any moment", "[threads]") {
  const network::Instance instance = read_plain_network(printed_by("sheaf-gen network 8 3 3"));
  disturb_everywhere([&](Run& run) { return network::solve(instance, {}, run); },
                     [&](const network::Result& result) {
                       return claim_of(result, 1,
                                       !network::find_fault(instance, result.plan) &&
                                           result.objective == network::total_cost(instance, result.plan));
                     },
                     GENERATE(1, 2));
}

TEST_CASE("A load plan survives a fault at any moment") {
  const equipment::Instance instance =
      equipment::read_loads(printed_by("sheaf-gen loads 12 200 5"), {}).instance;
  const auto in_order = [](equipment::Score score) {
    return static_cast<double>(1000 * score.imbalance + score.changes);
  };
  const equipment::Options options{.method =
                                       GENERATE(equipment::Method::automatic, equipment::Method::two_stage)};
  disturb_everywhere([&](Run& run) { return equipment::solve(instance, options, run); },
                     [&](const equipment::Result& result) {
                       return Claim{result.status, in_order(result.score), in_order(result.bound),
                                    !find_violation(instance, result.plan) &&
                                        result.score == score_of(instance, result.plan)};
                     });
}

}  // namespace
}  // namespace sheaf::test
