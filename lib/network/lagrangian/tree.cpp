#include "sheaf/network/lagrangian/tree.hpp"

#include "sheaf/core/digest.hpp"

namespace sheaf::network {
namespace {

constexpr double sweep_at_the_root = 1000;  // iterations
constexpr double sweep_at_a_node = 250;
constexpr double most_effort = 256;
constexpr double least_gain_at_the_root = 0.02;  // as a share of the gap
constexpr double least_fraction = 0.02;
constexpr std::int64_t leaves_for_a_shard = 4;  // few, since every shard pays for the top of the tree

std::size_t bytes_of(const Prices& prices) {
  std::size_t bytes = sizeof(prices) + prices.tolls.size() * sizeof(float);
  for (const PricedRow& priced : prices.rows)
    bytes += sizeof(priced) + priced.row.terms.size() * sizeof(Term);
  return bytes;
}

}  // namespace

LagrangianTree::LagrangianTree(Dual root, std::size_t bytes)
    : dual_(std::move(root)),
      in_hand_(Leaf{dual_.bound(), 0, {}, {}}),
      most_starts_(2 * (bytes / bytes_of(dual_.best()))),  // two leaves share each
      ranges_(dual_.network().arc_count()),
      yields_(ranges_.size()) {}

void LagrangianTree::grow(std::int64_t iterations, Record& record, Run& run) {
  for (; iterations > 0 && !is_stuck() && nodes_ < run.limits().nodes && !record.is_final(); --iterations) {
    if (!sweep_) begin_sweep(run);
    if (dual_.bound() <= record.cutoff()) sweep_->step(run);
    if (sweep_->is_over() || dual_.bound() > record.cutoff()) end_sweep(record);
    record.raise_bound(least_bound());
    const int shards = run.limits().shard.count;
    if (shards > 1 && !run.split() && std::ssize(leaves_) >= leaves_for_a_shard * shards) keep_share(run);
  }
}

bool LagrangianTree::is_stuck() const {
  return !in_hand_ && (leaves_.empty() || leaves_.front().bound >= unbranched_bound_);
}

// The leaves are dealt by bound, to and fro. The digest covers their ranges, so equal ones mean equal shares.
void LagrangianTree::keep_share(Run& run) {
  const auto [index, count] = run.limits().shard;
  sort_leaves();
  std::vector<Leaf> all = std::exchange(leaves_, {});
  Digest digest;
  digest.add(count);
  for (std::int64_t rank = 0; rank < std::ssize(all); ++rank) {
    digest.add(all[rank].decisions.size());
    for (const Decision& decision : all[rank].decisions) {
      digest.add(decision.arc);
      digest.add(2 * decision.trucks + (decision.is_up ? 1 : 0));
    }
    const std::int64_t seat = rank / count % 2 == 0 ? rank % count : count - 1 - rank % count;
    if (seat == index) leaves_.push_back(std::move(all[rank]));
  }
  starts_ = std::ranges::count_if(leaves_, [](const Leaf& leaf) { return leaf.start != nullptr; });
  run.note_split(digest.value());
  run.log("split", {{"nodes", nodes_}, {"open", std::ssize(all)}, {"kept", std::ssize(leaves_)}});
}

double LagrangianTree::least_bound() const {
  const double own = in_hand_ ? std::max(in_hand_->bound, dual_.bound()) : infinity;
  return std::min({own, unbranched_bound_, leaves_.empty() ? infinity : leaves_.front().bound});
}

void LagrangianTree::begin_sweep(Run& run) {
  if (in_hand_) {
    sweep_.emplace(dual_, std::llround(effort_ * sweep_at_the_root), run);
    return;
  }
  std::ranges::pop_heap(leaves_, std::greater{});
  const Leaf& leaf = in_hand_.emplace(std::move(leaves_.back()));
  leaves_.pop_back();
  starts_ -= leaf.start ? 1 : 0;
  std::ranges::fill(ranges_, TruckRange{});
  for (const Decision& decision : leaf.decisions) {
    (decision.is_up ? ranges_[decision.arc].least : ranges_[decision.arc].most) = decision.trucks;
  }
  dual_.confine(leaf.start ? *leaf.start : *root_prices_, ranges_, run);
  sweep_.emplace(dual_, std::llround(effort_ * sweep_at_a_node), run);
}

// A gain at the root counts for every node, so it gets longer sweeps for as long as they pay. Elsewhere they
// grow while they are too coarse to show what a branch gains.
void LagrangianTree::end_sweep(const Record& record) {
  sweep_.reset();
  Leaf& leaf = *in_hand_;
  const double gain = std::max(0.0, std::min(dual_.bound(), record.cost()) - leaf.bound);
  leaf.bound = std::max(leaf.bound, dual_.bound());
  const bool is_open = leaf.bound <= record.cutoff();
  if (!leaf.decisions.empty()) {
    learn(leaf.decisions.back(), gain);
    effort_ = std::clamp(effort_ * (gain > 0 ? 0.85 : 1.4), 1.0, most_effort);
  } else if (is_open && gain > least_gain_at_the_root * (record.cost() - leaf.bound)) {
    effort_ *= 2;
    return;
  } else {
    root_prices_ = std::make_shared<const Prices>(dual_.best());
  }
  ++nodes_;
  if (is_open) branch();
  in_hand_.reset();
}

void LagrangianTree::learn(const Decision& decision, double gain) {
  const int side = decision.is_up ? 1 : 0;
  for (Yield* yield : {&yields_[decision.arc].at(side), &all_yields_.at(side)}) {
    yield->sum += gain / decision.reach;
    ++yield->count;
  }
}

// The mean over all arcs counts as one more observation, so that an unlucky first one is not final.
double LagrangianTree::expected_gain(const Decision& decision) const {
  constexpr double first_guess = 0.1;
  const int side = decision.is_up ? 1 : 0;
  const Yield& own = yields_[decision.arc].at(side);
  const double usual = (all_yields_.at(side).sum + first_guess) / (all_yields_.at(side).count + 1);
  return decision.reach * (own.sum + usual) / (own.count + 1);
}

void LagrangianTree::branch() {
  const Leaf& leaf = *in_hand_;
  std::array<Decision, 2> best{};
  double best_score = 0;
  for (int a = 0; a < std::ssize(ranges_); ++a) {
    const auto whole = static_cast<std::int64_t>(std::floor(dual_.trucks(a)));
    const double fraction = fractional_part(dual_.trucks(a));
    if (std::min(fraction, 1 - fraction) < least_fraction) continue;
    if (!ranges_[a].contains(whole) || !ranges_[a].contains(whole + 1)) continue;
    const double cost = dual_.network().arc(a).cost;
    const Decision down{a, whole, false, cost * fraction};
    const Decision up{a, whole + 1, true, cost * (1 - fraction)};
    const double score = expected_gain(down) * expected_gain(up);
    if (score <= best_score) continue;
    best = {down, up};
    best_score = score;
  }
  if (best_score == 0) {
    unbranched_bound_ = std::min(unbranched_bound_, leaf.bound);
    return;
  }
  const auto start = std::make_shared<const Prices>(dual_.best());
  for (const Decision& decision : best) {
    leaves_.push_back({leaf.bound, ++created_, leaf.decisions, start});
    leaves_.back().decisions.push_back(decision);
    std::ranges::push_heap(leaves_, std::greater{});
    ++starts_;
  }
  if (starts_ > most_starts_) drop_distant_starts();
}

// A sorted list is still a heap.
void LagrangianTree::sort_leaves() {
  std::ranges::sort(leaves_, [](const Leaf& a, const Leaf& b) { return b > a; });
}

// Those of the highest bounds may never be needed.
void LagrangianTree::drop_distant_starts() {
  sort_leaves();
  starts_ = 0;
  for (Leaf& leaf : leaves_) {
    if (starts_ >= most_starts_ - most_starts_ / 4) leaf.start.reset();
    starts_ += leaf.start ? 1 : 0;
  }
}

}  // namespace sheaf::network
