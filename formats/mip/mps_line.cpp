#include "sheaf/formats/mip/mps_line.hpp"

#include <algorithm>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

constexpr std::array mps_headings{
    MpsHeading{"NAME", MpsSection::name},
    MpsHeading{"OBJSENSE", MpsSection::sense},
    MpsHeading{"OBJSENS", MpsSection::sense},
    MpsHeading{"OBJNAME", MpsSection::objective_name},
    MpsHeading{"ROWS", MpsSection::rows},
    MpsHeading{"LAZYCONS", MpsSection::rows},
    MpsHeading{"USERCUTS", MpsSection::rows},
    MpsHeading{"COLUMNS", MpsSection::columns},
    MpsHeading{"RHS", MpsSection::sides},
    MpsHeading{"RANGES", MpsSection::ranges},
    MpsHeading{"BOUNDS", MpsSection::bounds},
    MpsHeading{"ENDATA", MpsSection::end},
    MpsHeading{"SOS", MpsSection::unsupported, "special ordered sets (SOS)"},
    MpsHeading{"SETS", MpsSection::unsupported, "special ordered sets (SOS)"},
    MpsHeading{"QUADOBJ", MpsSection::unsupported, "a quadratic objective (QUADOBJ)"},
    MpsHeading{"QMATRIX", MpsSection::unsupported, "a quadratic objective (QMATRIX)"},
    MpsHeading{"QSECTION", MpsSection::unsupported, "quadratic terms (QSECTION)"},
    MpsHeading{"QCMATRIX", MpsSection::unsupported, "a quadratic constraint (QCMATRIX)"},
    MpsHeading{"CSECTION", MpsSection::unsupported, "a conic constraint (CSECTION)"},
    MpsHeading{"INDICATORS", MpsSection::unsupported, "indicator constraints (INDICATORS)"},
    MpsHeading{"GENCONS", MpsSection::unsupported, "general constraints (GENCONS)"},
    MpsHeading{"PWLOBJ", MpsSection::unsupported, "a piecewise linear objective (PWLOBJ)"},
};

// Takes the next `count` characters, which may be more bytes.
std::string_view take_characters(std::string_view& rest, int count) {
  std::size_t bytes = 0;
  for (; count > 0 && bytes < rest.size(); --count) {
    for (++bytes; bytes < rest.size() && is_continuation_byte(rest[bytes]);) ++bytes;
  }
  const std::string_view taken = rest.substr(0, bytes);
  rest.remove_prefix(bytes);
  return taken;
}

}  // namespace

MpsLine::MpsLine(std::string_view text) : text_(text) {
  const char* at = text.data();
  const char* const end = at + text.size();
  while (size_ < std::ssize(words_)) {
    while (at != end && is_separator(*at)) ++at;
    if (at == end) break;
    const char* const start = at;
    while (at != end && !is_separator(*at)) ++at;
    words_[size_++] = {start, at};
  }
}

std::string_view MpsLine::argument() const {
  return trim({(*this)[1].data(), text_.data() + text_.size()});
}

bool MpsLine::is_comment() const {
  return size_ == 0 || text_[0] == '*' || text_[0] == '#' || words_[0] == "*";
}

// A column or a set may be called RHS, and free MPS need not indent its data: the number of words decides.
std::optional<MpsHeading> MpsLine::heading() const {
  const bool indented = is_separator(text_[0]);
  if (indented && size_ > 2) return std::nullopt;
  for (const MpsHeading& heading : mps_headings) {
    if (!equals_ignoring_case(words_[0], heading.keyword)) continue;
    const bool takes_argument = heading.section <= MpsSection::objective_name;
    if (size_ == 1 || (size_ == 2 && (takes_argument || !indented))) return heading;
    const bool like_data = size_ % 2 == 1 && parse_real(words_[2]);
    if (!indented && (heading.keyword == "CSECTION" || (takes_argument && !like_data))) return heading;
  }
  return std::nullopt;
}

// The fields start in columns 2, 5, 15, 25, 40 and 50. A number may spill into the gaps around it.
MpsFields MpsLine::fixed_fields() const {
  std::string_view rest = text_;
  std::string_view excess = text_.substr(text_.size());
  const auto field = [&](int width) { return trim(take_characters(rest, width)); };
  const auto gap = [&](int width) {
    if (const std::string_view stray = field(width); excess.empty()) excess = stray;
  };
  const auto name_or_comment = [&] {
    if (trim(rest).starts_with('$')) rest.remove_prefix(rest.size());
    return field(8);
  };
  MpsFields fields;
  gap(1);
  fields.type = field(2);
  gap(1);
  fields.owner = field(8);
  gap(2);
  fields.name = name_or_comment();
  gap(1);
  fields.value = field(15);
  gap(1);
  fields.second_name = name_or_comment();
  gap(1);
  fields.second_value = field(24);  // punched cards had their serial numbers from column 73
  fields.excess = excess;
  return fields;
}

}  // namespace sheaf
