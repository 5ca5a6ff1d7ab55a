#include "sheaf/knapsack/solve.hpp"

#include <stdexcept>

#include "sheaf/knapsack/dynamic.hpp"
#include "sheaf/knapsack/reduction.hpp"
#include "sheaf/knapsack/search.hpp"
#include "sheaf/knapsack/search_model.hpp"

namespace sheaf::knapsack {
namespace {

// The break solution, and whatever else fits, roughly by efficiency.
template <class Integer>
void offer_greedy(Problem<Integer>& problem, Record& record) {
  const Relaxation<Integer> relaxation(problem.items, problem.capacity);
  record.limit(problem.origin.value_of(relaxation.bound()));
  Selection selection = problem.origin.base;
  Integer room = problem.capacity;
  Integer profit = 0;
  for (const Item<Integer>& item : problem.items) {
    if (item.weight > room) continue;
    room -= item.weight;
    profit += item.profit;
    selection[item.index] ^= 1U;
  }
  record.offer(problem.origin.value_of(profit), selection);
}

template <class Integer>
Stop branch_and_bound(Problem<Integer> problem, const Options& options, Record& record, Run& run) {
  SearchPlan plan{.rule = options.scheme, .on_node = options.on_node};
  if (options.scheme.scheme == Scheme::automatic) {
    plan = {options.branching, options.engine, NodeOrder::plunging, true};
    if (!options.plain) {
      offer_greedy(problem, record);
      fix_by_reduced_cost(problem, {}, from_big<Integer>(problem.origin.profit_to_beat(record.value())));
      record.check_problem(problem, "reduced-cost fixing");
      if (problem.capacity < 0) record.close();
      if (record.closed()) {
        record.count_nodes(1);
        return Stop::done;
      }
      divide_out_factors(problem);
    }
  }
  sort_by_efficiency(problem.items);
  const std::optional<Stop> interruption = run.interruption();
  const Stop stop = interruption ? *interruption : search(widened(problem), plan, record, run);
  // A search without heuristics may be stopped long before its first solution.
  if (!record.closed()) offer_greedy(problem, record);
  return stop;
}

void offer_start(const Instance& instance, const std::vector<int>& items, Record& record) {
  const Selection selection = selection_of(items, instance.size());
  if (find_violation(instance, selection)) return;
  record.offer(total(instance.profits, selection).scaled_to(record.places()), selection);
}

std::vector<int> chosen_items(const Selection& selection) {
  std::vector<int> items(selection.size() + 1);
  std::size_t count = 0;
  for (std::size_t item = 0; item < selection.size(); ++item) {
    items[count] = static_cast<int>(item);
    count += selection[item];
  }
  items.resize(count);
  return items;
}

KnapsackWatch watch_for(const Instance& instance, const Witness& witness) {
  if (!witness) return {};
  const Decimal value = total(instance.profits, selection_of(witness.chosen(), instance.size()));
  return {witness, value.scaled_to(instance.profits.places())};
}

template <class Integer>
Result solve_problem(Problem<Integer> problem, const Instance& instance, const Options& options, Run& run) {
  if (problem.capacity < 0) return {};
  Integer all_profits = 0;
  for (const Item<Integer>& item : problem.items) all_profits += item.profit;
  Record record(problem.origin, problem.origin.value_of(all_profits), instance.profits.places(), run,
                watch_for(instance, options.witness));
  record.check_problem(problem, "the standard form");
  if (!options.start.empty()) offer_start(instance, options.start, record);

  const bool searches = options.scheme.scheme != Scheme::automatic ||
                        options.branching.rule != Rule::automatic ||
                        options.engine != EngineChoice::automatic || options.plain;
  Stop stop = Stop::done;
  try {
    stop = searches ? branch_and_bound(std::move(problem), options, record, run)
                    : solve_dynamically(std::move(problem), options.state_bytes, record, run);
  } catch (const std::bad_alloc&) {
    stop = Stop::memory;
  }
  record.check_bound("the search");
  return {record.closed() ? Status::optimal : Status::feasible,
          record.closed() ? Stop::done : stop,
          Decimal(record.value(), record.places()),
          Decimal(std::max(record.bound(), record.value()), record.places()),
          record.nodes(),
          chosen_items(record.selection())};
}

}  // namespace

Result solve(const Instance& instance, const Options& options, Run& run) {
  if (instance.profits.size() != instance.weights.size()) {
    throw std::invalid_argument("a knapsack needs as many weights as profits");
  }
  return std::visit([&](auto problem) { return solve_problem(std::move(problem), instance, options, run); },
                    standard_form(instance));
}

}  // namespace sheaf::knapsack
