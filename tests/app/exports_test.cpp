#include "core/deploy/exports.h"

#include <QProcess>

#include "core/base/dates.h"
#include "core/base/strings.h"
#include "core/deploy/test_records.h"
#include "core/model/scorer.h"
#include "core/project/edits.h"
#include "core/stats/random.h"
#include "core/workflows/validate.h"
#include "sources/sources.h"
#include "tests/app/postgres.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

constexpr const char* kQuoted = "O'Hara \"net\", 50% <b>&";
constexpr const char* kBroken = "two\nlines */ -- ?\?/ \\";

/// The awkward names and values of real data, each with an effect on the outcome.
std::string awkward_loans() {
  const std::vector<std::string> words{"O'Neil", "say \"hi\"", "100%", "a&b<c>", "x,y",  "line\nbreak",
                                       "Москва", "北京",       "=1+1", "False",  "007",  "back\\slash",
                                       "?\?/",   "a  b",       "ABC",  "abc",    "${x}", "😀"};
  Random random(7);
  std::string text = "ratio,доход,score,grade," + double_quoted(kQuoted) + ',' + double_quoted(kBroken) +
                     ",城市,select,born,opened,w,bad\n";
  for (int row = 0; row < 2500; ++row) {
    const auto maybe = [&](const std::string& cell) { return random.uniform() < 0.05 ? std::string() : cell; };
    const double ratio = static_cast<double>(random.below(101)) / 100;
    const double income = std::round(500 * random.normal());
    const std::size_t word = random.below(words.size());
    const std::size_t city = random.below(1300);
    const std::size_t letter = random.below(4);
    const double small = static_cast<double>(random.below(7)) - 1;
    const double log_odds = -2.6 + 2 * ratio - income / 700 + 0.08 * static_cast<double>(word) +
                            0.3 * static_cast<double>(letter) - 0.15 * small;
    for (const std::string& cell :
         {maybe(exact_text(ratio)), maybe(random.uniform() < 0.1 ? "0" : exact_text(income)),
          exact_text(std::round(100 * random.normal())), maybe(std::string(1, static_cast<char>('A' + letter))),
          maybe(double_quoted(words[word])), maybe(exact_text(random.uniform() / 50)), "city " + std::to_string(city),
          maybe(exact_text(small)), maybe(iso_date(static_cast<double>(random.below(16'000)) - 6000)),
          iso_date(19'700 + static_cast<double>(random.below(120))),
          exact_text(0.5 + static_cast<double>(random.below(4)))}) {
      (text += cell) += ',';
    }
    text += maybe(random.uniform() < 1 / (1 + std::exp(-log_odds)) ? "1" : "0") + '\n';
  }
  return text;
}

Project forced(Project project, const std::vector<std::string>& variables, Coding coding = Coding::Woe) {
  for (const std::string& name : variables) {
    ColumnSettings settings = project.column(name);
    settings.use = Use::Predictor;
    project = with_term(with_column(std::move(project), settings), kFirstModel,
                        {.variable = name, .forcing = Forcing::In, .coding = coding});
  }
  return project;
}

Project awkward_project(const std::string& path) {
  Project project{.data = {.path = path}, .roles = {.target = {.column = "bad"}, .weight = "w", .date = "opened"}};
  project.filters = {"score > -250"};
  project.documentation.name = "Model \"\"\" */ \\\n'; DROP TABLE loans; --";
  project.models[0].regression.min_iv = 100;
  Binning ratio = binning_from_cuts({0.1 + 0.2, 0.72}, {});
  ratio.bins[0].missing = true;
  ratio.bins.pop_back();
  ratio.bins[1].woe_override = {.woe = 0.25, .reason = "policy"};
  project = with_bins(project, kFirstModel, "ratio", ratio);
  project = with_bins(project, kFirstModel, "доход", binning_from_cuts({-300, 200}, {0}));
  project = with_bins(project, kFirstModel, kBroken, binning_from_cuts({0.0100905, 0.0129155}, {}));
  Binning cities{.type = ColumnType::Category, .bins = {{}, {}, {.missing = true}}, .unseen = UnseenRule::Worst};
  for (int city = 0; city < 1290; ++city) {
    cities.bins[city < 1100 ? 0 : 1].levels.push_back("city " + std::to_string(city));
  }
  for (Bin& bin : cities.bins) std::ranges::sort(bin.levels);
  project = with_bins(project, kFirstModel, "城市", cities);
  project.champion_model().binning.max_p = 1;
  project = with_variable(project, kFirstModel, {.name = "select", .options = BinningOptions{.specials = {1}}});
  project.models[0].cut_off = 500;
  project.models[0].bureau = {.way = CombineWay::Matrix, .external = "select", .accepted_cells = {"5:0"}};
  project.models[0].rating.grades.names = {"A'1", "B\"2\"", "Ж", "=D", "<E>&", "F,\\", "7"};
  return forced(project, {"ratio", "доход", "score", "grade", kQuoted, kBroken, "城市"});
}

/// Every operation of a formula, each as a raw term, so that any wrong value shows in the score.
Project derived_project(const std::string& path) {
  Project project{.data = {.path = path}, .roles = {.target = {.column = "bad"}}};
  project.models[0].regression.min_iv = 100;
  project.models[0].scaling.decimals = 2;
  project.models[0].rating.calibration = {.central_tendency = 0.03, .margin = 0.1, .floor = 0.004};
  const std::vector<std::string> formulas{
      "доход / \"select\"",
      "7 / 2 * ratio - -score ^ 2 / 5000 + abs(доход) ^ 0.5 / 10",
      "if ratio < 0.3 or \"select\" = 2 then missing else log(доход) + sqrt(score)",
      "min(ratio, 0.5, \"select\") + max(доход / 500, -1) + coalesce(\"select\", 9) / 4",
      "floor(score / 70) + exp(ratio) + (grade <> 'D') + (\"select\" in (1, 2)) + (ratio <= 0.2)",
      "(grade in ('A', 'C')) + 2 * (not grade = 'B' and ratio >= 0.5) + 3 * (доход is missing)",
      "years(born, opened) + months(born, date('2000-02-29')) / 7",
      "days(born, opened) / 1000 + year(born + 400) + month(born) + (born > date('1975-01-31'))",
      "\"select\" ^ (ratio - 0.5)"};
  std::vector<std::string> raw;
  for (const std::string& formula : formulas) {
    raw.push_back("f" + std::to_string(raw.size()));
    project = with_derivation(project, {.name = raw.back(), .formula = formula});
  }
  for (const Derivation& derivation :
       {Derivation{.name = "word", .formula = "if ratio > 0.5 then coalesce(grade, 'it''s') else 'low'"},
        {.name = "capped",
         .kind = DerivationKind::Cap,
         .sources = {"доход"},
         .low = CapLimit{.value = 0.05, .is_quantile = true},
         .high = CapLimit{.value = 400}},
        {.name = "rank", .kind = DerivationKind::Rank, .sources = {"score"}},
        {.name = "sigmoid", .kind = DerivationKind::Sigmoid, .sources = {kBroken}},
        {.name = "pd", .kind = DerivationKind::Cross, .sources = {"grade", "ratio"}}}) {
    project = with_derivation(project, derivation);
  }
  project = with_constraints(project, kFirstModel, "доход", {.specials = {0}});
  raw.insert(raw.end(), {"capped", "rank", "sigmoid"});
  return forced(forced(forced(project, raw, Coding::Raw), {"word", "pd"}), {kQuoted}, Coding::Dummies);
}

Project example_project(const std::string& name) {
  Project project = example_at("example:" + name)->project;
  ModelSettings& model = project.models[0];
  if (name == "taiwan") {
    model.refinement.enabled = true;
    model.rating.calibration.method = CalibrationMethod::Isotonic;
    model.cut_off = 520;
    model.bureau = {.way = CombineWay::Logit, .external = "BILL_AMT6"};
  } else if (name == "german") {
    model.bureau = {.way = CombineWay::Sequence, .external = "age_in_years"};
  } else if (name == "polish") {
    model.regression.link = Link::Probit;
    model.rating.grades.bank_scale = bank_scale_from(load_source({.path = kExampleScale}, {}).table);
  }
  return project;
}

std::string json_string(const std::string& text) {
  std::string result = "\"";
  for (const char c : text) {
    result += c == '\n' ? "\\n" : c == '"' || c == '\\' ? std::string{'\\', c} : std::string(1, c);
  }
  return result + '"';
}

std::string table_json(const Table& table, std::size_t rows) {
  std::string names = R"("n")";
  std::string types = R"("number")";
  for (const Column& column : table.columns()) {
    names += ',' + json_string(column.name());
    types += ",\"" + std::string(name_of(column.type())) + '"';
  }
  std::string text = R"({"names":[)" + names + R"(],"types":[)" + types + R"(],"rows":[)";
  for (std::size_t row = 0; row < rows; ++row) {
    text += (row == 0 ? "[" : ",[") + std::to_string(row);
    for (const Column& column : table.columns()) {
      text += ',' + (column.missing_at(row)                ? "null"
                     : column.type() == ColumnType::Number ? column.text_at(row)
                                                           : json_string(column.text_at(row)));
    }
    text += ']';
  }
  return text + "]}";
}

class Exports : public testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    const std::string name = GetParam();
    const bool own = name == "awkward" || name == "derived";
    project = own ? (name == "awkward" ? awkward_project : derived_project)(folder.write("loans.csv", awkward_loans()))
                  : example_project(name);
    Pipeline pipeline(load_source);
    snapshot = build_snapshot(pipeline, project);
    for (const TermChoice& term : project.models[0].regression.terms) {
      ASSERT_THAT(rating_system().card().characteristics,
                  Contains(testing::Field(&Characteristic::name, term.variable)));
    }
  }

  const RatingSystem& rating_system() { return rating_system_of(finished_model(project, snapshot.figures)); }

  /// Returns the path of what the engine wrote.
  std::string run_export(const std::string& engine, const std::string& code, const Table& table, std::size_t rows) {
    QStringList arguments{"-B"};
    for (const std::string& word : {source_path("tests/app/engines/run_export.py"), engine,
                                    folder.write(engine == "c" ? "export.h" : "export.py", code),
                                    folder.write("table.json", table_json(table, rows)), folder.path("out.csv")}) {
      arguments.push_back(QString::fromStdString(word));
    }
    if (QProcess::execute(python, arguments) != 0) throw std::runtime_error(engine + " failed");
    return folder.path("out.csv");
  }

  void expect_agreement(const std::string& engine, const std::string& code, const Table& inputs) {
    const std::size_t rows = std::min<std::size_t>(inputs.rows(), engine.starts_with("pmml") ? 1000 : 2500);
    const Table expected = score_outputs(rating_system(), inputs);
    ReadOptions reading{.separator = ","};
    for (const Column& column : expected.columns()) {
      reading.types.push_back({.name = column.name(), .type = column.type()});
    }
    const Table found = load_file({.path = run_export(engine, code, inputs, rows), .reading = reading}, {}).table;
    ASSERT_EQ(found.rows(), rows) << engine;
    for (const Column& wanted : expected.columns()) {
      const Column& column = found.column(wanted.name());
      for (std::size_t row = 0; row < rows; ++row) {
        if (wanted.name() == "pd" || wanted.name() == "combined_pd") {
          ASSERT_NEAR(column.values()[row], wanted.values()[row], 1e-12) << engine << ", row " << row;
        } else {
          ASSERT_EQ(column.text_at(row), wanted.text_at(row)) << engine << ", " << wanted.name() << ", row " << row;
        }
      }
    }
  }

  /// On the development data and on the pack's test records.
  void check(const std::string& engine, const std::function<std::string()>& write) {
    Table inputs;
    for (const InputColumn& input : rating_system().inputs.columns)
      inputs.add(snapshot.loaded->table.column(input.name));
    project.deployment.sql.keep = inputs.names();
    project.deployment.sql.keep.emplace_back("n");
    expect_agreement(engine, write(), inputs);
    expect_agreement(engine, write(), make_test_records(rating_system()).inputs);
  }

  void check_sql(Dialect dialect) {
    const std::string engine(name_of(dialect));
    project.deployment.sql.dialect = dialect;
    check(engine, [&] { return sql_export(project, snapshot.figures, project.deployment.sql); });

    // The warehouse's counts must give the tests that the rows give.
    const Table& table = snapshot.loaded->table;
    const SavedProject saved{.project = project, .figures = snapshot.figures};
    const auto tested_on = [&](const std::string& path) {
      return validate_saved(saved, with_validation_table(project, {.path = path}), load_source);
    };
    const Evidence by_counts = tested_on(
        run_export(engine, monitoring_export(project, snapshot.figures, {.dialect = dialect}), table, table.rows()));
    const Evidence by_rows = tested_on(project.data.path);
    EXPECT_EQ(by_counts.all.scores, by_rows.all.scores);
    EXPECT_EQ(by_counts.all.bins, by_rows.all.bins);
    EXPECT_EQ(by_counts.grades, by_rows.grades);
    ASSERT_EQ(by_counts.periods.size(), by_rows.periods.size());
    for (std::size_t i = 0; i < by_rows.periods.size(); ++i) {
      EXPECT_EQ(by_counts.periods[i].scores, by_rows.periods[i].scores);
    }
  }

  /// Spark and PMML4S are too large to install for every run.
  bool found_java_engines() {
    python = qEnvironmentVariable("JAVA_ENGINES_PYTHON");
    return !python.isEmpty();
  }

  QString python = "python3";
  Folder folder;
  Project project;
  Snapshot snapshot;
};

TEST_P(Exports, PythonAgrees) {
  check("python", [&] { return python_export(project, snapshot.figures); });
}
TEST_P(Exports, CAgrees) {
  check("c", [&] { return c_export(project, snapshot.figures); });
}
TEST_P(Exports, PmmlAgrees) {
  check("pmml", [&] { return pmml_export(project, snapshot.figures); });
}
TEST_P(Exports, SqliteAgrees) { check_sql(Dialect::Sqlite); }

TEST_P(Exports, PostgresqlAgrees) {
  const Postgres server(folder);
  ASSERT_TRUE(server.running);
  for (const auto& [name, value] : {std::pair<const char*, QByteArray>("PGHOST", "127.0.0.1"),
                                    {"PGPORT", QByteArray::number(server.port)},
                                    {"PGUSER", "analyst"},
                                    {"PGPASSWORD", "s3cret"},
                                    {"PGDATABASE", "postgres"},
                                    {"PGCLIENTENCODING", "UTF8"}}) {
    qputenv(name, value);
  }
  check_sql(Dialect::Postgresql);
  qunsetenv("PGPASSWORD");
}

TEST_P(Exports, SparkAgrees) {
  if (!found_java_engines()) GTEST_SKIP() << "JAVA_ENGINES_PYTHON does not name a Python with pyspark.";
  check_sql(Dialect::Spark);
}

TEST_P(Exports, Pmml4sAgrees) {
  if (!found_java_engines()) GTEST_SKIP() << "JAVA_ENGINES_PYTHON does not name a Python with pypmml.";
  // This engine reads no dates and takes an unseen level for a missing one, so the dates are blanked, and the
  // pack's test records, which try unseen levels, are left out.
  Table inputs;
  for (const InputColumn& input : rating_system().inputs.columns) {
    const Column& column = snapshot.loaded->table.column(input.name);
    inputs.add(column.type() == ColumnType::Date
                   ? Column::numbers(input.name, std::vector<double>(column.size(), std::nan("")), ColumnType::Date)
                   : column);
  }
  expect_agreement("pmml4s", pmml_export(project, snapshot.figures), inputs);
}

TEST_P(Exports, TestRecordsReachEveryBinAndBothSidesOfEveryCutOfAnInput) {
  const TestRecords records = make_test_records(rating_system());
  const std::vector<Column> columns = columns_for(rating_system(), records.inputs);
  const Scores scores = Scorer(rating_system().card()).score(columns);
  for (std::size_t c = 0; c < columns.size(); ++c) {
    const Characteristic& characteristic = rating_system().card().characteristics[c];
    if (records.inputs.find(characteristic.name) == nullptr) continue;
    const Binning& binning = characteristic.binning;
    for (std::size_t slot = 0; slot < binning.bins.size() + (binning.can_meet_unseen() ? 1 : 0); ++slot) {
      EXPECT_THAT(scores.bins[c], Contains(slot)) << characteristic.name;
    }
    for (const double cut : binning.cuts()) {
      EXPECT_TRUE(contains(columns[c].values(), cut)) << characteristic.name;
      // A column of whole numbers may be an integer in production.
      EXPECT_TRUE(std::ranges::any_of(columns[c].values(),
                                      [&](double value) {
                                        return value == cut - 1 ||
                                               (value < cut && cut - value <= 1e-6 * std::max(std::abs(cut), 1.0));
                                      }))
          << characteristic.name << " below " << cut;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Models, Exports, testing::Values("german", "taiwan", "polish", "awkward", "derived"),
                         [](const auto& one) { return std::string(one.param); });

TEST(Dialects, KeepTheirOwnRules) {
  const Project project = awkward_project("loans");
  const Figures figures = figures_of(project, awkward_loans());
  const auto in = [&](Dialect dialect) {
    return sql_export(project, figures, {.dialect = dialect, .table = "risk.loans"});
  };
  EXPECT_THAT(in(Dialect::SqlServer),
              AllOf(HasSubstr("[доход]"), HasSubstr("N'O''Neil'"), HasSubstr("CROSS APPLY"), HasSubstr("COLLATE")));
  EXPECT_THAT(in(Dialect::Spark), AllOf(HasSubstr("`доход`"), HasSubstr("'O\\u0027Neil'"),
                                        HasSubstr("'back\\u005Cslash'"), Not(HasSubstr("${x}"))));
  EXPECT_THAT(in(Dialect::Spark), Not(HasSubstr("\\\n")));
  EXPECT_THAT(refusal_of([&] { sql_export(project, figures, {.dialect = Dialect::Spark, .keep = {"${x}"}}); }),
              HasSubstr("${x}"));
  EXPECT_THAT(refusal_of([&] { in(Dialect::Oracle); }), AllOf(HasSubstr("oracle"), HasSubstr("O'Hara")));

  Project plainer = project;
  std::erase_if(plainer.models[0].regression.terms, [](const TermChoice& term) { return term.variable == kQuoted; });
  const std::string oracle =
      sql_export(plainer, figures_of(plainer, awkward_loans()), {.dialect = Dialect::Oracle, .keep = {"ratio"}});
  EXPECT_THAT(oracle, AllOf(HasSubstr("t.ratio"), HasSubstr("t.\"доход\""), HasSubstr("FROM loans t")));
  EXPECT_THAT(oracle, Not(testing::ContainsRegex("[ (]''[ ),]")));
  for (std::size_t at = oracle.find(" IN ("); at != std::string::npos; at = oracle.find(" IN (", at + 1)) {
    EXPECT_LT(std::ranges::count(oracle.substr(at, oracle.find(')', at) - at), ','), 1000);
  }
}

}  // namespace
}  // namespace scorewright::test
