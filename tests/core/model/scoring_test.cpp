#include <numeric>

#include "core/describe/scorecard.h"
#include "core/io/text/csv_writer.h"
#include "core/methods/binning/edits.h"
#include "core/pipeline/score_file.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

const std::string& loans() {
  static const std::string text = simulated_loans(4000);
  return text;
}

RatingSystem card_of(const Project& project, const std::string& text = loans()) {
  return rating_system_of(figures_of(project, text).models[0]);
}

struct Scored {
  std::string text;
  std::vector<std::string> warnings;
  [[nodiscard]] Table table() const { return table_of(text, {.separator = ",", .header_row = 1}); }
};

Scored score(const RatingSystem& system, const std::string& records, const ScoreOptions& options = {}) {
  Scored scored;
  scored.warnings =
      strings_of(score_records(system, memory_input("new.csv", records), options, [&](std::string_view text) {
                   scored.text += text;
                 }).warnings);
  return scored;
}

std::vector<Project> differently_scaled() {
  std::vector<Project> projects(5, loans_project());
  projects[1].models[0].scaling = {.base_score = 333.3, .base_odds = 7, .points_to_double = 13, .decimals = 2};
  projects[2].models[0].scaling.kind = ScalingKind::Range;
  projects[3].models[0].regression.link = Link::Probit;
  projects[3].models[0].refinement.enabled = true;
  projects[4].models[0].regression.terms = {{.variable = "income", .coding = Coding::Raw},
                                            {.variable = "region", .coding = Coding::Dummies}};
  return projects;
}

TEST(Scoring, TheScoreIsExactlyTheSumOfThePrintedPoints) {
  for (const Project& project : differently_scaled()) {
    const RatingSystem system = card_of(project);
    const Table scored = score(system, loans(), {.points = true}).table();
    for (std::size_t row = 0; row < scored.rows(); row += 7) {
      long cents = 0;
      for (const Characteristic& variable : system.card().characteristics) {
        cents += std::lround(100 * scored.column("points_" + variable.name).values()[row]);
      }
      ASSERT_EQ(scored.column("score").values()[row], static_cast<double>(cents) / 100);
    }
  }
}

TEST(Scoring, SavingAndReopeningChangesNoScore) {
  for (const Project& project : differently_scaled()) {
    const Figures figures = figures_of(project, loans());
    const SavedProject saved = parse_project(project_text(project, figures, "."), ".");
    EXPECT_EQ(score(rating_system_of(saved.figures.models[0]), loans(), {.woe = true}).text,
              score(rating_system_of(figures.models[0]), loans(), {.woe = true}).text);
  }
}

TEST(Scoring, TheGiniIsThatOfTheScoresAsWritten) {
  for (Project project : differently_scaled()) {
    project.split.test_share = 0;
    const ModelFigures model = figures_of(project, loans()).models[0];
    std::vector<Text> warnings;
    const Sample all = labelled_rows(table_of(loans()), project.roles.target, "", warnings);
    const Table scored = score(rating_system_of(model), loans()).table();
    EXPECT_EQ(tally(scored.column("score"), all), model.scores.train);
    const auto pds = scored.column("pd").values();
    EXPECT_NEAR(std::accumulate(pds.begin(), pds.end(), 0.0) / 4000, all.counts().bad_rate(), 0.006);
  }
}

TEST(PointsScaling, PutsTheBaseScoreAtTheBaseOddsAndDoublesThem) {
  for (const Link link : {Link::Logit, Link::Probit}) {
    Project project = loans_project();
    project.models[0].regression.link = link;
    const RatingSystem system = card_of(project);
    EXPECT_NEAR(system.card().model_pd(600), 1.0 / 51, 1e-12);
    EXPECT_NEAR(system.card().model_pd(620), 1.0 / 101, 1e-12);
  }
}

TEST(PointsScaling, UnroundedPointsGiveTheRegressionsOwnPd) {
  Project project = loans_project();
  project.models[0].scaling.decimals = 6;
  const ModelFigures model = figures_of(project, loans()).models[0];
  const Table scored = score(rating_system_of(model), loans(), {.woe = true}).table();
  for (std::size_t row = 0; row < 200; ++row) {
    double linear = 0;
    for (const Coefficient& term : model.regression.coefficients) {
      linear += term.estimate * (term.variable.empty() ? 1 : scored.column("woe_" + term.term).values()[row]);
    }
    ASSERT_NEAR(scored.column("pd").values()[row], logistic(linear), 1e-7);
  }
}

TEST(PointsScaling, ARangeIsReachedExactlyAtBothEnds) {
  Project project = loans_project();
  project.models[0].scaling = {.kind = ScalingKind::Range, .lowest = 1, .highest = 100};
  const RatingSystem system = card_of(project);
  Range total{.low = 0, .high = 0};
  for (const Characteristic& variable : system.card().characteristics) {
    total = {.low = total.low + system.card().points_range(variable).low,
             .high = total.high + system.card().points_range(variable).high};
  }
  EXPECT_EQ(total, (Range{1, 100}));
}

TEST(Scoring, ReasonsAreTheVariablesFurthestBelowTheirBest) {
  const RatingSystem system = card_of(loans_project());
  const Table scored = score(system, loans(), {.points = true}).table();
  for (std::size_t row = 0; row < 300; ++row) {
    std::vector<std::pair<double, std::string>> gaps;
    gaps.reserve(system.card().characteristics.size());
    for (const Characteristic& variable : system.card().characteristics) {
      gaps.emplace_back(std::ranges::max(variable.points) - scored.column("points_" + variable.name).values()[row],
                        variable.name);
    }
    std::ranges::stable_sort(gaps, std::greater(), [](const auto& gap) { return gap.first; });
    for (std::size_t i = 0; i < 3; ++i) {
      ASSERT_EQ(scored.column("reason_" + std::to_string(i + 1)).text_at(row), gaps[i].first > 0 ? gaps[i].second : "");
    }
  }
}

