// The clique search over shards and threads. The root's branches are dealt in turn, first to the shards and
// then to each shard's threads, which tell each other of better packings between rounds of counted work.
#pragma once
#include <deque>

#include "sheaf/core/lockstep.hpp"
#include "sheaf/pack/clique_search.hpp"

namespace sheaf::pack {

class CliqueTeam {
public:
  CliqueTeam(const Problem& problem, Progress& progress, Run& run);

  // Like CliqueSearch::advance(), with this much work for each thread.
  void advance(std::int64_t work);

private:
  struct Member {
    Member(const Problem& problem, const Progress& known, Run own_run)
        : run(std::move(own_run)), progress(known, run), search(problem, progress) {}

    Run run;
    Progress progress;
    CliqueSearch search;
  };

  void round(std::int64_t work);

  Progress& progress_;
  Run& run_;
  std::deque<Member> members_;
  Lockstep threads_;
};

}  // namespace sheaf::pack
