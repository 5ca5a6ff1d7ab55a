#include "sheaf/formats/knapsack/write.hpp"

#include <fmt/format.h>

#include <iterator>

namespace sheaf {
namespace {

std::string entry_text(const DecimalVector& entries, int index) {
  return entries.is_small() && entries.places() == 0 ? std::to_string(entries.small()[index])
                                                     : entries[index].to_string();
}

}  // namespace

std::string write_knapsack(const knapsack::Instance& instance) {
  std::string text = fmt::format("{} {}\n", instance.size(), instance.capacity.to_string());
  for (int item = 0; item < instance.size(); ++item) {
    fmt::format_to(std::back_inserter(text), "{} {}\n", entry_text(instance.profits, item),
                   entry_text(instance.weights, item));
  }
  return text;
}

}  // namespace sheaf
