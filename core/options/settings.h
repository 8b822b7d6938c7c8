#pragma once

#include <functional>
#include <vector>

#include "core/options/parameter.h"

namespace scorewright {

/// Ties the members of an options struct to parameters, so that flags and forms read and write the same struct.
template <class Options>
class Settings {
 public:
  using Getter = std::function<std::string(const Options&)>;
  using Setter = std::function<void(Options&, const std::string&)>;

  Settings& add(Parameter parameter, Getter get, Setter set) {
    parameter.fallback = get(Options{});
    parameters_.push_back(std::move(parameter));
    accessors_.emplace_back(std::move(get), std::move(set));
    return *this;
  }

  template <class Value>
  Settings& add(Value Options::* member, const Parameter& parameter) {
    return add(
        parameter, [member](const Options& options) { return argument_text(options.*member); },
        [member, flag = parameter.name](Options& options, const std::string& text) {
          read_argument(flag, text, options.*member);
        });
  }

  /// Takes in all the settings of a member.
  template <class Member, class Part>
  Settings& add(Member Options::* member, const Settings<Part>& part) {
    for (const Parameter& parameter : part.parameters()) {
      add(
          parameter,
          [member, part, name = parameter.name](const Options& options) {
            return part.arguments_of(options.*member).text(name);
          },
          [member, part, name = parameter.name](Options& options, const std::string& text) {
            options.*member = part.applied(options.*member, {{{name, text}}});
          });
    }
    return *this;
  }

  [[nodiscard]] const Parameters& parameters() const { return parameters_; }

  [[nodiscard]] Arguments arguments_of(const Options& options) const {
    Arguments arguments;
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
      arguments.given[parameters_[i].name] = accessors_[i].first(options);
    }
    return arguments;
  }

  /// Changes only what was given.
  [[nodiscard]] Options applied(Options options, const Arguments& arguments) const {
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
      if (arguments.has(parameters_[i].name)) accessors_[i].second(options, arguments.text(parameters_[i].name));
    }
    return options;
  }

 private:
  Parameters parameters_;
  std::vector<std::pair<Getter, Setter>> accessors_;
};

}  // namespace scorewright
