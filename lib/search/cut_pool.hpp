// Every cut found so far that may still be of use, and the choice of those that enter the relaxation.
// Cuts are ranked by efficacy and thinned by parallelism, as in Achterberg (2007).
#pragma once
#include <unordered_map>
#include <vector>

#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf {

class CutPool final : public CutSink {
public:
  struct Cut {
    std::shared_ptr<const Row> row;
    int source = 0;  // the index of its separator
    bool lazy = false;
    bool used = false;  // whether it has been in a relaxation
    double norm = 1;
    double efficacy = 0;  // at the current point; 0 if it is no candidate
    int idle_rounds = 0;
    bool was_held = true;  // by a relaxation, at the last note_held_rows()
  };

  explicit CutPool(const CutOptions& options) : options_(options) {}

  // Starts a round at a new point. Stored cuts that it violates become candidates; long idle ones go.
  void begin_round(std::span<const double> point, bool lazy_only);

  // For when other threads share the rows, and drop them at times of their own. Call it while they rest: from
  // then on, the pool goes by what was held at the last call.
  void note_held_rows();

  // Whose cuts add() takes from now on.
  void listen_to(int source, bool lazy);
  bool add(Row cut) override;

  // The round's candidates that should enter, strongest first. Valid until the next round or add().
  std::vector<Cut*> select();

private:
  double efficacy(const Cut& cut) const;
  bool is_stored(const Row& row, std::size_t hash) const;

  CutOptions options_;
  std::vector<Cut> cuts_;
  std::unordered_multimap<std::size_t, const Row*> by_hash_;
  std::span<const double> point_;
  int source_ = 0;
  bool lazy_ = false;
  bool rows_are_shared_ = false;
};

}  // namespace sheaf
