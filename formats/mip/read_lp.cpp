// The grammar of LP files. The format has no reserved words and no end of a statement, so the lines help:
// a right-hand side ends with its line, and a keyword followed by an operator is a variable.
#include "sheaf/formats/mip/lp_lexer.hpp"
#include "sheaf/formats/mip/model_draft.hpp"
#include "sheaf/formats/mip/read.hpp"

namespace sheaf {
namespace {

class LpReader {
public:
  explicit LpReader(const Text& text) : lexer_(text.content), draft_(text) {}

  Model read() {
    read_objective();
    while (token().kind != Kind::end) {
      const std::optional<LpHeading> heading = heading_here();
      if (!heading || heading->section <= LpSection::maximize)
        fail("'+', '-' or a section such as Subject To");
      if (draft_.find_column(token().text))
        draft_.warn(token().text, "is taken for a section; indent it if it is the variable",
                    excerpt(token().text));
      lexer_.pass(*heading);
      if (heading->section == LpSection::end) return finish();
      if (heading->section == LpSection::more_rows) skip_level();
      while (!at_section_end()) read_statement(*heading);
    }
    draft_.warn(token().text, "is missing: is the file complete?", "End");
    return finish();
  }

private:
  using Kind = LpToken::Kind;

  struct Expression {
    std::vector<Term> terms{};
    double constant = 0;
  };

  // Where an expression may go on in the next line.
  enum class Extent { lines, line, lines_once_variable };

  const LpToken& token() const { return lexer_.token(); }

  [[noreturn]] void fail(std::string_view expected) const {
    const LpToken& found = token();
    if (found.kind == Kind::quadratic || found.kind == Kind::times)
      draft_.refuse(found.text, "a quadratic term");
    if (found.kind == Kind::arrow) draft_.refuse(found.text, "an indicator constraint");
    if (found.text.ends_with(';'))
      draft_.fail_expecting(found.text, "the LP format of CPLEX, not that of lp_solve");
    draft_.fail_expecting(found.text, expected);
  }

  std::optional<LpHeading> heading_here() const {
    const std::optional<LpHeading> heading = token().kind == Kind::name ? lexer_.heading() : std::nullopt;
    if (!heading || heading->phrase.size() > token().text.size()) return heading;
    LpLexer ahead = lexer_;
    ahead.advance();
    const LpToken& next = ahead.token();
    const bool known = draft_.find_column(token().text).has_value();
    const bool may_precede_sign = !known && heading->section <= LpSection::bounds;
    const bool operand = next.is_relation() || (next.is_sign() && !may_precede_sign) ||
                         equals_ignoring_case(next.text, "free");
    if (operand && !next.opens_line) return std::nullopt;
    const bool stands_out = token().opens_line && !token().indented;
    return !known || stands_out ? heading : std::nullopt;
  }

  bool at_section_end() const { return token().kind == Kind::end || heading_here(); }

  // Gurobi ends the heading's line with how lazy the rows are: `Lazy Constraints 2`.
  void skip_level() {
    if (token().kind != Kind::number || token().opens_line) return;
    LpLexer ahead = lexer_;
    ahead.advance();
    if (ahead.token().opens_line) lexer_.advance();
  }

  void read_objective() {
    const std::optional<LpHeading> sense = lexer_.heading();
    if (!sense || sense->section > LpSection::maximize) fail("Minimize or Maximize");
    draft_.sense = sense->section == LpSection::minimize ? Sense::minimize : Sense::maximize;
    lexer_.pass(*sense);
    if (token().kind == Kind::label) lexer_.advance();
    if (at_section_end()) return;
    const Expression objective = read_expression(Extent::lines);
    for (const Term& term : objective.terms) draft_.columns[term.index].cost += term.coefficient;
    draft_.offset = objective.constant;
    objective_columns_ = draft_.columns.size();
  }

  void read_statement(const LpHeading& heading) {
    if (heading.section == LpSection::unsupported) draft_.refuse(token().text, heading.feature);
    if (heading.section == LpSection::rows || heading.section == LpSection::more_rows) return read_row();
    if (heading.section == LpSection::bounds) return read_bound();
    const int column = read_variable();
    draft_.columns[column].integer = true;
    if (heading.section == LpSection::binary) binaries_.push_back(column);
  }

  int read_variable() {
    if (token().kind != Kind::name) fail("a variable");
    draft_.count_step();
    return draft_.column_index(lexer_.advance().text);
  }

  double read_signs() {
    double sign = 1;
    while (token().is_sign()) sign = lexer_.advance().kind == Kind::minus ? -sign : sign;
    return sign;
  }

  Expression read_expression(Extent extent) {
    Expression expression;
    const auto goes_on = [&] {
      return !token().opens_line || extent == Extent::lines ||
             (extent == Extent::lines_once_variable && !expression.terms.empty());
    };
    do {
      double coefficient = read_signs();
      if (token().kind == Kind::number) {
        const std::string_view digits = lexer_.advance().text;
        coefficient *= draft_.number(digits, "a number");
        if (token().kind == Kind::times) {
          lexer_.advance();
        } else if (!goes_on() || !variable_follows_number(extent)) {
          expression.constant += coefficient;
          continue;
        }
        if (std::isinf(coefficient)) draft_.fail_expecting(digits, "a coefficient that is finite");
      }
      if (token().kind != Kind::name) fail("a number or a variable");
      expression.terms.push_back({read_variable(), coefficient});
    } while (token().is_sign() && goes_on());
    return expression;
  }

