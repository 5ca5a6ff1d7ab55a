// The one LP-based branch and cut (Yang 2020, Algorithm 1). It always branches on a set of integer columns.
#pragma once
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "sheaf/core/witness.hpp"
#include "sheaf/search/plugins.hpp"

namespace sheaf {

enum class NodeOrder {
  plunging,    // dive from the open node of best bound for as long as the dive looks promising
  diving,      // dive from the open node of best bound, always down to a leaf
  best_bound,  // always the open node of best bound
  depth_first,
};

struct CutOptions {
  int root_rounds = 50;
  int tree_rounds = 1;
  int max_depth = 0;  // separators run down to this depth; lazy ones run everywhere
  int per_round = 200;
  // Root rounds end after this many in a row that hardly move the bound.
  int stalled_rounds = 3;
  // The least violation of a cut, over the Euclidean norm of its coefficients.
  double min_efficacy = 1e-4;
  // Of two cuts with a larger cosine, one round takes only the stronger.
  double max_parallelism = 0.98;
  // No round starts once the engine has made this many simplex iterations.
  double iterations = infinity;
};

enum class NodeFate { branched, solution, infeasible, cut_off, unresolved };

// A solved node, for those who draw or study the tree. The engine still holds its last solve.
struct NodeReport {
  std::int64_t number = 0;
  std::int64_t parent = -1;
  SetRestriction restriction{};  // what leads here from the parent; no columns at the root
  NodeFate fate = NodeFate::unresolved;
  double bound = -infinity;
};

// What a further thread searches with.
struct HelperTools {
  std::unique_ptr<LpEngine> lp;  // a twin of the search's engine
  Plugins plugins;               // of its own; heuristics among them are not run
};

struct TeamOptions {
  // Lets the search use Limits::threads. It is called on the helper's thread, beside other such calls.
  std::function<HelperTools()> equip_helper{};
  // Both in simplex iterations: a search that ends sooner starts no thread; the most between two exchanges.
  std::int64_t work_alone = 2000;
  std::int64_t longest_round = 8000;
};

// For SearchOptions::open_nodes_per_shard. More would even out the shards further, but all grow the top.
inline constexpr int usual_nodes_per_shard = 24;

struct SearchOptions {
  NodeOrder order = NodeOrder::plunging;
  // Once open nodes take this much, the search goes depth first, which hardly adds to them.
  std::size_t open_node_bytes = std::size_t{64} << 20U;
  // It does so too while they are more than a few plus this share of the nodes solved.
  double open_node_share = 1;
  bool reduced_cost_fixing = true;
  // Normally an integral LP optimum settles its node. With this, only a proven bound or the fixing of every
  // integer column does, so that an Incumbent which compares exactly gets an exact optimum.
  bool strict = false;
  CutOptions cuts{};
  // The log shows objectives in the model's sense, times this.
  double log_scale = 1;
  // A constant that the model leaves out of its objective, in the minimising sense. Only the log and the gap
  // limit count it, so that a large one costs the bounds no precision.
  double settled_objective = 0;
  std::function<void(const NodeReport&)> on_node{};
  // Once the engine has made this many simplex iterations, the search ends as at a node limit.
  double iterations = infinity;
  TeamOptions team{};
  // If positive, the search obeys Limits::shard: it grows the tree to this many open nodes for each shard,
  // and goes on with its own. Only one search of a run may do so.
  int open_nodes_per_shard = 0;
  Witness witness{};  // in the model's columns
};

struct CutCount {
  std::string separator;
  std::int64_t added = 0;
};

// The solution itself stays with the Incumbent. Bounds are in the engines' minimising sense.
struct SearchResult {
  Status status = Status::unknown;
  Stop stop = Stop::done;
  double bound = -infinity;       // proven, rounded by the granularity, and never above the incumbent
  double root_bound = -infinity;  // after the root's cuts, not rounded
  std::int64_t nodes = 0;
  std::vector<CutCount> cuts{};                         // one for each separator, in order
  std::vector<std::shared_ptr<const Row>> root_cuts{};  // those in the root's last relaxation
};

// `lp` must be an engine for `model`; it is left in the state of the last node.
SearchResult branch_and_cut(const Model& model, LpEngine& lp, Incumbent& incumbent, Plugins& plugins,
                            const SearchOptions& options, Run& run);

}  // namespace sheaf
