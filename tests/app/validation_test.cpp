#include <QProcess>
#include <filesystem>
#include <numeric>

#include "core/base/strings.h"
#include "core/deploy/pack.h"
#include "core/io/text/csv_writer.h"
#include "core/report/model_report.h"
#include "core/stats/random.h"
#include "core/workflows/compare.h"
#include "tests/app/run_program.h"

namespace scorewright::test {
namespace {

/// The same loans with one column changed, or dropped if there is no `change`.
std::string altered(const std::string& text, const std::string& name,
                    const std::function<double(double)>& change = {}) {
  const Table table = table_of(text);
  Table result;
  for (const Column& column : table.columns()) {
    if (column.name() != name) result.add(column);
    if (column.name() != name || !change) continue;
    std::vector<double> values(column.size());
    std::ranges::transform(column.values(), values.begin(), change);
    result.add(Column::numbers(name, values));
  }
  return csv_text(result);
}

class Validation : public CommandLine {
 protected:
  void SetUp() override { ASSERT_EQ(build({"--date", "opened", "--id", "id", "--exclude", "noise"}).status, 0); }
  Ran validate(const std::string& text, std::vector<std::string> more = {"--fail-on", "red"}) {
    more.insert(more.begin(), {"validate", project, folder.write("new.csv", text)});
    return run(more);
  }
  std::string fresh = simulated_loans(4000, 2);
};

TEST_F(Validation, ItsOwnDataAndItsLikeAreNotRed) {
  EXPECT_EQ(run({"validate", project, "--fail-on", "red"}).status, 0);
  EXPECT_EQ(run({"validate", project, data, "--fail-on", "amber"}).status, 0);
  for (std::uint32_t seed = 2; seed < 8; ++seed) EXPECT_EQ(validate(simulated_loans(4000, seed)).status, 0) << seed;
}

TEST_F(Validation, EachKindOfDriftTurnsRed) {
  const Ran younger = validate(altered(fresh, "age", [](double age) { return std::floor(age / 2 + 9); }));
  EXPECT_EQ(younger.status, 3);
  EXPECT_THAT(younger.out, HasSubstr("age has shifted"));
  Random random(3);
  const Ran worse = validate(altered(fresh, "bad", [&](double bad) { return random.uniform() < 0.25 ? 1 : bad; }));
  EXPECT_EQ(worse.status, 3);
  EXPECT_THAT(worse.out, AllOf(HasSubstr("The PDs are too low"), HasSubstr("The Gini has fallen")));
  EXPECT_EQ(validate(altered(fresh, "bad", [](double bad) { return 1 - bad; }), {}).status, 0) << "without --fail-on";
}

TEST_F(Validation, ASignificantMisfitOfTheGradesIsNotCalledNear) {
  // Grade B has 96 bads for 120 expected, so χ² is 24² / 84 on 2 degrees of freedom, and p = exp(−χ² / 2).
  const std::string counts =
      folder.write("counts.csv", "grade,pd,w,bad\nA,0.1,360,0\nA,0.1,40,1\nB,0.3,304,0\nB,0.3,96,1\n");
  EXPECT_THAT(run({"validate", counts, "--target", "bad", "--pd", "pd", "--weight", "w", "--grade", "grade"}).out,
              testing::ContainsRegex("amber +Calibration +The bad rates stray .* grades: .?B.? .*p = 0.032"));
}

TEST_F(Validation, ABookWithNoBadsIsTestedButAMisspeltOutcomeIsRefused) {
  const Ran safe = validate(altered(fresh, "bad", [](double) { return 0; }));
  EXPECT_EQ(safe.status, 0) << safe.err;
  EXPECT_THAT(safe.out, AllOf(HasSubstr("The PDs are too high"), HasSubstr("all good or all bad")));
  EXPECT_THAT(run({"validate", data, "--target", "bed", "--score", "age"}).err, HasSubstr("Did you mean \"bad\""));
  EXPECT_EQ(validate(fresh, {"--weight", "absent"}).status, 1);
  EXPECT_EQ(run({"validate", data, "--target", "bad", "--bad", "default", "--score", "age"}).status, 1);
}

TEST_F(Validation, ABookInOneGradeIsRedAndTextPeriodsGoInTheOrderOfTime) {
  std::string text = "age,income,region,quarter\n";
  for (const char* quarter : {"Q1 2024", "Q4 2023", "Q2 2023"}) {
    for (int row = 0; row < 200; ++row) text += std::string("45,3000,east,") + quarter + '\n';
  }
  EXPECT_THAT(validate(text, {"--period", "quarter"}).out,
              AllOf(testing::ContainsRegex("red +Stability +The concentration in grades is 1.000"),
                    HasSubstr("the latest period, Q1 2024")));
}

TEST_F(Validation, ThresholdsMoveTheLights) {
  const std::string drifted = altered(altered(fresh, "age", [](double age) { return age + 4; }), "bad");
  EXPECT_EQ(validate(drifted, {"--fail-on", "red", "--psi-amber", "0.01", "--psi-red", "0.02"}).status, 3);
  const Ran lenient = validate(drifted, {"--fail-on", "red", "--psi-amber", "50", "--psi-red", "60"});
  EXPECT_EQ(lenient.status, 0);
  EXPECT_THAT(lenient.out, HasSubstr("no outcomes, so only stability"));
  EXPECT_EQ(validate(fresh, {"--psi-amber", "0.5"}).status, 2);
  EXPECT_EQ(validate(fresh, {"--fail-on", "green"}).status, 2);
}

TEST_F(Validation, AScoreMadeElsewhereGetsTheModelsOwnGini) {
  const std::string scored = folder.path("scored.csv");
  run({"score", project, folder.write("new.csv", fresh), "--keep", "bad", "-o", scored});
  const auto gini_of = [](const Ran& ran) { return ran.out.substr(ran.out.find("\"gini\":"), 24); };
  const std::string own = gini_of(validate(fresh, {"--json"}));
  EXPECT_EQ(gini_of(run({"validate", scored, "--target", "bad", "--score", "score", "--json"})), own);
  EXPECT_EQ(gini_of(run({"validate", scored, "--target", "bad", "--pd", "pd", "--grade", "grade", "--json"})), own);
}

TEST_F(Validation, NeedsTheDevelopmentDataOnlyForItsRows) {
  EXPECT_THAT(run({"validate", project, "--folds", "3", "--segment", "region"}).out,
              AllOf(HasSubstr("Cross-validation gives"), HasSubstr("hills")));
  const std::string with_data = run({"validate", project, "--json"}).out;
  std::filesystem::remove(data);
  EXPECT_EQ(run({"validate", project, "--json"}).out, with_data);
  EXPECT_EQ(validate(fresh).status, 0);
  EXPECT_THAT(run({"validate", project, "--segment", "region"}).err, HasSubstr("need the development data"));
  folder.write("loans.csv", fresh);
  EXPECT_THAT(run({"validate", project, "--segment", "region"}).err, HasSubstr("no longer gives the saved model"));
}

TEST_F(Validation, ReproduceConfirmsTheSameDataAndNoOther) {
  const std::string pack = folder.path("out/pack.zip");
  std::filesystem::create_directory(folder.path("out"));
  run({"export", project, "--to", "pack", "-o", pack});
  EXPECT_EQ(run({"reproduce", project}).status, 0);
  EXPECT_THAT(run({"reproduce", pack}).err, HasSubstr("--data"));
  EXPECT_EQ(run({"reproduce", pack, "--data", data}).status, 0);
  std::string text = folder.read("loans.csv");
  text[text.size() - 2] ^= 1;
  EXPECT_EQ(run({"reproduce", pack, "--data", folder.write("one-outcome.csv", text)}).status, 3);

  SavedProject forged = open_model(project);
  RatingSystem system = rating_system_of(forged.figures.models[0]);
  system.card().characteristics[0].points[0] -= 1;
  forged.figures.models[0].system = system;
  save_project(project, forged.project, forged.figures);
  const Ran caught = run({"reproduce", project});
  EXPECT_EQ(caught.status, 3);
  EXPECT_THAT(caught.out, testing::ContainsRegex("points, PDs and grades +differs"));
}

TEST_F(Validation, CompareListsTheChangesAndCountsWhoChangesGrade) {
  const std::string other = folder.path("other.scorewright");
  ASSERT_EQ(run({"refit", project, "--exclude", "region", "--grades", "5", "-o", other}).status, 0);
  const Result same = compare_projects(open_model(project), open_model(project), {.path = data}, {}, load_file);
  EXPECT_EQ(same.value("variables_changed").number + same.value("grades_changed").number + same.value("moved").number,
            0);

  const Result found = compare_projects(open_model(project), open_model(other), {.path = data}, {"id"}, load_file);
  run({"score", project, data, "-o", folder.path("a.csv")});
  run({"score", other, data, "-o", folder.path("b.csv")});
  const auto before = cells_of(table_of(folder.read("a.csv")).column("grade"));
  const auto after = cells_of(table_of(folder.read("b.csv")).column("grade"));
  EXPECT_EQ(found.value("moved").number,
            std::inner_product(before.begin(), before.end(), after.begin(), 0, std::plus(), std::not_equal_to()));
  EXPECT_EQ(cells_of(found.rows.column("grade_after")), after);
  EXPECT_THAT(run({"compare", project, other}).out, testing::ContainsRegex("region +removed"));
}

TEST_F(Validation, AScaleThatTheScoresHaveLeftIsNotGreen) {
  ASSERT_EQ(run({"refit", project, "--boundaries", "500,540", "-o", project}).status, 0);
  ASSERT_EQ(run({"refit", project, "--base-score", "900", "-o", project}).status, 0);
  const Ran ran = run({"validate", project, "--fail-on", "amber"});
  EXPECT_EQ(ran.status, 3);
  EXPECT_THAT(ran.out, HasSubstr("alone holds 100.0% of the loans"));
  EXPECT_THAT(ran.err, HasSubstr("need a review"));
}

TEST_F(Validation, TheReportIsSelfContainedRepeatableAndKeepsTextAsText) {
  const std::string notes = "<script>alert(1)</script> & =1+1";
  const auto write = [&](const std::string& name) {
    return run({"report", project, "--name", "Модель <i>", "--notes", notes, "-o", folder.path(name)}).status;
  };
  ASSERT_EQ(write("a.html") + write("b.html") + write("a.xlsx"), 0);
  const std::string html = folder.read("a.html");
  EXPECT_EQ(html, folder.read("b.html"));
  EXPECT_THAT(html, AllOf(HasSubstr("Модель &lt;i&gt;"), HasSubstr("&lt;script&gt;"), HasSubstr("<svg"),
                          HasSubstr("href=\"#validation-stability\"")));
  for (const std::string& unwanted : {std::string("<script"), std::string("src="), std::string("nan"), folder.path()}) {
    EXPECT_THAT(html, Not(HasSubstr(unwanted)));
  }
  for (const SectionName& section : report_sections()) {
    EXPECT_EQ(html.find("<section id=\"" + section.key + '"') != std::string::npos,
              !contains(std::array{"decisions", "portfolio", "analyses"}, section.key))
        << section.key;
  }
  const Table sheet = load_file({.path = folder.path("a.xlsx"), .reading = {.sheet = "Scorecard"}}, {}).table;
  const RatingSystem system = rating_system_of(open_model(project).figures.models[0]);
  EXPECT_EQ(sheet.column("WoE").values()[0], system.card().characteristics[0].woe[0]);

  ASSERT_EQ(run({"report", project, "--omit", "steps", "-o", folder.path("a.html")}).status, 0);
  EXPECT_THAT(folder.read("a.html"),
              AllOf(Not(HasSubstr("id=\"steps\"")), HasSubstr("Left out: Steps of the selection")));
  EXPECT_EQ(run({"report", project, "--omit", "stepz", "-o", folder.path("a.html")}).status, 2);
  EXPECT_EQ(run({"report", project, "-o", folder.path("a.doc")}).status, 2);
}

TEST_F(Validation, ThePdfNeedsNoDisplayAndHoldsItsTextAsText) {
  const std::string pdf = folder.path("report.pdf");
  ASSERT_EQ(run({"report", project, "--name", "Розничная модель", "--data", folder.write("new.csv", fresh), "-o", pdf})
                .status,
            0);
  ASSERT_EQ(QProcess::execute("pdftotext", {"-layout", QString::fromStdString(pdf)}), 0);
  EXPECT_THAT(folder.read("report.txt"), AllOf(HasSubstr("Розничная модель"), HasSubstr("Contents"),
                                               HasSubstr("Page 2 of"), HasSubstr("tested on new.csv")));
  EXPECT_EQ(run({"run", "bin", data, "--target", "bad", "--column", "age", "-o", pdf}).status, 0);
}

}  // namespace
}  // namespace scorewright::test
