#include "core/project/upgrade.h"

#include <array>
#include <map>
#include <utility>

#include "core/io/json_keys.h"
#include "core/project/project_file.h"

namespace scorewright {
namespace {

/// A place in the file. It knows its path, so that damage can be named.
class Entry {
 public:
  Entry(Json& value, std::string path) : value_(&value), path_(std::move(path)) {}

  [[nodiscard]] Json& value() const { return *value_; }

  Entry operator[](const std::string& key) const {
    if (!value_->contains(key)) refuse_entry(path_ + '/' + key);
    return {value_->at(key), path_ + '/' + key};
  }

  [[nodiscard]] std::vector<Entry> items() const {
    if (!value_->is_array()) refuse_entry(path_);
    std::vector<Entry> all;
    for (Json& item : *value_) all.emplace_back(item, path_);
    return all;
  }

  /// Removes a member, and returns it.
  [[nodiscard]] Json take(const std::string& key) const {
    Json taken = std::move((*this)[key].value());
    value_->erase(key);
    return taken;
  }

  /// This and `take` move the other members, so entries of those must be looked up again.
  void set(const std::string& key, Json member) const {
    if (!value_->is_object()) refuse_entry(path_);
    (*value_)[key] = std::move(member);
  }

  void rename(const std::string& key, const std::string& new_key) const { set(new_key, take(key)); }

 private:
  Json* value_;
  std::string path_;
};

void rename_keys(const Entry& decisions, const std::optional<Entry>& results) {
  for (const Entry& model : decisions["models"].items()) {
    model.rename("recipe", "regression");
    model.rename("scale", "rating");
  }
  if (!results) return;
  for (const Entry& model : (*results)["models"].items()) model.rename("scale", "rating");
  results->rename("exhibits", "analyses");
}

/// A format 1 scorecard took its missing markers and its conventions from the project around it.
void make_rating_systems(const Entry& decisions, const Entry& results) {
  const Entry reading = decisions["data"]["reading"];
  const Entry conventions = results["data"]["conventions"];
  for (const Entry& model : results["models"].items()) {
    model.rename("scorecard", "rating_system");
    const Entry system = model["rating_system"];
    if (system.value().is_null()) continue;
    Json inputs = Json::object();
    inputs["columns"] = system.take("inputs");
    inputs["missing_markers"] = reading["missing"].value();
    inputs["literal_markers"] = reading["literal_markers"].value();
    for (const char* key : {"encoding", "decimal", "date_format"}) inputs[key] = conventions[key].value();
    system.set("inputs", std::move(inputs));
    Json segment{{"name", ""}, {"condition", ""}};
    for (const char* key : {"characteristics", "decimals", "link", "offset", "factor"})
      segment["card"][key] = system.take(key);
    system.set("segments", Json::array({std::move(segment)}));
  }
}

/// Gives out the next id.
int new_id(const Entry& decisions) {
  const int id = read_member<int>(decisions.value(), "last_id") + 1;
  decisions["last_id"].value() = id;
  return id;
}

/// Format 1 identified the champion by its index, and a model's results by the model's name.
void give_models_ids(const Entry& decisions, const std::optional<Entry>& results) {
  decisions.set("last_id", 0);
  std::map<Json, int> id_of_name;
  for (const Entry& model : decisions["models"].items()) {
    model.set("id", id_of_name[model["name"].value()] = new_id(decisions));
  }
  if (!decisions["champion"].value().is_number_unsigned()) refuse_entry("/decisions/champion");
  decisions.set("champion", decisions["champion"].value().get<std::size_t>() + 1);
  if (!results) return;
  for (const Entry& model : (*results)["models"].items()) model.set("id", id_of_name[model["name"].value()]);
}

/// In format 1 all models shared one set of bins, so each gets a copy.
void give_models_bins(const Entry& decisions, const std::optional<Entry>& results) {
  Json columns = Json::array();
  Json variables = Json::array();
  for (const Entry& variable : decisions["variables"].items()) {
    Json column = Json::object();
    column["name"] = variable["name"].value();
    for (const char* key : {"use", "note"}) column[key] = variable.take(key);
    if (column["use"] != "automatic" || column["note"] != Json("")) columns.push_back(std::move(column));
    if (!variable["options"].value().is_null() || !variable["bins"].value().is_null() ||
        variable["locked"].value() != false) {
      variables.push_back(variable.value());
    }
  }
  decisions.value().erase("variables");
  decisions.set("columns", std::move(columns));
  const Json binning = decisions.take("binning");
  for (const Entry& model : decisions["models"].items()) {
    model.set("binning", binning);
    model.set("variables", variables);
  }
  if (!results) return;
  const Json counts = results->take("variables");
  for (const Entry& model : (*results)["models"].items()) model.set("variables", counts);
}

/// Format 1 had one analysis of each name.
void give_analyses_ids(const Entry& decisions, const std::optional<Entry>& results) {
  std::map<Json, int> id_of_name;
  for (const Entry& analysis : decisions["analyses"].items()) {
    analysis.set("id", id_of_name[analysis["name"].value()] = new_id(decisions));
  }
  if (!results) return;
  for (const Entry& result : (*results)["analyses"].items()) result.set("id", id_of_name[result["analysis"].value()]);
}

/// In format 1 each setting held the source of its table, with an empty path for none.
void list_tables(const Entry& decisions) {
  Json tables = Json::array();
  const auto id_of = [&](const Json& source) -> Json {
    for (const Json& table : tables) {
      if (table["source"] == source) return table["id"];
    }
    const int id = new_id(decisions);
    tables.push_back({{"id", id}, {"source", source}});
    return id;
  };
  const auto move_table = [&](const Entry& user) {
    const bool none = user["data"]["path"].value() == Json("");
    const Json source = user.take("data");
    user.set("table", none ? Json() : id_of(source));
  };
  move_table(decisions["validation"]);
  for (const Entry& model : decisions["models"].items()) move_table(model["rating"]);
  for (const Entry& analysis : decisions["analyses"].items()) move_table(analysis);
  decisions.set("tables", std::move(tables));
}

void upgrade_format_1(const Entry& decisions, const std::optional<Entry>& results) {
  rename_keys(decisions, results);
  if (results) make_rating_systems(decisions, *results);
  give_models_ids(decisions, results);
  give_models_bins(decisions, results);
  give_analyses_ids(decisions, results);
  list_tables(decisions);
}

}  // namespace

void upgrade(Json& file, int version) {
  constexpr std::array kSteps{upgrade_format_1};
  static_assert(kSteps.size() == kProjectFormat - 1);
  const Entry root(file, "");
  kSteps.at(static_cast<std::size_t>(version) - 1)(
      root["decisions"], file.contains("results") ? std::optional(root["results"]) : std::nullopt);
}

}  // namespace scorewright
