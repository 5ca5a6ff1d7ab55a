// One line of an MPS file, cut into words or into the six fields of the fixed layout.
#pragma once
#include <array>
#include <optional>
#include <string_view>

namespace sheaf {

enum class MpsSection { name, sense, objective_name, rows, columns, sides, ranges, bounds, end, unsupported };

struct MpsHeading {
  std::string_view keyword;
  MpsSection section;
  std::string_view feature{};  // what an unsupported section holds
};

// A field that is left out is empty, and still points into its line.
struct MpsFields {
  std::string_view type;
  std::string_view owner;  // the row in ROWS, the column in COLUMNS, else the name of a set
  std::string_view name;
  std::string_view value;
  std::string_view second_name;
  std::string_view second_value;
  std::string_view excess;  // what stands where nothing should
};

class MpsLine {
public:
  explicit MpsLine(std::string_view text);

  std::string_view text() const { return text_; }
  int size() const { return size_; }
  std::string_view operator[](int word) const {
    return word < size_ ? words_[word] : text_.substr(text_.size());
  }

  // All that follows the first word.
  std::string_view argument() const;

  bool is_comment() const;
  std::optional<MpsHeading> heading() const;

  // Drops a trailing comment: from the third word on, one that opens with $ or * and is no known name.
  template <class IsName>
  void drop_comment(IsName is_name) {
    for (int word = 2; word < size_; ++word) {
      if ((words_[word][0] == '$' || words_[word][0] == '*') && !is_name(words_[word])) size_ = word;
    }
  }

  MpsFields fixed_fields() const;

private:
  std::string_view text_;
  std::array<std::string_view, 7> words_;  // no line has use for more
  int size_ = 0;
};

}  // namespace sheaf
