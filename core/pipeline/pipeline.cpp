#include "core/pipeline/pipeline.h"

#include <atomic>
#include <map>
#include <set>

#include "core/base/error.h"
#include "core/methods/prepare/formula.h"
#include "core/pipeline/binner.h"
#include "core/pipeline/cross_validation.h"
#include "core/pipeline/fitting.h"
#include "core/pipeline/memo.h"
#include "core/pipeline/new_data.h"
#include "core/pipeline/policy.h"
#include "core/pipeline/preparation.h"
#include "core/pipeline/rating.h"
#include "core/pipeline/validation_run.h"
#include "core/project/edits.h"

namespace scorewright {
namespace {

template <class Value>
using Shared = std::shared_ptr<const Value>;

Role role_of(const Column& column, const ColumnProfile& profile, const Project& project, const Table& table) {
  const Roles& roles = project.roles;
  for (const auto& [name, role] : {std::pair(&roles.target.column, Role::Target),
                                   {&roles.weight, Role::Weight},
                                   {&roles.id, Role::Id},
                                   {&roles.date, Role::Date},
                                   {&roles.sample, Role::Sample}}) {
    if (!name->empty() && table.find(*name) == &column) return role;
  }
  const Use use = project.column(column.name()).use;
  if (use == Use::Ignored) return Role::Ignored;
  return use == Use::Automatic && !profile.set_aside.empty() ? Role::SetAside : Role::Predictor;
}

/// The samples are keyed by these alone, so that a new formula does not rebin every variable.
std::vector<Column> columns_behind_samples(const Project& project, const Table& table) {
  const Roles& roles = project.roles;
  std::vector<std::string> names{roles.target.column, roles.weight, roles.id, roles.date, roles.sample};
  for (const std::string& filter : project.filters) {
    std::ranges::move(columns_in(parse_formula(filter)), std::back_inserter(names));
  }
  std::vector<Column> columns;
  for (const std::string& name : names) {
    if (const Column* column = table.find(name)) columns.push_back(*column);
  }
  return columns;
}

Table with_dates(const Table& table, const std::string& date_column) {
  if (date_column.empty()) return table;
  const Column dates = as_dates(table, date_column);
  Table result;
  for (const Column& column : table.columns()) result.add(column.name() == dates.name() ? dates : column);
  return result;
}

}  // namespace

class Pipeline::Stages {
 public:
  explicit Stages(DataLoader loader) : loader_(std::move(loader)) {}

  Shared<LoadedTable> load(const DataSource& source, const Job& job) {
    // The old table goes first, so that two are never held for the sake of a cache.
    if (!data_.holds(source)) *this = Stages(loader_);
    return data_.get(source, [&] { return loader_(source, job); });
  }

  void run(const Project& project, const Job& job, Stage last, bool drafts, Snapshot& snapshot,
           const std::function<void(Stage)>& reached) {
    snapshot.loaded = load(project.data, job);
    // A bad formula or role must not hide the table, since that is where it gets mended.
    PreparedTable prepared{.table = snapshot.loaded->table};
    PreparedTable with_formulas;
    std::optional<Column> weights;
    Text problem;
    try {
      prepare(project, prepared, weights, snapshot);
      with_formulas = prepared;
      if (snapshot.samples) preparation_.add_treatments(project, project.champion, snapshot.samples, prepared);
    } catch (const InputError& error) {
      problem = error.message();
    }
    snapshot.table = prepared.table;
    snapshot.model_tables[project.champion] = prepared;
    describe_data(project, weights, job, snapshot);
    std::ranges::copy(prepared.warnings, std::back_inserter(snapshot.figures.data.warnings));
    reached(Stage::Data);
    if (!problem.empty()) throw InputError(problem);
    if (!snapshot.samples) return;
    describe_samples(project, snapshot);
    reached(Stage::Samples);
    std::vector<BinnedVariables> variables;
    std::vector<ModelFigures> binned;
    for (const ModelSettings& model : project.models) {
      variables.push_back(bin_variables(project, model.id, with_formulas, job, snapshot));
      binned.push_back(binned_figures(model, variables.back()));
    }
    snapshot.table = snapshot.model_tables.at(project.champion).table;
    snapshot.figures.models = std::move(binned);
    reached(Stage::Variables);
    if (last > Stage::Variables) build_models(project, variables, job, last, drafts, snapshot, reached);
  }

