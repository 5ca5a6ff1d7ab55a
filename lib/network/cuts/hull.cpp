#include "sheaf/network/cuts/hull.hpp"

#include <numeric>

#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {
namespace {

// Minimises the trucks of a mixture whose amounts are at least the target. The last row says that the
// weights sum to 1.
class Mixture {
public:
  Mixture(std::span<const double> target, const Loading& everything)
      : size_(target.size() + 1),
        inverse_(size_ * size_),
        weights_(size_, 1),
        prices_(size_),
        direction_(size_),
        trucks_(everything.trucks) {
    for (std::size_t row = 0; row < target.size(); ++row) {
      inverse_[row * size_ + row] = -1;
      inverse_[row * size_ + size_ - 1] = everything.amounts[row];
      weights_[row] = std::max(0.0, everything.amounts[row] - target[row]);
    }
    inverse_.back() = 1;
    prices_.back() = everything.trucks;
  }

  double trucks() const { return trucks_; }
  std::span<const double> slopes() const { return {prices_.data(), size_ - 1}; }

  // Each returns whether the column improves the mixture.
  bool enter_surplus() {
    const auto row = static_cast<std::size_t>(std::ranges::min_element(slopes()) - slopes().begin());
    if (prices_[row] > -tolerance::zero) return false;
    for (std::size_t i = 0; i < size_; ++i) direction_[i] = -inverse_[i * size_ + row];
    return pivot(prices_[row]);
  }

  bool enter(const Loading& loading) {
    const auto times_column = [&](const double* row) {
      return std::inner_product(loading.amounts.begin(), loading.amounts.end(), row, row[size_ - 1]);
    };
    const double reduced_cost = loading.trucks - times_column(prices_.data());
    if (reduced_cost > -tolerance::zero) return false;
    for (std::size_t i = 0; i < size_; ++i) direction_[i] = times_column(&inverse_[i * size_]);
    return pivot(reduced_cost);
  }

private:
  bool pivot(double reduced_cost) {
    std::size_t leaving = size_;
    double least = infinity;
    for (std::size_t i = 0; i < size_; ++i) {
      if (direction_[i] <= tolerance::optimality) continue;
      const double reach = (weights_[i] + tolerance::zero) / direction_[i];  // ties go to the larger pivot
      if (reach >= least) continue;
      leaving = i;
      least = reach;
    }
    if (leaving == size_) return false;
    const double step = weights_[leaving] / direction_[leaving];
    double* pivot_row = &inverse_[leaving * size_];
    for (std::size_t j = 0; j < size_; ++j) {
      pivot_row[j] /= direction_[leaving];
      prices_[j] += reduced_cost * pivot_row[j];
    }
    for (std::size_t i = 0; i < size_; ++i) {
      if (i == leaving || direction_[i] == 0) continue;
      weights_[i] = std::max(0.0, weights_[i] - step * direction_[i]);
      for (std::size_t j = 0; j < size_; ++j) inverse_[i * size_ + j] -= direction_[i] * pivot_row[j];
    }
    weights_[leaving] = step;
    trucks_ += step * reduced_cost;
    return true;
  }

  std::size_t size_;
  std::vector<double> inverse_;
  std::vector<double> weights_;
  std::vector<double> prices_;
  std::vector<double> direction_;
  double trucks_;
};

}  // namespace

std::optional<std::vector<double>> separating_slopes(std::span<const double> target, double trucks,
                                                     const Loading& everything, const LoadingOracle& oracle) {
  double to_beat = trucks + least_violation;
  if (target.empty())
    return everything.trucks > to_beat ? std::optional(std::vector<double>{}) : std::nullopt;
  Mixture mixture(target, everything);
  std::optional<std::vector<double>> best;
  std::vector<double> slopes(target.size());
  Loading loading = everything;
  for (std::size_t pivots = 30 * (target.size() + 1); pivots > 0; --pivots) {
    if (mixture.trucks() <= to_beat + tolerance::zero) break;
    if (mixture.enter_surplus()) continue;
    std::ranges::transform(mixture.slopes(), slopes.begin(),
                           [](double slope) { return slope > tolerance::zero ? slope : 0; });
    const double needed =
        std::inner_product(slopes.begin(), slopes.end(), target.begin(), -oracle(slopes, loading));
    if (needed > to_beat) {
      to_beat = needed;
      best = slopes;
    }
    if (!mixture.enter(loading)) break;
  }
  return best;
}

}  // namespace sheaf::network
