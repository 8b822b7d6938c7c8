#pragma once

#include <memory>
#include <vector>

#include "core/project/figures.h"

// The stages from binned variables to a scorecard.
namespace scorewright {

using BinnedVariables = std::vector<std::shared_ptr<const BinnedVariable>>;

/// Why a variable is no candidate; empty if it is one.
Text why_not_candidate(const VariableFigures& variable, const TermChoice& choice, const RegressionSettings& regression);

/// The WoE or the dummies of a variable's bins. A bin too thin for a WoE of its own goes with the reference bin.
Predictor binned_predictor(const VariableFigures& variable, Coding coding, Codes bins);

/// A model with its variables chosen and its coefficients estimated. It cannot be copied, since `fit` points into it.
struct ChosenModel {
  ChosenModel() = default;
  ChosenModel(const ChosenModel&) = delete;
  ChosenModel& operator=(const ChosenModel&) = delete;
  ~ChosenModel() = default;

  BinnedVariables variables;
  std::vector<Predictor> predictors;  ///< One for each of `variables`.
  Fit fit;
  SelectionLog log;
  std::vector<Fit> steps;
  Regression regression;
  Text failure;  ///< Why no scorecard can be made from it.

  [[nodiscard]] const BinnedVariable& variable_of(const Predictor* predictor) const;
};

std::shared_ptr<const ChosenModel> choose_model(const BinnedVariables& variables, const Sample& train,
                                                const RegressionSettings& regression, const Job& job);

/// The earlier model's variables, fitted to other bins with no search, and with the earlier log. Null if that fails.
std::shared_ptr<const ChosenModel> refit_model(const ChosenModel& earlier, const BinnedVariables& variables,
                                               const Sample& train, const Job& job);

/// The model's effects, refined if asked.
Effects final_effects(const ChosenModel& model, const Sample& train, const Refinement& refinement, const Job& job);

/// Scales the effects to points, and scores the samples with them.
ModelFigures finish_model(const ChosenModel& model, const Effects& effects, const PerSample<Sample>& samples,
                          const PointsScaling& scaling);

/// The figures that take a pass for each variable or step: what removing one would cost, what adding one would
/// gain, and how well each step ranks.
struct ModelDetails {
  Regression regression;
  SelectionLog log;
};
ModelDetails model_details(const ChosenModel& model, const Sample& train, const Job& job);

}  // namespace scorewright
