#include "sheaf/search/open_nodes.hpp"

#include <algorithm>

namespace sheaf {
namespace {

// Among equal bounds the youngest node goes first, as it is the nearest to a solution.
bool goes_later(const OpenNode& a, const OpenNode& b) {
  if (a.bound != b.bound) return a.bound > b.bound;
  return a.parent != b.parent ? a.parent < b.parent : a.side < b.side;
}

std::size_t bytes_of(const OpenNode& node) {
  return sizeof(node) + node.columns.size() * sizeof(int) + node.state->bytes();
}

}  // namespace

double OpenNodes::least_bound() const {
  // A child's bound is never below its parent's, so the stack's least is at its bottom.
  return std::min(heap_.empty() ? infinity : heap_.front().bound,
                  stack_.empty() ? infinity : stack_.front().bound);
}

void OpenNodes::push_by_bound(OpenNode node) {
  bytes_ += bytes_of(node);
  heap_.push_back(std::move(node));
  std::push_heap(heap_.begin(), heap_.end(), goes_later);
}

void OpenNodes::push_on_stack(OpenNode node) {
  bytes_ += bytes_of(node);
  stack_.push_back(std::move(node));
}

OpenNode OpenNodes::pop() {
  std::vector<OpenNode>& source = stack_.empty() ? heap_ : stack_;
  if (stack_.empty()) std::pop_heap(heap_.begin(), heap_.end(), goes_later);
  OpenNode node = std::move(source.back());
  source.pop_back();
  bytes_ -= bytes_of(node);
  return node;
}

void OpenNodes::discard_above(double cutoff) {
  std::erase_if(heap_, [&](const OpenNode& node) {
    if (node.bound <= cutoff) return false;
    bytes_ -= bytes_of(node);
    return true;
  });
  std::make_heap(heap_.begin(), heap_.end(), goes_later);
}

}  // namespace sheaf
