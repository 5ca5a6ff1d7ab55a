#include "sheaf/knapsack/record.hpp"

namespace sheaf::knapsack {

Record::Record(const Origin& origin, mpz_class bound, int places, const Run& run, KnapsackWatch watch)
    : value_(origin.offset),
      bound_(std::move(bound)),
      selection_(origin.base),
      places_(places),
      run_(run),
      watch_(std::move(watch)) {}

bool Record::keep(const mpz_class& value, const Selection& selection) {
  if (value <= value_) return false;
  value_ = value;
  selection_ = selection;
  return true;
}

void Record::limit(const mpz_class& bound) {
  if (bound < bound_) bound_ = std::max(bound, value_);
}

std::optional<Stop> Record::reason_to_stop() const {
  if (closed()) return Stop::done;
  if (const double gap = run_.limits().gap; gap > 0) {
    const mpz_class scale = std::max<mpz_class>(abs(value_), abs(bound_));
    if (fraction(bound_ - value_, scale).get_d() <= gap) return Stop::gap;
  }
  return run_.interruption();
}

void Record::log(std::string_view event, std::vector<LogField> fields) const {
  if (!run_.logging()) return;
  fields.insert(fields.begin(), {{"objective", in_units(value_)}, {"bound", in_units(bound_)}});
  run_.log(event, std::move(fields));
}

}  // namespace sheaf::knapsack
