#include "core/methods/regression/selection.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

struct TestedCandidate {
  const Predictor* predictor = nullptr;
  ScoreTest test;
};

Text wrong_sign() { return Text::tr("Its coefficient has the wrong sign: safer bins would lose points."); }

Text collinear() { return Text::tr("It is constant, or follows exactly from the variables in the model."); }

class Selector {
 public:
  Selector(const Problem& problem, const Design& candidates, const SelectionOptions& options)
      : problem_(&problem), all_candidates_(&candidates), options_(&options) {}

  Selection run() {
    const Method method = options_->method;
    Design forced;
    std::ranges::copy_if(*all_candidates_, std::back_inserter(forced), &Predictor::forced);
    model_ = fit_model(*problem_, forced);
    if (!model_.ok()) throw InputError(model_.failure);
    if (method == Method::Backward || method == Method::None) take_all();
    record(Action::Start, {}, {.degrees = 0});
    if (method == Method::Backward || method == Method::None) {
      while (drop_wrong_sign() || (method == Method::Backward && remove_weakest())) {
      }
    } else {
      while (enter_best()) {
        while (drop_wrong_sign() || (method == Method::Stepwise && remove_weakest())) {
        }
      }
    }
    log_.chosen = choose_step();
    if (log_.chosen + 1 < models_.size()) model_ = models_[log_.chosen];
    explain_left_out();
    return {.model = model_, .log = log_, .steps = std::move(models_)};
  }

 private:
  [[nodiscard]] Design candidates() const {
    Design outside;
    std::ranges::copy_if(*all_candidates_, std::back_inserter(outside),
                         [&](const Predictor* p) { return !contains(model_.design, p); });
    return outside;
  }

  /// Strongest first.
  [[nodiscard]] std::vector<TestedCandidate> ranked(const Design& outside, EntryTest test) const {
    const std::vector<ScoreTest> tests = score_tests(*problem_, model_, outside);
    const std::vector<Fit> larger =
        test == EntryTest::LikelihoodRatio ? each_with(*problem_, model_, outside) : std::vector<Fit>();
    std::vector<TestedCandidate> candidates;
    for (std::size_t i = 0; i < outside.size(); ++i) {
      TestedCandidate& candidate = candidates.emplace_back(TestedCandidate{.predictor = outside[i], .test = tests[i]});
      // A candidate whose fit failed keeps its score test. If it is then chosen to enter, it is refused with the
      // reason.
      if (!larger.empty() && larger[i].ok() && !tests[i].collinear) {
        candidate.test.chi_square = likelihood_ratio_test(model_, larger[i]);
      }
    }
    std::ranges::stable_sort(candidates, {},
                             [](const TestedCandidate& candidate) { return candidate.test.chi_square.log_p(); });
    return candidates;
  }

  [[nodiscard]] bool sign_matters(const Predictor* predictor) const {
    return !options_->any_sign && predictor->coding == Coding::Woe && !predictor->forced;
  }

  Text correlation_fault(const Predictor* candidate, const Design& inside) {
    if (options_->max_correlation >= 1 || candidate->terms.size() != 1) return {};
    Design unknown{candidate};
    std::ranges::copy_if(inside, std::back_inserter(unknown), [&](const Predictor* p) {
      return p->terms.size() == 1 && !correlations_.contains({candidate, p});
    });
    if (unknown.size() > 1) {
      // With few candidates, one pass for the correlations of all pairs is cheaper than one pass at each step.
      constexpr std::size_t kFewCandidates = 100;
      if (all_candidates_->size() <= kFewCandidates) {
        unknown.clear();
        std::ranges::copy_if(*all_candidates_, std::back_inserter(unknown),
                             [](const Predictor* p) { return p->terms.size() == 1; });
      }
      const Matrix correlation = correlation_from(term_covariance(*problem_, unknown));
      for (std::size_t i = 0; i < unknown.size(); ++i) {
        for (std::size_t j = 0; j < unknown.size(); ++j) correlations_[{unknown[i], unknown[j]}] = correlation(i, j);
      }
    }
    for (const Predictor* other : inside) {
      const auto known = correlations_.find({candidate, other});
      if (known == correlations_.end() || !(std::abs(known->second) > options_->max_correlation)) continue;
      return Text::tr("It correlates at %1 with \"%2\", over the limit of %3.")
          .with(Text::number(known->second, fixed(2)), other->name, options_->max_correlation);
    }
    return {};
  }

  Text fault_of(const TestedCandidate& candidate) {
    if (candidate.test.collinear) return collinear();
    if (Text fault = correlation_fault(candidate.predictor, model_.design); !fault.empty()) return fault;
    return sign_matters(candidate.predictor) && candidate.test.direction >= 0 ? wrong_sign() : Text();
  }

