// Gomory's mixed integer cuts (1960): the rounding of the tableau row of a fractional column.
//
// The row is added up afresh from the LP's rows with the basis's multipliers, so an inexact basis gives a
// weaker cut and not a wrong one. Dense cuts slow every later solve, and are dropped.
#include "sheaf/cuts/mir_rounding.hpp"
#include "sheaf/cuts/separators.hpp"

namespace sheaf {
namespace {

class GomorySeparator final : public Separator {
public:
  explicit GomorySeparator(const Model& model) : form_(model), rounding_(model, form_) {
    for (int j = 0; j < model.column_count(); ++j) mixed_ |= !model.column(j).integer;
  }

  std::string_view name() const override { return "gomory"; }

  void separate(Node& node, CutSink& cuts) override {
    // Deeper tableaus mix in the rows and bounds of branches.
    if (node.depth > 0) return;
    form_.load(node);
    rounding_.prepare();
    const std::size_t longest = form_.longest_useful_cut();
    for (const int column : most_fractional(node)) {
      if (node.run.interrupted()) return;
      add_up(node.lp.basis_multipliers(column));
      // Rounding seldom removes more than two thirds of the terms.
      if (columns_in_equation() > 3 * longest) continue;
      // Both signs round to the same cut, so the second is spent on other bounds.
      for (const double sign : {1, -1}) {
        if (sign < 0 && !mixed_) break;
        std::optional<Row> cut = rounding_.round(equation_, sign, sign < 0);
        if (cut && cut->terms.size() <= longest) cuts.add(std::move(*cut));
      }
    }
  }

private:
  static std::vector<int> most_fractional(const Node& node) {
    std::vector<int> columns(node.fractional.begin(), node.fractional.end());
    const auto from_half = [&](int j) { return std::abs(fractional_part(node.values[j]) - 0.5); };
    std::stable_sort(columns.begin(), columns.end(),
                     [&](int a, int b) { return from_half(a) < from_half(b); });
    constexpr std::size_t most_rows = 200;
    columns.resize(std::min(columns.size(), most_rows));
    return columns;
  }

  std::size_t columns_in_equation() const {
    return std::count_if(equation_.indices().begin(), equation_.indices().end(), [&](int k) {
      return k < form_.column_count() && form_[k].lower < form_[k].upper &&
             std::abs(equation_[k]) > tolerance::zero;
    });
  }

  void add_up(const std::vector<Term>& multipliers) {
    equation_.clear(form_.size());
    double largest = 0;
    for (const Term& term : multipliers) largest = std::max(largest, std::abs(term.coefficient));
    constexpr double noise = 1e-11;
    for (const auto& [row, multiplier] : multipliers) {
      if (std::abs(multiplier) > noise * largest) form_.add_equation(equation_, row, multiplier);
    }
  }

  SlackForm form_;
  MirRounding rounding_;
  SparseSum equation_;
  bool mixed_ = false;
};

}  // namespace

std::unique_ptr<Separator> make_gomory_separator(const Model& model) {
  return std::make_unique<GomorySeparator>(model);
}

}  // namespace sheaf
