#include "training/sample_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "sheaf/formats/learned/layout.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::training {
namespace {

constexpr std::string_view sample_format = "sheaf-samples";
constexpr int sample_version = 1;

int stored_features(Target target) {
  return target == Target::column ? learned::column_feature_count : learned::interaction_count;
}

std::string_view names_keyword(Target target) {
  return target == Target::column ? "column-features" : "pair-features";
}

void append_entry(std::string& text, const Probed* probed, const FeatureTable& table, Target target,
                  int entry) {
  const auto out = std::back_inserter(text);
  if (probed != nullptr) fmt::format_to(out, " {} {} {}", probed->score, probed->down, probed->up);
  for (int feature = 0; feature < stored_features(target); ++feature)
    fmt::format_to(out, " {}", table[feature][entry]);
  text += '\n';
}

// The block without what follows its last line that begins with `end`.
std::string_view whole_samples(std::string_view content) {
  std::size_t last = content.size();
  while (last > 0 &&
         !(is_line_end(content[last - 1]) && equals_ignoring_case(content.substr(last, 3), "end")))
    --last;
  return content.substr(0, last);
}

class BlockReader {
public:
  explicit BlockReader(const Text& text) : text_(text), scanner_(text) {}

  void read_into(SampleSet& samples) {
    const std::string_view whole = whole_samples(text_.content);
    if (!is_sample_block(text_)) {
      scanner_.next_field();
      scanner_.fail_expecting("samples from 'gsb-train collect'");
    }
    if (!whole.empty()) {
      const InstanceLabel instance = read_head();
      while (scanner_.next_field() && scanner_.rest().data() < whole.data() + whole.size())
        samples.add(instance, read_sample());
    }
    if (scanner_.next_field()) text_.warn(scanner_.line(), "the last sample is cut short, and is left out");
  }

private:
  InstanceLabel read_head() {
    expect(sample_format);
    if (!scanner_.try_integer(sample_version, sample_version))
      scanner_.fail_expecting(fmt::format("version {}; collect the samples again", sample_version));
    if (!learned::is_problem(to_lower(scanner_.peek())))
      scanner_.fail_expecting("cover, pack, knapsack or mip");
    InstanceLabel instance{text_.name, to_lower(scanner_.word("a problem"))};
    const std::string_view digits = scanner_.peek();
    if (digits.size() != 16 ||
        std::from_chars(digits.begin(), digits.end(), instance.digest, 16).ptr != digits.end())
      scanner_.fail_expecting("a digest of 16 hexadecimal digits");
    scanner_.advance(digits.size());
    scanner_.end_line();
    for (const Target target : learned::targets) {
      expect(names_keyword(target));
      listed(target) = read_names(target);
    }
    return instance;
  }

  // Returns their number. Samples that are older than the last features end before those.
  int read_names(Target target) {
    int count = 0;
    for (; count < stored_features(target) && (count == 0 || !scanner_.at_line_end()); ++count) {
      const std::string name = learned::feature_name(target, count);
      if (!scanner_.accept(name)) scanner_.fail_expecting(fmt::format("the feature {}", name));
    }
    scanner_.end_line();
    return count;
  }

  Sample read_sample() {
    expect("node");
    const auto most = static_cast<std::int64_t>(scanner_.most_fields_left()) / listed(Target::column);
    const int candidates = static_cast<int>(scanner_.integer("the number of candidates", 1, most));
    const int columns =
        candidates + static_cast<int>(scanner_.integer("the number of further columns", 0, most));
    const int pairs = static_cast<int>(scanner_.integer("the number of pairs", 1, columns));
    scanner_.end_line();
    Sample sample;
    sample.columns.resize(stored_features(Target::column), columns);
    sample.interactions.resize(stored_features(Target::pair), pairs);
    for (int k = 0; k < columns; ++k) {
      expect(k < candidates ? "candidate" : "column");
      if (k < candidates) sample.candidates.push_back(read_probed());
      read_features(sample.columns, Target::column, k);
    }
    for (int k = 0; k < pairs; ++k) {
      expect("pair");
      sample.members.push_back(static_cast<int>(scanner_.integer("the position of a column", 1, columns)) -
                               1);
      sample.pairs.push_back(read_probed());
      read_features(sample.interactions, Target::pair, k);
    }
    expect("end");
    scanner_.end_line();
    return sample;
  }

  Probed read_probed() { return {number("a score"), number("a gain"), number("a gain")}; }

  void read_features(FeatureTable& table, Target target, int entry) {
    for (int feature = 0; feature < stored_features(target); ++feature)
      table[feature][entry] = feature < listed(target) ? number("the value of a feature") : 0;
    scanner_.end_line();
  }

  float number(std::string_view expected) { return learned::tamed(scanner_.real(expected)); }

  void expect(std::string_view keyword) {
    scanner_.next_field();
    if (!scanner_.accept(keyword)) scanner_.fail_expecting(fmt::format("'{}'", keyword));
  }

  int& listed(Target target) { return target == Target::column ? listed_for_columns_ : listed_for_pairs_; }

  const Text& text_;
  Scanner scanner_;
  int listed_for_columns_ = 0;
  int listed_for_pairs_ = 0;
};

}  // namespace

// The empty line ends the last line of a file that was cut short, if one comes before.
std::string write_block_head(const InstanceLabel& instance) {
  std::string name = instance.name;
  std::ranges::replace_if(name, is_line_end, ' ');
  std::string text = fmt::format("\n# instance {}\n{} {} {} {:016x}\n", name, sample_format, sample_version,
                                 instance.problem, instance.digest);
  for (const Target target : learned::targets) {
    text += names_keyword(target);
    for (int feature = 0; feature < stored_features(target); ++feature)
      text += ' ' + learned::feature_name(target, feature);
    text += '\n';
  }
  return text;
}

std::string write_sample(const Sample& sample) {
  const int candidates = static_cast<int>(sample.candidates.size());
  std::string text =
      fmt::format("node {} {} {}\n", candidates, sample.columns.entries() - candidates, sample.pairs.size());
  for (int k = 0; k < sample.columns.entries(); ++k) {
    text += k < candidates ? "candidate" : "column";
    append_entry(text, k < candidates ? &sample.candidates[k] : nullptr, sample.columns, Target::column, k);
  }
  for (int k = 0; k < std::ssize(sample.pairs); ++k) {
    text += fmt::format("pair {}", sample.members[k] + 1);
    append_entry(text, &sample.pairs[k], sample.interactions, Target::pair, k);
  }
  return text + "end\n";
}

bool is_sample_block(const Text& text) {
  Scanner scanner(text);
  return scanner.next_field() && scanner.accept(sample_format);
}

void read_sample_block(const Text& text, SampleSet& samples) {
  if (Scanner(text).next_field()) BlockReader(text).read_into(samples);
}

}  // namespace sheaf::training
