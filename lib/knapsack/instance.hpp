// The 0-1 knapsack problem: choose items of the greatest total profit whose total weight is within the
// capacity. The numbers are exact, and may have any length and either sign.
#pragma once
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "sheaf/core/decimal.hpp"
#include "sheaf/core/model.hpp"

namespace sheaf::knapsack {

struct Instance {
  DecimalVector profits{};
  DecimalVector weights{};  // as many as profits
  Decimal capacity{};

  int size() const { return profits.size(); }
};

// For each item, 1 if it is chosen and 0 if not.
using Selection = std::vector<std::uint8_t>;

// Throws std::out_of_range for an item that is not among the `count`.
Selection selection_of(std::span<const int> items, int count);

// Solutions are checked with these two, which share nothing with the solvers: the sum of the chosen entries,
// and a sentence on how they break the capacity, if they do.
Decimal total(const DecimalVector& entries, const Selection& selection);
std::optional<std::string> find_violation(const Instance& instance, const Selection& selection);

// The instance as a MIP, each number rounded to the nearest double.
// Throws std::invalid_argument if one lies beyond their range.
Model to_model(const Instance& instance);

}  // namespace sheaf::knapsack
