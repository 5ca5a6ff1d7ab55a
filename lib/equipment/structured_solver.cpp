// The methods `auto` and `flow`: independent parts, each by flows if they are exact and else by a Search.
#include <algorithm>
#include <deque>

#include "sheaf/equipment/interchangeable.hpp"
#include "sheaf/equipment/solver.hpp"
#include "sheaf/equipment/two_types.hpp"

namespace sheaf::equipment {
namespace {

void log_scores(const Run& run, std::string_view event, Score score, Score bound) {
  const bool is_first_stage = bound.imbalance < score.imbalance;
  run.log(event, {{"stage", is_first_stage ? "imbalance" : "changes"},
                  {"objective", is_first_stage ? score.imbalance : score.changes},
                  {"bound", is_first_stage ? bound.imbalance : bound.changes}});
}

// The searches of all parts take their rounds in turn, so that a hard part cannot starve the others.
class PartSearches {
public:
  PartSearches(const Problem& problem, const Amounts& start, bool start_is_least)
      : option_count_(problem.options.size()),
        parts_(independent_parts(problem)),
        score_(problem.settled),
        bound_(problem.settled) {
    for (const Subproblem& part : parts_) {
      const Amounts own = part.take(start);
      const Score known{start_is_least ? part.problem.score(own).imbalance : 0, 0};
      count(searches_.emplace_back(part.problem, own, Goal{}, known), 1);
    }
  }

  bool have_two_types() const {
    return std::ranges::all_of(parts_,
                               [](const Subproblem& part) { return part.problem.types().size() == 2; });
  }

  bool are_done(double gap) const {
    return std::ranges::all_of(searches_, [&](const Search& search) { return search.is_done(gap); });
  }

  bool ran_out_of_memory() const { return std::ranges::any_of(searches_, &Search::ran_out_of_memory); }

  void make_round(Run& run) {
    const Score before = score_;
    for (Search& search : searches_) {
      if (run.interrupted()) break;
      if (search.is_done(run.limits().gap)) continue;
      count(search, -1);
      search.make_round(run);
      count(search, 1);
    }
    log_scores(run, score_ < before ? "incumbent" : "progress", score_, bound_);
  }

  Score score() const { return score_; }
  Score bound() const { return bound_; }
  std::int64_t nodes() const { return nodes_; }

  Amounts amounts() const {
    Amounts all(option_count_);
    for (std::size_t i = 0; i < parts_.size(); ++i) parts_[i].add_to(all, searches_[i].amounts());
    return all;
  }

private:
  void count(const Search& search, int sign) {
    score_.imbalance += sign * search.score().imbalance;
    score_.changes += sign * search.score().changes;
    bound_.imbalance += sign * search.bound().imbalance;
    bound_.changes += sign * search.bound().changes;
    nodes_ += sign * search.nodes();
  }

  std::size_t option_count_;
  std::vector<Subproblem> parts_;
  std::deque<Search> searches_;
  Score score_;
  Score bound_;
  std::int64_t nodes_ = 0;
};

// The same loads, each of which may take only its own type and the most common few of the others.
Instance with_fewer_options(const Instance& instance, std::size_t options_per_lane) {
  std::vector<Count> loads(instance.types.size());
  for (const Lane& lane : instance.lanes) loads[lane.type] += lane.count;
  std::vector<std::vector<int>> common;
  for (int set = 0; set < instance.type_sets.size(); ++set) {
    std::vector<int> types(instance.type_sets[set].begin(), instance.type_sets[set].end());
    std::ranges::stable_sort(types, {}, [&](int type) { return -loads[type]; });
    common.emplace_back(types.begin(), types.begin() + std::min(types.size(), options_per_lane - 1));
  }
  Instance narrow{instance.facilities, instance.types, {}, instance.lanes};
  for (Lane& lane : narrow.lanes) {
    std::vector<int> types = common[lane.allowed];
    if (std::ranges::find(types, lane.type) == types.end()) types.push_back(lane.type);
    std::ranges::sort(types);
    lane.allowed = narrow.type_sets.size();
    narrow.type_sets.push_back(types);
  }
  return narrow;
}

class StructuredSolver final : public Solver {
public:
  StructuredSolver(const Instance& instance, bool flows_only)
      : instance_(instance), flows_only_(flows_only) {}