 private:
  struct ModelMemos {
    FitMemos fit;
    Memo<ModelDetails, Shared<ChosenModel>> details;
    Memo<LoadedTable, DataSource> calibration_data;
    CombinationMemo combinations;
  };

  void prepare(const Project& project, PreparedTable& prepared, std::optional<Column>& weights, Snapshot& snapshot) {
    Table& table = prepared.table;
    const Roles& roles = project.roles;
    if (project.derivation(roles.date) == nullptr) {
      table = *table_.get(snapshot.loaded, roles.date, [&] { return with_dates(table, roles.date); });
    }
    preparation_.add_formulas(project, prepared);
    if (!read_weights(table, roles.weight).empty()) weights = table.column(roles.weight);
    for (const std::string& filter : project.filters) warn_of_absent_levels(filter, prepared);
    if (roles.target.column.empty()) return;
    snapshot.samples = samples_.get(columns_behind_samples(project, table), roles, project.split, project.filters, [&] {
      return draw_samples(table, roles, project.split, row_rules(project.filters, table));
    });
  }

  void describe_data(const Project& project, const std::optional<Column>& weights, const Job& job, Snapshot& snapshot) {
    const Table& table = snapshot.table;
    DataFigures& data = snapshot.figures.data;
    const ReadOptions& detected = snapshot.loaded->report.detected;
    data = {.sha256 = snapshot.loaded->report.sha256,
            .conventions = {.encoding = detected.encoding,
                            .decimal = detected.decimal,
                            .date_format = detected.date_format},
            .rows = table.rows(),
            .warnings = snapshot.loaded->report.warnings()};
    data.columns.resize(table.columns().size());
    binner_.keep_only(project, table);
    std::erase_if(profiles_, [&](const auto& entry) {
      return table.find(entry.first) == nullptr && project.derivation(entry.first) == nullptr;
    });
    for (const Column& column : table.columns()) profiles_[column.name()];
    std::atomic<std::size_t> done = 0;
    parallel_for(data.columns.size(), [&](std::size_t i) {
      const Column& column = table.columns()[i];
      const auto found = profiles_.at(column.name()).get(column, weights, [&] {
        job.report(Text::tr("Profiling the columns"),
                   static_cast<double>(done++) / static_cast<double>(data.columns.size()));
        return profile(column, weights && column != weights ? weights->values() : std::span<const double>());
      });
      data.columns[i] = {.profile = *found, .role = role_of(column, *found, project, table)};
      // Ids and ignored columns may name people, and the project file must not.
      if (data.columns[i].role == Role::Id || data.columns[i].role == Role::Ignored) {
        data.columns[i].profile.top_levels.clear();
      }
    });
  }

  static void describe_samples(const Project& project, Snapshot& snapshot) {
    DataFigures& data = snapshot.figures.data;
    data.exclusions = snapshot.samples->exclusions;
    for (const SampleKind kind : kSampleKinds) data.samples[kind] = snapshot.samples->of[kind].counts();
    std::ranges::copy(snapshot.samples->warnings, std::back_inserter(data.warnings));
    // A column that was kept out must not slip back in under a new name.
    std::set<std::string> decided;
    for (const ColumnSettings& column : project.columns) {
      if (column.use == Use::Ignored) decided.insert(column.name);
    }
    for (const VariableSettings& variable : project.champion_model().variables) {
      if (variable.bins) decided.insert(variable.name);
    }
    for (const TermChoice& term : project.champion_model().regression.terms) decided.insert(term.variable);
    std::erase_if(decided, [&](const std::string& name) {
      return snapshot.table.find(name) != nullptr || project.derivation(name) != nullptr;
    });
    if (decided.empty()) return;
    data.warnings.push_back(Text::tr("The project has decisions about columns that the data lacks: %1. If they were "
                                     "renamed, the decisions do not follow them.")
                                .with(Text::names({decided.begin(), decided.end()})));
  }

