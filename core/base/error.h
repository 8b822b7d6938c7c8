#pragma once

#include <functional>
#include <memory>
#include <stdexcept>

#include "core/base/text.h"

namespace scorewright {

/// A fault with a message for the user, which names the cause and, where there is one, the remedy.
class Error : public std::runtime_error {
 public:
  explicit Error(const Text& message);
  [[nodiscard]] const Text& message() const { return *message_; }

 private:
  std::shared_ptr<const Text> message_;
};

/// The data or the project cannot be used.
class InputError : public Error {
 public:
  using Error::Error;
};

/// An option breaks its rule.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// Unwinds a job that was asked to stop.
class Cancelled : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Throws a `UsageError` that names the option, unless its value lies in [low, high].
void require_within(std::string_view option, double value, double low, double high);

/// Runs `work`. If it throws an `InputError` whose message lacks the path, rethrows it with the path in front.
void with_file_name(const std::string& path, const std::function<void()>& work);

}  // namespace scorewright