  Answer least_imbalance(std::optional<Count> enough, Run& run) override {
    if (Expansion::size_of(instance_) > most_options(run)) return without_all_options(run);
    const Expansion expansion(instance_);
    const bool interchangeable =
        is_fully_interchangeable(instance_) && expansion.problem().types().size() > 2;
    const Plan start = interchangeable ? balance_interchangeable(instance_, run) : Plan();
    PartSearches searches(expansion.problem(), expansion.amounts(start), interchangeable);
    if (flows_only_ && !interchangeable && !searches.have_two_types()) {
      throw UnsuitableMethod(
          "flows need loads that choose between two types, or basic types that are all interchangeable");
    }
    const Stop stop = make_rounds(searches, enough, run);
    add_nodes(searches.nodes());
    return {expansion.plan(searches.amounts()), searches.score(), searches.bound(), stop};
  }

  Answer fewest_changes(const Goal& goal, const Plan& start, Run& run) override {
    if (Expansion::size_of(instance_) > most_options(run))
      return {start, score_of(instance_, start), {}, Stop::memory};
    const Expansion expansion(instance_);
    const Problem& problem = expansion.problem();
    if (has_two_basic_types(instance_, problem)) {
      const std::optional<Amounts> amounts = TwoTypeNetwork(problem).fewest_changes(goal.limit.value(), run);
      if (!amounts) return {start, score_of(instance_, start), {}, run.interruption().value_or(Stop::signal)};
      return {expansion.plan(*amounts), problem.score(*amounts), {0, problem.score(*amounts).changes}};
    }
    if (flows_only_) throw UnsuitableMethod("under a limit on the imbalance, flows need two basic types");
    Search search(problem, expansion.amounts(start), goal);
    std::optional<Stop> stop;
    while (!search.is_done(run.limits().gap)) {
      stop = search.ran_out_of_memory() ? Stop::memory
                                        : limit_reached(run, search.rounds(), nodes() + search.nodes());
      if (stop) break;
      search.make_round(run);
      run.log(
          "progress",
          {{"stage", "changes"}, {"objective", search.score().changes}, {"bound", search.bound().changes}});
    }
    add_nodes(search.nodes());
    return {expansion.plan(search.amounts()),
            search.score(),
            {0, search.bound().changes},
            stop.value_or(search.is_done() ? Stop::done : Stop::gap)};
  }

private:
  Stop make_rounds(PartSearches& searches, std::optional<Count> enough, Run& run) const {
    for (int rounds = 0; !searches.are_done(run.limits().gap); ++rounds) {
      if (enough && (searches.score().imbalance <= *enough || searches.bound().imbalance > *enough))
        return Stop::done;
      if (const std::optional<Stop> stop = limit_reached(run, rounds, nodes() + searches.nodes()))
        return *stop;
      if (searches.ran_out_of_memory()) return Stop::memory;
      if (flows_only_ && rounds == 1) return Stop::done;
      searches.make_round(run);
    }
    return searches.are_done(0) ? Stop::done : Stop::gap;
  }

  // Bounds on a narrower instance would prove nothing.
  Answer without_all_options(Run& run) const {
    constexpr std::size_t options_per_lane = 8;
    Answer answer{.stop = Stop::memory};
    if (is_fully_interchangeable(instance_)) {
      answer.plan = balance_interchangeable(instance_, run);
    } else if (const std::size_t fitting = most_options(run) / instance_.lanes.size(); fitting >= 2) {
      const Instance narrow = with_fewer_options(instance_, std::min(fitting, options_per_lane));
      const Expansion expansion(narrow);
      PartSearches searches(expansion.problem(), expansion.amounts({}), false);
      Run silent = run.nested(0);
      searches.make_round(silent);
      answer.plan = expansion.plan(searches.amounts());
    }
    answer.score = score_of(instance_, answer.plan);
    return answer;
  }

  const Instance& instance_;
  bool flows_only_;
};

}  // namespace

std::unique_ptr<Solver> make_structured_solver(const Instance& instance, bool flows_only) {
  return std::make_unique<StructuredSolver>(instance, flows_only);
}

}  // namespace sheaf::equipment