  /// Also gives the model its table, with its own treatments and crosses.
  BinnedVariables bin_variables(const Project& project, ModelId model, PreparedTable prepared, const Job& job,
                                Snapshot& snapshot) {
    Shared<Periods> periods;
    if (!project.roles.date.empty()) {
      const Column& dates = snapshot.table.column(project.roles.date);
      periods = periods_.get(dates, [&] { return periods_of(dates); });
    }
    preparation_.add_treatments(project, model, snapshot.samples, prepared);
    std::vector<Column> predictors;
    for (std::size_t i = 0; i < prepared.table.columns().size(); ++i) {
      if (snapshot.figures.data.columns[i].role == Role::Predictor) predictors.push_back(prepared.table.columns()[i]);
    }
    BinnedVariables variables = binner_.bin(project, model, predictors, snapshot.samples, periods, job);
    const std::vector<Column> crosses = preparation_.add_crosses(project, variables, prepared);
    std::ranges::move(binner_.bin(project, model, crosses, snapshot.samples, periods, job),
                      std::back_inserter(variables));
    snapshot.model_tables[model] = std::move(prepared);
    return variables;
  }

  /// `variables` has an entry for each model.
  void build_models(const Project& project, const std::vector<BinnedVariables>& variables, const Job& job, Stage last,
                    bool drafts, Snapshot& snapshot, const std::function<void(Stage)>& reached) {
    std::erase_if(models_, [&](const auto& entry) { return snapshot.figures.model(entry.first) == nullptr; });
    const Sample& train = snapshot.samples->of.train;
    std::vector<FittedScorecard> fitted;
    const auto fit_all = [&](Search search) {
      fitted.clear();
      for (std::size_t i = 0; i < variables.size(); ++i) {
        const ModelSettings& settings = project.models[i];
        fitted.push_back(
            fit_scorecard(settings, variables[i], snapshot.samples, models_[settings.id].fit, job, search));
        add_rating(project, job, snapshot, fitted.back().figures);
      }
      std::ranges::transform(fitted, snapshot.figures.models.begin(), &FittedScorecard::figures);
      snapshot.draft = std::ranges::any_of(fitted, &FittedScorecard::draft);
      reached(Stage::Models);
    };
    constexpr std::size_t kRowsWorthADraft = 50'000;
    fit_all(drafts && train.size() >= kRowsWorthADraft ? Search::NotForNewBins : Search::Always);
    if (std::exchange(snapshot.draft, false)) {
      snapshot.stage = Stage::Variables;
      for (std::size_t i = 0; i < variables.size(); ++i)
        snapshot.figures.models[i] = binned_figures(project.models[i], variables[i]);
      fit_all(Search::Always);
    }
    if (last == Stage::Models) return;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
      ModelFigures& model = snapshot.figures.models[i];
      const Shared<ChosenModel>& chosen = fitted[i].chosen;
      const auto details = models_[model.id].details.get(chosen, [&] { return model_details(*chosen, train, job); });
      model.regression = details->regression;
      model.selection = details->log;
    }
    reached(Stage::Details);
    if (last == Stage::Details) return;
    snapshot.figures.validation = validate(project, job, snapshot);
    reached(Stage::Validation);
  }

  void add_rating(const Project& project, const Job& job, const Snapshot& snapshot, ModelFigures& model) {
    const ModelSettings& settings = project.model(model.id);
    if (auto& system = model.system) attach_inputs(*system, project, model.id, snapshot);
    rate_model(model, settings.rating, [&] { return calibration_loans(project, model, job, snapshot); });
    add_policy(model, project, settings, snapshot, models_[model.id].combinations);
  }

