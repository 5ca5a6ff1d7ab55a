#include "sheaf/network/network.hpp"

#include <algorithm>
#include <stdexcept>

namespace sheaf::network {
namespace {

constexpr unsigned word_bits = 64;
constexpr std::size_t quantity_bits = 120;
constexpr std::int64_t most_trucks = 1'000'000'000'000;

// The largest number of which both are multiples.
Decimal common_step(const Decimal& a, const Decimal& b) {
  const int places = std::max(a.places(), b.places());
  return Decimal(gcd(a.scaled_to(places), b.scaled_to(places)), places);
}

Quantity in_steps(const Decimal& value, const Decimal& step) {
  const int places = std::max(value.places(), step.places());
  const mpz_class steps = value.scaled_to(places) / step.scaled_to(places);
  if (mpz_sizeinbase(steps.get_mpz_t(), 2) > quantity_bits) {
    throw std::invalid_argument(
        "found quantities and capacities that span more than 36 digits together, expected fewer");
  }
  return static_cast<Quantity>(mpz_class(steps >> word_bits).get_ui()) << word_bits | steps.get_ui();
}

// By destination and then origin.
std::map<std::pair<int, int>, Decimal> merged_shipments(const Instance& instance) {
  std::map<std::pair<int, int>, Decimal> merged;
  for (const Shipment& shipment : instance.shipments()) {
    if (shipment.quantity.sign() == 0 || shipment.origin == shipment.destination) continue;
    Decimal& sum = merged[{shipment.destination, shipment.origin}];
    sum = sum + shipment.quantity;
  }
  return merged;
}

}  // namespace

Network::Network(const Instance& instance) {
  const auto merged = merged_shipments(instance);
  Decimal total;
  for (const auto& [ends, quantity] : merged) {
    quantity_step_ = common_step(quantity_step_, quantity);
    total = total + quantity;
  }
  for (const Lane& lane : instance.lanes()) {
    quantity_step_ = common_step(quantity_step_, lane.capacity);
    cost_step_ = common_step(cost_step_, lane.cost);
  }
  if (cost_step_.sign() == 0) cost_step_ = Decimal(1);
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
  for (const auto& [ends, quantity] : merged) {
    if (destinations.empty() || destinations.back() != ends.first) destinations.push_back(ends.first);
    commodities_.push_back({ends.second, static_cast<int>(destinations.size()) - 1,
                            in_steps(quantity, quantity_step_), std::move(banned[ends])});
    std::ranges::sort(commodities_.back().banned);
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
