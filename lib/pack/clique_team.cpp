#include "sheaf/pack/clique_team.hpp"

namespace sheaf::pack {

CliqueTeam::CliqueTeam(const Problem& problem, Progress& progress, Run& run)
    : progress_(progress), run_(run), threads_(run.limits().threads) {
  const std::size_t shard = run.limits().shard.index;
  const std::size_t shards = run.limits().shard.count;
  const std::size_t threads = threads_.size();
  for (std::size_t thread = 0; thread < threads; ++thread) {
    Member& member = members_.emplace_back(problem, progress, run.nested(Limits{}.nodes));
    const std::uint64_t digest = member.search.keep_share(
        [=](std::size_t branch) { return branch % shards == shard && branch / shards % threads == thread; });
    if (shards > 1) run.note_split(digest);
  }
  if (progress.has_nodes_left()) progress.count_nodes(1);
}

void CliqueTeam::advance(std::int64_t work) {
  constexpr std::int64_t longest_round = 2'000'000;
  for (; work > 0 && !progress_.stop(); work -= longest_round) round(std::min(work, longest_round));
}

void CliqueTeam::round(std::int64_t work) {
  // Near the node limit, the few nodes left must go to members that have work.
  std::int64_t nodes = run_.limits().nodes - progress_.nodes();
  const auto is_busy = [](const Member& member) {
    return member.progress.bound() > member.progress.to_beat();
  };
  for (Member& member : members_) member.progress.learn_from(progress_);
  auto busy = std::ranges::count_if(members_, is_busy);
  for (Member& member : members_) {
    const std::int64_t allowed = is_busy(member) ? nodes / busy-- : 0;
    nodes -= allowed;
    member.run = run_.nested(allowed);
    member.progress.count_nodes(-member.progress.nodes());
  }
  threads_.round([&](int member) { members_[member].search.advance(work); });
  Weight bound = 0;
  for (const Member& member : members_) {
    progress_.learn_from(member.progress);
    progress_.count_nodes(member.progress.nodes());
    bound = std::max(bound, member.progress.bound());
  }
  progress_.tighten_bound(bound);
}

}  // namespace sheaf::pack