  Evidence validate(const Project& project, const Job& job, const Snapshot& snapshot) {
    // Notes, thresholds and cut-offs change no evidence.
    Project decisions = project;
    decisions.history.clear();
    decisions.analyses.clear();
    decisions.last_id = 0;
    decisions.documentation = {};
    decisions.deployment = {};
    decisions.thresholds = {};
    for (ModelSettings& model : decisions.models) model.cut_off.reset();
    return *evidence_.get(without_unused_tables(std::move(decisions)), [&] {
      try {
        Evidence evidence = run_validation(
            project, snapshot,
            [&](const DataSource& source, const Job&) {
              return *validation_data_.get(source, [&] { return load_for_model(loader_, source, job); });
            },
            job);
        if (!project.validation.of_given_scores()) {
          evidence.folds = cross_validate(project, snapshot, job, evidence.warnings);
        }
        return evidence;
      } catch (const InputError& error) {
        return Evidence{.failure = error.message()};
      }
    });
  }

  CalibrationLoans calibration_loans(const Project& project, const ModelFigures& model, const Job& job,
                                     const Snapshot& snapshot) {
    const RatingSettings& rating = project.model(model.id).rating;
    const RatingSystem& system = rating_system_of(model);
    if (!rating.table) {
      return rating.days.empty() ? own_loans(model, rating.sample) : own_loans_with_days(snapshot, system, rating);
    }
    const DataSource source = source_for_model(system.inputs, project.other_table(rating.table));
    return other_loans(project, system, rating, *models_[model.id].calibration_data.get(source, [&] {
      return load_for_model(loader_, source, job);
    }));
  }

  DataLoader loader_;
  Memo<LoadedTable, DataSource> data_;
  Memo<Table, Shared<LoadedTable>, std::string> table_;
  Preparation preparation_;
  Memo<Samples, std::vector<Column>, Roles, SplitOptions, std::vector<std::string>> samples_;
  Memo<Periods, Column> periods_;
  std::map<std::string, Memo<ColumnProfile, Column, std::optional<Column>>> profiles_;
  Binner binner_;
  std::map<ModelId, ModelMemos> models_;
  Memo<LoadedTable, DataSource> validation_data_;
  Memo<Evidence, Project> evidence_;
};

LoadedTable load_file(const DataSource& source, const Job& job) {
  return read_table(file_input(source.path), source.reading, job);
}

Pipeline::Pipeline(DataLoader loader) : stages_(std::make_unique<Stages>(std::move(loader))) {}

Pipeline::~Pipeline() = default;

std::shared_ptr<const LoadedTable> Pipeline::load(const DataSource& source, const Job& job) {
  return stages_->load(source, job);
}

Snapshot Pipeline::run(const Project& project, const Job& job, const std::function<void(const Snapshot&)>& on_stage,
                       Stage last) {
  check_project(project);
  Snapshot snapshot;
  try {
    stages_->run(project, job, last, on_stage != nullptr, snapshot, [&](Stage stage) {
      snapshot.stage = stage;
      if (on_stage) on_stage(snapshot);
    });
  } catch (const InputError& error) {
    snapshot.problem = error.message();
    for (ModelFigures& model : snapshot.figures.models) {
      if (!model.system) model.failure = snapshot.problem;
    }
  }
  return snapshot;
}

Snapshot build_snapshot(Pipeline& pipeline, const Project& project, const Job& job) {
  Snapshot snapshot = pipeline.run(project, job);
  if (!snapshot.problem.empty()) throw InputError(snapshot.problem);
  finished_model(project, snapshot.figures);
  return snapshot;
}

Figures build_figures(Pipeline& pipeline, const Project& project, const Job& job) {
  return build_snapshot(pipeline, project, job).figures;
}

}  // namespace scorewright
