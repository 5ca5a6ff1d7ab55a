#include "sheaf/pack/clique_search.hpp"

#include <numeric>

#include "sheaf/core/digest.hpp"

namespace sheaf::pack {
namespace {

constexpr double sparse_density = 0.27;
// A node of a sparse graph takes quadratic time, and beyond this size the tree is out of reach anyway.
constexpr int most_sparse_columns = 2000;

}  // namespace

bool CliqueSearch::suits(const Problem& problem, const Limits& limits) {
  constexpr std::size_t most_columns = 20'000;
  const std::size_t columns = problem.column_count();
  if (columns > most_columns || columns * columns / 2 > limits.memory / limits.threads) return false;
  double pairs = 0;
  for (int i = 0; i < problem.rows.size(); ++i) pairs += std::pow(problem.rows[i].size(), 2);
  return columns <= most_sparse_columns || pairs >= sparse_density * std::pow(columns, 2);
}

CliqueSearch::CliqueSearch(const Problem& problem, Progress& progress)
    : problem_(problem), progress_(progress) {
  std::vector<int> columns(problem.column_count());
  std::iota(columns.begin(), columns.end(), 0);
  graph_ = make_graph(problem, std::move(columns));
  sparse_ = graph_.size() <= most_sparse_columns && density(graph_) < sparse_density;
  if (sparse_) {
    std::vector<bits::Word> all(graph_.conflicts.words());
    bits::fill(all, graph_.size());
    const Graph unsorted = std::exchange(graph_, {});
    sorter_.extract(unsorted, all, graph_);
  } else {
    graph_ = make_graph(problem, order_by_excluded_weight(graph_));
  }
}

std::uint64_t CliqueSearch::keep_share(std::function<bool(std::size_t)> is_own) {
  is_own_ = std::move(is_own);
  begin(path_);
  Digest digest;
  digest.add(progress_.to_beat());
  for (const int column : graph_.columns) digest.add(column);
  for (const int vertex : path_.levels[0].branches) digest.add(vertex);
  return digest.value();
}

void CliqueSearch::advance(std::int64_t work) {
  if (path_.levels.empty()) {
    begin(path_);
    progress_.count_nodes(1);
  }
  constexpr std::int64_t work_between_checks = 100'000;
  const std::int64_t end = work_ + work;
  while (path_.depth >= 0 && work_ < end && !progress_.stop()) {
    const std::int64_t next_check = std::min(end, work_ + work_between_checks);
    while (path_.depth >= 0 && work_ < next_check && progress_.has_nodes_left()) {
      if (path_.levels[path_.depth].branches.empty()) {
        --path_.depth;
      } else if (path_.depth == 0 && is_own_ && !is_own_(path_.levels[0].branches.size() - 1)) {
        take_branch(path_.levels[0]);
      } else {
        descend(path_);
        progress_.count_nodes(1);
      }
    }
  }
  report_bound();
}

double CliqueSearch::estimate(std::int64_t work, Random& random) {
  Path path;
  begin(path);
  const Level root = path.levels[0];
  double total = 0;
  constexpr int most_dives = 1000;
  int dives = 0;
  for (const std::int64_t end = work_ + work; work_ < end && dives < most_dives && !progress_.stop();
       ++dives) {
    path.depth = 0;
    path.levels[0].candidates = root.candidates;
    path.levels[0].branches = root.branches;
    for (double width = 1; !path.levels[path.depth].branches.empty() && !progress_.stop();) {
      Level& level = path.levels[path.depth];
      width *= static_cast<double>(level.branches.size());
      for (auto skipped = random.below(level.branches.size()); skipped > 0; --skipped) take_branch(level);
      const std::int64_t before = work_;
      descend(path);
      total += width * static_cast<double>(work_ - before);
      constexpr double beyond_reach = 1e20;
      if (total > beyond_reach) return total;
    }
  }
  return total / std::max(1, dives);
}

void CliqueSearch::begin(Path& path) {
  Level& root = path.levels.emplace_back();
  root.graph = &graph_;
  root.candidates.resize(graph_.conflicts.words());
  bits::fill(root.candidates, graph_.size());
  open(path);
}

// The level's later branches do without the vertex of this one.
int CliqueSearch::take_branch(Level& level) {
  const int vertex = level.branches.back();
  level.branches.pop_back();
  bits::erase(level.candidates, vertex);
  return vertex;
}

void CliqueSearch::descend(Path& path) {
  if (std::ssize(path.levels) == path.depth + 1) path.levels.emplace_back();
  Level& parent = path.levels[path.depth];
  Level& child = path.levels[++path.depth];
  const int vertex = take_branch(parent);
  child.graph = parent.graph;
  child.candidates = parent.candidates;
  bits::subtract(child.candidates, parent.graph->conflicts[vertex]);
  child.chosen.assign(1, parent.graph->columns[vertex]);
  child.weight = parent.weight + parent.graph->weights[vertex];
  open(path);
}

void CliqueSearch::open(Path& path) {
  Level& level = path.levels[path.depth];
  level.branches.clear();
  constexpr int work_per_node = 20;
  work_ += work_per_node;
  if (sparse_ && !problem_.rounded) take_dominant(level);
  if (bits::first(level.candidates) < 0) {
    if (level.weight > progress_.to_beat()) offer(path);
    return;
  }
  find_branches(level);
  constexpr std::size_t many_branches = 5;
  if (sparse_ && path.depth > 0 && level.branches.size() >= many_branches) {
    renumber(level);
    find_branches(level);
  }
}

// Takes each vertex that weighs as much as its neighbours together.
void CliqueSearch::take_dominant(Level& level) {
  const Graph& graph = *level.graph;
  for (bool again = true; std::exchange(again, false);) {
    bits::for_each(level.candidates, [&](int v) {
      if (!bits::contains(level.candidates, v)) return;
      ++work_;
      Weight spare = graph.weights[v];
      for (std::size_t w = 0; w < level.candidates.size(); ++w) {
        for (bits::Word word = level.candidates[w] & graph.conflicts[v][w]; word != 0; word &= word - 1) {
          spare -= graph.weights[w * bits::word_size + std::countr_zero(word)];
          if (spare < 0) return;
        }
      }
      level.chosen.push_back(graph.columns[v]);
      level.weight += graph.weights[v];
      bits::erase(level.candidates, v);
      bits::subtract(level.candidates, graph.conflicts[v]);
      again = true;
    });
  }
}

// Gives the level a graph of its own, with fewer words to a row and an order that suits what is left.
void CliqueSearch::renumber(Level& level) {
  sorter_.extract(*level.graph, level.candidates, level.own_graph);
  level.graph = &level.own_graph;
  level.candidates.resize(level.own_graph.conflicts.words());
  bits::fill(level.candidates, level.own_graph.size());
  work_ += std::int64_t{level.own_graph.size()} * level.own_graph.size() / 4;
}

void CliqueSearch::find_branches(Level& level) {
  level.branches.clear();
  constexpr double dense_share = 0.4;
  colouring_.colour(*level.graph, level.candidates, progress_.to_beat() - level.weight,
                    sparse_ ? 0 : dense_share);
  work_ += colouring_.member_count() * (2 + std::ssize(level.candidates) / 4);
  if (bits::first(colouring_.uncoloured()) < 0) return;
  if (sparse_) {
    work_ += propagation_.find_unpaid(*level.graph, level.candidates, colouring_, level.branches);
  } else {
    bits::for_each(colouring_.uncoloured(), [&](int v) { level.branches.push_back(v); });
  }
}

void CliqueSearch::offer(const Path& path) {
  std::vector<int> columns;
  for (int depth = 0; depth <= path.depth; ++depth)
    columns.insert(columns.end(), path.levels[depth].chosen.begin(), path.levels[depth].chosen.end());
  progress_.offer(columns);
}

// What is left to search is the candidates of the levels that have branches.
void CliqueSearch::report_bound() {
  Weight bound = 0;
  for (int depth = 0; depth <= path_.depth; ++depth) {
    const Level& level = path_.levels[depth];
    if (level.branches.empty()) continue;
    bound =
        std::max(bound, level.weight + colouring_.colour(*level.graph, level.candidates, progress_.bound()));
    if (bound >= progress_.bound()) return;
  }
  progress_.tighten_bound(bound);
}

}  // namespace sheaf::pack
