// Auctions from CATS (Leyton-Brown, Pearson and Shoham, 2000): a bid is a column, and a good is a row.
#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/sets/read.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

struct Auction {
  int goods = 0;  // with the dummies, which make the bids of one bidder exclude each other
  int bids = 0;
};

// A bid ends with '#', so that only opens a comment at the start of a line.
bool next_auction_line(Scanner& scanner) {
  while (scanner.next_field() && scanner.peek().starts_with('#')) scanner.skip_line();
  return scanner.next_field();
}

Auction read_auction_header(Scanner& scanner) {
  std::optional<int> goods;
  std::optional<int> bids;
  std::optional<int> dummies;
  for (; next_auction_line(scanner); scanner.end_line()) {
    if (!goods && scanner.accept("goods")) {
      goods = scanner.count("the number of goods");
    } else if (!bids && scanner.accept("bids")) {
      bids = scanner.count("the number of bids");
    } else if (!dummies && scanner.accept("dummy")) {
      dummies = scanner.count("the number of dummy goods");
    } else {
      break;
    }
  }
  if (!goods || !bids) scanner.fail_expecting(goods ? "'bids' and their number" : "'goods' and their number");
  const std::int64_t all_goods = std::int64_t{*goods} + dummies.value_or(0);
  scanner.require_plausible(all_goods, "goods");
  return {static_cast<int>(all_goods), *bids};
}

std::vector<int> read_bundle(Scanner& scanner, int goods) {
  std::vector<int> bundle;
  while (!scanner.accept("#")) {
    const std::optional<std::int64_t> good = scanner.try_integer(0, goods - 1);
    if (!good)
      scanner.fail_expecting(fmt::format("a good from 0 to {}, or the '#' that ends a bid", goods - 1));
    bundle.push_back(static_cast<int>(*good));
  }
  scanner.end_line();
  std::sort(bundle.begin(), bundle.end());
  bundle.erase(std::unique(bundle.begin(), bundle.end()), bundle.end());
  return bundle;
}

}  // namespace

SetSystem read_cats(const Text& text) {
  Scanner scanner(text, '%');
  const Auction auction = read_auction_header(scanner);
  SetSystem system;
  Jagged<int> bundles;
  for (int bid = 0; bid < auction.bids; ++bid) {
    next_auction_line(scanner);
    if (!scanner.try_integer(0, std::numeric_limits<std::int64_t>::max()))
      scanner.fail_expecting(fmt::format("the number that opens bid {} of {}", bid + 1, auction.bids));
    scanner.decimal_into(system.costs, "a price");
    bundles.push_back(read_bundle(scanner, auction.goods));
  }
  next_auction_line(scanner);
  scanner.end_text(fmt::format("the {} bids that its header promises", auction.bids));
  system.rows = transpose(bundles, auction.goods);
  return system;
}

}  // namespace sheaf
