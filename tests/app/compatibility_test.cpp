#include <filesystem>
#include <sstream>

#include "core/deploy/pack.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/project/agreement.h"
#include "core/project/grade_edits.h"
#include "tests/app/run_program.h"

// What earlier releases wrote and offered must keep working. Every file in tests/fixtures/format-1 but the three tables
// of simulated loans and sales was written by release 1.0.
namespace scorewright::test {
namespace {

/// Expects every entry of `released` in `present`, which may have gained keys.
void expect_kept(const Json& released, const Json& present, const std::string& path) {
  if (released.is_object()) {
    for (const auto& [key, value] : released.items()) {
      ASSERT_TRUE(present.contains(key)) << path << '/' << key;
      expect_kept(value, present.at(key), std::string(path).append("/").append(key));
    }
  } else if (released.is_array()) {
    ASSERT_EQ(present.size(), released.size()) << path;
    for (std::size_t i = 0; i < released.size(); ++i) expect_kept(released[i], present[i], path);
  } else {
    EXPECT_TRUE(agree(released, present)) << path << ": " << released << " became " << present;
  }
}

/// A copy of the project and the pack that use every feature of format 1, with their tables.
class FormatOne : public testing::TestWithParam<const char*> {
 protected:
  void SetUp() override { std::filesystem::copy(source_path("tests/fixtures/format-1"), folder.path()); }

  void expect_released_output(std::vector<std::string> words, const std::string& file) {
    words.emplace_back("--json");
    const Ran ran = run(words);
    ASSERT_EQ(ran.status, 0) << ran.err;
    expect_kept(parse_json(folder.read(file)), parse_json(ran.out), file);
  }

  void expect_released_scores(const std::string& model_file, const std::string& model, const std::string& file) {
    const std::string output = folder.path("out.csv");
    ASSERT_EQ(run({"score", model_file, later, "--model", model, "--keep", "id", "-o", output}).status, 0);
    const Table released = table_of(folder.read(file));
    const Table present = table_of(folder.read("out.csv"));
    ASSERT_EQ(present.names(), released.names());
    for (const Column& column : released.columns()) {
      const Column& now = present.column(column.name());
      EXPECT_TRUE(agree(Json(cells_of(column)), Json(cells_of(now)))) << column.name();
    }
  }

