#include "sheaf/search/tree_top.hpp"

#include <algorithm>
#include <tuple>

namespace sheaf {

TreeTop::TreeTop(Explorer& lead, const Incumbent& incumbent, Shard shard)
    : lead_(lead), incumbent_(incumbent), shard_(shard) {
  history_.add(shard.count);
}

void TreeTop::grow() {
  lead_.widen(history_);
  if (lead_.stop()) return;
  bound_ = std::min(bound_, lead_.tally().least_bound);
  std::vector<OpenNode> children = lead_.take_all();
  if (!children.empty() && held_.distance > 0 && children.front().distance > 0) {
    gains_of(held_).gain += children.front().parent_objective - held_.parent_objective;
    gains_of(held_).distance += held_.distance;
  }
  wait(std::move(children));
  drop_overtaken();
  if (!waiting_.empty()) lead_.give(held_ = next());
  if (waiting_.empty()) bound_ = infinity;
}

std::uint64_t TreeTop::deal() {
  bound_ = std::min(bound_, lead_.tally().least_bound);
  wait(lead_.take_all());
  const auto [index, count] = shard_;
  for (std::int64_t rank = 0; !waiting_.empty(); ++rank) {
    OpenNode node = next();
    history_.add(node.parent);
    history_.add(static_cast<int>(node.side));
    const std::int64_t shard = rank / count % 2 == 0 ? rank % count : count - 1 - rank % count;
    if (shard == index) lead_.give(std::move(node));
  }
  return history_.value();
}

void TreeTop::give_up() {
  while (!waiting_.empty()) lead_.give(next());
}

bool TreeTop::goes_later(const Piece& a, const Piece& b) {
  return std::tie(a.estimate, b.node.parent, b.node.side) > std::tie(b.estimate, a.node.parent, a.node.side);
}

void TreeTop::drop_overtaken() {
  if (incumbent_.cutoff() >= cutoff_) return;
  cutoff_ = incumbent_.cutoff();
  std::erase_if(waiting_, [this](const Piece& piece) { return piece.node.bound > cutoff_; });
  std::ranges::make_heap(waiting_, goes_later);
  bytes_ = 0;
  for (const Piece& piece : waiting_) bytes_ += piece.node.bytes();
}

void TreeTop::wait(std::vector<OpenNode> nodes) {
  for (OpenNode& node : nodes) {
    const auto [gain, distance] = gains_of(node);
    const bool is_known = node.distance > 0 && distance > 0;
    const double objective = std::max(node.parent_objective, node.bound);
    bytes_ += node.bytes();
    waiting_.push_back({objective + (is_known ? node.distance * gain / distance : 0), std::move(node)});
    std::ranges::push_heap(waiting_, goes_later);
  }
}

OpenNode TreeTop::next() {
  std::ranges::pop_heap(waiting_, goes_later);
  OpenNode node = std::move(waiting_.back().node);
  waiting_.pop_back();
  bytes_ -= node.bytes();
  return node;
}

}  // namespace sheaf
