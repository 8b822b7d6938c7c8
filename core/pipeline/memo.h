#pragma once

#include <algorithm>
#include <list>
#include <memory>
#include <tuple>
#include <utility>

namespace scorewright {

/// A stage's latest answers, with the inputs that gave them. An earlier stage's answer is an input by its pointer,
/// which the memo keeps alive, so an unchanged pointer proves an unchanged value.
template <class Value, class... Inputs>
class Memo {
 public:
  /// By default it keeps one answer. Models share a stage by keeping one for each of them.
  Memo& keeping(std::size_t answers) {
    capacity_ = answers;
    return *this;
  }

  /// `compute` returns a `Value` or a shared pointer to one. If it throws, the memo stays as it was.
  template <class Compute>
  std::shared_ptr<const Value> get(const Inputs&... inputs, Compute compute) {
    if (const auto found = find(inputs...); found != entries_.end()) {
      entries_.splice(entries_.begin(), entries_, found);
    } else {
      entries_.push_front({.inputs = {inputs...}, .value = shared(compute())});
    }
    while (entries_.size() > capacity_) entries_.pop_back();
    return last();
  }

  /// Null until a value has been computed.
  [[nodiscard]] std::shared_ptr<const Value> last() const {
    return entries_.empty() ? nullptr : entries_.front().value;
  }
  [[nodiscard]] bool holds(const Inputs&... inputs) const { return find(inputs...) != entries_.end(); }

 private:
  struct Entry {
    std::tuple<Inputs...> inputs;
    std::shared_ptr<const Value> value;
  };

  [[nodiscard]] auto find(const Inputs&... inputs) const {
    return std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.inputs == std::tie(inputs...); });
  }

  static std::shared_ptr<const Value> shared(Value value) { return std::make_shared<const Value>(std::move(value)); }
  static std::shared_ptr<const Value> shared(std::shared_ptr<const Value> value) { return value; }

  std::list<Entry> entries_;  ///< The most recently used first.
  std::size_t capacity_ = 1;
};

}  // namespace scorewright
