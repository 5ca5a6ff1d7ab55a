#include "sheaf/pack/colouring.hpp"

#include <array>

namespace sheaf::pack {
namespace {

// Writes a maximal colour to `members`, taking the first eligible vertex each time. Returns its end.
// With a fixed number of words the eligible set stays in registers.
template <std::size_t Words>
int* grow_colour(const Graph& graph, bits::View uncoloured, bits::Set /*scratch*/, int* members) {
  std::array<bits::Word, Words> eligible{};
  std::copy_n(uncoloured.begin(), Words, eligible.begin());
  const bits::Word* const matrix = graph.conflicts[0].data();
#pragma GCC unroll 8
  for (std::size_t w = 0; w < Words; ++w) {
    while (eligible[w] != 0) {
      const std::size_t v = w * bits::word_size + std::countr_zero(eligible[w]);
#pragma GCC unroll 8
      for (std::size_t later = w; later < Words; ++later) eligible[later] &= matrix[v * Words + later];
      *members++ = static_cast<int>(v);
    }
  }
  return members;
}

int* grow_long_colour(const Graph& graph, bits::View uncoloured, bits::Set eligible, int* members) {
  std::copy(uncoloured.begin(), uncoloured.end(), eligible.begin());
  for (int v = bits::first(eligible); v >= 0; v = bits::first(eligible, v / bits::word_size)) {
    const std::size_t w = v / bits::word_size;
    bits::intersect(eligible.subspan(w), graph.conflicts[v].subspan(w));
    *members++ = v;
  }
  return members;
}

constexpr std::array growers{grow_long_colour, grow_colour<1>, grow_colour<2>, grow_colour<3>, grow_colour<4>,
                             grow_colour<5>,   grow_colour<6>, grow_colour<7>, grow_colour<8>};

}  // namespace

Weight Colouring::colour(const Graph& graph, bits::View candidates, Weight budget, double least_share) {
  uncoloured_.assign(candidates.begin(), candidates.end());
  eligible_.resize(candidates.size());
  lacking_.assign(graph.weights.begin(), graph.weights.end());
  weights_.clear();
  starts_.assign(1, 0);
  const auto grow = growers[candidates.size() < growers.size() ? candidates.size() : 0];
  Weight spent = 0;
  while (spent < budget) {
    members_.resize(std::max<std::size_t>(members_.size(), member_count() + graph.size()));
    int* const begin = members_.data() + member_count();
    const std::span<const int> colour(begin, grow(graph, uncoloured_, eligible_, begin));
    if (colour.empty()) break;
    Weight weight = lacking_[colour[0]];
    const auto least = static_cast<Weight>(least_share * static_cast<double>(weight));
    for (const int v : colour) weight = std::min(weight, lacking_[v]);
    weight = std::min(std::max(weight, least), budget - spent);
    for (const int v : colour) {
      const bool done = (lacking_[v] -= weight) <= 0;
      uncoloured_[static_cast<unsigned>(v) / bits::word_size] ^=
          static_cast<bits::Word>(done) << (static_cast<unsigned>(v) % bits::word_size);
    }
    weights_.push_back(weight);
    starts_.push_back(member_count() + static_cast<int>(colour.size()));
    spent += weight;
  }
  return spent;
}

}  // namespace sheaf::pack
