#include <fmt/core.h>
#include <unistd.h>

#include <map>

#include "audit.hpp"
#include "common/output.hpp"
#include "sheaf/formats/result/read.hpp"
#include "sheaf/formats/result/write.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {
namespace {

constexpr std::string_view tool_name = "sheaf-check";

// By the family of the instance's format, or by the result's `problem` where the instance has no Format.
std::map<std::string_view, std::unique_ptr<Checker>> make_checkers() {
  std::map<std::string_view, std::unique_ptr<Checker>> checkers;
  checkers["sets"] = make_set_checker();
  checkers["mip"] = make_model_checker();
  checkers["network"] = make_network_checker();
  checkers["knapsack"] = make_knapsack_checker();
  checkers["equipment"] = make_load_checker();
  return checkers;
}

class Inspection {
public:
  Exit run(const Arguments& arguments) {
    const Arguments files = parse(arguments);
    const Text results = read_results();
    for (const auto& [family, checker] : checkers_) {
      if (checker->reads_table(results)) return check_tables(*checker, files, results);
    }
    ResultReader reader(results);
    std::optional<Value> result = reader.next();
    if (!result) results.fail(1, "found no data, expected a result as a solver prints it");
    for (const std::string& file : files) {
      Input instances(file, {.encoding = input_.encoding});
      while (const std::optional<Text> instance = instances.next()) {
        if (!result || !belong_together(*instance, *result)) {
          print(*instance, Verdict{"there is no result for it"});
          continue;
        }
        print(*instance, audit(checker_for(*instance, *result), {*instance, input_, *result}));
        result = reader.next();
      }
    }
    if (result) results.fail(reader.line(), "found a result for which no instance is left");
    return status_;
  }

private:
  Arguments parse(const Arguments& arguments) {
    Options options(std::string(tool_name), "INSTANCE... < RESULT",
                    "Recomputes the feasibility and the objective of a solver's results from the instances.");
    input_.add_to(options);
    for (const auto& [family, checker] : checkers_) checker->add_options(options);
    options.flag("json", json_, "Print each verdict as a JSON object on one line");
    options.flag("quiet", quiet_, "Print nothing but faults and errors");
    options.allow_config();
    Arguments files = options.parse(arguments);
    for (const auto& [family, checker] : checkers_) {
      if (checker->choose_files(files)) chosen_ = checker.get();
    }
    if (files.empty() || std::find(files.begin(), files.end(), "-") != files.end() ||
        isatty(STDIN_FILENO) != 0) {
      throw UsageError("name the instance's file, and pipe the result in\n" + options.usage());
    }
    return files;
  }

  // JSON and the text form are UTF-8, while a returned table has the code page of its input.
  Text read_results() const {
    if (!input_.encoding || to_lower(input_.encoding->name).starts_with("utf")) return read_text("-");
    const Text any_bytes = read_text("-", {.encoding = find_encoding("latin1")});
    std::string bytes = encode(any_bytes.content, any_bytes.encoding);
    const bool is_utf8 = valid_utf8_length(bytes) == bytes.size();
    return text_from(std::move(bytes), "-", {.encoding = is_utf8 ? std::nullopt : input_.encoding});
  }

  Exit check_tables(Checker& checker, const Arguments& files, const Text& printed) {
    Input tables(bytes_in_memory(printed.content), printed.file);
    for (const std::string& file : files) {
      Input instances(file, {.encoding = input_.encoding});
      while (const std::optional<Text> instance = instances.next()) {
        const std::optional<Text> table = tables.next();
        print(*instance, table ? audit(checker, {*instance, input_, {}, &*table})
                               : Verdict{"there is no result for it"});
      }
    }
    if (const std::optional<Text> table = tables.next())
      table->fail(table->first_line, "found a table for which no instance is left");
    return status_;
  }

  // A name taken from a file says nothing: the solver may have read it from a pipe.
  static bool belong_together(const Text& instance, const Value& result) {
    const std::string_view name = result["name"].word();
    return !instance.marked || name.empty() || name == instance.name || name.starts_with("stdin");
  }

  Checker& checker_for(const Text& instance, const Value& result) {
    if (chosen_ != nullptr) return *chosen_;
    const std::string_view problem = result["problem"].word();
    const auto of_family = [&](Format format) { return family_of(format) == problem; };
    const bool by_problem =
        checkers_.contains(problem) && std::none_of(input_.formats.begin(), input_.formats.end(), of_family);
    return *checkers_.at(by_problem ? problem : family_of(input_.format_of(instance)));
  }

  void print(const Text& instance, const std::optional<Verdict>& verdict) {
    const std::optional<std::string> fault = verdict ? verdict->fault : std::nullopt;
    if (fault) {
      complain(tool_name, fmt::format("{}: {}", instance.name, *fault));
      status_ = Exit::failure;
    }
    if (quiet_) return;
    Value::Object record{{"name", instance.name},
                         {"verdict", fault     ? "invalid"
                                     : verdict ? "valid"
                                               : "unchecked"},
                         {"objective", verdict ? Value(verdict->objective) : Value()}};
    if (verdict) record.insert(record.end(), verdict->details.begin(), verdict->details.end());
    if (fault) record.push_back({"fault", *fault});
    output_.write(json_ ? to_json(std::move(record)) + '\n' : separator_ + to_lines(record));
    separator_ = "\n";
  }

  std::map<std::string_view, std::unique_ptr<Checker>> checkers_ = make_checkers();
  Checker* chosen_ = nullptr;  // by its own options
  InstanceOptions input_{.formats = all_formats()};
  bool json_ = false;
  bool quiet_ = false;
  Output output_;
  std::string separator_;
  Exit status_ = Exit::answered;
};

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  using namespace sheaf::tools;
  return run_command(tool_name, argc, argv,
                     [](const Arguments& arguments) { return Inspection().run(arguments); });
}
