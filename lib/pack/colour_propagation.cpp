#include "sheaf/pack/colour_propagation.hpp"

#include <utility>

namespace sheaf::pack {
namespace {

constexpr int no_colour = -1;
constexpr int never_possible = -2;  // the reason of a vertex that has been left to branching

}  // namespace

std::int64_t ColourPropagation::find_unpaid(const Graph& graph, bits::View candidates,
                                            const Colouring& colouring, std::vector<int>& unpaid) {
  load(graph, candidates, colouring);
  bits::for_each(colouring.uncoloured(), [&](int vertex) {
    if (pay_for(vertex, colouring.lacking(vertex))) return;
    unpaid.push_back(vertex);
    bits::erase(possible_, vertex);
    reason_[vertex] = never_possible;
    for (const int c : colours_of(vertex)) {
      colours_[c].members ^= vertex;
      if (--colours_[c].left <= 1) units_.push_back(c);
    }
  });
  return work_;
}

void ColourPropagation::load(const Graph& graph, bits::View candidates, const Colouring& colouring) {
  graph_ = &graph;
  colouring_ = &colouring;
  possible_.assign(candidates.begin(), candidates.end());
  reason_.resize(graph.size());
  colours_.resize(colouring.size());
  units_.clear();
  stamp_ = 0;
  starts_.assign(graph.size() + 2, 0);
  for (int c = 0; c < colouring.size(); ++c) {
    Colour& colour = colours_[c] = {colouring.weight(c), static_cast<int>(colouring.members(c).size())};
    for (const int v : colouring.members(c)) {
      ++starts_[v + 2];
      colour.members ^= v;
    }
    if (colour.left == 1) units_.push_back(c);
  }
  for (std::size_t v = 2; v < starts_.size(); ++v) starts_[v] += starts_[v - 1];
  memberships_.resize(colouring.member_count());
  for (int c = 0; c < colouring.size(); ++c) {
    for (const int v : colouring.members(c)) memberships_[starts_[v + 1]++] = c;
  }
  work_ = graph.size() + colouring.member_count();
}

bool ColourPropagation::pay_for(int vertex, Weight lacking) {
  payments_.clear();
  while (lacking > 0) {
    const int empty = find_empty_colour(vertex);
    if (empty != no_colour) collect_involved(empty);
    undo();
    if (empty == no_colour) break;
    Weight amount = lacking;
    for (const int c : involved_) amount = std::min(amount, colours_[c].unspent);
    for (const int c : involved_) {
      colours_[c].unspent -= amount;
      payments_.emplace_back(c, amount);
    }
    lacking -= amount;
  }
  if (lacking == 0) return true;
  for (const auto& [c, amount] : payments_) colours_[c].unspent += amount;
  return false;
}

int ColourPropagation::find_empty_colour(int vertex) {
  queue_.clear();
  int empty = force(vertex, supposed);
  // What follows from the vertex goes before the old units, which keeps the conflicts short.
  for (std::size_t next = 0, next_unit = 0; empty == no_colour;) {
    if (next == queue_.size() && next_unit == units_.size()) break;
    const int c = next < queue_.size() ? queue_[next++] : units_[next_unit++];
    if (colours_[c].unspent > 0) empty = colours_[c].left == 0 ? c : force(colours_[c].members, c);
  }
  return empty;
}

// Rules out the vertex's neighbours. Returns a colour that this empties, if there is one.
int ColourPropagation::force(int vertex, int reason) {
  const bits::View conflicts = graph_->conflicts[vertex];
  int empty = no_colour;
  ++work_;
  for (std::size_t w = 0; w < conflicts.size() && empty == no_colour; ++w) {
    bits::Word word = conflicts[w] & possible_[w];
    possible_[w] &= ~word;
    for (; word != 0; word &= word - 1) {
      const int v = static_cast<int>(w * bits::word_size) + std::countr_zero(word);
      ruled_out_.push_back(v);
      reason_[v] = reason;
      for (const int c : colours_of(v)) {
        Colour& colour = colours_[c];
        colour.members ^= v;
        if (--colour.left > 1 || colour.unspent == 0) continue;
        if (colour.left == 0) empty = c;
        queue_.push_back(c);
      }
    }
  }
  return empty;
}

void ColourPropagation::collect_involved(int empty_colour) {
  involved_.assign(1, empty_colour);
  colours_[empty_colour].stamp = ++stamp_;
  for (std::size_t k = 0; k < involved_.size(); ++k) {
    for (const int v : colouring_->members(involved_[k])) {
      if (bits::contains(possible_, v)) continue;
      const int c = reason_[v];
      if (c >= 0 && std::exchange(colours_[c].stamp, stamp_) != stamp_) involved_.push_back(c);
    }
  }
}

void ColourPropagation::undo() {
  for (const int v : ruled_out_) {
    bits::insert(possible_, v);
    for (const int c : colours_of(v)) {
      ++colours_[c].left;
      colours_[c].members ^= v;
    }
  }
  work_ += 2 * std::ssize(ruled_out_);
  ruled_out_.clear();
}

}  // namespace sheaf::pack
