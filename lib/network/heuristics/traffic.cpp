#include "sheaf/network/heuristics/traffic.hpp"

namespace sheaf::network {

Traffic::Traffic(const Network& network)
    : network_(&network),
      next_(network.slot_count(), none),
      flow_(network.slot_count()),
      place_(network.slot_count()) {
  constexpr Quantity most_units = Quantity{1} << 46U;
  const Quantity grain = 1 + network.total_quantity() / most_units;
  for (int k = 0; k < network.commodity_count(); ++k) {
    units_.push_back(static_cast<Units>((network.commodity(k).quantity + grain - 1) / grain));
  }
  for (int a = 0; a < network.arc_count(); ++a) {
    const Arc& each = network.arc(a);
    const Quantity capacity = std::clamp<Quantity>(each.capacity / grain, 1, 2 * most_units);
    arcs_.push_back({0, 1 / static_cast<double>(capacity), each.cost, 0, each.to});
  }
}

std::vector<int> Traffic::adopt(const Plan& tables) {
  next_ = tables;
  std::ranges::fill(flow_, 0);
  busy_.clear();
  cost_ = 0;
  for (LoadedArc& each : arcs_) {
    each.load = 0;
    each.price = 0;
  }
  std::vector<int> stranded;
  for (int k = 0; k < network_->commodity_count(); ++k) {
    if (path_of(*network_, next_, k)) {
      add(k);
    } else {
      stranded.push_back(k);
    }
  }
  return stranded;
}

bool Traffic::passes(int commodity, int terminal) const {
  const Commodity& freight = network_->commodity(commodity);
  for (int at = freight.origin; at != network_->destination(commodity);) {
    if (at == terminal) return true;
    at = arcs_[next_[network_->slot(freight.tree, at)]].to;
  }
  return false;
}

void Traffic::send(int tree, int from, int until, Units amount) {
  const std::size_t first = network_->slot(tree, 0);
  for (int at = from; at != until;) {
    add_flow(first + at, amount);
    LoadedArc& used = arcs_[next_[first + at]];
    used.load += amount;
    const double price = used.price_of(used.load);
    cost_ += price - used.price;
    used.price = price;
    at = used.to;
  }
}

void Traffic::send_whole(int commodity, Units amount) {
  const Commodity& freight = network_->commodity(commodity);
  send(freight.tree, freight.origin, network_->destination(commodity), amount);
}

void Traffic::add_flow(std::size_t slot, Units amount) {
  if (flow_[slot] == 0) {
    place_[slot] = static_cast<int>(busy_.size());
    busy_.push_back(static_cast<int>(slot));
  }
  flow_[slot] += amount;
  if (flow_[slot] != 0) return;
  place_[busy_.back()] = place_[slot];
  busy_[place_[slot]] = busy_.back();
  busy_.pop_back();
}

}  // namespace sheaf::network
