// Zero-half cuts (Caprara and Fischetti, 1996): half a sum of integer rows, rounded down. Odd cycles and
// blossoms are among them.
//
// The cut is violated if the sum has an odd right side, and its odd columns and its slacks are together less
// than 1 from their bounds. Elimination modulo 2 looks for such sums, as in Koster, Zymolka and Kutschka
// (2009): it removes the columns furthest from their bounds first, with the tightest rows.
#include "sheaf/core/bit_matrix.hpp"
#include "sheaf/cuts/separators.hpp"
#include "sheaf/cuts/slack_form.hpp"

namespace sheaf {
namespace {

double nearest_bound(const SlackForm::Variable& variable) {
  return variable.value - variable.lower <= variable.upper - variable.value ? variable.lower : variable.upper;
}

bool is_odd(double integer) {
  return std::fmod(integer, 2) != 0;
}

// A line for each sum of rows. Its bits are the columns that are off their bounds, then the rows in the sum,
// then the parity of the right side.
class ParitySystem {
public:
  ParitySystem(const SlackForm& form, std::vector<int> rows) : rows_(std::move(rows)) {
    std::vector<int> inner;
    for (int j = 0; j < form.column_count(); ++j) {
      if (form[j].integer && form[j].distance_to_bound() > tolerance::integrality) inner.push_back(j);
    }
    std::stable_sort(inner.begin(), inner.end(),
                     [&](int a, int b) { return form[a].distance_to_bound() > form[b].distance_to_bound(); });
    std::vector<int> bit_of(form.column_count(), -1);
    for (const int j : inner) {
      bit_of[j] = columns_++;
      distances_.push_back(form[j].distance_to_bound());
    }
    for (const int row : rows_) distances_.push_back(form.row_variable(row).distance_to_bound());
    distances_.push_back(0);
    lines_.reset(rows_.size(), distances_.size());
    for (int line = 0; line < size(); ++line) {
      bool odd = is_odd(nearest_bound(form.row_variable(rows_[line])));
      for (const auto& [column, coefficient] : form.row(rows_[line]).terms) {
        if (!is_odd(coefficient)) continue;
        odd ^= is_odd(nearest_bound(form[column]));
        if (bit_of[column] >= 0) bits::insert(lines_[line], bit_of[column]);
      }
      bits::insert(lines_[line], columns_ + line);
      if (odd) bits::insert(lines_[line], parity_bit());
    }
  }

  int size() const { return static_cast<int>(rows_.size()); }

  void eliminate() {
    std::vector<char> is_pivot(size(), 0);
    for (int column = 0; column < columns_; ++column) {
      int pivot = 0;
      while (pivot < size() && (is_pivot[pivot] != 0 || !bits::contains(lines_[pivot], column))) ++pivot;
      if (pivot == size()) continue;
      is_pivot[pivot] = 1;
      for (int line = 0; line < size(); ++line) {
        if (line == pivot || !bits::contains(lines_[line], column)) continue;
        std::transform(lines_[line].begin(), lines_[line].end(), lines_[pivot].begin(), lines_[line].begin(),
                       std::bit_xor<>());
      }
    }
  }

  // The rows of a line whose cut is violated, or none.
  std::vector<int> violated_sum(int line) const {
    if (!bits::contains(lines_[line], parity_bit())) return {};
    double distance = 0;
    std::vector<int> rows;
    bits::for_each(lines_[line], [&](int bit) {
      distance += distances_[bit];
      if (bit >= columns_ && bit < parity_bit()) rows.push_back(rows_[bit - columns_]);
    });
    constexpr double farthest = 0.9;
    return distance < farthest ? rows : std::vector<int>();
  }

private:
  int parity_bit() const { return columns_ + size(); }

  std::vector<int> rows_;
  int columns_ = 0;
  std::vector<double> distances_;
  bits::Matrix lines_;
};

class ZeroHalfSeparator final : public Separator {
public:
  explicit ZeroHalfSeparator(const Model& model) : form_(model) {}

  std::string_view name() const override { return "zero-half"; }

  void separate(Node& node, CutSink& cuts) override {
    form_.load(node);
    ParitySystem system(form_, tightest_rows(node.run.random()));
    system.eliminate();
    const std::size_t longest = form_.longest_useful_cut();
    for (int line = 0; line < system.size(); ++line) {
      const std::vector<int> rows = system.violated_sum(line);
      if (rows.empty()) continue;
      std::optional<Row> cut = halve(rows);
      if (cut && cut->terms.size() <= longest) cuts.add(std::move(*cut));
    }
  }

private:
  // With small integer data all the arithmetic is exact.
  bool is_usable(int row) const {
    constexpr double largest = 1e5;
    constexpr double most_slack = 0.5;
    const SlackForm::Variable& variable = form_.row_variable(row);
    const std::span<const Term> terms = form_.row(row).terms;
    return variable.integer && variable.distance_to_bound() < most_slack &&
           std::all_of(terms.begin(), terms.end(), [&](const Term& term) {
             return std::abs(term.coefficient) < largest &&
                    std::abs(nearest_bound(form_[term.index])) < largest;
           });
  }

  std::vector<int> tightest_rows(Random& random) const {
    std::vector<int> rows;
    for (int i = 0; i < form_.row_count(); ++i) {
      if (is_usable(i)) rows.push_back(i);
    }
    random.shuffle(rows);
    const auto rank = [&](int row) {
      return std::pair{std::max(form_.row_variable(row).distance_to_bound(), tolerance::feasibility),
                       form_.row(row).terms.size()};
    };
    std::stable_sort(rows.begin(), rows.end(), [&](int a, int b) { return rank(a) < rank(b); });
    constexpr std::size_t most_rows = 2000;
    rows.resize(std::min(rows.size(), most_rows));
    return rows;
  }

  // Adds up the tight side of each row, evens out the odd columns with their bounds, and halves.
  std::optional<Row> halve(const std::vector<int>& rows) {
    sum_.clear(form_.size());
    double limit = 0;
    const auto tight_sign = [&](const SlackForm::Variable& variable) {
      const double sign = nearest_bound(variable) == variable.upper ? 0.5 : -0.5;
      limit += sign * nearest_bound(variable);
      return sign;
    };
    for (const int row : rows) {
      const double sign = tight_sign(form_.row_variable(row));
      for (const Term& term : form_.row(row).terms) sum_.add(term.index, sign * term.coefficient);
    }
    for (const int j : sum_.indices()) {
      if (is_odd(2 * sum_[j])) sum_.add(j, tight_sign(form_[j]));
    }
    return form_.to_cut(sum_, std::floor(limit));
  }

  SlackForm form_;
  SparseSum sum_;
};

}  // namespace

std::unique_ptr<Separator> make_zero_half_separator(const Model& model) {
  return std::make_unique<ZeroHalfSeparator>(model);
}

}  // namespace sheaf
