#pragma once

#include <memory>
#include <optional>
#include <tuple>
#include <utility>

namespace scorewright {

/// A stage's last answer, with the inputs that gave it. An earlier stage's answer is an input by its pointer, which
/// the memo keeps alive, so an unchanged pointer proves an unchanged value.
template <class Value, class... Inputs>
class Memo {
 public:
  /// `compute` returns a `Value` or a shared pointer to one. If it throws, the memo stays as it was.
  template <class Compute>
  std::shared_ptr<const Value> get(const Inputs&... inputs, Compute compute) {
    if (!holds(inputs...)) {
      value_ = shared(compute());
      inputs_.emplace(inputs...);
    }
    return value_;
  }

  /// Null until there is an answer.
  [[nodiscard]] const std::shared_ptr<const Value>& last() const { return value_; }
  [[nodiscard]] bool holds(const Inputs&... inputs) const { return inputs_ && *inputs_ == std::tie(inputs...); }

 private:
  static std::shared_ptr<const Value> shared(Value value) { return std::make_shared<const Value>(std::move(value)); }
  static std::shared_ptr<const Value> shared(std::shared_ptr<const Value> value) { return value; }

  std::optional<std::tuple<Inputs...>> inputs_;
  std::shared_ptr<const Value> value_;
};

}  // namespace scorewright
