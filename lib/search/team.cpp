#include "sheaf/search/team.hpp"

#include <algorithm>

namespace sheaf {
namespace {

// Long enough to even out the nodes, and short enough for a new solution to reach everyone soon.
std::int64_t longest_round(const Model& model, const TeamOptions& options) {
  constexpr std::int64_t work_times_nonzeros = 200'000'000;
  constexpr std::int64_t least = 200;
  const auto nonzeros = static_cast<std::int64_t>(model.nonzero_count()) + 1;
  return std::min(options.longest_round, std::max(least, work_times_nonzeros / nonzeros));
}

std::int64_t shortest_round(const Model& model, const TeamOptions& options) {
  constexpr int ratio = 32;
  return longest_round(model, options) / ratio + 1;
}

}  // namespace

// The lead's incumbent as of the start of a round.
class Team::IncumbentCopy final : public Incumbent {
public:
  using Incumbent::Incumbent;

  double cutoff() const override { return cutoff_; }

  void follow(const Incumbent& original) {
    set_granularity(original.granularity());
    if (original.value() != value()) keep(original.solution(), original.value());
    cutoff_ = original.cutoff();
  }

private:
  double cutoff_ = infinity;
};

class Team::Helper {
public:
  Helper(const Model& model, const SearchOptions& options, Run own_run)
      : run(std::move(own_run)),
        tools(options.team.equip_helper()),
        incumbent(model),
        explorer({model, *tools.lp, incumbent, run}, tools.plugins, options, Role::helper) {}

  Run run;
  HelperTools tools;
  IncumbentCopy incumbent;
  Explorer explorer;
};

// An engine may belong to the thread that made it, as GLPK's does, so each helper lives and dies on its own.
Team::Team(Explorer& lead, const Node& node, const SearchOptions& options)
    : node_(node),
      options_(options),
      helpers_(node.run.limits().threads),
      members_{&lead},
      round_work_(shortest_round(node.model, options.team)),
      threads_(node.run.limits().threads) {
  members_.reserve(helpers_.size());
  std::vector<Run> runs;
  runs.reserve(helpers_.size());
  for (int member = 0; member < threads_.size(); ++member)
    runs.push_back(node.run.nested(Limits{}.nodes).with_limits(node.run.limits()));
  try {
    threads_.round([&](int member) {
      if (member > 0) helpers_[member] = std::make_unique<Helper>(node.model, options, runs[member]);
    });
  } catch (...) {
    threads_.round([this](int member) { helpers_[member].reset(); });
    throw;
  }
  for (int member = 1; member < threads_.size(); ++member) members_.push_back(&helpers_[member]->explorer);
}

Team::~Team() {
  threads_.round([this](int member) { helpers_[member].reset(); });
}

bool Team::has_next() {
  in_transit_ = tally().least_bound;
  for (int member = 1; member < threads_.size(); ++member) {
    helpers_[member]->incumbent.follow(node_.incumbent);
    members_[member]->pass_points_to(*members_[0]);
  }
  const auto busy = std::ranges::count_if(members_, [](Explorer* member) { return member->has_next(); });
  deal();
  in_transit_ = infinity;
  return busy > 0;
}

// Spreads the nodes of best bound, which have the largest subtrees. A move costs the node its warm tableau,
// so its holder keeps it unless another member is clearly behind.
void Team::deal() {
  struct Offer {
    OpenNode node;
    std::size_t holder;
  };
  std::vector<Offer> offers;
  for (std::size_t holder = 0; holder < members_.size(); ++holder) {
    for (OpenNode& node : members_[holder]->take_best(2 + members_.size()))
      offers.push_back({std::move(node), holder});
  }
  std::ranges::stable_sort(offers, {}, [](const Offer& offer) { return offer.node.bound; });
  std::vector<int> dealt(members_.size(), 0);
  for (auto& [node, holder] : offers) {
    const auto poorest = std::ranges::min_element(dealt);
    if (dealt[holder] > *poorest + std::min(*poorest, 2)) {
      node.state = members_[holder]->lp().portable(std::move(node.state));
      holder = poorest - dealt.begin();
    }
    ++dealt[holder];
    members_[holder]->give(std::move(node));
  }
}

void Team::visit(std::int64_t nodes) {
  // Near the node limit, the few nodes left must go to members that have work.
  std::vector<std::int64_t> allowed(members_.size(), 0);
  auto busy = std::ranges::count_if(members_, [](Explorer* member) { return member->has_next(); });
  for (std::size_t member = 0; member < members_.size(); ++member) {
    if (!members_[member]->has_next()) continue;
    allowed[member] = nodes / busy--;
    nodes -= allowed[member];
  }
  for (Explorer* member : members_) member->note_held_rows();
  std::vector<char> kept_busy(members_.size());
  threads_.round([&](int member) { kept_busy[member] = work(member, allowed[member]) ? 1 : 0; });
  // While members run dry, as at the start and the end of a search, short rounds keep their waits short.
  round_work_ =
      std::clamp(std::ranges::count(kept_busy, 0) == 0 ? 2 * round_work_ : round_work_ / 4,
                 shortest_round(node_.model, options_.team), longest_round(node_.model, options_.team));
}

// Returns whether the member had nodes for the whole round.
bool Team::work(int member, std::int64_t nodes) {
  Explorer& explorer = *members_[member];
  const Tally start = explorer.tally();
  for (Tally now = start; explorer.has_next(); now = explorer.tally()) {
    if (now.work() - start.work() >= round_work_ || now.nodes - start.nodes >= nodes) return true;
    if (explorer.stop() || node_.run.interrupted()) return true;
    explorer.visit();
  }
  return false;
}

std::optional<Stop> Team::stop() const {
  const auto stopped = std::ranges::find_if(members_, [](const Explorer* one) { return !!one->stop(); });
  return stopped == members_.end() ? std::nullopt : (*stopped)->stop();
}

Tally Team::tally() const {
  Tally total{.least_bound = in_transit_};
  for (const Explorer* member : members_) total += member->tally();
  return total;
}

void Team::add_helpers_cuts(std::vector<CutCount>& counts) const {
  for (std::size_t member = 1; member < members_.size(); ++member) {
    for (const CutCount& own : members_[member]->summary().cuts) {
      const auto same = std::ranges::find(counts, own.separator, &CutCount::separator);
      if (same != counts.end()) same->added += own.added;
    }
  }
}

}  // namespace sheaf
