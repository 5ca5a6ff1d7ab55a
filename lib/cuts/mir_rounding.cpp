#include "sheaf/cuts/mir_rounding.hpp"

namespace sheaf {
namespace {

double rounded_coefficient(double coefficient, double fraction) {
  const double whole = std::floor(coefficient);
  if (coefficient - whole <= fraction) return whole;
  // Measured from above, a tiny negative coefficient keeps its digits, which a row of large terms magnifies.
  return (whole + 1) - ((whole + 1) - coefficient) / (1 - fraction);
}

}  // namespace

void MirRounding::prepare() {
  variable_bounds_.load(form_);
  nearest_.resize(form_.column_count());
  for (int j = 0; j < form_.column_count(); ++j) {
    if (form_[j].integer) continue;
    const auto nearest = [&](bool from_upper) {
      Origin best = simple_origin(j, from_upper);
      for (const VariableBound& bound : variable_bounds_.of(j, from_upper)) {
        const SlackForm::Variable& control = form_[bound.column];
        const double distance =
            best.direction * (form_[j].value - bound.constant - bound.slope * control.value);
        if (control.lower < control.upper && distance <= best.distance + tolerance::zero)
          best = {bound, best.direction, std::max(0.0, distance)};
      }
      return best;
    };
    Nearest& entry = nearest_[j] = {nearest(false), nearest(true)};
    entry.distance = std::min(entry.below.distance, entry.above.distance);
  }
}

MirRounding::Origin MirRounding::simple_origin(int variable, bool from_upper) const {
  const SlackForm::Variable& range = form_[variable];
  if (from_upper) return {{.constant = range.upper}, -1, std::max(0.0, range.upper - range.value)};
  return {{.constant = range.lower}, 1, std::max(0.0, range.value - range.lower)};
}

// Between two equally near bounds, the better is the one that lets the variable drop out of the cut.
MirRounding::Origin MirRounding::origin_of(int variable, double coefficient) const {
  const SlackForm::Variable& range = form_[variable];
  const bool simple = !use_variable_bounds_ || range.integer || variable >= form_.column_count() ||
                      range.lower == range.upper;
  const Origin below = simple ? simple_origin(variable, false) : nearest_[variable].below;
  const Origin above = simple ? simple_origin(variable, true) : nearest_[variable].above;
  if (std::abs(below.distance - above.distance) <= tolerance::zero) return coefficient > 0 ? below : above;
  return below.distance < above.distance ? below : above;
}

void MirRounding::add_part(std::vector<Part>& parts, int variable, double coefficient, const Origin& origin) {
  limit_ -= coefficient * origin.bound.constant;
  size_ += std::abs(coefficient * origin.bound.constant);
  if (origin.bound.slope != 0) sum_.add(origin.bound.column, coefficient * origin.bound.slope);
  if (form_[variable].lower < form_[variable].upper)
    parts.push_back({variable, coefficient * origin.direction, origin});
}

bool MirRounding::measure_from_bounds(const SparseSum& equation, double sign) {
  integers_.clear();
  continuous_.clear();
  sum_.clear(form_.size());
  limit_ = size_ = continuous_value_ = continuous_squares_ = 0;
  for (const int variable : equation.indices()) {
    const double coefficient = sign * equation[variable];
    if (coefficient == 0) continue;
    if (form_[variable].integer) {
      sum_.add(variable, coefficient);
    } else {
      add_part(continuous_, variable, coefficient, origin_of(variable, coefficient));
    }
  }
  for (const int variable : sum_.indices()) {
    if (sum_[variable] != 0)
      add_part(integers_, variable, sum_[variable], origin_of(variable, sum_[variable]));
  }
  const auto is_inner = [](const Part& part) { return part.origin.distance > tolerance::integrality; };
  inner_count_ = std::partition(integers_.begin(), integers_.end(), is_inner) - integers_.begin();
  std::erase_if(continuous_, [](const Part& part) { return part.coefficient > 0; });
  for (const Part& part : continuous_) {
    continuous_value_ += part.coefficient * part.origin.distance;
    continuous_squares_ += part.coefficient * part.coefficient;
  }
  // A free variable has no origin.
  return std::isfinite(size_);
}

void MirRounding::complement(Part& part) {
  const SlackForm::Variable& range = form_[part.variable];
  limit_ -= part.coefficient * (range.upper - range.lower);
  size_ += std::abs(part.coefficient) * (range.upper - range.lower);
  part = {part.variable, -part.coefficient, simple_origin(part.variable, part.origin.direction > 0)};
}

// Columns at their origins are left out of the norm, which makes a trial cheap on a long row.
// Zero for a cut that is not violated, or that rounding errors could make invalid.
double MirRounding::efficacy(double divisor) const {
  constexpr double least_fraction = 0.01;
  constexpr double largest_size = 1e7;
  const double fraction = fractional_part(limit_ / divisor);
  if (fraction < least_fraction || fraction > 1 - least_fraction || size_ > largest_size * divisor) return 0;
  const double stretch = 1 / (divisor * (1 - fraction));
  double excess = stretch * continuous_value_ - std::floor(limit_ / divisor);
  double squares = stretch * stretch * continuous_squares_;
  for (const Part& part : std::span(integers_).first(inner_count_)) {
    const double coefficient = rounded_coefficient(part.coefficient / divisor, fraction);
    excess += coefficient * part.origin.distance;
    squares += coefficient * coefficient;
  }
  return excess > tolerance::feasibility && squares > 0 ? excess / std::sqrt(squares) : 0;
}

std::optional<double> MirRounding::choose_divisor() {
  constexpr std::size_t most_divisors = 8;
  std::vector<double> divisors{1};
  std::vector<Part*> inner;
  double largest = 0;
  for (Part& part : std::span(integers_).first(inner_count_)) {
    const double size = std::abs(part.coefficient);
    if (size < tolerance::feasibility) continue;
    inner.push_back(&part);
    largest = std::max(largest, size);
    if (divisors.size() < most_divisors &&
        std::find(divisors.begin(), divisors.end(), size) == divisors.end())
      divisors.push_back(size);
  }
  if (inner.empty()) return std::nullopt;
  divisors.push_back(largest + 1);

  double best = 0;
  double best_efficacy = 0;
  const auto improves = [&](double divisor) {
    constexpr double least_gain = 1.0001;
    const double reached = efficacy(divisor);
    if (reached <= least_gain * best_efficacy) return false;
    std::tie(best, best_efficacy) = std::pair{divisor, reached};
    return true;
  };
  for (const double divisor : divisors) improves(divisor);
  if (best == 0) return std::nullopt;
  for (const double divisor : {best / 2, best / 4, best / 8}) improves(divisor);
  constexpr std::size_t most_complements = 20;
  inner.resize(std::min(inner.size(), most_complements));
  for (Part* part : inner) {
    if (std::isinf(form_[part->variable].upper - form_[part->variable].lower)) continue;
    const std::tuple before{*part, limit_, size_};
    complement(*part);
    if (!improves(best)) std::tie(*part, limit_, size_) = before;
  }
  return best;
}

std::optional<Row> MirRounding::build_cut(double divisor) {
  const double fraction = fractional_part(limit_ / divisor);
  double limit = std::floor(limit_ / divisor);
  sum_.clear(form_.size());
  const auto add = [&](const Part& part, double coefficient) {
    const double signed_coefficient = coefficient * part.origin.direction;
    sum_.add(part.variable, signed_coefficient);
    sum_.add(part.origin.bound.column, -signed_coefficient * part.origin.bound.slope);
    limit += signed_coefficient * part.origin.bound.constant;
  };
  for (const Part& part : integers_) add(part, rounded_coefficient(part.coefficient / divisor, fraction));
  for (const Part& part : continuous_) add(part, part.coefficient / (divisor * (1 - fraction)));
  return form_.to_cut(sum_, limit);
}

std::optional<Row> MirRounding::round(const SparseSum& equation, double sign, bool use_variable_bounds) {
  use_variable_bounds_ = use_variable_bounds;
  if (!measure_from_bounds(equation, sign)) return std::nullopt;
  const std::optional<double> divisor = choose_divisor();
  return divisor ? build_cut(*divisor) : std::nullopt;
}

}  // namespace sheaf
