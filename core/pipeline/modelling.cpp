#include "core/pipeline/modelling.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/model/scorer.h"

namespace scorewright {
namespace {

/// Only so many of the variables left out are refitted to show their gain.
constexpr std::size_t kGainsShown = 12;
constexpr double kHighVif = 5;

/// The training values, with special ones as missing.
std::vector<double> ordinary_values(const BinnedVariable& variable, const Sample& train) {
  std::vector<double> values = train.gather(variable.column.values());
  const std::vector<double> specials = variable.figures.binning.specials();
  if (!specials.empty()) {
    std::ranges::replace_if(values, [&](double value) { return contains(specials, value); }, kMissing);
  }
  return values;
}

Predictor predictor_for(const BinnedVariable& variable, Coding coding, const Sample& train) {
  const std::string& name = variable.figures.name;
  if (coding != Coding::Raw) return binned_predictor(variable.figures, coding, variable.bins.train);
  if (variable.column.is_category()) {
    throw InputError(Text::tr("\"%1\" holds categories, so it has no raw value. Use WoE or dummies.").with(name));
  }
  return raw_predictor(name, ordinary_values(variable, train), train);
}

Text why_no_variable(const BinnedVariables& variables, const SelectionLog& log) {
  if (variables.empty()) {
    return Text::tr("There is no predictor: every other column has a role, is ignored or was set aside.");
  }
  for (const auto& variable : variables) {
    if (!variable->figures.separates) continue;
    return Text::tr(
               "Perfect separation: \"%1\" tells every good from every bad, so it has no finite coefficient, and no "
               "other variable enters the model.")
        .with(variable->figures.name);
  }
  if (log.steps.size() > 1) return Text::tr("The model of step %1 has no variables.").with(log.chosen);
  return Text::tr("No variable enters the model. The nearest is \"%1\": %2")
      .with(log.left_out.front().variable, log.left_out.front().reason);
}

void select_among(ChosenModel& model, const Problem& problem, const RegressionSettings& regression) {
  Design candidates;
  std::vector<std::pair<double, LeftOut>> barred;
  for (std::size_t i = 0; i < model.variables.size(); ++i) {
    const VariableFigures& figures = model.variables[i]->figures;
    const TermChoice choice = regression.term(figures.name);
    model.predictors[i] = predictor_for(*model.variables[i], choice.coding, *problem.sample);
    model.predictors[i].forced = choice.forcing == Forcing::In;
    const Text bar = why_not_candidate(figures, choice, regression);
    if (bar.empty()) {
      candidates.push_back(&model.predictors[i]);
    } else if (choice.forcing == Forcing::In) {
      throw InputError(Text::tr("\"%1\" cannot be forced in. %2").with(figures.name, bar));
    } else {
      barred.emplace_back(figures.woe().total_iv, LeftOut{.variable = figures.name, .reason = bar});
    }
  }
  Selection selection = select_model(problem, candidates, regression.selection);
  model.fit = std::move(selection.model);
  model.log = std::move(selection.log);
  model.steps = std::move(selection.steps);
  std::ranges::stable_sort(barred, std::greater(), [](const auto& entry) { return entry.first; });
  for (auto& [iv, left_out] : barred) model.log.left_out.push_back(std::move(left_out));
  model.regression = summarise_fit(problem, model.fit);
  model.log.steps[model.log.chosen].statistics = model.regression.statistics;
  if (model.fit.design.empty()) model.failure = why_no_variable(model.variables, model.log);
}

Characteristic characteristic_for(const BinnedVariable& variable, const Predictor& predictor) {
  Characteristic characteristic{.name = predictor.name,
                                .coding = predictor.coding,
                                .binning = variable.figures.binning,
                                .woe = variable.figures.woe().woe};
  if (predictor.coding == Coding::Raw) characteristic.raw = RawPoints{.fill = predictor.centre};
  characteristic.seen = variable.seen;
  return characteristic;
}

std::vector<ModelWarning> warnings_on(const ChosenModel& model) {
  std::vector<ModelWarning> warnings;
  for (const Coefficient& coefficient : model.regression.coefficients) {
    if (coefficient.term != coefficient.variable || !(coefficient.vif > kHighVif)) continue;
    warnings.push_back({.variable = coefficient.term,
                        .message = Text::tr("\"%1\" has a VIF of %2: the other variables largely explain it.")
                                       .with(coefficient.term, Text::number(coefficient.vif, fixed(1)))});
  }
  for (std::size_t i = 0; i < model.fit.design.size(); ++i) {
    const Predictor& predictor = *model.fit.design[i];
    if (predictor.coding == Coding::Woe && model.fit.coefficients[first_term(model.fit.design, i)] >= 0) {
      warnings.push_back(
          {.variable = predictor.name,
           .message = Text::tr("\"%1\" has the wrong sign: its safer bins get fewer points.").with(predictor.name)});
    }
    const auto& bins = model.variable_of(&predictor).figures.binning.bins;
    if (predictor.coding != Coding::Woe &&
        std::ranges::any_of(bins, [](const Bin& bin) { return bin.woe_override.has_value(); })) {
      warnings.push_back(
          {.variable = predictor.name,
           .message =
               Text::tr("\"%1\" does not enter by its WoE, so its override has no effect.").with(predictor.name)});
    }
  }
  return warnings;
}

}  // namespace

Text why_not_candidate(const VariableFigures& variable, const TermChoice& choice,
                       const RegressionSettings& regression) {
  if (choice.forcing == Forcing::Out) return Text::tr("It was excluded by hand.");
  if (variable.separates) return Text::tr("Perfect separation: it tells every good from every bad.");
  const double iv = variable.woe().total_iv;
  if (choice.forcing == Forcing::In || iv > regression.min_iv) return {};
  return Text::tr("Its IV of %1 is not over %2.").with(Text::number(iv, fixed(4)), regression.min_iv);
}

Predictor binned_predictor(const VariableFigures& variable, Coding coding, Codes bins) {
  const WoeTable table = variable.woe();
  if (coding == Coding::Woe) return woe_predictor(variable.name, std::move(bins), table.woe);
  std::vector<std::string> labels;
  std::vector<double> rows;
  for (std::size_t slot = 0; slot < table.woe.size(); ++slot) {
    labels.push_back(unused_name(variable.binning.label(slot, 3).str(), labels));
    rows.push_back(table.basis[slot] == WoeBasis::Thin ? 0 : variable.counts.train[slot].total());
  }
  return dummy_predictor(variable.name, std::move(bins), labels, rows);
}

const BinnedVariable& ChosenModel::variable_of(const Predictor* predictor) const {
  return *variables[static_cast<std::size_t>(predictor - predictors.data())];
}

std::shared_ptr<const ChosenModel> choose_model(const BinnedVariables& variables, const Sample& train,
                                                const RegressionSettings& regression, const Job& job) {
  const auto model = std::make_shared<ChosenModel>();
  model->variables = variables;
  model->predictors.resize(variables.size());
  try {
    for (const TermChoice& choice : regression.terms) {
      const auto is_it = [&](const auto& variable) {
        return folded(variable->figures.name) == folded(choice.variable);
      };
      if (choice.forcing == Forcing::In && std::ranges::none_of(variables, is_it)) {
        throw InputError(
            Text::tr("\"%1\" is forced into the model, but is not among the predictors.").with(choice.variable));
      }
    }
    select_among(*model, {.sample = &train, .link = regression.link, .job = job}, regression);
  } catch (const InputError& error) {
    model->failure = error.message();
  }
  return model;
}

std::shared_ptr<const ChosenModel> refit_model(const ChosenModel& earlier, const BinnedVariables& variables,
                                               const Sample& train, const Job& job) {
  const auto name_of_variable = [](const auto& variable) { return variable->figures.name; };
  if (!earlier.failure.empty() ||
      !std::ranges::equal(earlier.variables, variables, {}, name_of_variable, name_of_variable)) {
    return nullptr;
  }
  const auto model = std::make_shared<ChosenModel>();
  model->variables = variables;
  model->predictors.resize(variables.size());
  model->log = earlier.log;
  Design design;
  for (const Predictor* old : earlier.fit.design) {
    const auto index = static_cast<std::size_t>(old - earlier.predictors.data());
    if (variables[index]->column != earlier.variables[index]->column) return nullptr;
    model->predictors[index] =
        variables[index] == earlier.variables[index] ? *old : predictor_for(*variables[index], old->coding, train);
    design.push_back(&model->predictors[index]);
  }
  const Problem problem{.sample = &train, .link = earlier.regression.link, .job = job};
  model->fit = fit_model(problem, design, earlier.fit.coefficients);
  if (!model->fit.ok()) return nullptr;
  model->regression = summarise_fit(problem, model->fit);
  return model;
}

Effects final_effects(const ChosenModel& model, const Sample& train, const Refinement& refinement, const Job& job) {
  if (!model.failure.empty()) return {};
  std::vector<std::vector<std::size_t>> pinned;
  std::vector<WoeTable> tables;
  for (const Predictor* predictor : model.fit.design) {
    const WoeTable& table = tables.emplace_back(model.variable_of(predictor).figures.woe());
    auto& by_hand = pinned.emplace_back();
    for (std::size_t slot = 0; slot < table.basis.size(); ++slot) {
      if (table.basis[slot] == WoeBasis::Override) by_hand.push_back(slot);
    }
  }
  Effects effects = refinement.enabled ? refine_effects({.sample = &train, .link = model.regression.link, .job = job},
                                                        model.fit, refinement.lambda, pinned)
                                       : effects_of(model.fit);
  for (std::size_t i = 0; i < tables.size(); ++i) {
    std::vector<double>& of_slot = effects.predictors[i].of_code;
    if (const auto like = tables[i].unseen_like; like && !of_slot.empty()) of_slot.back() = of_slot[*like];
  }
  return effects;
}

ModelFigures finish_model(const ChosenModel& model, const Effects& effects, const PerSample<Sample>& samples,
                          const PointsScaling& scaling) {
  ModelFigures figures{.failure = model.failure, .selection = model.log, .regression = model.regression};
  if (!model.failure.empty()) return figures;
  std::vector<Characteristic> characteristics;
  std::vector<Column> columns;
  for (const Predictor* predictor : model.fit.design) {
    columns.push_back(model.variable_of(predictor).column);
    characteristics.push_back(characteristic_for(model.variable_of(predictor), *predictor));
  }
  const RatingSystem& system = figures.system.emplace(RatingSystem{
      .segments = {{.card = scale_points(std::move(characteristics), effects, model.regression.link, scaling)}}});
  const Scorer scorer(system.card());
  for (const SampleKind kind : kSampleKinds) {
    std::vector<std::span<const BinIndex>> bins;
    bins.reserve(columns.size());
    for (const Predictor* predictor : model.fit.design) bins.emplace_back(*model.variable_of(predictor).bins[kind]);
    figures.scores[kind] = tally(scorer.score_rows(columns, samples[kind].rows, bins), samples[kind]);
  }
  figures.warnings = warnings_on(model);
  return figures;
}

ModelDetails model_details(const ChosenModel& model, const Sample& train, const Job& job) {
  ModelDetails details{.regression = model.regression, .log = model.log};
  std::vector<LeftOut>& left_outs = details.log.left_out;
  if (!model.failure.empty()) return details;
  const Problem problem{.sample = &train, .link = model.regression.link, .job = job};
  add_removal_tests(problem, model.fit, details.regression);
  complete_steps(problem, model.steps, details.log);

  Design outside;
  for (const LeftOut& left_out : left_outs) {
    outside.push_back(&*std::ranges::find(model.predictors, left_out.variable, &Predictor::name));
  }
  Fit fit = model.fit;
  fit.candidates = derivatives_at(problem, fit.design, fit.coefficients, outside).candidates;
  const std::vector<ScoreTest> tests = score_tests(problem, fit, outside);
  std::vector<std::size_t> testable;
  for (std::size_t i = 0; i < tests.size(); ++i) {
    if (tests[i].collinear) continue;
    left_outs[i].test = tests[i].chi_square;
    testable.push_back(i);
  }
  std::ranges::stable_sort(testable, {}, [&](std::size_t i) { return tests[i].chi_square.log_p(); });
  testable.resize(std::min(testable.size(), kGainsShown));
  Design tried(testable.size());
  std::ranges::transform(testable, tried.begin(), [&](std::size_t i) { return outside[i]; });
  const std::vector<Fit> larger = each_with(problem, fit, tried);
  parallel_for(larger.size(), [&](std::size_t i) {
    if (larger[i].ok()) {
      left_outs[testable[i]].gini_gain = training_gini(problem, larger[i]) - model.regression.statistics.gini;
    }
  });
  return details;
}

}  // namespace scorewright
