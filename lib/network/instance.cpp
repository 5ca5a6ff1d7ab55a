#include "sheaf/network/instance.hpp"

#include <stdexcept>

namespace sheaf::network {
namespace {

void require_amount(const Decimal& value, const std::string& what, bool may_be_zero) {
  if (value.sign() < (may_be_zero ? 0 : 1)) {
    throw std::invalid_argument("found the " + what + " " + value.to_string() + ", expected a number " +
                                (may_be_zero ? "of zero or more" : "above zero"));
  }
  const double size = value.to_double();
  if (value.sign() != 0 && (size > 1e30 || size < 1e-30)) {
    throw std::invalid_argument("found a " + what + " out of range, expected one from 1e-30 to 1e30");
  }
}

}  // namespace

int Instance::terminal(std::string_view terminal_name) {
  if (const auto known = find_terminal(terminal_name)) return *known;
  const int number = static_cast<int>(terminals_.size());
  terminals_.emplace_back(terminal_name);
  terminal_by_name_.emplace(terminal_name, number);
  return number;
}

void Instance::add(Lane lane) {
  require_terminals(lane.from, lane.to);
  require_amount(lane.cost, "cost", true);
  require_amount(lane.capacity, "capacity", false);
  if (!lane_by_ends_.emplace(std::pair(lane.from, lane.to), static_cast<int>(lanes_.size())).second) {
    throw std::invalid_argument("found a second arc from " + terminals_[lane.from] + " to " +
                                terminals_[lane.to] + ", expected one for each pair of terminals");
  }
  lanes_.push_back(std::move(lane));
}

void Instance::add(Shipment shipment) {
  require_terminals(shipment.origin, shipment.destination);
  require_amount(shipment.quantity, "quantity", true);
  shipments_.push_back(std::move(shipment));
}

void Instance::add(const Ban& ban) {
  require_terminals(ban.origin, ban.destination);
  if (ban.lane < 0 || ban.lane >= std::ssize(lanes_)) throw std::invalid_argument("a ban needs a known lane");
  bans_.push_back(ban);
}

std::optional<int> Instance::find_terminal(std::string_view terminal_name) const {
  const auto found = terminal_by_name_.find(terminal_name);
  return found == terminal_by_name_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> Instance::find_lane(int from, int to) const {
  const auto found = lane_by_ends_.find({from, to});
  return found == lane_by_ends_.end() ? std::nullopt : std::optional(found->second);
}

void Instance::require_terminals(int first, int second) const {
  if (std::min(first, second) < 0 || std::max(first, second) >= std::ssize(terminals_)) {
    throw std::invalid_argument("a terminal's number must come from Instance::terminal");
  }
}

}  // namespace sheaf::network
