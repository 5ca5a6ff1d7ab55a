// Exact separation over an arc's packing set {(x, n): sum of q x <= n, x binary, n integer}, the unsplittable
// flow arc set of Atamtürk and Rajan (2002). The hull is separated in the space of the fractional x alone,
// and the others are lifted in one by one, each at the price of one step of the packing table.
//
// A star set is the same for all arcs that leave a terminal, or all that enter it, taken as one arc: a path
// uses at most one of them. These rows extend a terminal's cut-sets to the freight that passes through.
#include "sheaf/network/cuts/hull.hpp"
#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/packing.hpp"

namespace sheaf::network {
namespace {

// Beyond this many fractional commodities, those nearest to 0 or 1 are rounded and lifted.
constexpr std::size_t most_fractional_users = 48;

class BundleSeparator {
public:
  explicit BundleSeparator(const Separation& at) : at_(at), network_(at.network()) {}

  // `is_certain(k)` says that commodity k uses one of the arcs in every plan.
  template <class IsCertain>
  void separate(std::span<const int> arcs, IsCertain is_certain) {
    if (at_.trucks_on(arcs) <= 0) return;
    arcs_ = arcs;
    capacity_ = network_.largest_capacity(arcs);
    certain_ = 0;
    users_.clear();
    for (int k = 0; k < network_.commodity_count(); ++k) {
      if (is_certain(k)) {
        certain_ += network_.commodity(k).quantity;
      } else {
        add_user(k);
      }
    }
    const auto fractional = std::ranges::stable_partition(
        users_, [](const User& user) { return user.doubt() > tolerance::integrality; });
    std::stable_sort(users_.begin(), fractional.begin(),
                     [](const User& a, const User& b) { return a.doubt() > b.doubt(); });
    open_ = std::min<std::size_t>(fractional.begin() - users_.begin(), most_fractional_users);
    aboard_ = certain_;
    for (const User& user : settled()) aboard_ += user.is_aboard() ? quantity(user) : 0;
    if (!find_slopes()) return;
    lift();
    offer_row();
  }

private:
  struct User {
    int commodity;
    double value;
    double slope;

    double doubt() const { return std::min(value, 1 - value); }
    bool is_aboard() const { return value > 0.5; }
  };

  Quantity quantity(const User& user) const { return network_.commodity(user.commodity).quantity; }
  std::span<User> settled() { return std::span(users_).subspan(open_); }

  void add_user(int k) {
    double value = 0;
    bool allowed = false;
    for (const int a : arcs_) {
      const int column = at_.variables.x(a, k);
      allowed = allowed || column != none;
      value += value_at(at_.point, column);
    }
    if (allowed) users_.push_back({k, std::min(value, 1.0), 0});
  }

  bool find_slopes() {
    items_.clear();
    target_.clear();
    Quantity total = aboard_;
    for (const User& user : std::span(users_).first(open_)) {
      items_.push_back(
          {static_cast<int>(items_.size()), quantity(user), ratio(quantity(user), capacity_), 0});
      target_.push_back(user.value);
      total += quantity(user);
    }
    table_.reset(capacity_, 1);
    const Loading everything{std::vector<double>(open_, 1),
                             static_cast<double>(trucks_for(total, capacity_))};
    const auto slopes = separating_slopes(target_, at_.trucks_on(arcs_), everything,
                                          [this](auto prices, Loading& best) { return load(prices, best); });
    for (std::size_t position = 0; slopes && position < open_; ++position) {
      users_[position].slope = (*slopes)[position];
    }
    return slopes.has_value();
  }

  double load(std::span<const double> slopes, Loading& best) {
    for (PackingItem& item : items_) item.profit = slopes[item.id];
    const double value = table_.solve(items_, aboard_, chosen_);
    std::ranges::fill(best.amounts, 0);
    Quantity total = aboard_;
    for (const int position : chosen_) {
      best.amounts[position] = 1;
      total += items_[position].quantity;
    }
    best.trucks = static_cast<double>(trucks_for(total, capacity_));
    return value;
  }

  void enter(User& user, double slope) {
    user.slope = slope > tolerance::integrality ? slope : 0;
    if (user.slope > 0) table_.offer({user.commodity, quantity(user), 0, user.slope});
  }

  // Frees those aboard first, so that the slopes of the others hold without them.
  void lift() {
    table_.reset(capacity_, 1);
    for (User& user : std::span(users_).first(open_)) enter(user, user.slope);
    for (User& user : settled()) {
      if (!user.is_aboard()) continue;
      const double with = table_.best(aboard_);
      aboard_ -= quantity(user);
      enter(user, table_.best(aboard_) - with);
    }
    for (User& user : settled()) {
      if (!user.is_aboard()) enter(user, table_.best(certain_) - table_.best(certain_ + quantity(user)));
    }
  }

  // The constant comes from the finished table, so the row is valid whatever the slopes are.
  void offer_row() const {
    Row row = truck_row(arcs_, -table_.best(certain_));
    for (const User& user : users_) {
      if (user.slope == 0) continue;
      for (const int a : arcs_) add_term(row, at_.variables.x(a, user.commodity), -user.slope);
    }
    at_.offer(std::move(row));
  }

  const Separation& at_;
  const Network& network_;
  std::span<const int> arcs_;
  Quantity capacity_ = 1;
  Quantity certain_ = 0;
  Quantity aboard_ = 0;      // the certain freight and that of settled users at 1
  std::vector<User> users_;  // the open ones first
  std::size_t open_ = 0;
  std::vector<PackingItem> items_;
  std::vector<double> target_;
  std::vector<int> chosen_;
  PackingTable table_;
};

}  // namespace

void separate_arc_sets(const Separation& at) {
  BundleSeparator separator(at);
  for (int a = 0; a < at.network().arc_count() && !at.run.interrupted(); ++a) {
    const std::span<const int> captives = at.variables.captives(a);
    separator.separate({&a, 1}, [&](int k) { return std::ranges::binary_search(captives, k); });
  }
}

void separate_star_sets(const Separation& at) {
  const Network& network = at.network();
  BundleSeparator separator(at);
  for (int i = 0; i < network.terminal_count() && !at.run.interrupted(); ++i) {
    separator.separate(network.leaving(i), [&](int k) { return network.commodity(k).origin == i; });
    separator.separate(network.entering(i), [&](int k) { return network.destination(k) == i; });
  }
}

}  // namespace sheaf::network
