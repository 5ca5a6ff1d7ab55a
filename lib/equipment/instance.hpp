// Equipment balancing (Yang 2020, section 5.1): loads between facilities, each of which may change its type.
//
// The balance of a basic type at a facility is what leaves less what arrives. The imbalance of a plan is the
// sum of all balances in magnitude. It is even, since every trailer that leaves somewhere arrives somewhere.
#pragma once
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "sheaf/core/jagged.hpp"

namespace sheaf::equipment {

using Count = std::int64_t;

// Within these, every sum fits 64 bits and every balance is exact as a double.
inline constexpr Count most_loads = 1'000'000'000;
inline constexpr int most_trailers_in_type = 100;

struct Component {
  int type = 0;  // a basic one
  int trailers = 1;
};

struct Type {
  std::string name;
  std::vector<Component> components;  // a basic type has one: itself, once
};

// Loads that nothing tells apart.
struct Lane {
  int origin = 0;
  int destination = 0;
  int type = 0;     // the current one
  int allowed = 0;  // one of Instance::type_sets, which holds `type`
  Count count = 1;
};

struct Instance {
  std::vector<std::string> facilities;
  std::vector<Type> types;
  Jagged<int> type_sets;  // each ascending
  std::vector<Lane> lanes;

  std::span<const int> allowed(const Lane& lane) const { return type_sets[lane.allowed]; }

  // A load that returns to its origin balances itself, so no change of it is ever of use.
  bool is_free(const Lane& lane) const {
    return lane.origin != lane.destination && lane.count > 0 && allowed(lane).size() > 1;
  }

  bool is_basic(int type) const { return types[type].components[0].type == type; }
};

// `count` loads of a lane take another type.
struct Change {
  int lane = 0;
  int type = 0;
  Count count = 0;

  auto operator<=>(const Change&) const = default;
};

// The empty plan is the input.
using Plan = std::vector<Change>;

struct Score {
  Count imbalance = 0;
  Count changes = 0;

  auto operator<=>(const Score&) const = default;
};

struct Balance {
  int facility = 0;
  int type = 0;
  Count net_outflow = 0;  // positive where trailers run out, negative where they pile up
};

// What follows shares no logic with the solvers, and so serves to check them.

// The balances other than zero, by type and then by facility.
std::vector<Balance> balances(const Instance& instance, const Plan& plan);

Score score_of(const Instance& instance, const Plan& plan);

// A sentence on the first change that the instance does not allow, or nothing if there is none.
std::optional<std::string> find_violation(const Instance& instance, const Plan& plan);

}  // namespace sheaf::equipment
