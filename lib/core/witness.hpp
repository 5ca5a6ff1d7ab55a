// A known solution that is followed through a solve, to find the first step that rules it out although no
// solution as good is in hand. Copies share their fate, so the caller reads it from the one it passed in.
// It is for one thread and an undivided search.
#pragma once
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sheaf {

class Witness {
public:
  // Follows nothing.
  Witness() = default;

  // A value for each column.
  explicit Witness(std::vector<double> point);

  // Whether it is still being followed.
  explicit operator bool() const { return fate_ && !fate_->is_settled; }

  const std::vector<double>& point() const { return point_; }

  // The columns that are not 0.
  std::vector<int> chosen() const;

  // The same solution in the columns of a derived problem.
  Witness as(std::vector<double> point) const;

  // Only the first of these two counts.
  void lose(std::string_view step, std::string_view how) const;
  void retire() const;

  // For a solution of this value, where less is better: retires it if the best one is as good, and otherwise
  // blames the step for a bound that excludes it.
  template <class Number>
  void compare(const Number& value, const Number& best, const Number& bound, std::string_view step) const {
    if (best <= value) retire();
    if (bound > value) lose(step, "the proven bound excludes it");
  }

  // The step that ruled it out, and how.
  std::optional<std::string> loss() const { return fate_ ? fate_->loss : std::nullopt; }

private:
  struct Fate {
    bool is_settled = false;
    std::optional<std::string> loss{};
  };

  std::vector<double> point_;
  std::shared_ptr<Fate> fate_;
};

// 1 for each chosen one of `count` columns, and 0 for the others.
std::vector<double> indicator_of(std::span<const int> chosen, int count);

}  // namespace sheaf
