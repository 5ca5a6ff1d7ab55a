// The factors of a basis, and their updates in product form.
//
// Slack columns are unit vectors and cost nothing. The others are eliminated in Markowitz's order, with a
// threshold for stability (Suhl and Suhl, 1990). Each column then takes the place of its pivot's row, so that
// a solve needs no permutation.
#pragma once
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf::sparse {

class Lu {
public:
  // `head` lists the basic variables, where columns.size() + i is the slack of row i. It is put in the order
  // of the factors. Returns false if the basis is singular.
  bool factorize(const Jagged<Term>& columns, std::vector<int>& head);

  // In place: x becomes B^-1 x, or B^-T x.
  void solve(std::span<double> x) const;
  void solve_transposed(std::span<double> x) const;

  // The column at the pivot's place gives way to the one for which solve() gave the non-zeros `entering`.
  void update(Term pivot, std::span<const Term> entering);

  int update_count() const { return updates_.size(); }
  void keep_updates(int count) { updates_.truncate(count); }

  // Whether the updates have come to cost more than factorizing again would.
  bool is_worn() const;

private:
  // Vectors that each belong to one pivot.
  struct Etas {
    std::vector<Term> pivots;
    std::vector<int> starts{0};
    std::vector<Term> terms;

    int size() const { return static_cast<int>(pivots.size()); }
    std::span<const Term> operator[](int k) const {
      return {terms.data() + starts[k], terms.data() + starts[k + 1]};
    }
    void close(Term pivot);
    void truncate(int count);
    void scatter(int k, std::span<double> x) const;
    void gather(int k, std::span<double> x) const;
  };

  // The matrix that is still to be eliminated; its columns are numbered by their place in `head`.
  struct Active {
    std::vector<std::vector<Term>> columns;
    std::vector<std::vector<int>> rows;
    std::vector<std::vector<int>> by_length;  // columns; an entry whose length has changed is stale
    std::vector<int> single_rows;             // may be stale too
    std::size_t shortest = 0;

    void file(int column);
  };

  struct Pivot {
    int row = -1;
    int column = -1;
    std::size_t fill = std::numeric_limits<std::size_t>::max();  // at most
  };

  int load(const Jagged<Term>& columns, const std::vector<int>& head);
  void consider_column(int column, Pivot& best) const;
  void consider_single_rows(Pivot& best);
  Pivot choose_pivot();
  void eliminate(Pivot pivot);
  void subtract_pivot_column(int column, double factor);
  void store_upper();

  Etas lower_;
  Etas upper_;         // by column, in the order of elimination
  Etas upper_by_row_;  // the slack rows first
  Etas updates_;
  Active active_;
  std::vector<std::vector<Term>> upper_columns_;  // by place in `head`, while they grow
  std::vector<Pivot> pivots_;
  std::vector<double> pivot_values_;
  std::vector<int> slack_rows_;
  std::vector<double> multipliers_;  // the pivot column, spread out
  std::vector<int> marks_;
  int mark_ = 0;
};

}  // namespace sheaf::sparse
