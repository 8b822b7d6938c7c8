#pragma once

#include <functional>
#include <string>

#include "core/deploy/exports.h"
#include "core/deploy/steps.h"

namespace scorewright {

/// What differs from one dialect of SQL to another. NULL is a missing value.
class SqlSyntax {
 public:
  /// `reference` returns the SQL that refers to an earlier step.
  SqlSyntax(Dialect dialect, std::function<std::string(std::size_t step)> reference)
      : dialect_(dialect), reference_(std::move(reference)) {}

  [[nodiscard]] std::string name(std::string_view name) const;
  /// Quotes each dot-separated part of the name separately.
  [[nodiscard]] std::string table(std::string_view name) const;
  [[nodiscard]] std::string text(std::string_view text) const;
  /// A step's value. An input is a column of the table `t`.
  [[nodiscard]] std::string value(const ScoringStep& step) const;
  [[nodiscard]] std::string greatest(const std::vector<std::string>& items) const;
  [[nodiscard]] std::string whole(const std::string& number) const;

 private:
  [[nodiscard]] std::string real(double value) const;
  [[nodiscard]] std::string constant(double value) const;
  [[nodiscard]] std::string as_double(const std::string& value) const;
  [[nodiscard]] std::string input(const ScoringStep& step) const;
  [[nodiscard]] std::string lookup(const ScoringStep& step) const;
  [[nodiscard]] std::string test(const Case& line, const std::string& subject) const;
  [[nodiscard]] std::string term(const Term& term) const;
  [[nodiscard]] std::string arithmetic(const Term& term) const;
  [[nodiscard]] std::string condition(const Term& term) const;
  [[nodiscard]] std::string calendar(Expression::Op part, const std::string& days) const;

  Dialect dialect_;
  std::function<std::string(std::size_t)> reference_;
};

}  // namespace scorewright
