// Combinatorial rounding inequalities (Yang 2020, section 4.4.3): n(a) >= beta + sum of alpha(d) w(a, d), for
// the hull of the flows that whole commodities can put on the arc. A commodity that starts at the arc's tail
// is aboard whenever another of its tree is. Without w, it stands for the sum of quantity times x.
#include "sheaf/network/cuts/hull.hpp"
#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/packing.hpp"

namespace sheaf::network {
namespace {

class ArcRounding {
public:
  ArcRounding(const Separation& at, int arc)
      : at_(at), arc_(arc), capacity_(at.network().arc(arc).capacity) {}

  void separate() {
    std::vector<double> target;
    Loading everything;
    Quantity total = 0;
    for (int d = 0; d < at_.network().tree_count(); ++d) {
      const double flow = activity(flow_terms(d), at_.point);
      if (flow <= tolerance::zero) continue;
      const Quantity most = at_.variables.quantity_of(at_.variables.users(arc_, d));
      trees_.push_back(d);
      total += most;
      everything.amounts.push_back(ratio(most, capacity_));
      target.push_back(std::min(flow, everything.amounts.back()));
    }
    everything.trucks = static_cast<double>(trucks_for(total, capacity_));
    const auto slopes = separating_slopes(target, at_.n(arc_), everything,
                                          [this](auto prices, Loading& best) { return load(prices, best); });
    if (!slopes) return;
    Row row{{{Variables::n(arc_), 1}}, -load(*slopes, everything)};
    for (std::size_t position = 0; position < trees_.size(); ++position) {
      for (const Term& term : flow_terms(trees_[position])) {
        add_term(row, term.index, -term.coefficient * (*slopes)[position]);
      }
    }
    at_.offer(std::move(row));
  }

private:
  double share(int k) const { return ratio(at_.network().commodity(k).quantity, capacity_); }

  // The tree's flow, in this arc's trucks.
  std::vector<Term> flow_terms(int d) const {
    Row row;
    add_term(row, at_.variables.w(arc_, d), ratio(at_.network().largest_capacity(), capacity_));
    for (const int k : at_.variables.users(arc_, d)) add_term(row, at_.variables.x(arc_, k), share(k));
    return std::move(row.terms);
  }

  void offer_tree(int d, double slope) {
    const Network& network = at_.network();
    const int local = network.starting(d, network.arc(arc_).from);
    std::vector<PackingItem> items;
    bool is_led = false;
    for (const int k : at_.variables.users(arc_, d)) {
      items.push_back({k, network.commodity(k).quantity, share(k), slope * share(k)});
      if (k != local) continue;
      is_led = true;
      std::swap(items.front(), items.back());
    }
    if (is_led) {
      table_.offer_group(items.front(), std::span(items).subspan(1));
    } else {
      for (const PackingItem& item : items) table_.offer(item);
    }
  }

  double load(std::span<const double> slopes, Loading& best) {
    table_.reset(capacity_, 1);
    for (std::size_t position = 0; position < trees_.size(); ++position) {
      if (slopes[position] > 0) offer_tree(trees_[position], slopes[position]);
    }
    table_.collect(0, aboard_);
    best.amounts.assign(trees_.size(), 0);
    for (const int k : aboard_) {
      best.amounts[std::ranges::lower_bound(trees_, at_.network().commodity(k).tree) - trees_.begin()] +=
          share(k);
    }
    best.trucks = static_cast<double>(trucks_for(at_.variables.quantity_of(aboard_), capacity_));
    return table_.best();
  }

  const Separation& at_;
  int arc_;
  Quantity capacity_;
  std::vector<int> trees_;  // those with flow on the arc, ascending
  PackingTable table_;
  std::vector<int> aboard_;
};

}  // namespace

void separate_rounding(const Separation& at) {
  for (int a = 0; a < at.network().arc_count() && !at.run.interrupted(); ++a) ArcRounding(at, a).separate();
}

}  // namespace sheaf::network
