// A model while it is being read, and the rules on numbers and bounds that MPS and LP files share.
#pragma once
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/formats/mip/name_index.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// Every string_view is a part of the text's content, and so also tells the line.
class ModelDraft {
public:
  struct NamedColumn : Column {
    std::string_view name{};
    bool has_lower = false;  // whether the file has stated one
    bool has_upper = false;
  };

  struct NamedRow : Row {
    std::string_view name{};
  };

  explicit ModelDraft(const Text& text) : text_(text) {}

  std::string name;
  Sense sense = Sense::minimize;
  double offset = 0;
  std::vector<NamedColumn> columns;
  std::vector<NamedRow> rows;

  std::optional<int> find_column(std::string_view column_name) const {
    return column_indices_.find(column_name);
  }

  // Adds the column if it is new.
  int column_index(std::string_view column_name);

  // Also takes Fortran's 1.0D3, and `inf` or `infinity` with a sign.
  std::optional<double> try_number(std::string_view field);
  double number(std::string_view field, std::string_view expected);
  double finite_number(std::string_view field, std::string_view expected);

  // These read a huge value as infinite, and refuse one that leaves no finite number to choose.
  void set_lower(NamedColumn& column, double value, std::string_view place);
  void set_upper(NamedColumn& column, double value, std::string_view place);
  void set_sides(Row& row, double lower, double upper, std::string_view place) const;

  // Only the first of each `kind` is kept, and none is given before finish().
  void warn(std::string_view place, std::string_view kind, std::string_view subject);
  [[noreturn]] void fail(std::string_view place, std::string_view cause) const;
  [[noreturn]] void fail_expecting(std::string_view found, std::string_view expected) const;
  [[noreturn]] void refuse(std::string_view place, std::string_view feature) const;

  // Called for each line or term.
  void count_step() {
    constexpr std::int64_t steps_between_checks = 4096;
    if (++steps_ % steps_between_checks == 0) text_.check_in();
  }

  Model finish();

private:
  struct Warning {
    std::string_view place;
    std::string_view kind;
    std::string subject;
    std::int64_t count = 1;
  };

  void check_look_of_names();
  std::int64_t line_of(std::string_view place) const;

  const Text& text_;
  std::int64_t steps_ = 0;
  NameIndex column_indices_;
  std::vector<Warning> warnings_;
};

}  // namespace sheaf