  Folder folder;
  std::string path = folder.path(GetParam());
  std::string later = folder.path("later.csv");
};

TEST_P(FormatOne, OpensWhole) {
  const SavedProject saved = open_model(path);
  const Project& project = saved.project;
  EXPECT_EQ(project.derivations.size(), 5U);
  EXPECT_EQ(project.models.size(), 3U);
  EXPECT_EQ(project.analyses.size(), 5U);
  EXPECT_EQ(project.history.size(), 1U);
  EXPECT_EQ(saved.figures.analyses.size(), 4U);
  EXPECT_FALSE(
      needs_review(project.champion_model().rating.grades, rating_system_of(finished_model(project, saved.figures))));
  expect_released_output({"show", path}, "show.json");
}

TEST_P(FormatOne, ScoresAndValidatesAsItDid) {
  expect_released_scores(path, "Champion", "scores.csv");
  expect_released_scores(path, "Refined probit", "scores-refined-probit.csv");
  // From another folder, so that it does not count as the table on which the project is already tested.
  expect_released_output({"validate", path, folder.write("new/later.csv", folder.read("later.csv"))}, "validate.json");
}

TEST_P(FormatOne, ReportsEveryDecision) {
  ASSERT_EQ(run({"report", path, "-o", folder.path("report.html")}).status, 0);
  for (const char* words :
       {"Too few bads to trust", "Agreed with underwriting", "Time with the employer", "Bins locked",
        "Constraints of its own", "Boundaries set by hand", "sales.csv", "IRB capital", "Kept to test upgrades."}) {
    EXPECT_NE(folder.read("report.html").find(words), std::string::npos) << words;
  }
}

TEST_P(FormatOne, Reproduces) {
  const Ran again = run({"reproduce", path});
  EXPECT_EQ(again.status, 0) << again.out << again.err;
  EXPECT_THAT(again.out, AllOf(HasSubstr("Refined probit"), HasSubstr("Collateral"), HasSubstr("Validation")));
}

TEST_P(FormatOne, IsTheSameOnceSavedAgain) {
  const SavedProject saved = open_model(path);
  const std::string copy = folder.path("copy.scorewright");
  save_project(copy, saved.project, saved.figures);
  EXPECT_EQ(open_model(copy).project, saved.project);
  EXPECT_TRUE(same_figures(open_model(copy).figures, saved.figures));
  ASSERT_EQ(run({"export", copy, "--to", "pack", "-o", folder.path("copy.zip")}).status, 0);
  for (const char* pack : {"copy.zip", "every-feature.zip"}) EXPECT_EQ(run({"verify", folder.path(pack)}).status, 0);
}

TEST(Upgrade, TheFirstSaveOverAnOlderFileKeepsACopyOfIt) {
  const Folder folder;
  const std::string released = read_file(source_path("tests/fixtures/project-format-1.scorewright"), SIZE_MAX);
  const std::string path = folder.write("model.scorewright", released);
  std::filesystem::permissions(path, std::filesystem::perms::owner_all);
  EXPECT_THAT(run({"refit", path, "-o", path}).err, HasSubstr("is kept as \"model.format-1.scorewright\""));
  EXPECT_TRUE(folder.read("model.format-1.scorewright") == released);
  EXPECT_EQ(std::filesystem::status(folder.path("model.format-1.scorewright")).permissions(),
            std::filesystem::perms::owner_all);
  EXPECT_EQ(parse_json(folder.read("model.scorewright"))["format"], kProjectFormat);

  const SavedProject saved = open_project(path);
  EXPECT_THAT(save_project(path, saved.project, saved.figures), IsEmpty());
  folder.write("model.scorewright", released + '\n');
  save_project(path, saved.project, saved.figures);
  EXPECT_THAT(folder.names(),
              ElementsAre("model.format-1-2.scorewright", "model.format-1.scorewright", "model.scorewright"));
  EXPECT_TRUE(folder.read("model.format-1.scorewright") == released);
}

TEST(Upgrade, NamesDamageInAnOlderFileAndKeepsItsDecisionsWhenTheChecksumFails) {
  const std::string released = read_file(source_path("tests/fixtures/format-1/every-feature.scorewright"), SIZE_MAX);
  EXPECT_THAT(refusal_of([&] { parse_project(replaced(released, "\"recipe\"", "\"recipy\""), "."); }),
              AllOf(HasSubstr("damaged"), HasSubstr("/decisions/models/recipe")));
  const SavedProject edited = parse_project(replaced(released, "\"rows\": 2000", "\"rows\": 2001"), ".");
  EXPECT_FALSE(edited.intact);
  EXPECT_THAT(edited.figures.models, IsEmpty());
  EXPECT_EQ(edited.project, parse_project(released, ".").project);
}

TEST(Upgrade, RefusesAnOlderFileThatLacksAnyOfItsDecisions) {
  Json file = parse_json(read_file(source_path("tests/fixtures/format-1/every-feature.scorewright"), SIZE_MAX));
  file["results"] = nullptr;
  const std::function<void(Json&)> remove_each = [&](Json& part) {
    // How no table is read means nothing.
    if (part.is_object() && part.value("path", "given").empty()) return;
    const Json members = part.is_object() ? part : Json::object();
    for (const auto& [key, kept] : members.items()) {
      part.erase(key);
      EXPECT_THAT(refusal_of([&] { parse_project(file.dump(), "."); }), HasSubstr("damaged")) << key;
      remove_each(part[key] = kept);
    }
    if (part.is_array() && !part.empty()) remove_each(part.front());
  };
  remove_each(file["decisions"]);
}

INSTANTIATE_TEST_SUITE_P(Fixtures, FormatOne, testing::Values("every-feature.scorewright", "every-feature.zip"),
                         [](const auto& each) { return each.index == 0 ? "Project" : "Pack"; });

TEST(Fixtures, OnAnExampleOpenWholeAndScoreAsTheyDid) {
  const std::string pack = source_path("tests/fixtures/pack-format-1.zip");
  EXPECT_EQ(run({"verify", pack}).status, 0);
  const Folder folder;
  const auto files = open_pack(pack).files;
  const std::string project = source_path("tests/fixtures/project-format-1.scorewright");
  const SavedProject saved = open_finished_project(project);
  EXPECT_EQ(saved.project.derivations.size(), 3U);
  EXPECT_TRUE(saved.figures.validation.has_value());
  ASSERT_EQ(run({"score", project, folder.write("records.csv", files.at("tests/records.csv")), "--keep", "record", "-o",
                 folder.path("out.csv")})
                .status,
            0);
  EXPECT_EQ(run({"verify", pack, "--against", folder.path("out.csv")}).status, 0);
  EXPECT_EQ(run({"report", project, "-o", folder.path("report.html")}).status, 0);
  const Ran again = run({"reproduce", project});
  EXPECT_EQ(again.status, 0) << again.out;
}

/// The choices that the help lists for a flag, as "|a|b|". None if it does not list the flag.
std::optional<std::string> choices_in(const std::string& help, const std::string& flag) {
  for (const char* before : {"  ", "-o,"}) {
    const std::size_t start = help.find(before + flag + ' ');
    if (start == std::string::npos) continue;
    std::string listed;
    std::istringstream(help.substr(start)) >> listed >> listed;
    return '|' + listed + '|';
  }
  return std::nullopt;
}

// A line of the file is "COMMAND: --flag --flag=choice|choice …". A release adds to it, and removes nothing.
TEST(ReleasedFlags, AreAllStillOfferedWithTheirChoices) {
  std::istringstream lines(read_file(source_path("tests/fixtures/released-flags.txt"), SIZE_MAX));
  std::size_t commands = 0;
  for (std::string line; std::getline(lines, line); ++commands) {
    std::istringstream words(replaced(line, ":", " --help :"));
    std::vector<std::string> command;
    for (std::string word; words >> word && word != ":";) command.push_back(word);
    const Ran help = run(command);
    ASSERT_EQ(help.status, 0) << line;
    for (std::string word; words >> word;) {
      std::istringstream parts(replaced(replaced(word, "=", " "), "|", " "));
      std::string flag;
      parts >> flag;
      const auto offered = choices_in(help.out, flag);
      ASSERT_TRUE(offered) << line.substr(0, line.find(':')) << ' ' << flag;
      for (std::string choice; parts >> choice;) EXPECT_THAT(*offered, HasSubstr('|' + choice + '|')) << flag;
    }
  }
  EXPECT_GE(commands, 38U);
}

}  // namespace

}  // namespace scorewright::test
