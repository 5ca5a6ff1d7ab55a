#include "sheaf/cuts/conflict_graph.hpp"

namespace sheaf {

ConflictGraph::ConflictGraph(const Model& model) {
  const ColumnBounds bounds(model);
  for (int i = 0; i < model.row_count(); ++i) {
    for (const double sign : {1, -1}) {
      if (auto knapsack = relax_to_knapsack(model, model.row(i), sign, bounds))
        add_cliques(std::move(*knapsack));
    }
  }
  cliques_of_ = transpose(cliques_, 2 * model.column_count());
  known_neighbours_.resize(cliques_of_.size());
}

// The heaviest items form one clique. Each lighter item forms another with those too heavy to go with it.
void ConflictGraph::add_cliques(BinaryKnapsack knapsack) {
  auto& items = knapsack.items;
  std::stable_sort(items.begin(), items.end(),
                   [](const auto& a, const auto& b) { return a.weight > b.weight; });
  const auto conflict = [&](std::size_t a, std::size_t b) {
    return items[a].weight + items[b].weight > knapsack.capacity;
  };
  const auto add = [&](std::size_t heavy, std::size_t last) {
    for (std::size_t k = 0; k < heavy; ++k) cliques_.append(items[k].literal.index());
    cliques_.append(items[last].literal.index());
    cliques_.close_list();
  };
  std::size_t size = 1;
  while (size < items.size() && conflict(size - 1, size)) ++size;
  if (size == 1) return;
  add(size - 1, size - 1);

  constexpr std::size_t most_growth = 10;
  const std::size_t most_items = cliques_.item_count() + most_growth * items.size();
  std::size_t heavy = size - 1;
  for (std::size_t light = size; light < items.size() && cliques_.item_count() < most_items; ++light) {
    while (heavy > 0 && !conflict(heavy - 1, light)) --heavy;
    if (heavy == 0) break;
    add(heavy, light);
  }
}

bits::View ConflictGraph::neighbours(int vertex) {
  std::vector<bits::Word>& set = known_neighbours_[vertex];
  if (!set.empty()) return set;
  constexpr std::size_t most_words = std::size_t{1} << 22U;
  if (known_words_ > most_words) {
    for (auto& known : known_neighbours_) known = std::vector<bits::Word>();
    known_words_ = 0;
  }
  set.resize(bits::words_for(vertex_count()));
  known_words_ += set.size();
  for (const int clique : cliques_of_[vertex]) {
    for (const int member : cliques_[clique]) bits::insert(set, member);
  }
  bits::erase(set, vertex);
  return set;
}

}  // namespace sheaf
