// Knapsack problems: the random classes of Pisinger (2005), "Where are the hard knapsack problems?", the one
// of Yang (2020), section 3.3.4, and the instances of Chvátal (1980) from section 2.1.
#include <fmt/core.h>

#include <array>
#include <bit>

#include "family.hpp"
#include "sheaf/formats/knapsack/write.hpp"
#include "sheaf/knapsack/integers.hpp"

namespace sheaf::tools {
namespace {

enum class ItemKind { uncorrelated, weak, strong, inverse_strong, subset_sum, spanner, gsb };
using ItemKinds = std::vector<std::pair<std::string, ItemKind>>;

ItemKinds correlation_kinds() {
  return {{"uncorrelated", ItemKind::uncorrelated}, {"weak", ItemKind::weak}, {"strong", ItemKind::strong}};
}

ItemKinds item_kinds() {
  ItemKinds kinds = correlation_kinds();
  kinds.insert(kinds.end(), {{"inverse-strong", ItemKind::inverse_strong},
                             {"subset-sum", ItemKind::subset_sum},
                             {"spanner", ItemKind::spanner},
                             {"gsb", ItemKind::gsb}});
  return kinds;
}

struct DrawnItem {
  std::int64_t profit = 0;
  std::int64_t weight = 0;
};

DrawnItem draw_item(Random& random, ItemKind kind, std::int64_t range) {
  const auto size = random.between<std::int64_t>(1, range);
  const std::int64_t tenth = range / 10;
  switch (kind) {
    case ItemKind::weak:
      return {std::max<std::int64_t>(1, size + random.between(-tenth, tenth)), size};
    case ItemKind::strong:
      return {size + tenth, size};
    case ItemKind::inverse_strong:
      return {size, size + tenth};
    case ItemKind::subset_sum:
      return {size, size};
    default:
      return {random.between<std::int64_t>(1, range), size};
  }
}

std::string knapsack_text(const knapsack::Instance& instance) {
  return "# problem knapsack\n" + write_knapsack(instance);
}

class KnapsackFamily final : public Family {
public:
  void add_options(Options& options) override {
    options.choice("kind", "KIND", kind_, item_kinds(), "How profits relate to weights");
    options.integer("items", "N", items_, 1, 50'000'000, "The number of items");
    options.integer("range", "R", range_, 1, 1'000'000'000'000'000'000,
                    "Weights are uniform from 1 to R (default 1000; for gsb, 10 for each item)");
    options.real("fill", "FRACTION", fill_, 0, 1,
                 "The capacity as a share of all weights (default random from 0.1 to 0.9; for gsb, 0.2)");
    options.choice("spanner-kind", "KIND", spanner_kind_, correlation_kinds(),
                   "The kind of the two items of which a spanner's are multiples");
  }

  std::vector<std::string> operands() const override { return {"kind", "items", "range"}; }

  std::string label() const override {
    const ItemKinds kinds = item_kinds();
    return fmt::format("{}-{}-{}", std::ranges::find(kinds, kind_, &ItemKinds::value_type::second)->first,
                       items_, range());
  }

  std::string generate(Random& random) const override {
    knapsack::Instance instance;
    knapsack::Int128 all_weights = 0;
    std::int64_t heaviest = 0;
    for (const DrawnItem& item : kind_ == ItemKind::spanner ? draw_multiples(random) : draw_items(random)) {
      instance.profits.push_back(item.profit);
      instance.weights.push_back(item.weight);
      all_weights += item.weight;
      heaviest = std::max(heaviest, item.weight);
    }
    instance.capacity = Decimal(capacity(random, knapsack::to_big(all_weights), heaviest));
    return knapsack_text(instance);
  }

private:
  std::int64_t range() const {
    if (range_ > 0) return range_;
    return kind_ == ItemKind::gsb ? std::int64_t{10} * items_ : 1000;
  }

  std::vector<DrawnItem> draw_items(Random& random) const {
    std::vector<DrawnItem> items(items_);
    for (DrawnItem& item : items) item = draw_item(random, kind_, range());
    return items;
  }

  // Pisinger's span(2, 10).
  std::vector<DrawnItem> draw_multiples(Random& random) const {
    constexpr int largest_multiple = 10;
    const auto shrink = [](std::int64_t value) {
      return (2 * value + largest_multiple - 1) / largest_multiple;
    };
    const std::array spanning{draw_item(random, spanner_kind_, range()),
                              draw_item(random, spanner_kind_, range())};
    std::vector<DrawnItem> items(items_);
    for (DrawnItem& item : items) {
      const DrawnItem& base = spanning.at(random.below(spanning.size()));
      const int multiple = random.between(1, largest_multiple);
      item = {multiple * shrink(base.profit), multiple * shrink(base.weight)};
    }
    return items;
  }

  mpz_class capacity(Random& random, const mpz_class& all_weights, std::int64_t heaviest) const {
    if (fill_ >= 0) {
      const Decimal share = Decimal::from_double(fill_);
      return all_weights * share.digits() / power_of_ten(share.places());
    }
    if (kind_ == ItemKind::gsb) return all_weights / 5;
    return std::max<mpz_class>(heaviest, all_weights * random.between(10, 90) / 101);
  }

  ItemKind kind_ = ItemKind::uncorrelated;
  ItemKind spanner_kind_ = ItemKind::strong;
  int items_ = 100;
  std::int64_t range_ = 0;
  double fill_ = -1;
};

class ChvatalFamily final : public Family {
public:
  void add_options(Options& options) override {
    options.integer("items", "N", items_, 1, 10'000, "The number of items");
  }

  std::vector<std::string> operands() const override { return {"items"}; }
  std::string label() const override { return fmt::format("chvatal-{}", items_); }

  std::string generate(Random& /*random*/) const override {
    const auto count = static_cast<unsigned>(items_);
    const unsigned k = std::bit_width(2 * count) - 1;
    knapsack::Instance instance;
    mpz_class all_weights;
    for (unsigned j = 1; j <= count; ++j) {
      const mpz_class weight = (mpz_class(1) << (k + count + 1)) + (mpz_class(1) << (k + j)) + 1;
      instance.profits.push_back(Decimal(weight));
      instance.weights.push_back(Decimal(weight));
      all_weights += weight;
    }
    instance.capacity = Decimal(all_weights / 2);
    return knapsack_text(instance);
  }

private:
  int items_ = 20;
};

}  // namespace

std::unique_ptr<Family> make_knapsack_family() {
  return std::make_unique<KnapsackFamily>();
}

std::unique_ptr<Family> make_chvatal_family() {
  return std::make_unique<ChvatalFamily>();
}

}  // namespace sheaf::tools
