// What the fields of each MPS section mean, whichever layout they came in.
#pragma once
#include "sheaf/formats/mip/model_draft.hpp"
#include "sheaf/formats/mip/mps_line.hpp"

namespace sheaf {

class MpsBuilder {
public:
  explicit MpsBuilder(ModelDraft& draft) : draft_(draft) {}

  bool has_row(std::string_view name) const { return row_indices_.find(name).has_value(); }
  static bool bound_needs_value(std::string_view type);

  void name_objective(std::string_view name) { objective_name_ = name; }
  void add_row(const MpsFields& fields);
  void add_marker(std::string_view kind);
  void add_entries(const MpsFields& fields);
  void add_sides(const MpsFields& fields);
  void add_ranges(const MpsFields& fields);
  void add_bound(const MpsFields& fields);

  // Sets what has to wait for the last section: the rows' sides, and the bounds that were left out.
  void finish();

private:
  struct StatedRow {
    char type = 'e';
    std::optional<double> side{};
    std::optional<double> range{};
  };

  // In place of a row's index.
  static constexpr int objective_row = -1;
  static constexpr int ignored_row = -2;

  template <class Take>
  void for_each_pair(const MpsFields& fields, Take take);
  bool is_first_set(std::string_view& first, std::string_view set);
  void set_once(std::optional<double>& target, std::string_view row, double value);

  ModelDraft& draft_;
  NameIndex row_indices_;
  std::vector<StatedRow> stated_;
  std::string_view objective_name_;
  std::optional<double> objective_side_;
  std::string_view side_set_;
  std::string_view range_set_;
  std::string_view bound_set_;
  int column_ = -1;
  bool among_integers_ = false;
};

}  // namespace sheaf
