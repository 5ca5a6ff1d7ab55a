// Results from files that a killed job may have cut short, and that cat(1) may have joined to the next.
// Unlike ResultReader, which forgives what people edit, this takes a result only if it is whole.
#pragma once
#include <functional>

#include "sheaf/formats/result/value.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {

struct RecordSinks {
  // Gets a result of either form as JSON has it. It may refuse one with std::invalid_argument.
  std::function<void(const Value& record, const Text& source)> result;
  std::function<void(const InputError&)> damage;
};

// Goes on after damage, with the next result, unless there has been too much of it.
void read_records(const Text& text, const RecordSinks& sinks);

// Nothing for null. These throw std::invalid_argument for a value of another kind.
std::optional<Decimal> number_at(const Value& object, std::string_view key);
std::optional<double> amount_at(const Value& object, std::string_view key);  // finite, and not negative

[[noreturn]] void refuse_key(const Value& object, std::string_view key, std::string_view expected);

}  // namespace sheaf::tools