  bool variable_follows_number(Extent extent) const {
    if (token().kind != Kind::name) return false;
    if (extent == Extent::lines && !token().opens_line && !equals_ignoring_case(token().text, "subject"))
      return true;
    return !heading_here();
  }

  Kind read_relation() {
    if (!token().is_relation()) fail("<=, >= or =");
    return lexer_.advance().kind;
  }

  static Kind mirrored(Kind relation) {
    return relation == Kind::equal ? relation : relation == Kind::less ? Kind::greater : Kind::less;
  }

  static void restrict(Row& row, Kind relation, double side) {
    if (relation != Kind::less) row.lower = side;
    if (relation != Kind::greater) row.upper = side;
  }

  void read_row() {
    const std::string_view place = token().text;
    ModelDraft::NamedRow row;
    if (token().kind == Kind::label) row.name = lexer_.advance().text;
    Expression left = token().is_relation() ? Expression() : read_expression(Extent::lines);
    const Kind relation = read_relation();
    Expression right = read_expression(left.terms.empty() ? Extent::lines_once_variable : Extent::line);
    if (left.terms.empty() && !right.terms.empty()) {
      restrict(row, mirrored(relation), left.constant - right.constant);
      if (token().is_relation()) restrict(row, relation, read_far_side(relation) - right.constant);
      row.terms = std::move(right.terms);
    } else {
      if (token().is_relation() && !token().opens_line)
        fail("the end of the row, or a number at both of its ends");
      restrict(row, relation, right.constant - left.constant);
      row.terms = std::move(left.terms);
      for (const Term& term : right.terms) row.terms.push_back({term.index, -term.coefficient});
    }
    // What is left of `x <= 10 000` or `0 <= x <= 10 y` would pass for the start of the next row.
    if (!token().opens_line && token().kind != Kind::label && !at_section_end()) fail("the end of the row");
    draft_.set_sides(row, row.lower, row.upper, place);
    draft_.rows.push_back(std::move(row));
  }

  // The last part of `1 <= ... <= 4`.
  double read_far_side(Kind relation) {
    if (token().kind != relation || relation == Kind::equal) fail("two relations of the same direction");
    lexer_.advance();
    return read_constant();
  }

  double read_constant() {
    const double sign = read_signs();
    if (token().kind != Kind::number) fail("a number");
    return sign * draft_.number(lexer_.advance().text, "a number");
  }

  void read_bound() {
    const std::string_view place = token().text;
    const auto bound = [&](int column, Kind relation, double value) {
      if (relation != Kind::less) draft_.set_lower(draft_.columns[column], value, place);
      if (relation != Kind::greater) draft_.set_upper(draft_.columns[column], value, place);
    };
    if (token().kind != Kind::name) {
      const double value = read_constant();
      const Kind relation = read_relation();
      const int column = read_variable();
      bound(column, mirrored(relation), value);
      if (token().is_relation()) bound(column, relation, read_far_side(relation));
    } else if (const int column = read_variable(); equals_ignoring_case(token().text, "free")) {
      lexer_.advance();
      bound(column, Kind::greater, -infinity);
      bound(column, Kind::less, infinity);
    } else {
      const Kind relation = read_relation();
      bound(column, relation, read_constant());
    }
  }

  // After `General x, y` or a slip of letter case, the variable that was meant would stay continuous.
  void warn_of_idle_variables() {
    std::vector<bool> in_row(draft_.columns.size());
    for (const Row& row : draft_.rows) {
      for (const Term& term : row.terms) in_row[term.index] = true;
    }
    for (std::size_t j = objective_columns_; j < in_row.size(); ++j) {
      const std::string_view name = draft_.columns[j].name;
      if (!in_row[j])
        draft_.warn(name, "is in no row and not in the objective; is it misspelt?", excerpt(name));
    }
  }

  Model finish() {
    if (token().kind != Kind::end) fail("nothing after End");
    for (const int binary : binaries_) {
      Column& column = draft_.columns[binary];
      column.lower = std::max(column.lower, 0.0);
      column.upper = std::min(column.upper, 1.0);
    }
    for (const ModelDraft::NamedColumn& column : draft_.columns) {
      if (column.upper < 0 && !column.has_lower)
        draft_.warn(column.name, "has a negative upper bound, and its lower one is still 0",
                    excerpt(column.name));
    }
    if (objective_columns_ < draft_.columns.size()) warn_of_idle_variables();
    return draft_.finish();
  }

  LpLexer lexer_;
  ModelDraft draft_;
  std::vector<int> binaries_;
  std::size_t objective_columns_ = 0;  // they come first
};

}  // namespace

Model read_lp(const Text& text) {
  return LpReader(text).read();
}

}  // namespace sheaf
