// The sections of an MPS file, and which word of a line is which field.
#include "sheaf/formats/mip/mps_builder.hpp"
#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

enum class MpsLayout { free, fixed };

class MpsReader {
public:
  MpsReader(const Text& text, MpsLayout layout) : scanner_(text), layout_(layout), draft_(text) {}

  Model read() {
    while (heading_.section != MpsSection::end && !scanner_.rest().empty())
      take(MpsLine(scanner_.skip_line()));
    if (!has_columns_) draft_.fail_expecting(scanner_.rest(), "the section COLUMNS");
    if (heading_.section != MpsSection::end)
      draft_.warn(scanner_.rest(), "is missing: is the file complete?", "ENDATA");
    while (!scanner_.rest().empty()) check_trailer(MpsLine(scanner_.skip_line()));
    if (!sense_comment_.empty() && !has_sense_)
      draft_.warn(sense_comment_, "is a comment: without OBJSENSE, this is a minimisation",
                  excerpt(sense_comment_));
    builder_.finish();
    return draft_.finish();
  }

  std::size_t unread() const { return scanner_.rest().size(); }

private:
  void take(const MpsLine& line) {
    draft_.count_step();
    if (line.is_comment()) {
      if (equals_ignoring_case(line[0], "*SENSE:Maximize")) sense_comment_ = line[0];  // PuLP's
    } else if (const std::optional<MpsHeading> heading = line.heading()) {
      heading_ = *heading;
      has_columns_ = has_columns_ || heading_.section == MpsSection::columns;
      if (heading_.section == MpsSection::name) draft_.name = line[1];
      if (line.size() > 1) take_setting(line[1], line.argument());
    } else if (!take_setting(line[0], trim(line.text()))) {
      take_data(line);
    }
  }

  // OBJSENSE and OBJNAME have their value on the same line or the next. False in any other section.
  bool take_setting(std::string_view word, std::string_view phrase) {
    if (heading_.section == MpsSection::objective_name) {
      if (has_rows_) draft_.fail_expecting(phrase, "OBJNAME before ROWS");
      builder_.name_objective(phrase);
      return true;
    }
    if (heading_.section != MpsSection::sense) return false;
    const std::string sense = to_lower(word.substr(0, 3));
    if (sense != "min" && sense != "max") draft_.fail_expecting(word, "MIN or MAX");
    draft_.sense = sense == "min" ? Sense::minimize : Sense::maximize;
    has_sense_ = true;
    return true;
  }

  void take_data(const MpsLine& line) {
    const MpsSection section = heading_.section;
    if (section == MpsSection::unsupported) draft_.refuse(line[0], heading_.feature);
    if (section == MpsSection::name || (line.size() == 1 && !is_separator(line.text()[0])))
      draft_.fail_expecting(line[0], "a section such as ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA");
    for (int word = 0; section == MpsSection::columns && word < 3; ++word) {
      if (line[word].starts_with('\'') && equals_ignoring_case(line[word], "'MARKER'"))
        return builder_.add_marker(line[word + 1]);
    }
    const MpsFields fields = layout_ == MpsLayout::fixed ? line.fixed_fields() : free_fields(line);
    if (!fields.excess.empty()) {
      draft_.fail_expecting(fields.excess, layout_ == MpsLayout::fixed
                                               ? "a blank between the fields of fixed MPS"
                                               : "the end of the line");
    }
    has_rows_ = true;
    if (section == MpsSection::rows) builder_.add_row(fields);
    if (section == MpsSection::columns) builder_.add_entries(fields);
    if (section == MpsSection::sides) builder_.add_sides(fields);
    if (section == MpsSection::ranges) builder_.add_ranges(fields);
    if (section == MpsSection::bounds) builder_.add_bound(fields);
  }

  // The name of a set may be left out.
  MpsFields free_fields(MpsLine line) {
    const MpsSection section = heading_.section;
    line.drop_comment([&](std::string_view word) {
      if (section == MpsSection::bounds) return draft_.find_column(word).has_value();
      return section != MpsSection::rows && builder_.has_row(word);
    });
    const std::string_view none = line[line.size()];
    if (section == MpsSection::rows) return {line[0], line[1], none, none, none, none, line[2]};
    if (section == MpsSection::bounds) {
      if (bound_names_set(line)) return {line[0], line[1], line[2], line[3], none, none, line[4]};
      return {line[0], none, line[1], line[2], none, none, line[3]};
    }
    if (section == MpsSection::columns || line.size() % 2 == 1 || !builder_.has_row(line[0]))
      return {none, line[0], line[1], line[2], line[3], line[4], line[5]};
    return {none, none, line[0], line[1], line[2], line[3], line[4]};
  }

  bool bound_names_set(const MpsLine& line) {
    if (line.size() != 3) return line.size() > 3;
    if (!draft_.try_number(line[2])) return true;
    if (MpsBuilder::bound_needs_value(line[0]))
      return !draft_.find_column(line[1]) && draft_.find_column(line[2]);
    return draft_.find_column(line[2]).has_value();
  }

  // Prose may follow ENDATA, but some writers put a quadratic objective there.
  void check_trailer(const MpsLine& line) const {
    const std::optional<MpsHeading> heading = line.is_comment() ? std::nullopt : line.heading();
    if (heading && heading->section == MpsSection::unsupported) draft_.refuse(line[0], heading->feature);
    if (heading && heading->keyword == "ROWS" && line.size() == 1)
      draft_.fail(line[0], "found a second model, expected a line '# instance NAME' before it");
  }

  Scanner scanner_;
  MpsLayout layout_;
  ModelDraft draft_;
  MpsBuilder builder_{draft_};
  MpsHeading heading_{"NAME", MpsSection::name};
  std::string_view sense_comment_;
  bool has_sense_ = false;
  bool has_rows_ = false;
  bool has_columns_ = false;
};

}  // namespace

Model read_mps(const Text& text) {
  MpsReader as_free(text, MpsLayout::free);
  try {
    return as_free.read();
  } catch (const InputError&) {
    MpsReader as_fixed(text, MpsLayout::fixed);
    try {
      return as_fixed.read();
    } catch (const InputError&) {
      if (as_fixed.unread() < as_free.unread()) throw;
    }
    throw;
  }
}

Model read_fixed_mps(const Text& text) {
  return MpsReader(text, MpsLayout::fixed).read();
}

}  // namespace sheaf
