#include "sheaf/lp/dense/row_screen.hpp"

#include <array>
#include <bit>
#include <cstring>
#include <utility>

namespace sheaf::dense {
namespace {

template <class Real>
bool suits_screen(const ScaledModel<Real>& model) {
  constexpr std::size_t sparsest = 80;  // entries for each non-zero
  if (!model.is_zero_one || model.rows.item_count() == 0) return false;
  for (int j = 0; j < model.column_count; ++j) {
    if (model.model.column(j).lower < 0 || model.model.column(j).upper > 1) return false;
  }
  return std::size_t{1} * model.row_count * model.column_count <= sparsest * model.rows.item_count();
}

}  // namespace

template <class Real>
RowScreen<Real>::RowScreen(const ScaledModel<Real>& model) : model_(model) {
  if (!suits_screen(model)) return;
  columns_.reset(model.column_count + 1, model.row_count);
  for (int j = 0; j < model.column_count; ++j) {
    for (const int i : model.columns[j]) columns_[j][i] = 1;
  }
  planes_.reset(0, model.row_count);
}

template <class Real>
void RowScreen<Real>::estimate(const Tableau<Real>& tableau, const Real* values, Real* activities) {
  update_planes(tableau.basic_columns());
  model_.kernels.add_planes(activities, tableau.resting_activities(), std::as_const(planes_).from(0), groups_,
                            values, tables_.data());
}

template <class Real>
void RowScreen<Real>::update_planes(std::span<const int> basic) {
  groups_ = static_cast<int>(basic.size() + plane_bits - 1) / plane_bits;
  while (planes_.rows() < groups_) {
    planes_.add_row();
    members_.resize(members_.size() + plane_bits, -1);
    tables_.resize(tables_.size() + plane_table_bytes);
  }
  const auto refresh = [&](int group, const int* wanted) {
    int* const members = &members_[group * std::size_t{plane_bits}];
    if (std::memcmp(wanted, members, plane_bits * sizeof(int)) == 0) return;
    std::copy_n(wanted, plane_bits, members);
    model_.kernels.pack_plane(planes_[group], std::as_const(columns_).from(0), members);
  };
  const int full_groups = static_cast<int>(basic.size()) / plane_bits;
  for (int group = 0; group < full_groups; ++group) refresh(group, &basic[group * std::size_t{plane_bits}]);
  if (full_groups == groups_) return;
  std::array<int, plane_bits> last{};
  last.fill(model_.column_count);
  std::ranges::copy(basic.subspan(full_groups * std::size_t{plane_bits}), last.begin());
  refresh(full_groups, last.data());
}

template <class Real>
int RowScreen<Real>::basic_slots(int row, int* slots) const {
  constexpr int groups_in_word = 64 / plane_bits;
  int count = 0;
  for (int first = 0; first < groups_; first += groups_in_word) {
    std::uint64_t bits = 0;
    for (int group = std::min(groups_, first + groups_in_word) - 1; group >= first; --group) {
      bits = bits << unsigned{plane_bits} | planes_[group][row];
    }
    for (; bits != 0; bits &= bits - 1) slots[count++] = first * plane_bits + std::countr_zero(bits);
  }
  return count;
}

template class RowScreen<float>;
template class RowScreen<double>;

}  // namespace sheaf::dense
