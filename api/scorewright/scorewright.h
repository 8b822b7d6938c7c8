#pragma once

// The library's one public header. A program written against it keeps working in every later release. All other
// headers of Scorewright are private, and are not installed.

#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#ifndef _WIN32
#define SCOREWRIGHT_API __attribute__((visibility("default")))
#elif defined(SCOREWRIGHT_BUILDING_API)
#define SCOREWRIGHT_API __declspec(dllexport)
#else
#define SCOREWRIGHT_API __declspec(dllimport)
#endif

/// All text is UTF-8. A table is the path of any kind of file that the command line reads.
namespace scorewright::api {

/// Options as on the command line, without the dashes: `{{"target", "status"}, {"bad", "default"}}`. A flag is "true".
using Options = std::map<std::string, std::string>;

/// Missing, a number, or text. A date is the text YYYY-MM-DD.
using Value = std::variant<std::monostate, double, std::string>;
using Record = std::map<std::string, Value>;

/// The input or an option cannot be used. `what()` names the cause.
class SCOREWRIGHT_API Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A finished, frozen model. Copies share it, and any number of threads may use it at once.
class SCOREWRIGHT_API Model {
 public:
  /// As `scorewright build`.
  static Model build(const std::string& table, const Options& options);
  /// A project file or a model pack.
  static Model open(const std::string& path);
  void save(const std::string& path) const;

  /// The columns that a record must have.
  [[nodiscard]] std::vector<std::string> inputs() const;
  /// Gives the columns of `scorewright score`: score, pd, grade and the rest.
  [[nodiscard]] Record score(const Record& record) const;
  /// What `scorewright show --json` prints.
  [[nodiscard]] std::string json() const;

 private:
  struct State;
  explicit Model(std::shared_ptr<const State> state);
  std::shared_ptr<const State> state_;
};

/// What `scorewright run ANALYSIS TABLE --json` prints. As there, TABLE can be a project.
SCOREWRIGHT_API std::string run(const std::string& analysis, const std::string& table, const Options& options);

SCOREWRIGHT_API std::string version();

}  // namespace scorewright::api
