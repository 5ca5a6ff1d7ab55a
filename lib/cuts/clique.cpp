// Clique cuts (Padberg, 1973): of literals that conflict pairwise, at most one is 1.
//
// A short depth-first search from each fractional literal looks for a clique whose values sum to more than 1.
// It is then extended to a maximal one, which costs the cut nothing here and strengthens it elsewhere.
#include <set>

#include "sheaf/cuts/conflict_graph.hpp"
#include "sheaf/cuts/separators.hpp"

namespace sheaf {
namespace {

// The conflict graph on the fractional literals, which are numbered by falling value.
class FractionalGraph {
public:
  FractionalGraph(ConflictGraph& graph, const Node& node) {
    for (const int j : node.fractional) {
      for (const Literal literal : {Literal{j, false}, Literal{j, true}}) {
        if (!graph.is_isolated(literal.index()))
          vertices_.push_back({literal.index(), literal.value(node.values)});
      }
    }
    std::stable_sort(vertices_.begin(), vertices_.end(),
                     [](const Vertex& a, const Vertex& b) { return a.value > b.value; });
    constexpr std::size_t most_vertices = 4096;
    vertices_.resize(std::min(vertices_.size(), most_vertices));
    connect(graph);
  }

  int size() const { return static_cast<int>(vertices_.size()); }

  // The literals of a violated clique that holds `start`, or none.
  std::vector<int> violated_clique(int start) {
    constexpr double least_violation = 0.01;
    constexpr int retreats = 20;
    best_.clear();
    best_value_ = 1 + least_violation;
    retreats_left_ = retreats;
    clique_ = {vertices_[start].literal};
    grow({adjacent_[start].begin(), adjacent_[start].end()}, vertices_[start].value);
    return best_;
  }

private:
  struct Vertex {
    int literal = 0;
    double value = 0;
  };

  void connect(ConflictGraph& graph) {
    std::vector<bits::Word> present(bits::words_for(graph.vertex_count()));
    std::vector<int> number(graph.vertex_count());
    for (int v = 0; v < size(); ++v) {
      bits::insert(present, vertices_[v].literal);
      number[vertices_[v].literal] = v;
    }
    adjacent_.reset(size(), size());
    for (int v = 0; v < size(); ++v) {
      bits::for_each_common(graph.neighbours(vertices_[v].literal), present,
                            [&](int literal) { bits::insert(adjacent_[v], number[literal]); });
    }
  }

  void grow(std::vector<bits::Word> candidates, double value) {
    if (value > best_value_) std::tie(best_, best_value_) = std::tie(clique_, value);
    double reach = value;
    bits::for_each(candidates, [&](int v) { reach += vertices_[v].value; });
    for (int v = bits::first(candidates); v >= 0 && reach > best_value_ + tolerance::zero;
         v = bits::first(candidates)) {
      std::vector<bits::Word> common = candidates;
      bits::intersect(common, adjacent_[v]);
      clique_.push_back(vertices_[v].literal);
      grow(std::move(common), value + vertices_[v].value);
      clique_.pop_back();
      if (--retreats_left_ < 0) return;
      bits::erase(candidates, v);
      reach -= vertices_[v].value;
    }
  }

  std::vector<Vertex> vertices_;
  bits::Matrix adjacent_;
  std::vector<int> clique_;
  std::vector<int> best_;
  double best_value_ = 0;
  int retreats_left_ = 0;
};

class CliqueSeparator final : public Separator {
public:
  explicit CliqueSeparator(const Model& model) : graph_(model) {}

  std::string_view name() const override { return "clique"; }

  void separate(Node& node, CutSink& cuts) override {
    FractionalGraph fractional(graph_, node);
    std::set<std::vector<int>> found;
    constexpr std::size_t most_cuts = 500;
    for (int start = 0; start < fractional.size() && found.size() < most_cuts && !node.run.interrupted();
         ++start) {
      std::vector<int> clique = fractional.violated_clique(start);
      std::sort(clique.begin(), clique.end());
      if (clique.empty() || !found.insert(clique).second) continue;
      extend(clique, node.lp.reduced_costs());
      Row cut{.terms = {}, .upper = 1};
      for (const int vertex : clique) Literal::from_index(vertex).add_to(cut, 1);
      cuts.add(std::move(cut));
    }
  }

private:
  // Columns with small reduced costs go first: they are the likeliest to enter the next solution.
  void extend(std::vector<int>& clique, std::span<const double> reduced_costs) {
    std::vector<bits::Word> common(bits::words_for(graph_.vertex_count()), ~bits::Word{0});
    for (const int vertex : clique) bits::intersect(common, graph_.neighbours(vertex));
    std::vector<std::pair<double, int>> candidates;
    bits::for_each(common, [&](int vertex) {
      candidates.emplace_back(std::abs(reduced_costs[Literal::from_index(vertex).column]), vertex);
    });
    std::sort(candidates.begin(), candidates.end());
    constexpr std::size_t longest = 1000;
    for (const auto& [cost, vertex] : candidates) {
      if (clique.size() >= longest || !bits::contains(common, vertex)) continue;
      clique.push_back(vertex);
      bits::intersect(common, graph_.neighbours(vertex));
    }
  }

  ConflictGraph graph_;
};

}  // namespace

std::unique_ptr<Separator> make_clique_separator(const Model& model) {
  return std::make_unique<CliqueSeparator>(model);
}

}  // namespace sheaf
