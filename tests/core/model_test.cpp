#include "sheaf/core/model.hpp"

#include <catch2/catch.hpp>

namespace sheaf {
namespace {

std::vector<Term> copy_of(std::span<const Term> terms) {
  return {terms.begin(), terms.end()};
}

TEST_CASE("The terms by column are shared until the matrix changes") {
  Model model;
  model.add_column({});
  model.add_row({{{0, 5}}});
  const TermsByColumn first = model.terms_by_column();
  CHECK(model.terms_by_column()[0].data() == first[0].data());

  Model copy = model;
  copy.add_row({{{0, 6}}});
  model.add_row({{{0, 7}}});
  const TermsByColumn second = model.terms_by_column();
  CHECK(copy_of(first[0]) == std::vector<Term>{{0, 5}});
  CHECK(copy_of(second[0]) == std::vector<Term>{{0, 5}, {1, 7}});

  model = copy;
  const TermsByColumn third = model.terms_by_column();
  CHECK(copy_of(third[0]) == std::vector<Term>{{0, 5}, {1, 6}});

  model.add_column({});
  CHECK(model.terms_by_column()[0].data() != third[0].data());
  CHECK(model.terms_by_column()[1].empty());
}

}  // namespace
}  // namespace sheaf
