// libsheaf's branch and cut with a separator and a branching rule of one's own.
//
// It finds the largest set of vertices of which no two are adjacent, in a Paley graph: its vertices are the
// residues of a prime, and two are adjacent if their difference is a square.
#include <algorithm>
#include <iostream>
#include <memory>
#include <vector>

#include <sheaf/lp/engine_choice.hpp>
#include <sheaf/search/branch_and_cut.hpp>

namespace {

class PaleyGraph {
public:
  // The prime must leave 1 when divided by 4.
  explicit PaleyGraph(int prime) : is_square_(prime) {
    for (int root = 1; root < prime; ++root) is_square_[root * root % prime] = true;
  }

  int size() const { return static_cast<int>(is_square_.size()); }
  bool adjacent(int a, int b) const { return is_square_[(a - b + size()) % size()]; }

private:
  std::vector<bool> is_square_;
};

sheaf::Model edge_model(const PaleyGraph& graph) {
  sheaf::Model model;
  model.sense = sheaf::Sense::maximize;
  for (int a = 0; a < graph.size(); ++a) {
    model.add_column(sheaf::Column::binary(1));
    for (int b = 0; b < a; ++b) {
      if (graph.adjacent(a, b)) model.add_row({.terms = {{a, 1}, {b, 1}}, .upper = 1});
    }
  }
  return model;
}

// At most one vertex of a clique is chosen. This grows a clique from each fractional vertex, and leaves it to
// the sink to tell which of them are violated.
class CliqueSeparator final : public sheaf::Separator {
public:
  explicit CliqueSeparator(const PaleyGraph& graph) : graph_(graph) {}

  std::string_view name() const override { return "greedy-clique"; }

  void separate(sheaf::Node& node, sheaf::CutSink& cuts) override {
    std::vector<int> vertices(node.fractional.begin(), node.fractional.end());
    std::ranges::stable_sort(vertices, [&](int a, int b) { return node.values[a] > node.values[b]; });
    for (const int seed : vertices) {
      sheaf::Row clique{.terms = {{seed, 1}}, .upper = 1};
      for (const int vertex : vertices) {
        const auto is_neighbour = [&](const sheaf::Term& term) {
          return graph_.adjacent(vertex, term.index);
        };
        if (std::ranges::all_of(clique.terms, is_neighbour)) clique.terms.push_back({vertex, 1});
      }
      cuts.add(std::move(clique));
    }
  }

private:
  const PaleyGraph& graph_;
};

// Branches on the vertex whose choice would push the most value out of its neighbours.
class CrowdedVertexRule final : public sheaf::BranchingRule {
public:
  CrowdedVertexRule(const PaleyGraph& graph, int& branches) : graph_(graph), branches_(branches) {}

  sheaf::Branch choose(sheaf::Node& node) override {
    const auto crowd = [&](int vertex) {
      double sum = 0;
      for (const int other : node.fractional) sum += graph_.adjacent(vertex, other) ? node.values[other] : 0;
      return sum;
    };
    ++branches_;
    // A branch may name several columns: it parts sum <= threshold from sum >= threshold + 1.
    return {.columns = {std::ranges::max(node.fractional, {}, crowd)}, .threshold = 0};
  }

private:
  const PaleyGraph& graph_;
  int& branches_;
};

}  // namespace

int main() {
  const PaleyGraph graph(37);
  const sheaf::Model model = edge_model(graph);

  int branches = 0;
  sheaf::Plugins plugins{.rule = std::make_unique<CrowdedVertexRule>(graph, branches)};
  plugins.separators.push_back(std::make_unique<CliqueSeparator>(graph));

  const std::unique_ptr<sheaf::LpEngine> lp = sheaf::make_engine(model);
  sheaf::Incumbent incumbent(model);
  sheaf::Run run({.seconds = 60});
  const sheaf::SearchResult result = sheaf::branch_and_cut(model, *lp, incumbent, plugins, {}, run);

  // The search always minimises.
  std::cout << "status " << to_string(result.status) << "\nobjective "
            << model.sense_sign() * incumbent.value() << "\ncuts " << result.cuts.front().added
            << "\nbranches " << branches << '\n';
  return result.status == sheaf::Status::optimal ? 0 : 1;
}
