#include "sheaf/knapsack/set_engine.hpp"

#include <stdexcept>

namespace sheaf::knapsack {
namespace {

constexpr double rounding = std::numeric_limits<double>::epsilon();

// A fraction is shown at least this far from an integer, so that the search sees it as one.
constexpr double least_fraction = 2 * tolerance::integrality;

struct SavedNode final : LpState {
  std::vector<int> zeros;
  std::vector<int> ones;
  std::vector<std::shared_ptr<const Row>> sets;
  WarmStart start;

  std::size_t bytes() const override {
    const std::size_t newest_row = sets.empty() ? 0 : sets.back()->terms.size() * sizeof(Term);
    return sizeof(*this) + (zeros.capacity() + ones.capacity() + 2 * start.basic.size()) * sizeof(int) +
           sets.size() * sizeof(std::shared_ptr<const Row>) + newest_row;
  }
};

int bits_of_largest(const BigProblem& problem, mpz_class Item<mpz_class>::*field) {
  int bits = 0;
  for (const Item<mpz_class>& item : problem.items) bits = std::max(bits, bit_length(item.*field));
  return bits;
}

// The first column that does not fit beside all before it.
int break_column(const BigProblem& problem) {
  mpz_class room = problem.capacity;
  int column = 0;
  for (; column < problem.size() && problem.items[column].weight <= room; ++column)
    room -= problem.items[column].weight;
  return column;
}

mpz_class greedy_profit(const BigProblem& problem) {
  mpz_class profit;
  mpz_class room = problem.capacity;
  for (const Item<mpz_class>& item : problem.items) {
    if (item.weight > room) continue;
    room -= item.weight;
    profit += item.profit;
  }
  return profit;
}

double shown_value(double value) {
  return is_integral(value) ? std::abs(std::rint(value)) : value;
}

double shown_value(const mpq_class& value) {
  return value.get_den() == 1 ? value.get_d() : std::clamp(value.get_d(), least_fraction, 1 - least_fraction);
}

}  // namespace

SetEngine::SetEngine(const SearchModel& model)
    : model_(model),
      profit_shift_(bits_of_largest(model.problem(), &Item<mpz_class>::profit)),
      weight_shift_(bits_of_largest(model.problem(), &Item<mpz_class>::weight)),
      profit_unit_(scaled_down(1, profit_shift_)),
      offset_(model.model().offset),
      step_(scaled_down(model.problem().origin.unit, model.shift() - profit_shift_)),
      fast_(RoundedItems(model.problem(), profit_shift_, weight_shift_)),
      exact_(ExactItems(model.problem())),
      safe_(fast_, model.is_exact()),
      floor_(greedy_profit(model.problem()) - 1),
      fast_floor_(scaled_down(floor_, profit_shift_)),
      values_(model.problem().size()) {
  node_.lower.assign(values_.size(), 0);
  node_.upper.assign(values_.size(), 1);
  start_.centre = break_column(model.problem());
}

void SetEngine::set_target(const mpz_class& profit) {
  target_ = std::max<mpz_class>(profit, 0);
  fast_target_ = scaled_down(target_, profit_shift_);
  floor_ = std::max<mpz_class>(floor_, target_ - 1);
  fast_floor_ = scaled_down(floor_, profit_shift_);
}

RowView SetEngine::row(int index) const {
  return index == 0 ? model_.model().row(0) : node_.sets[index - 1]->view();
}

bool SetEngine::tighten(int column, double lower, double upper) {
  const double low = std::max(node_.lower[column], std::ceil(lower));
  const double high = std::min(node_.upper[column], std::floor(upper));
  if (low > high) return false;
  if (low == high && node_.is_free(column)) {
    node_.lower[column] = node_.upper[column] = low;
    node_.fixed.push_back(column);
  }
  return true;
}

void SetEngine::add_row(std::shared_ptr<const Row> row, RowKind /*kind*/) {
  const double side = std::isfinite(row->upper) ? row->upper : row->lower;
  if (std::isfinite(row->lower) == std::isfinite(row->upper) || side != std::rint(side) ||
      std::ranges::any_of(row->terms, [](const Term& term) { return term.coefficient != 1; })) {
    throw std::invalid_argument("the knapsack engine takes only rows that limit the size of a set");
  }
  node_.sets.push_back(std::move(row));
}

LpStatus SetEngine::solve(const LpLimits& limits) {
  start_.first = start_.last = start_.centre;
  answer_ = evaluate(start_, limits.run, false);
  if (answer_.status == LpStatus::optimal || answer_.status == LpStatus::cut_off) publish();
  return answer_.status;
}

SetEngine::Answer SetEngine::evaluate(WarmStart& start, const Run* run, bool is_probe) {
  const LpStatus status = fast_.solve(node_, start, run);
  if (status == LpStatus::infeasible && safe_.proves_infeasible()) return {status, -infinity, -infinity};
  if (status == LpStatus::optimal) {
    Answer answer{status, fast_.objective(), safe_.optimum()};
    if (answer.bound < fast_target_) return {LpStatus::cut_off, answer.profit, answer.bound};
    if (std::abs(answer.bound - answer.profit) < profit_unit_ / 16 && doubles_are_clear(is_probe))
      return answer;
  }
  ++takeovers_;
  return evaluate_exactly(start, run);
}

// A node's point that looks integral would end the node, so it is always confirmed.
bool SetEngine::doubles_are_clear(bool is_probe) const {
  bool has_fraction = false;
  for (const double value : fast_.simplex().basic_values()) {
    const double distance = std::abs(value - std::rint(value));
    if (distance <= SmallSimplex<double>::primal_noise) continue;
    if (distance < least_fraction) return false;
    has_fraction = true;
  }
  return has_fraction || is_probe;
}

SetEngine::Answer SetEngine::evaluate_exactly(WarmStart& start, const Run* run) {
  const LpStatus status = exact_.solve(node_, start, run);
  if (status != LpStatus::optimal)
    return {status, -infinity, status == LpStatus::infeasible ? -infinity : infinity};
  mpq_class profit = exact_.objective();
  const double rounded = scaled_profit(profit);
  const double above = rounded * (1 + 2 * rounding) + std::numeric_limits<double>::min();
  return {profit < target_ ? LpStatus::cut_off : status, rounded, above, std::move(profit)};
}

double SetEngine::scaled_profit(const mpq_class& profit) const {
  return mpq_class(profit >> profit_shift_).get_d();
}

std::optional<mpq_class> SetEngine::exact_optimum() {
  trial_ = start_;
  return evaluate_exactly(trial_, nullptr).exact;
}

// Calls visit(column, value) for the columns that the simplex method had for this answer.
template <class Visit>
void SetEngine::for_each_value(const Answer& answer, Visit visit) const {
  const auto walk = [&](const auto& simplex) {
    for (const auto& column : simplex.lp.columns) {
      visit(column.index, column.slot >= 0 ? shown_value(simplex.basic_values()[column.slot])
                                           : static_cast<double>(column.at_one));
    }
  };
  answer.exact ? walk(exact_.simplex()) : walk(fast_.simplex());
}

void SetEngine::publish() {
  std::fill(values_.begin(), values_.begin() + start_.first, 1);
  std::fill(values_.begin() + start_.first, values_.end(), 0);
  for (const int j : node_.fixed) values_[j] = node_.lower[j];
  for_each_value(answer_, [&](int j, double value) { values_[j] = value; });

  duals_.resize(row_count());
  for (int i = 0; i < row_count(); ++i) {
    const double dual = answer_.exact
                            ? scaled_profit(exact_.simplex().duals()[i] << (i == 0 ? weight_shift_ : 0))
                            : fast_.simplex().duals()[i];
    duals_[i] = (row(i).upper < infinity ? -step_ : step_) * dual;
  }
  duals_[0] = std::ldexp(duals_[0], model_.weight_shift() - weight_shift_);
  reduced_costs_.clear();
}

double SetEngine::bound() const {
  if (std::isinf(answer_.bound)) return -answer_.bound;
  const double error = 4 * rounding * (std::abs(offset_) + step_ * std::abs(answer_.bound));
  return in_search_units(answer_.bound) - error - std::numeric_limits<double>::min();
}

// Only a bound from doubles has a margin for the errors in these.
std::span<const double> SetEngine::reduced_costs() const {
  if (!reduced_costs_.empty()) return reduced_costs_;
  reduced_costs_.assign(values_.size(), 0);
  if (answer_.exact || !model_.is_exact()) return reduced_costs_;
  for (int j = 0; j < std::ssize(values_); ++j) reduced_costs_[j] = -model_.model().column(j).cost;
  for (int i = 0; i < std::ssize(duals_); ++i) {
    for (const Term& term : row(i).terms) reduced_costs_[term.index] -= duals_[i] * term.coefficient;
  }
  return reduced_costs_;
}

// The child starts from the node's whole window, so that the columns outside it stay as they are.
SetEngine::Answer SetEngine::evaluate_child(const SetRestriction& restriction, const Run* run) {
  ++probes_;
  const std::size_t fixed = node_.fixed.size();
  const std::size_t sets = node_.sets.size();
  trial_ = start_;
  Answer child = impose(restriction) ? evaluate(trial_, run, true) : Answer{LpStatus::infeasible, -infinity};
  free_columns_beyond(fixed);
  node_.sets.resize(sets);
  return child;
}

Probe SetEngine::probe(const SetRestriction& restriction, const LpLimits& limits) {
  const Answer child = evaluate_child(restriction, limits.run);
  if (child.status == LpStatus::limit) return {child.status, objective()};
  return {child.status, child.status == LpStatus::infeasible ? infinity : in_search_units(child.profit)};
}

void SetEngine::look(const SetRestriction& restriction, const Run& run, Look& look) {
  const Answer child = evaluate_child(restriction, &run);
  const double most = answer_.exact ? scaled_profit(*answer_.exact - floor_) : answer_.profit - fast_floor_;
  look.gain = is_hopeless(child.status) ? most : std::min(most, gain_of(child));
  look.moved.clear();
  if (child.status != LpStatus::optimal || look.gain == most) return;
  for_each_value(child, [&](int j, double value) {
    if (value != values_[j]) look.moved.push_back(j);
  });
}

double SetEngine::gain_of(const Answer& child) const {
  if (child.status != LpStatus::optimal) return 0;
  return answer_.exact && child.exact ? scaled_profit(*answer_.exact - *child.exact)
                                      : answer_.profit - child.profit;
}

double SetEngine::gain_noise() const {
  const double noise = 64 * rounding * fast_.items().total_profit();
  return std::min(noise, profit_unit_ / 1024);
}

void SetEngine::free_columns_beyond(std::size_t count) {
  for (; node_.fixed.size() > count; node_.fixed.pop_back()) {
    node_.lower[node_.fixed.back()] = 0;
    node_.upper[node_.fixed.back()] = 1;
  }
}

std::shared_ptr<const LpState> SetEngine::save() {
  auto saved = std::make_shared<SavedNode>();
  for (const int j : node_.fixed) (node_.lower[j] == 1 ? saved->ones : saved->zeros).push_back(j);
  saved->sets = node_.sets;
  saved->start = start_;
  return saved;
}

void SetEngine::restore(const LpState& state) {
  const auto& saved = dynamic_cast<const SavedNode&>(state);
  free_columns_beyond(0);
  for (const int j : saved.zeros) tighten(j, 0, 0);
  for (const int j : saved.ones) tighten(j, 1, 1);
  node_.sets = saved.sets;
  start_ = saved.start;
}

std::int64_t SetEngine::iterations() const {
  return fast_.simplex().iterations() + exact_.simplex().iterations();
}

}  // namespace sheaf::knapsack