  void refuse(const Predictor* predictor, const Text& reason) {
    const auto same = [&](const Refusal& old) { return old.variable == predictor->name && old.reason == reason; };
    if (std::ranges::none_of(log_.refusals, same)) {
      log_.refusals.push_back({.step = log_.steps.size(), .variable = predictor->name, .reason = reason});
    }
  }

  void ban(const Predictor* predictor, const Text& reason) {
    refuse(predictor, reason);
    banned_[predictor] = reason;
  }

  [[nodiscard]] bool over(std::size_t variables) const {
    return options_->max_variables && std::cmp_greater(variables, *options_->max_variables);
  }

  /// The start of a backward search: all that the rules allow, with the stronger of two correlated variables.
  void take_all() {
    Design design = model_.design;
    for (const TestedCandidate& candidate : ranked(candidates(), EntryTest::Score)) {
      const Text fault = candidate.test.collinear ? collinear() : correlation_fault(candidate.predictor, design);
      if (fault.empty()) {
        design.push_back(candidate.predictor);
      } else {
        ban(candidate.predictor, fault);
      }
    }
    for (model_ = fit_model(*problem_, design); !model_.ok(); model_ = fit_model(*problem_, design)) {
      // The forced predictors were already fitted on their own, so another predictor must be part of the cause.
      const Predictor* failing_predictor = model_.failing_predictor->forced ? design.back() : model_.failing_predictor;
      ban(failing_predictor, model_.failure);
      std::erase(design, failing_predictor);
    }
  }

  bool enter_best() {
    if (over(model_.design.size() + 1)) return false;
    Design outside = candidates();
    std::erase_if(outside, [&](const Predictor* predictor) { return banned_.contains(predictor); });
    if (model_.candidates.empty() && !outside.empty()) {
      model_.candidates = derivatives_at(*problem_, model_.design, model_.coefficients, outside).candidates;
    }
    for (const TestedCandidate& candidate : ranked(outside, options_->test)) {
      if (!candidate.test.collinear && candidate.test.chi_square.log_p() >= std::log(options_->enter)) break;
      if (const Text fault = fault_of(candidate); !fault.empty()) {
        refuse(candidate.predictor, fault);
        continue;
      }
      std::set<const Predictor*> members(model_.design.begin(), model_.design.end());
      members.insert(candidate.predictor);
      if (!visited_.insert(members).second) {
        ban(candidate.predictor, Text::tr("It was removed before, and would only enter and leave in turn."));
        continue;
      }
      Design next = candidates();
      std::erase(next, candidate.predictor);
      Fit larger = fit_with(*problem_, model_, candidate.predictor, next);
      if (!larger.ok()) {
        ban(candidate.predictor, larger.failure);
        continue;
      }
      model_ = std::move(larger);
      record(Action::Enter, candidate.predictor->name, candidate.test.chi_square);
      return true;
    }
    return false;
  }

  /// The weakest of the free variables for which `eligible` holds.
  template <class Eligible>
  [[nodiscard]] std::optional<std::pair<std::size_t, ChiSquare>> weakest(Eligible eligible) const {
    std::optional<std::pair<std::size_t, ChiSquare>> found;
    std::vector<Fit> smaller;
    for (std::size_t i = 0; i < model_.design.size(); ++i) {
      if (model_.design[i]->forced || !eligible(i)) continue;
      if (options_->test == EntryTest::LikelihoodRatio && smaller.empty()) smaller = each_without(*problem_, model_);
      const ChiSquare test =
          !smaller.empty() && smaller[i].ok() ? likelihood_ratio_test(smaller[i], model_) : wald_test(model_, i);
      if (!found || test.log_p() > found->second.log_p()) found = {i, test};
    }
    return found;
  }

  void remove(std::size_t index, ChiSquare test, const Text& reason) {
    const std::string name = model_.design[index]->name;
    Design next;
    if (options_->method != Method::Backward) (next = candidates()).push_back(model_.design[index]);
    model_ = fit_without(*problem_, model_, index, next);
    if (!model_.ok()) throw InputError(model_.failure);
    record(Action::Remove, name, test);
    log_.steps.back().reason = reason;
  }

  [[nodiscard]] bool has_wrong_sign(const Fit& model, std::size_t index) const {
    return sign_matters(model.design[index]) && model.coefficients[first_term(model.design, index)] >= 0;
  }

