#include "sheaf-cbc/files.hpp"
#include "sheaf-report/records.hpp"
#include "sheaf-report/shard_result.hpp"
#include "sheaf/formats/learned/model_file.hpp"
#include "sheaf/formats/network/plan.hpp"
#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/result/json.hpp"
#include "sheaf/formats/result/read.hpp"
#include "sheaf/formats/result/write.hpp"
#include "targets.hpp"
#include "training/sample_file.hpp"
#include "training/trained_model.hpp"

namespace sheaf::fuzz {
namespace {

Model two_columns() {
  Model model;
  model.add_column({}, "tables");
  model.add_column({}, "x2");
  return model;
}

void require_same_as_json(const Value& value) {
  const std::string json = to_json(value);
  require_same(json, to_json(read_back(json, [](const Text& text) {
                 std::string_view rest = text.content;
                 return take_json(text, rest);
               })));
}

template <class Use>
void unless_foreign(Use use) {
  try {
    use();
  } catch (const SolutionError&) {
    return;
  }
}

// Whatever a name holds, the text form must give it back.
void require_same_as_lines(const std::string& name) {
  const Value::Object record{{"name", name}, {"status", "optimal"}, {"solution", Value::Object{{name, 1}}}};
  const Value again =
      read_back(to_lines(record), [](const Text& text) { return ResultReader(text).next().value(); });
  require_same(name, again["name"].word());
  require_same("1", again["solution"][name].word());
}

}  // namespace

// As sheaf-check, --start and sheaf-cbc read them.
void fuzz_results(const std::string& bytes) {
  static const Model model = two_columns();
  static const network::Instance depots =
      read_plain_network(text_from("arc Basel Zürich 1\narc Zürich \"St. Gallen\" 1"));
  const Text text = text_from(bytes);
  require_same_as_lines(text.content.substr(0, text.content.find('\n')));
  unless_refused([&] { tools::cbc::read_start(text, model); });
  ResultReader reader(text);
  while (const std::optional<Value> result = reader.next()) {
    require_same_as_json(*result);
    const Value& solution = (*result)["solution"];
    unless_foreign([&] { chosen_columns(solution, 6); });
    unless_foreign([&] { point_of(solution, model); });
    unless_foreign([&] { load_plan_of(solution, depots); });
    unless_foreign([&] { surviving_hops(solution, depots); });
  }
}

// As sheaf-report reads them.
void fuzz_records(const std::string& bytes) {
  const auto take = [](const Value& record, const Text& /*source*/) { tools::shard_result_of(record); };
  tools::read_records(text_from(bytes), {take, [](const InputError& /*damage*/) {}});
}

void fuzz_rankers(const std::string& bytes) {
  const learned::ModelFile file = learned::read_model_file(text_from(bytes));
  read_back(learned::write_model_file(training::to_file(training::from_file(file))),
            learned::read_model_file);
  const std::string written = learned::write_model_file(file);
  require_same(written, learned::write_model_file(read_back(written, learned::read_model_file)));
}

void fuzz_samples(const std::string& bytes) {
  const auto rewritten = [](const Text& text) {
    training::SampleSet samples(100);
    training::read_sample_block(text, samples);
    std::string written = training::write_block_head({"a", "cover"});
    for (const training::Sample* sample : samples.all()) written += training::write_sample(*sample);
    return written;
  };
  const std::string written = rewritten(text_from(bytes));
  require_same(written, read_back(written, rewritten));
}

}  // namespace sheaf::fuzz
