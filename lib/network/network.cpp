#include "sheaf/network/network.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>

namespace sheaf::network {
namespace {

constexpr unsigned word_bits = 64;
constexpr std::size_t quantity_bits = 120;
constexpr std::int64_t most_trucks = 1'000'000'000'000;

// The largest number of which all that are added are multiples.
class CommonStep {
public:
  void add(const Decimal& value) {
    if (value.places() > places_) digits_ *= power_of_ten(value.places() - places_);
    places_ = std::max(places_, value.places());
    digits_ = gcd(digits_, value.scaled_to(places_));
  }

  Decimal value() const { return Decimal(digits_, places_); }

private:
  mpz_class digits_;
  int places_ = 0;
};

Quantity in_steps(const Decimal& value, const Decimal& step) {
  const int places = std::max(value.places(), step.places());
  mpz_class steps = value.scaled_to(places);
  steps /= step.scaled_to(places);
  if (mpz_sizeinbase(steps.get_mpz_t(), 2) > quantity_bits) {
    throw std::invalid_argument(
        "found quantities and capacities that span more than 36 digits together, expected fewer");
  }
  const std::uint64_t low = steps.get_ui();
  steps >>= word_bits;
  return static_cast<Quantity>(steps.get_ui()) << word_bits | low;
}

// By destination and then origin.
std::vector<Shipment> merged_shipments(const Instance& instance) {
  std::vector<std::tuple<int, int, const Decimal*>> sorted;
  for (const auto& [origin, destination, quantity] : instance.shipments()) {
    if (quantity.sign() != 0 && origin != destination) sorted.emplace_back(destination, origin, &quantity);
  }
  std::ranges::sort(sorted);
  std::vector<Shipment> merged;
  merged.reserve(sorted.size());
  for (const auto& [destination, origin, quantity] : sorted) {
    if (!merged.empty() && merged.back().destination == destination && merged.back().origin == origin) {
      merged.back().quantity = merged.back().quantity + *quantity;
    } else {
      merged.push_back({origin, destination, *quantity});
    }
  }
  return merged;
}

}  // namespace

Network::Network(const Instance& instance) {
  const std::vector<Shipment> merged = merged_shipments(instance);
  CommonStep quantities;
  CommonStep costs;
  Decimal total;
  for (const Shipment& shipment : merged) {
    quantities.add(shipment.quantity);
    total = total + shipment.quantity;
  }
  for (const Lane& lane : instance.lanes()) {
    quantities.add(lane.capacity);
    costs.add(lane.cost);
  }
  quantity_step_ = quantities.value();
  cost_step_ = costs.value().sign() == 0 ? Decimal(1) : costs.value();
  const Quantity all_freight = merged.empty() ? 0 : in_steps(total, quantity_step_);
  for (const Lane& lane : instance.lanes()) {
    arcs_.push_back({lane.from, lane.to, lane.cost.to_double(), in_steps(lane.capacity, quantity_step_)});
    if (all_freight / arcs_.back().capacity > most_trucks) {
      throw std::invalid_argument("found freight for more than 10^12 trucks of capacity " +
                                  lane.capacity.to_string() + ", expected both in the same unit");
    }
  }
  index_arcs(static_cast<int>(instance.terminals().size()));

  std::map<std::pair<int, int>, std::vector<int>> banned;
  for (const Ban& ban : instance.bans()) banned[{ban.destination, ban.origin}].push_back(ban.lane);
  std::vector<int> destinations;
  commodities_.reserve(merged.size());
  for (const auto& [origin, destination, quantity] : merged) {
    if (destinations.empty() || destinations.back() != destination) destinations.push_back(destination);
    commodities_.push_back(
        {origin, static_cast<int>(destinations.size()) - 1, in_steps(quantity, quantity_step_)});
    if (const auto lanes = banned.find({destination, origin}); lanes != banned.end()) {
      commodities_.back().banned = std::move(lanes->second);
      std::ranges::sort(commodities_.back().banned);
    }
  }
  index_freight(destinations);
}

Network::Network(const Network& whole, std::span<const int> destinations, std::vector<Commodity> commodities)
    : arcs_(whole.arcs_),
      commodities_(std::move(commodities)),
      cost_step_(whole.cost_step_),
      quantity_step_(whole.quantity_step_) {
  index_arcs(whole.terminal_count());
  index_freight(destinations);
}

void Network::index_arcs(int terminals) {
  Jagged<int> tails;
  Jagged<int> heads;
  for (const Arc& each : arcs_) {
    if (each.from != each.to) {
      tails.append(each.from);
      heads.append(each.to);
    }
    tails.close_list();
    heads.close_list();
    largest_capacity_ = std::max(largest_capacity_, each.capacity);
    has_one_capacity_ = has_one_capacity_ && each.capacity == arcs_.front().capacity;
  }
  leaving_ = transpose(tails, terminals);
  entering_ = transpose(heads, terminals);
}

void Network::index_freight(std::span<const int> destinations) {
  for (const int terminal : destinations) trees_.push_back({terminal});
  starting_.assign(slot_count(), none);
  for (int k = 0; k < commodity_count(); ++k) {
    const Commodity& each = commodities_[k];
    trees_[each.tree].commodities.push_back(k);
    starting_[slot(each.tree, each.origin)] = k;
    total_quantity_ += each.quantity;
  }
}

bool Network::permits(int arc_index, int commodity_index) const {
  const Arc& candidate = arcs_[arc_index];
  return candidate.from != candidate.to && candidate.from != destination(commodity_index) &&
         !std::ranges::binary_search(commodities_[commodity_index].banned, arc_index);
}

Quantity Network::largest_capacity(std::span<const int> arc_indices) const {
  Quantity largest = 1;
  for (const int a : arc_indices) largest = std::max(largest, arcs_[a].capacity);
  return largest;
}

Decimal Network::to_decimal(Quantity quantity) const {
  const mpz_class high(static_cast<std::uint64_t>(quantity >> word_bits));
  return Decimal((high << word_bits) + static_cast<std::uint64_t>(quantity)) * quantity_step_;
}

}  // namespace sheaf::network