  bool drop_wrong_sign() {
    const auto found = weakest([&](std::size_t i) { return has_wrong_sign(model_, i); });
    if (!found) return false;
    banned_[model_.design[found->first]] = wrong_sign();
    remove(found->first, found->second, wrong_sign());
    return true;
  }

  bool remove_weakest() {
    const auto found = weakest([](std::size_t) { return true; });
    if (!found) return false;
    const bool weak = found->second.log_p() > std::log(options_->remove);
    if (!weak && !over(model_.design.size())) return false;
    remove(found->first, found->second, weak ? Text() : Text::tr("The model has too many variables."));
    return true;
  }

  void record(Action action, const std::string& variable, ChiSquare test) {
    Step step{
        .action = action, .variable = variable, .test = test, .statistics = likelihood_statistics(total_, model_)};
    for (const Predictor* predictor : model_.design) step.variables.push_back(predictor->name);
    log_.steps.push_back(std::move(step));
    models_.push_back({.design = model_.design,
                       .coefficients = model_.coefficients,
                       .covariance = model_.covariance,
                       .log_likelihood = model_.log_likelihood});
    problem_->job.report(Text::tr("Selecting variables"),
                         static_cast<double>(models_.size()) / static_cast<double>(all_candidates_->size() + 1));
  }

  [[nodiscard]] std::size_t choose_step() const {
    const std::size_t last = models_.size() - 1;
    if (options_->step) return std::min(static_cast<std::size_t>(*options_->step), last);
    if (options_->criterion == Criterion::Last) return last;
    const auto cost = [&](std::size_t step) {
      const FitStatistics& statistics = log_.steps[step].statistics;
      return options_->criterion == Criterion::Aic ? statistics.aic() : statistics.bic();
    };
    std::size_t best = last;
    for (std::size_t step = 0; step < last; ++step) {
      bool allowed = !over(models_[step].design.size());
      for (std::size_t i = 0; i < models_[step].design.size(); ++i) {
        allowed = allowed && !has_wrong_sign(models_[step], i);
      }
      if (allowed && cost(step) < cost(best)) best = step;
    }
    return best;
  }

  Text reason_for(const TestedCandidate& candidate) {
    if (const auto ban = banned_.find(candidate.predictor); ban != banned_.end()) return ban->second;
    const ChiSquare test = candidate.test.chi_square;
    if (!candidate.test.collinear && test.log_p() >= std::log(options_->enter)) {
      return Text::tr("It adds too little: p is %1, and entry needs under %2.")
          .with(Text::number(test.p(), kPValue), options_->enter);
    }
    if (Text fault = fault_of(candidate); !fault.empty()) return fault;
    if (log_.chosen + 1 < log_.steps.size()) return Text::tr("The model of an earlier step was kept.");
    if (over(model_.design.size() + 1)) return Text::tr("The model has all the variables it may have.");
    return Text::tr("It did not pass the test of the search.");
  }

  void explain_left_out() {
    for (const TestedCandidate& candidate : ranked(candidates(), EntryTest::Score)) {
      log_.left_out.push_back(
          {.variable = candidate.predictor->name,
           .reason = reason_for(candidate),
           .test = candidate.test.collinear ? std::nullopt : std::optional(candidate.test.chi_square)});
    }
  }

  const Problem* problem_;
  const Design* all_candidates_;
  const SelectionOptions* options_;
  Counts total_ = problem_->sample->counts();
  Fit model_;
  std::vector<Fit> models_;
  SelectionLog log_;
  std::map<const Predictor*, Text> banned_;
  std::set<std::set<const Predictor*>> visited_;
  std::map<std::pair<const Predictor*, const Predictor*>, double> correlations_;
};

}  // namespace

void check_options(const SelectionOptions& options) {
  require_within("enter", options.enter, 0, 1);
  require_within("remove", options.remove, 0, 1);
  require_within("max-correlation", options.max_correlation, 0, 1);
  require_within("max-variables", options.max_variables.value_or(1), 1, kInfinity);
  require_within("step", options.step.value_or(0), 0, kInfinity);
  if (options.method == Method::Stepwise && options.enter > options.remove) {
    throw UsageError(Text::tr("--enter (%1) must not be above --remove (%2), or variables would enter only to leave.")
                         .with(options.enter, options.remove));
  }
}

Selection select_model(const Problem& problem, const Design& candidates, const SelectionOptions& options) {
  check_options(options);
  return Selector(problem, candidates, options).run();
}

void complete_steps(const Problem& problem, std::span<const Fit> fits, SelectionLog& log) {
  parallel_for(fits.size(),
               [&](std::size_t step) { log.steps[step].statistics = fit_statistics(problem, fits[step]); });
}

}  // namespace scorewright
