#include "sheaf/formats/equipment/assignment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "sheaf/formats/result/solution.hpp"
#include "sheaf/formats/text/names.hpp"

namespace sheaf::equipment {
namespace {

// The loads of each lane that no row has taken yet, its current type first.
class Stock {
public:
  Stock(const Instance& instance, Plan plan) {
    std::ranges::sort(plan);
    auto change = plan.begin();
    for (int lane = 0; lane < std::ssize(instance.lanes); ++lane) {
      first_.push_back(shares_.size());
      shares_.push_back({instance.lanes[lane].type, instance.lanes[lane].count});
      for (; change != plan.end() && change->lane == lane; ++change) {
        shares_.push_back({change->type, change->count});
        shares_[first_.back()].loads -= change->count;
      }
    }
    first_.push_back(shares_.size());
  }

  // From the first type with enough, unless one has exactly as many.
  std::optional<int> take_whole(const LoadRow& row) {
    const std::span<Share> shares = of(row.lane);
    auto found = row.count > 1 ? std::ranges::find(shares, row.count, &Share::loads) : shares.end();
    if (found == shares.end())
      found = std::ranges::find_if(shares, [&](const Share& share) { return share.loads >= row.count; });
    if (found == shares.end()) return std::nullopt;
    found->loads -= row.count;
    return found->type;
  }

  void take_in_pieces(const LoadRow& row, Assignment& assignment) {
    Count needed = row.count;
    for (Share& share : of(row.lane)) {
      const Count taken = std::min(needed, share.loads);
      if (taken > 0) assignment.append({share.type, taken});
      share.loads -= taken;
      needed -= taken;
    }
  }

private:
  std::span<Share> of(int lane) {
    return std::span(shares_).subspan(first_[lane], first_[lane + 1] - first_[lane]);
  }

  std::vector<Share> shares_;
  std::vector<std::size_t> first_;
};

class PlanReader {
public:
  explicit PlanReader(const Instance& instance) : instance_(instance) {
    for (const Type& type : instance.types) types_.insert(type.name);
  }

  void add(const LoadRow& row, const Value& entry) {
    if (entry.is_null() != (row.lane == LoadRow::skipped))
      fail(row, entry.is_null() ? "has no type" : "is incomplete, but has a type");
    if (entry.is_null()) return;
    const auto* const shares = entry.as<Value::Object>();
    if (shares == nullptr) return add_share(row, entry.word(), row.count);
    Count total = 0;
    for (const auto& [type, written] : *shares) {
      const std::optional<Decimal> loads = written.number();
      if (!loads || loads->places() > 0 || loads->sign() < 0 || loads->digits() > row.count) {
        fail(row, fmt::format("cannot have {} loads of {}", excerpt(written.word()), excerpt(type)));
      }
      total += loads->digits().get_si();
      add_share(row, type, loads->digits().get_si());
    }
    if (total != row.count) fail(row, fmt::format("has {} loads, but {} are assigned", row.count, total));
  }

  Plan plan;

private:
  void add_share(const LoadRow& row, std::string_view name, Count loads) {
    const Lane& lane = instance_.lanes[row.lane];
    const std::optional<int> type = types_.find(name);
    if (!type || !std::ranges::binary_search(instance_.allowed(lane), *type))
      fail(row, "may not take " + excerpt(name));
    if (*type != lane.type && loads > 0) plan.push_back({row.lane, *type, loads});
  }

  [[noreturn]] static void fail(const LoadRow& row, std::string_view fault) {
    throw SolutionError(fmt::format("the row on line {} {}", row.line, fault));
  }

  const Instance& instance_;
  Names types_;
};

}  // namespace

// Large rows choose first, since small ones fit anywhere.
Assignment assign_rows(const LoadTable& table, const Plan& plan) {
  std::vector<std::size_t> order(table.rows.size());
  std::iota(order.begin(), order.end(), 0);
  const auto size_key = [&](std::size_t row) {
    return table.rows[row].lane == LoadRow::skipped ? -1 : -table.rows[row].count;
  };
  if (!std::ranges::is_sorted(order, {}, size_key)) std::ranges::stable_sort(order, {}, size_key);
  Stock stock(table.instance, plan);
  std::vector<std::optional<int>> whole(table.rows.size());
  for (const std::size_t row : order) {
    if (table.rows[row].lane != LoadRow::skipped) whole[row] = stock.take_whole(table.rows[row]);
  }
  Assignment assignment;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    if (whole[row]) {
      assignment.append({*whole[row], table.rows[row].count});
    } else if (table.rows[row].lane != LoadRow::skipped) {
      stock.take_in_pieces(table.rows[row], assignment);
    }
    assignment.close_list();
  }
  return assignment;
}

Value to_value(const Instance& instance, const Assignment& assignment) {
  Value::Array rows(assignment.size());
  for (int row = 0; row < assignment.size(); ++row) {
    const std::span<const Share> shares = assignment[row];
    if (shares.size() == 1) rows[row] = instance.types[shares[0].type].name;
    if (shares.size() <= 1) continue;
    Value::Object split;
    for (const Share& share : shares) split.push_back({instance.types[share.type].name, share.loads});
    rows[row] = std::move(split);
  }
  return rows;
}

Plan plan_from_value(const LoadTable& table, const Value& assigned) {
  const auto* const entries = assigned.as<Value::Array>();
  if (entries == nullptr) throw SolutionError("there is no list `assigned`");
  if (entries->size() != table.rows.size()) {
    throw SolutionError(
        fmt::format("the table has {} rows, but {} are assigned", table.rows.size(), entries->size()));
  }
  PlanReader reader(table.instance);
  for (std::size_t row = 0; row < entries->size(); ++row) reader.add(table.rows[row], (*entries)[row]);
  return std::move(reader.plan);
}

}  // namespace sheaf::equipment
