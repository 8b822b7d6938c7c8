#include "core/project/stored.h"

#include "core/project/result_keys.h"

namespace scorewright {

template <class Value>
Json stored(const Value& value) {
  return json_of(value);
}

template <class Value>
Value read_stored(const Json& object, const char* name) {
  return read_member<Value>(object, name);
}

template Project read_stored(const Json&, const char*);
template Figures read_stored(const Json&, const char*);

template Json stored(const Project&);
template Json stored(const Figures&);
// The parts that are compared or hashed on their own.
template Json stored(const std::vector<ColumnFigures>&);
template Json stored(const PerSample<Counts>&);
template Json stored(const std::vector<Exclusion>&);
template Json stored(const VariableFigures&);
template Json stored(const SelectionLog&);
template Json stored(const Regression&);
template Json stored(const std::optional<RatingSystem>&);
template Json stored(const std::vector<Characteristic>&);
template Json stored(const std::vector<FrozenDerivation>&);
template Json stored(const PerSample<Tally>&);
template Json stored(const Tally&);
template Json stored(const std::optional<Evidence>&);
template Json stored(const std::vector<NamedValue>&);
template Json stored(const std::vector<ResultTable>&);

}  // namespace scorewright
