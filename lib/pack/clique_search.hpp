// Branch and bound without an LP, for the heaviest set of compatible columns: a clique of the complement of
// the conflict graph. At each node a colouring shows that some of the candidates cannot beat the best packing
// among themselves, and the search branches on the others, one by one.
#pragma once
#include <deque>
#include <functional>

#include "sheaf/pack/colour_propagation.hpp"
#include "sheaf/pack/progress.hpp"

namespace sheaf::pack {

class CliqueSearch {
public:
  // Whether the conflict matrix is small enough for its density.
  static bool suits(const Problem& problem, const Limits& limits);

  CliqueSearch(const Problem& problem, Progress& progress);

  // Opens the root, and keeps to those of its branches whose number `is_own`. Progress::bound() then holds
  // for those alone. Returns a digest of all the branches.
  std::uint64_t keep_share(std::function<bool(std::size_t)> is_own);

  // Goes on from where it stopped, until this much work is done or Progress::stop() has come.
  void advance(std::int64_t work);

  // The work of the whole search, estimated from random dives (Knuth, 1975) that take about `work`.
  double estimate(std::int64_t work, Random& random);

private:
  struct Level {
    const Graph* graph = nullptr;  // own_graph, or that of a level above
    Graph own_graph;
    std::vector<bits::Word> candidates;
    std::vector<int> branches;  // taken from the back
    std::vector<int> chosen;    // the columns that this level adds to the packing
    Weight weight = 0;          // of the packing down to here
  };

  // A path from the root. Levels beyond its depth keep their memory.
  struct Path {
    std::deque<Level> levels;
    int depth = 0;
  };

  void begin(Path& path);
  static int take_branch(Level& level);
  void descend(Path& path);
  void open(Path& path);
  void take_dominant(Level& level);
  void renumber(Level& level);
  void find_branches(Level& level);
  void offer(const Path& path);
  void report_bound();

  const Problem& problem_;
  Progress& progress_;
  Graph graph_;
  bool sparse_ = false;
  GraphSorter sorter_;
  Colouring colouring_;
  ColourPropagation propagation_;
  Path path_;
  std::function<bool(std::size_t)> is_own_;
  std::int64_t work_ = 0;
};

}  // namespace sheaf::pack
