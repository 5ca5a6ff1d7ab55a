// Lifted cover cuts (Gu, Nemhauser and Savelsbergh, 1998): items that overfill a knapsack cannot all be
// taken.
//
// The cover's items at 1 are first held there. Then come, each with the best coefficient that is valid, the
// other positive items, the held ones, and the items at 0. A table of the least weight that reaches each
// value of the cut's left side makes every step exact.
#include "sheaf/cuts/binary_knapsack.hpp"
#include "sheaf/cuts/separators.hpp"

namespace sheaf {
namespace {

struct CoverItem {
  Literal literal;
  double weight = 0;
  double value = 0;
};

// An inequality that is valid for a knapsack of the items added so far, with the room that is left for them.
class Lifting {
public:
  Lifting(std::span<const CoverItem> cover, double room) : room_(room) {
    for (const CoverItem& item : cover) add(item, 1);
    limit_ = most_within(room);
  }

  bool fits(const CoverItem& item) const { return item.weight <= room_; }

  void lift_up(const CoverItem& item) {
    add(item, fits(item) ? limit_ - most_within(room_ - item.weight) : limit_);
  }

  // Releases an item that was held at 1.
  void lift_down(const CoverItem& item) {
    room_ += item.weight;
    const int coefficient = std::max(0, most_within(room_) - limit_);
    limit_ += coefficient;
    add(item, coefficient);
  }

  bool is_too_large() const {
    constexpr std::size_t longest_table = 5000;
    return least_weight_.size() > longest_table;
  }

  // After this no item may be released, and the table need not reach beyond the limit.
  void stop_growing() { longest_ = limit_ + 1; }

  double violation() const { return left_side_ - limit_; }

  Row take_cut() {
    cut_.upper += limit_;
    return std::move(cut_);
  }

private:
  int most_within(double room) const {
    const auto beyond = std::upper_bound(least_weight_.begin(), least_weight_.end(), room);
    return std::min(longest_, static_cast<int>(beyond - least_weight_.begin())) - 1;
  }

  void add(const CoverItem& item, int coefficient) {
    if (coefficient <= 0) return;
    item.literal.add_to(cut_, coefficient);
    left_side_ += coefficient * item.value;
    const int size = std::min(longest_, static_cast<int>(least_weight_.size()) + coefficient);
    least_weight_.resize(size, infinity);
    for (int value = size - 1; value > 0; --value) {
      least_weight_[value] =
          std::min(least_weight_[value], least_weight_[std::max(0, value - coefficient)] + item.weight);
    }
  }

  std::vector<double> least_weight_{0};
  Row cut_{.terms = {}, .upper = 0};
  double room_;
  double left_side_ = 0;
  int limit_ = 0;
  int longest_ = std::numeric_limits<int>::max();
};

struct CoverParts {
  std::vector<CoverItem> held;
  std::vector<CoverItem> cover;
  std::vector<CoverItem> others;
  double room = 0;  // beside the held items
};

// Takes items in the given order until they overfill the knapsack, then drops those that it can spare.
std::optional<CoverParts> find_cover(std::span<const CoverItem> items, double capacity) {
  CoverParts parts{{}, {}, {}, capacity};
  double excess = -capacity;
  std::size_t taken = 0;
  while (taken < items.size() && excess <= 0) excess += items[taken++].weight;
  if (excess <= 0) return std::nullopt;
  parts.others.assign(items.begin() + static_cast<std::ptrdiff_t>(taken), items.end());
  while (taken-- > 0) {
    const CoverItem& item = items[taken];
    if (item.value > 1 - tolerance::integrality && !parts.cover.empty()) {
      parts.held.push_back(item);
      parts.room -= item.weight;
    } else if (item.weight < excess) {
      excess -= item.weight;
      parts.others.push_back(item);
    } else {
      parts.cover.push_back(item);
    }
  }
  if (parts.cover.empty() || parts.room < 0) return std::nullopt;
  std::stable_sort(parts.others.begin(), parts.others.end(), [](const CoverItem& a, const CoverItem& b) {
    return std::pair{a.value, a.weight} > std::pair{b.value, b.weight};
  });
  return parts;
}

std::optional<Row> lift_cover(CoverParts parts) {
  Lifting lifting(parts.cover, parts.room);
  std::vector<CoverItem> last;
  for (const CoverItem& item : parts.others) {
    if (item.value <= tolerance::integrality) {
      last.push_back(item);
      continue;
    }
    for (; !lifting.fits(item) && !parts.held.empty(); parts.held.pop_back()) {
      lifting.lift_down(parts.held.back());
      if (lifting.is_too_large()) return std::nullopt;
    }
    lifting.lift_up(item);
    if (lifting.is_too_large()) return std::nullopt;
  }
  if (lifting.violation() <= tolerance::feasibility) return std::nullopt;
  for (const CoverItem& item : parts.held) {
    lifting.lift_down(item);
    if (lifting.is_too_large()) return std::nullopt;
  }
  lifting.stop_growing();
  for (const CoverItem& item : last) lifting.lift_up(item);
  return lifting.take_cut();
}

class LiftedCoverSeparator final : public Separator {
public:
  explicit LiftedCoverSeparator(const Model& model) : model_(model), bounds_(model) {
    for (int i = 0; i < model.row_count(); ++i) {
      const std::span<const Term> terms = model.row(i).terms;
      const auto differs = [&](const Term& term) {
        return std::abs(term.coefficient) != std::abs(terms[0].coefficient);
      };
      if (std::any_of(terms.begin(), terms.end(), differs)) rows_.push_back(i);
    }
  }

  std::string_view name() const override { return "cover"; }

  void separate(Node& node, CutSink& cuts) override {
    bounds_.follow(node);
    for (const int i : rows_) {
      for (const double sign : {1, -1}) {
        if (const auto knapsack = relax_to_knapsack(model_, model_.row(i), sign, bounds_))
          separate_knapsack(*knapsack, node.values, cuts);
      }
    }
  }

private:
  static void separate_knapsack(const BinaryKnapsack& knapsack, std::span<const double> point,
                                CutSink& cuts) {
    std::vector<CoverItem> items;
    items.reserve(knapsack.items.size());
    for (const auto& [literal, weight] : knapsack.items)
      items.push_back({literal, weight, literal.value(point)});
    if (std::all_of(items.begin(), items.end(),
                    [](const CoverItem& item) { return is_integral(item.value); }))
      return;
    for (const bool by_weight : {false, true}) {
      const auto rank = [&](const CoverItem& item) {
        return std::tuple{item.value <= tolerance::integrality,
                          (1 - item.value) / (by_weight ? item.weight : 1), -item.weight};
      };
      std::stable_sort(items.begin(), items.end(),
                       [&](const CoverItem& a, const CoverItem& b) { return rank(a) < rank(b); });
      std::optional<CoverParts> parts = find_cover(items, knapsack.capacity);
      if (!parts) continue;
      if (std::optional<Row> cut = lift_cover(std::move(*parts))) cuts.add(std::move(*cut));
    }
  }

  const Model& model_;
  ColumnBounds bounds_;
  std::vector<int> rows_;  // those with unequal weights: the others have no cover that the LP violates
};

}  // namespace

std::unique_ptr<Separator> make_lifted_cover_separator(const Model& model) {
  return std::make_unique<LiftedCoverSeparator>(model);
}

}  // namespace sheaf
