#include "sheaf/equipment/summary.hpp"

#include <algorithm>
#include <cstdlib>
#include <queue>

namespace sheaf::equipment {
namespace {

void add_empty_moves(std::span<const Balance> of_one_type, std::vector<EmptyMove>& moves) {
  std::priority_queue<std::pair<Count, int>> surpluses;
  std::priority_queue<std::pair<Count, int>> shortages;
  for (const Balance& balance : of_one_type) {
    (balance.net_outflow < 0 ? surpluses : shortages)
        .emplace(std::abs(balance.net_outflow), balance.facility);
  }
  while (!surpluses.empty()) {
    const auto [spare, from] = surpluses.top();
    const auto [needed, to] = shortages.top();
    surpluses.pop();
    shortages.pop();
    moves.push_back({from, to, of_one_type[0].type, std::min(spare, needed)});
    if (spare > needed) surpluses.emplace(spare - needed, from);
    if (needed > spare) shortages.emplace(needed - spare, to);
  }
}

void add_imbalance(const std::vector<Balance>& all, Count BeforeAndAfter::*moment, Summary& summary) {
  for (const Balance& balance : all) {
    summary.types[balance.type].imbalance.*moment += std::abs(balance.net_outflow);
    summary.facilities[balance.facility].imbalance.*moment += std::abs(balance.net_outflow);
  }
}

}  // namespace

Summary summarize(const Instance& instance, const Plan& plan) {
  Summary summary;
  for (int type = 0; type < std::ssize(instance.types); ++type) summary.types.push_back({type});
  for (int facility = 0; facility < std::ssize(instance.facilities); ++facility)
    summary.facilities.push_back({facility});
  for (const Lane& lane : instance.lanes) {
    summary.types[lane.type].loads.before += lane.count;
    summary.types[lane.type].loads.after += lane.count;
  }
  for (const Change& change : plan) {
    summary.types[instance.lanes[change.lane].type].loads.after -= change.count;
    summary.types[change.type].loads.after += change.count;
  }
  const std::vector<Balance> left = balances(instance, plan);
  add_imbalance(balances(instance, {}), &BeforeAndAfter::before, summary);
  add_imbalance(left, &BeforeAndAfter::after, summary);
  std::erase_if(summary.facilities,
                [](const FacilitySummary& row) { return row.imbalance.before + row.imbalance.after == 0; });
  std::ranges::stable_sort(summary.facilities, {}, [](const FacilitySummary& row) {
    return std::pair(-row.imbalance.after, -row.imbalance.before);
  });
  for (auto first = left.begin(); first != left.end();) {
    const auto end =
        std::find_if(first, left.end(), [&](const Balance& next) { return next.type != first->type; });
    add_empty_moves({first, end}, summary.empty_moves);
    first = end;
  }
  return summary;
}

}  // namespace sheaf::equipment