TEST(Scoring, OneRecordAloneIsReadByTheModelsTypes) {
  const std::string text =
      "x,bad\n" + repeated_rows("007", 180, 20) + repeated_rows("7", 100, 100) + repeated_rows("False", 140, 60);
  const RatingSystem system = card_of(loans_project(), text);
  const Table batch = score(system, "x\n007\n7\nFalse\n").table();
  EXPECT_GT(batch.column("score").values()[0], batch.column("score").values()[1]);
  for (std::size_t i = 0; const std::string level : {"007", "7", "False"}) {
    const Scored alone = score(system, "x\n" + level + '\n');
    EXPECT_EQ(alone.table().column("score").values()[0], batch.column("score").values()[i++]);
    EXPECT_THAT(alone.warnings, IsEmpty());
  }
}

TEST(Scoring, AnUnseenLevelFollowsTheStatedRuleAndIsCounted) {
  const Binning automatic = figures_of(loans_project(), loans()).variable(kFirstModel, "region")->binning;
  for (const UnseenRule rule : {UnseenRule::Neutral, UnseenRule::Worst, UnseenRule::ChosenBin}) {
    const RatingSystem system =
        card_of(with_bins(loans_project(), kFirstModel, "region", set_unseen_rule(automatic, rule, 1)));
    const std::vector<double>& woe =
        std::ranges::find(system.card().characteristics, "region", &Characteristic::name)->woe;
    const Scored scored = score(
        system, "age,income,region,noise\n30,3000,moon,0.5\n30,3000,NORTH,0.5\n30,3000, north,0.5\n", {.woe = true});
    EXPECT_EQ(scored.table().column("woe_region").values()[0], rule == UnseenRule::Neutral ? 0
                                                               : rule == UnseenRule::Worst ? std::ranges::min(woe)
                                                                                           : woe[1]);
    EXPECT_THAT(scored.warnings, ElementsAre(HasSubstr("outer spaces"),
                                             AllOf(HasSubstr("Rows: 2"), HasSubstr(std::string(name_of(rule)))),
                                             HasSubstr("\"NORTH\" for \"north\"")));
  }
}

TEST(Scoring, MissingValuesInAnotherBinScoreAsTheTableShows) {
  const Binning automatic = figures_of(loans_project(), loans()).variable(kFirstModel, "income")->binning;
  const Project project =
      with_bins(loans_project(), kFirstModel, "income", merge_bins(automatic, {0, automatic.missing_bin()}));
  const Figures figures = figures_of(project, loans());
  const ResultTable table = scorecard_table(figures.models[0]);
  const auto row = std::ranges::find_if(
      table.rows, [](const ResultRow& line) { return line.cells[1].text.str().ends_with("+ missing"); });
  ASSERT_NE(row, table.rows.end());
  const Table scored = score(rating_system_of(figures.models[0]),
                             "age,income,region,noise\n30,,north,0.5\n30,1,north,0.5\n", {.points = true})
                           .table();
  EXPECT_THAT(cells_of(scored.column("points_income")), testing::Each(exact_text(row->cells.back().number)));
}

TEST(Scoring, KeptColumnsStayApartFromTheOutputAndKeepTheirText) {
  const Scored scored =
      score(card_of(loans_project()),
            "score,ref,age,income,region,noise\n1.50,NA,30,3000,north,0.5\n,,,,,\n007,=1+1,300,abc,south,0.5\n",
            {.keep = {"score", "ref"}});
  EXPECT_TRUE(scored.text.starts_with("input_score,ref,score,pd,"));
  EXPECT_THAT(scored.text, AllOf(HasSubstr("\n1.50,NA,"), HasSubstr("\n007,'=1+1,")));
  EXPECT_EQ(scored.table().rows(), 3U);
  EXPECT_THAT(scored.warnings, ElementsAre(HasSubstr("input_score"), HasSubstr("\"abc\" in row 3"),
                                           HasSubstr("outside the training range")));
}

TEST(Scoring, AwkwardNamesAndLargeGroupsSurviveSavingAndScoring) {
  const std::string name = "\"доход\" & <b>%1,\n收入";
  std::string text = csv_field(name) + ",bad\n" + repeated_rows(csv_field("it's \"a\",\nb"), 300, 300);
  for (int level = 0; level < 500; ++level) text += repeated_rows("level " + std::to_string(level), 9, 1);
  const Project project = loans_project();
  const SavedProject saved = parse_project(project_text(project, figures_of(project, text), "."), ".");
  const Table scored = score(rating_system_of(saved.figures.models[0]), text, {.woe = true}).table();
  EXPECT_EQ(scored.column("reason_1").text_at(0), name);
  EXPECT_LT(scored.column("woe_" + name).values()[0], 0);
  EXPECT_EQ(scored.column("score").as_category().levels().size(), 2U);
}

TEST(Applicant, GetsTheBatchScoreWithAnIntervalAroundThePd) {
  for (const Project& project : differently_scaled()) {
    const Figures figures = figures_of(project, loans());
    const std::string record = "age,income,region,noise\n24,-9,hills,0.5\n";
    const Assessment assessment = assess(figures.models[0], table_of(record));
    EXPECT_EQ(assessment.score, score(rating_system_of(figures.models[0]), record).table().column("score").values()[0]);
    EXPECT_TRUE(assessment.pd_interval.low < assessment.pd && assessment.pd < assessment.pd_interval.high);
    EXPECT_LT(assessment.pd_interval.high - assessment.pd_interval.low, 0.2);
  }
}

}  // namespace
}  // namespace scorewright::test
