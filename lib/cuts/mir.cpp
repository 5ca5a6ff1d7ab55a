// Mixed integer rounding cuts on short sums of rows (Marchand and Wolsey, 2001).
//
// A continuous column far from its bounds weakens a rounding. So from each tight row, further rows are added
// that cancel such columns, one at a time, and each sum is rounded. With variable bounds this also yields
// flow covers and the path inequalities of lot sizing.
#include "sheaf/cuts/mir_rounding.hpp"
#include "sheaf/cuts/separators.hpp"

namespace sheaf {
namespace {

class MirSeparator final : public Separator {
public:
  explicit MirSeparator(const Model& model)
      : model_(model), columns_(model.terms_by_column()), form_(model), rounding_(model, form_) {}

  std::string_view name() const override { return "mir"; }

  void separate(Node& node, CutSink& cuts) override {
    form_.load(node);
    rounding_.prepare();
    std::vector<int> starts;
    for (int i = 0; i < model_.row_count(); ++i) {
      if (is_tight(i) && (!is_variable_bound(i) || has_general_integer(i))) starts.push_back(i);
    }
    node.run.random().shuffle(starts);
    constexpr std::size_t work_per_nonzero = 50;
    const std::size_t budget = 1'000'000 + work_per_nonzero * model_.nonzero_count();
    work_ = 0;
    for (const int row : starts) {
      if (work_ > budget || node.run.interrupted()) return;
      follow_path(row, node.run.random(), cuts);
    }
  }

private:
  bool is_tight(int row) const {
    return form_.row_variable(row).distance_to_bound() <= tolerance::feasibility;
  }
  bool is_variable_bound(int row) const { return VariableBounds::is_variable_bound(model_, form_.row(row)); }

  bool has_general_integer(int row) const {
    const std::span<const Term> terms = form_.row(row).terms;
    return std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
      return form_[term.index].integer && form_[term.index].upper - form_[term.index].lower > 1;
    });
  }

  void follow_path(int start, Random& random, CutSink& cuts) {
    constexpr std::size_t longest_path = 6;
    equation_.clear(form_.size());
    path_.clear();
    for (std::optional<Term> next = Term{start, 1}; next && path_.size() < longest_path;
         next = next_row(random)) {
      form_.add_equation(equation_, next->index, next->coefficient);
      path_.push_back(next->index);
      work_ += equation_.indices().size();
      bool found = false;
      for (const double sign : {1, -1}) {
        if (std::optional<Row> cut = rounding_.round(equation_, sign, !is_variable_bound(start)))
          found |= cuts.add(std::move(*cut));
      }
      if (found) return;
    }
  }

  // The row, with its multiplier, that cancels the continuous column furthest from its bounds.
  std::optional<Term> next_row(Random& random) {
    std::optional<Term> best;
    double furthest = tolerance::feasibility;
    for (const int j : equation_.indices()) {
      if (form_[j].integer || j >= form_.column_count() || equation_[j] == 0) continue;
      if (rounding_.distance_to_bound(j) <= furthest) continue;
      if (const std::optional<Term> row = cancelling_row(j, random))
        std::tie(best, furthest) = std::pair{row, rounding_.distance_to_bound(j)};
    }
    return best;
  }

  // Short rows are favoured, by chance, so that later rounds take other paths.
  std::optional<Term> cancelling_row(int column, Random& random) {
    std::optional<Term> best;
    double best_length = infinity;
    work_ += columns_[column].size();
    for (const auto& [row, coefficient] : columns_[column]) {
      constexpr double widest_ratio = 1e4;
      const double multiplier = -equation_[column] / coefficient;
      if (std::abs(multiplier) > widest_ratio || std::abs(multiplier) * widest_ratio < 1) continue;
      if (!is_tight(row) || is_variable_bound(row) ||
          std::find(path_.begin(), path_.end(), row) != path_.end())
        continue;
      const double length = static_cast<double>(form_.row(row).terms.size()) * random.unit();
      if (length < best_length) std::tie(best, best_length) = std::pair{Term{row, multiplier}, length};
    }
    return best;
  }

  const Model& model_;
  TermsByColumn columns_;
  SlackForm form_;
  MirRounding rounding_;
  SparseSum equation_;
  std::vector<int> path_;
  std::size_t work_ = 0;
};

}  // namespace

std::unique_ptr<Separator> make_mir_separator(const Model& model) {
  return std::make_unique<MirSeparator>(model);
}

}  // namespace sheaf
