#include <fmt/core.h>

#include "common/options.hpp"
#include "common/output.hpp"
#include "merge.hpp"
#include "profile.hpp"
#include "records.hpp"
#include "sheaf/formats/result/write.hpp"
#include "sheaf/formats/text/input.hpp"
#include "tables.hpp"

namespace sheaf::tools {
namespace {

constexpr std::string_view tool_name = "sheaf-report";

class Reporter {
public:
  Exit run(const Arguments& arguments) {
    parse(arguments);
    Output output(output_file_);
    const std::string printed = merge_ ? merged() : compared();
    if (printed.empty() && status_ == Exit::answered) {
      throw InputError(files_.back(), 1, "found no data, expected results as a solver prints them");
    }
    output.write(printed);
    if (!printed.empty()) output.commit();
    return status_;
  }

private:
  void add_options(Options& options) {
    options.section("Tables");
    options.flag("summary", summary_, "Print the means alone, without a row for each instance");
    options.flag("csv", style_.csv, "Print the runs, or with --summary the means, as CSV");
    options.flag("totals", style_.totals, "Sum up by totals in place of means");
    options.text("baseline", "SOLVER", baseline_, "Count savings against this solver, and not the first");
    options.real("shift-seconds", "SECONDS", style_.shift_seconds, 0, 1e9, "The shift of the mean time");
    options.real("shift-nodes", "N", style_.shift_nodes, 0, 1e9, "The shift of the mean number of nodes");
    options.text("group", "REGEX", group_, "Divide the instances by the part of their name that matches");
    options.section("Charts");
    options.choice("profile", "MEASURE", profile_, {{"seconds", Measure::seconds}, {"nodes", Measure::nodes}},
                   "Print a performance profile as SVG");
    options.text("title", "TEXT", title_, "The heading of the profile");
    options.section("Shards");
    options.flag("merge", merge_, "Join the shards of each search into one result");
    options.flag("json", json_, "Print each merged result as a JSON object on one line");
    options.section("General");
    options.text("output", "FILE", output_file_, "Write to a file, which appears whole or not at all");
    options.flag("quiet", quiet_, "Print no warnings");
    options.allow_config();
  }

  void parse(const Arguments& arguments) {
    Options options(
        std::string(tool_name), "[FILE...]",
        "Makes tables and performance profiles of the solvers' results, or joins the shards of a search.");
    add_options(options);
    files_ = options.parse(arguments);
    if (merge_ && (summary_ || style_.csv || profile_)) {
      throw UsageError("--merge does not go with --summary, --csv or --profile; pipe its results into those");
    }
    if (profile_ && (summary_ || style_.csv))
      throw UsageError("--profile does not go with --summary or --csv");
    if (json_ && !merge_) throw UsageError("--json needs --merge; for a table that programs read, use --csv");
    files_ = options.inputs(files_);
  }

  void read(const std::function<void(const Value&, const Text&)>& take) {
    const auto report_damage = [this](const InputError& error) {
      complain(tool_name, error.what());
      status_ = Exit::bad_input;
    };
    for (const std::string& file : files_) {
      try {
        read_records(read_text(file), {take, report_damage});
      } catch (const InputError& error) {
        report_damage(error);
      }
    }
  }

  std::string merged() {
    Merger merger;
    read([&](const Value& record, const Text& /*source*/) { merger.add(record); });
    std::string printed;
    for (Merged& result : merger.results()) {
      for (const std::string& warning : result.warnings) warn(fmt::format("{}: {}", result.name, warning));
      if (status_ == Exit::answered) status_ = exit_status_of(result.report);
      Value::Object record = to_record(std::move(result.report), result.name, result.seconds);
      printed += json_ ? to_json(std::move(record)) + '\n' : (printed.empty() ? "" : "\n") + to_lines(record);
    }
    return printed;
  }

  std::string compared() {
    Comparison comparison;
    const std::map<std::string, std::string> labels = labels_of(files_);
    read([&](const Value& record, const Text& source) { comparison.add(record, labels.at(source.file)); });
    if (comparison.contests().empty()) return {};
    for (const std::string& sentence : comparison.contradictions()) warn(sentence);
    std::vector<Group> groups = group_.empty() ? std::vector{comparison.all()} : comparison.groups(group_);
    if (profile_) return draw_profiles(comparison, groups, *profile_, title_);
    if (groups.size() > 1) groups.push_back(comparison.all());
    choose_baseline(comparison.solvers());
    const Grid summary = summary_table(comparison, groups, style_);
    if (style_.csv) return (summary_ ? summary : instance_table(comparison, style_)).csv();
    return (summary_ ? "" : instance_table(comparison, style_).aligned() + '\n') + summary.aligned() +
           summary_note(comparison, style_);
  }

  // A file's name without its folder and extension, unless that would make two files one solver.
  static std::map<std::string, std::string> labels_of(const Arguments& files) {
    std::map<std::string, std::string> labels;
    for (const std::string& file : files) {
      std::string label = file == "-" ? "stdin" : file.substr(file.rfind('/') + 1);
      if (label.ends_with(".gz")) label.erase(label.rfind('.'));
      labels[file] = label.substr(0, label.rfind('.'));
    }
    std::map<std::string, int> uses;
    for (const auto& [file, label] : labels) ++uses[label];
    for (auto& [file, label] : labels) {
      if (label.empty() || uses[label] > 1) label = file;
    }
    return labels;
  }

  void choose_baseline(const std::vector<std::string>& solvers) {
    if (baseline_.empty()) return;
    style_.baseline = std::ranges::find(solvers, baseline_) - solvers.begin();
    if (style_.baseline == solvers.size()) {
      throw UsageError(fmt::format("--baseline: found {}, expected {}", excerpt(baseline_),
                                   Options::alternatives(solvers)));
    }
  }

  void warn(const std::string& sentence) const {
    if (!quiet_) complain(tool_name, "warning: " + printable(sentence));
  }

  Arguments files_;
  TableStyle style_;
  std::optional<Measure> profile_;
  std::string baseline_;
  std::string group_;
  std::string title_;
  std::string output_file_;
  bool summary_ = false;
  bool merge_ = false;
  bool json_ = false;
  bool quiet_ = false;
  Exit status_ = Exit::answered;
};

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  using namespace sheaf::tools;
  return run_command(tool_name, argc, argv,
                     [](const Arguments& arguments) { return Reporter().run(arguments); });
}
