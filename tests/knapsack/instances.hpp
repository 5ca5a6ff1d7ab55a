// Seeded knapsacks, and two plain solvers that share nothing with the library's.
#pragma once
#include <bit>
#include <catch2/catch.hpp>

#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/knapsack/write.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/knapsack/solve.hpp"

namespace sheaf::knapsack::testing {

inline Instance parse(const std::string& text) {
  return read_knapsack(text_from(text));
}

inline mpz_class random_bits(Random& random, unsigned bits) {
  mpz_class value;
  for (unsigned have = 0; have < bits; have += 64) value = (value << 64U) + random.next();
  return value >> ((64 - bits % 64) % 64);
}

// Few items, with every oddity: ties, zeros, signs, decimals, and magnitudes around the limits of each type.
inline Instance odd_instance(Random& random) {
  constexpr std::array<unsigned, 14> widths{2, 2, 3, 3, 5, 10, 20, 40, 52, 58, 62, 63, 64, 100};
  constexpr unsigned beyond_doubles = 1100;
  const bool has_signs = random.chance(0.3);
  const auto drawer = [&] {
    const unsigned bits = random.chance(0.01) ? beyond_doubles : widths.at(random.below(widths.size()));
    const bool nearly_equal = random.chance(0.3);
    return [&random, has_signs, bits, nearly_equal] {
      mpz_class value = random_bits(random, bits);
      if (nearly_equal) value = (mpz_class(random.between(1, 2)) << bits) + random.between(-4, 4);
      if (random.chance(0.04)) value = 0;
      return has_signs && random.chance(0.3) ? mpz_class(-value) : value;
    };
  };
  const auto draw_profit = drawer();
  const auto draw_weight = drawer();
  const int relation = random.below(4);
  const int places = random.chance(0.2) ? random.between(1, 3) : 0;
  Instance instance;
  mpz_class some_weights;
  for (int left = random.between(0, 10); left > 0; --left) {
    const mpz_class weight = draw_weight();
    instance.profits.push_back(Decimal(relation < 2 ? draw_profit() : weight + 3 * (relation - 2), places));
    instance.weights.push_back(Decimal(weight, places));
    if (random.chance(0.5)) some_weights += weight;
  }
  const std::array<mpz_class, 8> capacities{0,
                                            draw_weight(),
                                            draw_weight() * 30,
                                            some_weights,
                                            some_weights,
                                            some_weights - 1,
                                            some_weights + 1,
                                            some_weights * 9 / 10};
  instance.capacity =
      Decimal(capacities.at(random.below(capacities.size())) * 10 + (random.chance(0.1) ? 5 : 0), places + 1);
  return instance;
}

enum class Kind { uncorrelated, weak, strong, inverse_strong, subset_sum, even, multiples, ceiling, layered };
inline constexpr int kind_count = 9;

inline std::pair<std::int64_t, std::int64_t> draw_item(Random& random, Kind kind, std::int64_t range) {
  const auto size = random.between<std::int64_t>(1, range);
  switch (kind) {
    case Kind::uncorrelated:
      return {random.between<std::int64_t>(1, range), size};
    case Kind::weak:
      return {std::max<std::int64_t>(1, size + random.between(-range / 10, range / 10)), size};
    case Kind::strong:
      return {size + range / 10, size};
    case Kind::inverse_strong:
      return {size, size + range / 10};
    case Kind::subset_sum:
      return {size, size};
    case Kind::even:
      return {2 * size + range / 5, 2 * size};
    case Kind::multiples:
      return random.chance(0.5) ? std::pair{(size % 10 + 1) * 31, (size % 10 + 1) * 21}
                                : std::pair{(size % 10 + 1) * 49, (size % 10 + 1) * 33};
    case Kind::ceiling:
      return {(size + 2) / 3 * 3, size};
    case Kind::layered:
      break;
  }
  const std::int64_t layer = range >> random.below(6);
  return {layer + random.between(1, 9), layer + random.between(1, 9)};
}

inline Instance random_instance(Random& random, Kind kind, int items, std::int64_t range) {
  Instance instance;
  std::int64_t all_weights = 0;
  for (int item = 0; item < items; ++item) {
    const auto [profit, weight] = draw_item(random, kind, range);
    instance.profits.push_back(profit);
    instance.weights.push_back(weight);
    all_weights += weight;
  }
  instance.capacity = Decimal(all_weights / 100 * random.between(5, 95) + random.below(100));
  return instance;
}

// Section 2.1 of Yang (2020).
inline Instance chvatal_instance(unsigned n) {
  const unsigned k = std::bit_width(2 * n) - 1;
  Instance instance;
  mpz_class sum;
  for (unsigned j = 1; j <= n; ++j) {
    const mpz_class size = (mpz_class(1) << (k + n + 1)) + (mpz_class(1) << (k + j)) + 1;
    instance.profits.push_back(Decimal(size));
    instance.weights.push_back(Decimal(size));
    sum += size;
  }
  instance.capacity = Decimal(sum / 2);
  return instance;
}

// Every subset, in the order of a Gray code.
inline std::optional<Decimal> brute_force(const Instance& instance) {
  const int places = std::max(instance.weights.places(), instance.capacity.places());
  std::vector<std::pair<mpz_class, mpz_class>> steps;
  steps.reserve(instance.size());
  for (int item = 0; item < instance.size(); ++item) {
    steps.emplace_back(instance.profits.scaled(item), instance.weights[item].scaled_to(places));
  }
  std::optional<mpz_class> best;
  mpz_class profit;
  mpz_class room = instance.capacity.scaled_to(places);
  for (unsigned subset = 1;; ++subset) {
    if (room >= 0 && (!best || profit > *best)) best = profit;
    if (subset == 1U << steps.size()) break;
    auto& [gain, load] = steps[std::countr_zero(subset)];
    profit += gain;
    room -= load;
    gain = -gain;
    load = -load;
  }
  return best ? std::optional(Decimal(*best, instance.profits.places())) : std::nullopt;
}

// Bellman's table, for small positive integers.
inline Decimal by_table(const Instance& instance) {
  std::vector<std::int64_t> best(instance.capacity.digits().get_si() + 1);
  for (int item = 0; item < instance.size(); ++item) {
    const std::int64_t profit = instance.profits.small()[item];
    const std::int64_t weight = instance.weights.small()[item];
    for (std::int64_t room = std::ssize(best) - 1; room >= weight; --room) {
      best[room] = std::max(best[room], best[room - weight] + profit);
    }
  }
  return Decimal(best.back());
}

// Solves, and checks the solution against the instance.
inline Result checked(const Instance& instance, const Options& options = {}, const Limits& limits = {}) {
  Run run(limits);
  Result result = solve(instance, options, run);
  if (result.objective) {
    const Selection selection = selection_of(result.items, instance.size());
    REQUIRE(find_violation(instance, selection) == std::nullopt);
    REQUIRE(total(instance.profits, selection) == *result.objective);
    REQUIRE((result.status == Status::optimal) == (result.bound == result.objective));
  }
  return result;
}

inline Options with_scheme(Scheme scheme, Score score = Score::max) {
  return {.scheme = {scheme, score}};
}

}  // namespace sheaf::knapsack::testing

template <>
struct Catch::StringMaker<sheaf::Decimal> {
  static std::string convert(const sheaf::Decimal& value) { return value.to_string(); }
};
