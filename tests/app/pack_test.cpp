#include "core/deploy/pack.h"

#include "core/base/strings.h"
#include "core/deploy/verify.h"
#include "core/io/files.h"
#include "core/io/text/csv_writer.h"
#include "core/io/zip.h"
#include "core/model/scorer.h"
#include "tests/app/run_program.h"

namespace scorewright::test {
namespace {

class Pack : public CommandLine {
 protected:
  void SetUp() override {
    ASSERT_EQ(build({"--name", "Retail", "--author", "Risk team", "--id", "id"}).status, 0);
    ASSERT_EQ(run({"export", project, "--to", "pack", "-o", pack}).status, 0);
  }

  std::string repacked(const std::function<void(std::map<std::string, std::string>&)>& change) {
    auto files = open_pack(pack).files;
    change(files);
    return folder.write("changed.zip", zipped(files));
  }

  std::string pack = folder.path("pack.zip");
};

TEST_F(Pack, HoldsEverythingAndScoresAsTheProjectDoes) {
  const auto files = open_pack(pack).files;
  for (const char* name :
       {"manifest.json", "model.scorewright", "README.md", "report.html", "scorecard.csv", "scorecard.xlsx",
        "master-scale.csv", "master-scale.xlsx", "python/scorecard.py", "c/scorecard.h", "pmml/scorecard.pmml",
        "sql/score-oracle.sql", "sql/monitor-spark.sql", "tests/expected.csv"}) {
    EXPECT_TRUE(files.contains(name)) << name;
  }
  EXPECT_THAT(files.at("manifest.json"),
              AllOf(HasSubstr("Retail"), HasSubstr("Risk team"), HasSubstr(sha256_of(folder.read("loans.csv"))),
                    HasSubstr(sha256_of(files.at("c/scorecard.h")))));
  for (const auto& [name, bytes] : files) EXPECT_THAT(bytes, Not(HasSubstr(folder.path()))) << name;
  ASSERT_EQ(run({"score", pack, data, "-o", folder.path("a.csv")}).status, 0);
  ASSERT_EQ(run({"score", project, data, "-o", folder.path("b.csv")}).status, 0);
  EXPECT_EQ(folder.read("a.csv"), folder.read("b.csv"));
  EXPECT_EQ(run({"show", pack, "--json"}).out, run({"show", project, "--json"}).out);
  EXPECT_THAT(run({"verify", pack}).out, HasSubstr("The pack is sound."));
}

TEST_F(Pack, HasTheSameBytesFromAnyFolderAndThreadCount) {
  const Folder other;
  const std::string again = other.path("again.scorewright");
  run({"build", other.write("loans.csv", folder.read("loans.csv")), "--target", "bad", "--special=-9", "--name",
       "Retail", "--author", "Risk team", "--id", "id", "-o", again, "--threads", "1"});
  ASSERT_EQ(run({"export", again, "--to", "pack", "-o", other.path("other.zip"), "--threads", "1"}).status, 0);
  EXPECT_TRUE(other.read("other.zip") == folder.read("pack.zip"));
}

TEST_F(Pack, ThatIsDamagedIsRefusedByName) {
  const std::vector<std::pair<std::string, std::function<void(std::map<std::string, std::string>&)>>> harms{
      {"python/scorecard.py", [](auto& files) { files["python/scorecard.py"] += '#'; }},
      {"c/scorecard.h", [](auto& files) { files.erase("c/scorecard.h"); }},
      {"extra.txt", [](auto& files) { files["extra.txt"] = "x"; }}};
  for (const auto& [name, harm] : harms) {
    const std::string damaged = repacked(harm);
    const Ran verified = run({"verify", damaged});
    EXPECT_EQ(verified.status, 3);
    EXPECT_THAT(verified.out, HasSubstr(name));
    EXPECT_THAT(run({"score", damaged, data, "-o", folder.path("out.csv")}).err,
                AllOf(HasSubstr("damaged"), HasSubstr(name)));
  }
  EXPECT_THAT(folder.names(), Not(Contains("out.csv")));
  std::string bytes = folder.read("pack.zip");
  EXPECT_THAT(run({"verify", folder.write("cut.zip", bytes.substr(0, bytes.size() / 2))}).err, HasSubstr("damaged"));
  bytes[bytes.size() / 3] ^= 1;
  EXPECT_NE(run({"verify", folder.write("flipped.zip", bytes)}).status, 0);
  EXPECT_THAT(run({"verify", repacked([](auto& files) { files.erase("manifest.json"); })}).err,
              HasSubstr("not a model pack"));
}

TEST_F(Pack, NamesTheBinThatProductionGotWrong) {
  const std::string records = folder.write("records.csv", open_pack(pack).files.at("tests/records.csv"));
  const std::string outputs = folder.path("outputs.csv");
  run({"score", pack, records, "--keep", "record", "-o", outputs});
  const Ran right = run({"verify", pack, "--against", outputs});
  EXPECT_EQ(right.status, 0) << right.out << right.err;
  EXPECT_THAT(right.out, HasSubstr("production agrees with it"));
  const Table scored = load_file({.path = outputs}, {}).table;
  write_file(outputs, csv_text(Table({scored.column("record"), scored.column("score")})));
  EXPECT_THAT(run({"verify", pack, "--against", outputs}).out, HasSubstr("some are missing"));

  const SavedProject saved = open_model(pack);
  const auto verdict_on = [&](const std::function<void(Characteristic&)>& slip) {
    RatingSystem system = rating_system_of(saved.figures.models[0]);
    slip(*std::ranges::find(system.card().characteristics, "age", &Characteristic::name));
    const Table inputs = load_file({.path = records}, {}).table;
    const Table wrong({inputs.column("record"),
                       Column::numbers("score", Scorer(system.card()).score_all(columns_for(system, inputs)))});
    write_file(outputs, csv_text(wrong));
    EXPECT_EQ(run({"verify", pack, "--against", outputs}).status, 3);
    return verify_pack(open_pack(pack), ProductionOutputs{.input = file_input(outputs)}).result.table("differences");
  };
  const Binning& bins = saved.figures.variable(kFirstModel, "age")->binning;
  const ResultTable mistyped = verdict_on([](Characteristic& age) { age.points[1] += 3; });
  ASSERT_EQ(mistyped.rows.size(), 1U);
  EXPECT_EQ(mistyped.at(0, "variable").text.str(), "age");
  EXPECT_EQ(mistyped.at(0, "bin").text.str(), bins.label(1).str());
  EXPECT_EQ(mistyped.at(0, "found").number - mistyped.at(0, "expected").number, 3);

  // As if "<=" had been typed for "<".
  const ResultTable closed = verdict_on([](Characteristic& age) {
    const double cut = std::nextafter(age.binning.cuts()[0], kInfinity);
    age.binning.bins[0].range = Range{.high = cut};
    age.binning.bins[1].range = Range{.low = cut, .high = age.binning.cuts()[1]};
  });
  ASSERT_EQ(closed.rows.size(), 1U);
  EXPECT_EQ(closed.at(0, "bin").text.str(), bins.label(1).str());
}

TEST_F(Pack, NoExportOverwritesAnInput) {
  const std::string before = folder.read("loans.csv");
  for (const std::string& input : {data, project}) {
    EXPECT_EQ(run({"export", project, "--to", "master-scale", "-o", input}).status, 1);
  }
  EXPECT_EQ(folder.read("loans.csv"), before);
  EXPECT_EQ(run({"export", project, "--to", "java", "-o", folder.path("x")}).status, 2);
}

TEST_F(Pack, TheMasterScaleGoesOutAndComesBackAsABanksScale) {
  for (const char* name : {"scale.csv", "scale.xlsx", "scale.json"}) {
    ASSERT_EQ(run({"export", project, "--to", "master-scale", "-o", folder.path(name)}).status, 0);
  }
  EXPECT_THAT(folder.read("scale.json"), HasSubstr("\"master_scale\""));
  const Rating own = rating_system_of(open_model(project).figures.models[0]).rating;
  const Table table = load_file({.path = folder.path("scale.csv")}, {}).table;
  ASSERT_EQ(table.rows(), own.grades.size());
  EXPECT_EQ(table.column("pd").values()[2], own.grades[2].pd);
  for (const char* name : {"scale.csv", "scale.xlsx"}) {
    ASSERT_EQ(run({"refit", project, "--keep-points", "--master-scale", folder.path(name), "-o", project}).status, 0);
    EXPECT_EQ(rating_system_of(open_model(project).figures.models[0]).rating.boundaries(), own.boundaries()) << name;
    EXPECT_TRUE(open_model(project).figures.validation.has_value());
  }
}

TEST_F(Pack, AnEmptyPathIsRefusedAndNotTakenForNone) {
  EXPECT_EQ(run({"verify", pack, "--against", ""}).status, 1);
  EXPECT_EQ(run({"reproduce", project, "--data", ""}).status, 1);
}

}  // namespace
}  // namespace scorewright::test
