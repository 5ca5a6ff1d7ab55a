#include "sheaf/search/open_nodes.hpp"

#include <algorithm>

namespace sheaf {
namespace {

// Among equal bounds the youngest node goes first, as it is the nearest to a solution.
bool goes_later(const OpenNode& a, const OpenNode& b) {
  if (a.bound != b.bound) return a.bound > b.bound;
  return a.parent != b.parent ? a.parent < b.parent : a.side < b.side;
}

}  // namespace

double OpenNodes::least_bound() const {
  return std::min(heap_.empty() ? infinity : heap_.front().bound,
                  stack_.empty() ? infinity : least_up_to_[stack_.size() - 1]);
}

void OpenNodes::push_by_bound(OpenNode node) {
  bytes_ += node.bytes();
  heap_.push_back(std::move(node));
  std::push_heap(heap_.begin(), heap_.end(), goes_later);
}

void OpenNodes::push_on_stack(OpenNode node) {
  bytes_ += node.bytes();
  least_up_to_.resize(stack_.size());
  least_up_to_.push_back(stack_.empty() ? node.bound : std::min(node.bound, least_up_to_.back()));
  stack_.push_back(std::move(node));
}

OpenNode OpenNodes::pop() {
  std::vector<OpenNode>& source = stack_.empty() ? heap_ : stack_;
  if (stack_.empty()) std::pop_heap(heap_.begin(), heap_.end(), goes_later);
  OpenNode node = std::move(source.back());
  source.pop_back();
  bytes_ -= node.bytes();
  return node;
}

std::vector<OpenNode> OpenNodes::take_best(std::size_t count) {
  std::vector<OpenNode> best;
  best.reserve(std::min(count, size()));
  while (best.size() < count && !empty()) {
    const auto stacked = std::ranges::min_element(stack_, {}, &OpenNode::bound);
    if (stacked != stack_.end() && (heap_.empty() || stacked->bound < heap_.front().bound)) {
      best.push_back(std::move(*stacked));
      stack_.erase(stacked);
    } else {
      std::pop_heap(heap_.begin(), heap_.end(), goes_later);
      best.push_back(std::move(heap_.back()));
      heap_.pop_back();
    }
    bytes_ -= best.back().bytes();
  }
  restack();
  return best;
}

void OpenNodes::discard_above(double cutoff) {
  const auto is_overtaken = [&](const OpenNode& node) {
    if (node.bound <= cutoff) return false;
    bytes_ -= node.bytes();
    return true;
  };
  std::erase_if(heap_, is_overtaken);
  std::make_heap(heap_.begin(), heap_.end(), goes_later);
  std::erase_if(stack_, is_overtaken);
  restack();
}

// After nodes have left the middle of the stack.
void OpenNodes::restack() {
  double least = infinity;
  for (std::size_t height = 0; height < stack_.size(); ++height)
    least_up_to_[height] = least = std::min(least, stack_[height].bound);
}

}  // namespace sheaf
