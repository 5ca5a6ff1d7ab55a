#include "formats/spelled_model.hpp"
#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/knapsack/write.hpp"
#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/mip/write.hpp"
#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/sets/read.hpp"
#include "sheaf/formats/sets/write.hpp"
#include "sheaf/formats/text/collection.hpp"
#include "targets.hpp"

namespace sheaf::fuzz {
namespace {

// Written in full, a number with an exponent may have more digits than a reader takes.
bool is_short(const std::string& written) {
  return written.size() <= Decimal::max_digits;
}

void require_same_as_lp(const Model& model) {
  const Model again = read_back(write_lp(model), [](const Text& text) { return read_lp(text); });
  require_same(test::spelled(test::with_ranges_split(model), false), test::spelled(again, false));
}

void require_same_as_mps(const Model& model) {
  const Model again = read_back(write_mps(model), [](const Text& text) { return read_mps(text); });
  require_same(test::spelled(model, false), test::spelled(again, false));
}

}  // namespace

void fuzz_sets(const std::string& bytes) {
  const Text text = text_from(bytes);
  for (const auto read : {read_orlib, read_rail, read_steiner, read_cats}) {
    unless_refused([&] {
      const SetSystem system = read(text);
      if (system.row_count() + system.column_count() > Decimal::max_digits) return;
      const std::string written = write_orlib(system);
      if (is_short(written)) require_same(written, write_orlib(read_back(written, read_orlib)));
    });
  }
}

void fuzz_knapsack(const std::string& bytes) {
  const auto read_plain = [](const Text& text) { return read_knapsack(text); };
  for (const Text& text : split_collection(text_from(bytes))) {
    for (const Format format : {Format::knapsack, Format::kplib, Format::jooken, Format::pisinger}) {
      unless_refused([&] {
        const std::string written = write_knapsack(read_knapsack(text, format));
        if (is_short(written)) require_same(written, write_knapsack(read_back(written, read_plain)));
      });
    }
  }
}

void fuzz_mps(const std::string& bytes) {
  const Model model = read_mps(text_from(bytes));
  require_same_as_mps(model);
  require_same_as_lp(model);
}

// MPS states a row's far side as a sum, and cannot reach every pair of doubles.
void fuzz_lp(const std::string& bytes) {
  const Model model = read_lp(text_from(bytes));
  require_same_as_lp(model);
  require_same_as_mps(test::with_ranges_split(model));
}

void fuzz_network(const std::string& bytes) {
  const Text text = text_from(bytes);
  for (const Format format : {Format::network, Format::canad, Format::sndlib})
    unless_refused([&] { read_network(text, format); });
}

}  // namespace sheaf::fuzz
