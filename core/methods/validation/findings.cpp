#include "core/methods/validation/findings.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/methods/validation/concentration.h"
#include "core/methods/validation/discrimination.h"

namespace scorewright {
namespace {

Text share(double value) { return Text::number(value, percent()); }
Text rate(double value) { return Text::number(value, percent(2)); }
Text index(double value) { return Text::number(value, fixed(3)); }
Text p_text(double p) {
  return p < 0.001 ? Text::tr("p %1").with(Text::number(p, kPValue))
                   : Text::tr("p = %1").with(Text::number(p, kPValue));
}

class FindingsBuilder {
 public:
  FindingsBuilder(const Evidence& evidence, const Thresholds& limits) : evidence_(&evidence), limits_(limits) {}

  std::vector<Finding> findings() {
    if (evidence_->all.scores.total().has_both()) {
      assess_ranking();
      assess_segments();
      assess_challenger_and_folds();
    } else {
      add("gini", Light::Grey,
          evidence_->has_outcomes() ? Text::tr("The ranking cannot be tested, since the loans are all good or all bad.")
                                    : Text::tr("The loans have no outcomes, so only stability can be tested."));
    }
    topic_ = Topic::Calibration;
    if (evidence_->has_outcomes() && !evidence_->grades.empty()) assess_pds();
    topic_ = Topic::Stability;
    assess_population();
    assess_variables();
    assess_concentration();
    topic_ = Topic::Migration;
    assess_migration();
    std::ranges::stable_sort(findings_, std::greater(), &Finding::light);
    return findings_;
  }

 private:
  void add(const char* check, Light light, Text sentence) {
    findings_.push_back({.check = check, .topic = topic_, .light = light, .sentence = std::move(sentence)});
  }

  [[nodiscard]] Light by_p(double p) const {
    return p < limits_.p_red ? Light::Red : p < limits_.p_amber ? Light::Amber : Light::Green;
  }

  [[nodiscard]] Light by_fall(double now, double before, double p) const {
    const double fall = 1 - now / before;
    return std::min(by_p(p), fall > limits_.gini_fall_red     ? Light::Red
                             : fall > limits_.gini_fall_amber ? Light::Amber
                                                              : Light::Green);
  }

  void assess_ranking() {
    const Discrimination now = discrimination(evidence_->all.scores);
    const double ks_p = ks_test_p(now.ks, evidence_->all.scores.total());
    if (now.gini_interval().high < 0) {
      add("ks", Light::Red,
          Text::tr("The ranking is reversed: bads score higher than goods, with a Gini of %1.")
              .with(share(now.gini())));
    } else {
      add("ks", ks_p < limits_.p_amber ? Light::Green : Light::Amber,
          (ks_p < limits_.p_amber ? Text::tr("The score separates goods from bads, with a KS of %1 (%2).")
                                  : Text::tr("A KS of %1 does not show that the score separates goods from bads (%2)."))
              .with(share(now.ks), p_text(ks_p)));
    }
    if (!evidence_->initial) return;
    const Baseline& initial = *evidence_->initial;
    const Discrimination before = discrimination(initial.scores);
    const double p = normal_cdf((now.auc - before.auc) / std::hypot(now.auc_std_error, before.auc_std_error));
    const Light light = by_fall(now.gini(), before.gini(), p);
    const bool large = now.gini() < (1 - limits_.gini_fall_amber) * before.gini();
    add("gini", light,
        (light != Light::Green ? Text::tr("The Gini has fallen to %1 from %2 (%3), by more than chance explains.")
         : large ? Text::tr("The Gini is %1 against %2 (%3), but so few loans cannot tell that from chance.")
                 : Text::tr("The Gini is %1 against %2 (%3), which is within the tolerance."))
            .with(share(now.gini()), share(before.gini()), initial.name));
    const std::vector<Counts> grades = counts_of(evidence_->grades);
    const Discrimination graded = discrimination(tally_grades(grades));
    const Discrimination first = discrimination(tally_grades(initial.grades));
    const double ecb_p = auc_fall_p(grades, first.auc);
    if (is_missing(ecb_p)) return;
    // The ECB's test ignores the sampling error of the initial AUC, which is large in a small sample. So it gives red
    // only if the test of the Gini does too.
    const Light of_grades = std::min(by_fall(graded.gini(), first.gini(), ecb_p), std::max(light, Light::Amber));
    add("auc", of_grades,
        (of_grades == Light::Green && by_p(ecb_p) != Light::Green
             ? Text::tr(
                   "The AUC of the grades has fallen to %1 from %2 (the ECB's test: %3), but within the tolerance.")
             : Text::tr("The AUC of the grades is %1, against an initial %2 (the ECB's test: %3)."))
            .with(index(graded.auc), index(first.auc), p_text(ecb_p)));
  }

  void assess_segments() {
    const double overall = discrimination(evidence_->all.scores).gini();
    std::vector<std::string> weak;
    for (const Slice& segment : evidence_->segments) {
      if (discrimination(segment.scores).gini_interval().high < (1 - limits_.gini_fall_red) * overall) {
        weak.push_back(segment.name);
      }
    }
    if (evidence_->segments.empty()) return;
    add("segments", weak.empty() ? Light::Green : Light::Amber,
        weak.empty()
            ? Text::tr("No segment's Gini lies clearly below the overall one.")
            : Text::tr("The Gini lies clearly below the overall one in these segments: %1.").with(Text::names(weak)));
  }

  void assess_challenger_and_folds() {
    if (const auto& challenge = evidence_->challenge) {
      const PairedTest& test = challenge->test;
      const bool differs = test.p() < limits_.p_amber;
      add("challenger", differs && test.z() < 0 ? Light::Amber : Light::Green,
          (!differs       ? Text::tr("%1 ranks about as well as the champion: Gini %2 against %3 (%4).")
           : test.z() < 0 ? Text::tr("%1 ranks better than the champion: Gini %2 against %3 (%4).")
                          : Text::tr("%1 ranks worse than the champion: Gini %2 against %3 (%4)."))
              .with(challenge->name, share(2 * test.other_auc - 1), share(2 * test.auc - 1), p_text(test.p())));
    }
    if (evidence_->folds.empty()) return;
    const Fold mean = mean_fold(evidence_->folds);
    const Light light = std::min(by_fall(mean.gini_held_out, mean.gini_train, 0), Light::Amber);
    add("cross_validation", light,
        (light == Light::Green
             ? Text::tr("Cross-validation gives a Gini of %1 on held-out loans, near the %2 in training.")
             : Text::tr(
                   "Cross-validation gives a Gini of %1 on held-out loans and %2 in training, so the recipe overfits."))
            .with(share(mean.gini_held_out), share(mean.gini_train)));
  }

  void assess_pds() {
    const GradeOutcome all = pooled(evidence_->grades);
    const double observed = all.counts.bad_rate();
    if (!evidence_->calibration_caveat.empty()) {
      add("calibration", Light::Grey,
          Text::tr("The bad rate of %1 is not held against the PD of %2: %3.")
              .with(rate(observed), rate(all.pd), evidence_->calibration_caveat));
      return;
    }
    const double p = jeffreys_p(all.counts, all.pd);
    const Light too_low = observed > (1 + limits_.pd_gap) * all.pd ? by_p(p) : Light::Green;
    const bool too_high = observed < (1 - limits_.pd_gap) * all.pd && 1 - p < limits_.p_red;
    add("calibration", too_high ? Light::Amber : too_low,
        (too_high ? Text::tr("The PDs are too high: the bad rate is %1, against a mean PD of %2.")
         : too_low != Light::Green
             ? Text::tr("The PDs are too low: the bad rate is %1, against a mean PD of %2 (Jeffreys: %3).")
             : Text::tr("The bad rate of %1 is in line with the mean PD of %2 (Jeffreys: %3)."))
            .with(rate(observed), rate(all.pd), p_text(p)));
    std::vector<std::string> failing;
    Light worst = Light::Green;
    for (const GradeOutcome& grade : evidence_->grades) {
      const Light light = grade_light(grade, evidence_->grades.size(), limits_);
      if (light >= Light::Amber) failing.push_back(grade.name);
      if (light >= Light::Amber) worst = std::max(worst, light);
    }
    add("grades", worst,
        failing.empty()
            ? Text::tr("No grade has clearly more bads than its PD allows.")
            : Text::tr("These grades have clearly more bads than their PDs allow: %1.").with(Text::names(failing)));
    assess_fit();
  }

  /// The Hosmer–Lemeshow test. Unlike the tests of single grades, it also detects PDs that are too high.
  void assess_fit() {
    const HosmerLemeshow fit = hosmer_lemeshow(evidence_->grades);
    const double p = fit.p();
    if (is_missing(p)) return;
    std::vector<std::string> far;
    for (const GradeOutcome& grade : evidence_->grades) {
      const double tail = jeffreys_p(grade.counts, grade.pd);
      if (std::abs(grade.counts.bad_rate() - grade.pd) > limits_.pd_gap * grade.pd &&
          2 * std::min(tail, 1 - tail) < limits_.p_amber) {
        far.push_back(grade.name);
      }
    }
    // The test is unreliable for grades with few loans, so it never gives red.
    const bool misfits = p < limits_.p_amber;
    add("hosmer_lemeshow", misfits && !far.empty() ? Light::Amber : Light::Green,
        !misfits ? Text::tr("The grades' bad rates are near their PDs (Hosmer–Lemeshow: %1).").with(p_text(p))
        : far.empty()
            ? Text::tr("The grades' bad rates differ from their PDs, but within the tolerance (Hosmer–Lemeshow: %1).")
                  .with(p_text(p))
            : Text::tr("The bad rates stray from the PDs in these grades: %1 (Hosmer–Lemeshow: %2).")
                  .with(Text::names(far), p_text(p)));
  }

  void assess_population() {
    if (!evidence_->population_base) return;
    const Baseline& base = *evidence_->population_base;
    const ScoreBands bands(base.scores);
    const auto light_of = [&](const Slice& slice) {
      return psi_light(bands.counts(base.scores), bands.counts(slice.population), limits_);
    };
    const double psi = bands.psi(base.scores, evidence_->all.population);
    add("psi", light_of(evidence_->all),
        (light_of(evidence_->all) != Light::Green ? Text::tr("The scores have shifted, with a PSI of %1 against %2.")
         : psi > limits_.psi_amber
             ? Text::tr("The scores have a PSI of %1 against %2, but so few loans cannot tell that from chance.")
             : Text::tr("The scores are stable, with a PSI of %1 against %2."))
            .with(index(psi), base.name));
    if (evidence_->periods.size() < 2) return;
    const Slice& last = evidence_->periods.back();
    add("psi_latest", light_of(last),
        (light_of(last) == Light::Green && bands.psi(base.scores, last.population) > limits_.psi_amber
             ? Text::tr("In the latest period, %1, the scores have a PSI of %2, but so few loans cannot tell that from "
                        "chance.")
             : Text::tr("In the latest period, %1, the scores have a PSI of %2."))
            .with(last.name, index(bands.psi(base.scores, last.population))));
  }

  void assess_variables() {
    const std::size_t before = findings_.size();
    for (std::size_t v = 0; v < evidence_->variables.size(); ++v) {
      const TrackedVariable& variable = evidence_->variables[v];
      const std::vector<Counts>& now = evidence_->all.population_bins[v];
      const Light light = psi_light(variable.counts, now, limits_);
      if (light == Light::Green) continue;
      add("psi_variable", light,
          (is_missing(variable.points_shift)
               ? Text::tr("%1 has shifted, with a PSI of %2.")
               : Text::tr("%1 has shifted, with a PSI of %2, which moves the mean score by %3 points."))
              .with(variable.name, index(stability_index(variable.counts, now)),
                    Text::number(variable.points_shift, fixed(1))));
    }
    if (findings_.size() == before && !evidence_->variables.empty()) {
      add("psi_variable", Light::Green, Text::tr("No variable has clearly shifted."));
    }
  }

  void assess_concentration() {
    if (!evidence_->initial || evidence_->grades.size() < 2) return;
    const Concentration now = concentration_of(populations_of(evidence_->grades));
    const Concentration before = concentration_of(evidence_->initial->grades);
    const double p = now.p_against(before.cv);
    // A scale that was concentrated from the start passes every test of change, so the largest grade's share is checked
    // too.
    constexpr double kCrowded = 2.0 / 3;
    const std::vector<Counts> loans = populations_of(evidence_->grades);
    const auto fullest = std::ranges::max_element(loans, {}, &Counts::total);
    if (const double part = fullest->total() / sum(loans).total(); loans.size() > 2 && part > kCrowded) {
      add("crowding", Light::Amber,
          Text::tr("Grade %1 alone holds %2 of the loans.")
              .with(evidence_->grades[static_cast<std::size_t>(fullest - loans.begin())].name, share(part)));
    }
    // The ECB's test takes the number of grades as its sample size, so with few grades it misses even a total
    // concentration.
    const Light shift = now.herfindahl > before.herfindahl + limits_.psi_amber
                            ? psi_light(evidence_->initial->grades, populations_of(evidence_->grades), limits_)
                            : Light::Green;
    add("concentration", std::max(by_p(p), shift),
        Text::tr("The concentration in grades is %1, against an initial %2 (the ECB's test: %3).")
            .with(index(now.herfindahl), index(before.herfindahl), p_text(p)));
  }

  void assess_migration() {
    if (!evidence_->migration) return;
    const Migration& moves = *evidence_->migration;
    const auto tests = static_cast<double>(moves.grades.size() * (moves.grades.size() - 1));
    std::vector<Text> odd;
    for (std::size_t from = 0; from < moves.grades.size(); ++from) {
      for (std::size_t to = 0; to < moves.grades.size(); ++to) {
        if (normal_cdf(moves.z(from, to)) * tests < limits_.p_amber) {
          odd.push_back(Text::tr("%1 → %2").with(moves.grades[from], moves.grades[to]));
        }
      }
    }
    add("migration", odd.empty() ? Light::Green : Light::Amber,
        odd.empty() ? Text::tr("Moves between grades thin out with distance, as they should.")
                    : Text::tr("These moves between grades are clearly more common than shorter ones: %1.")
                          .with(Text::list(odd)));
  }

  const Evidence* evidence_;
  Thresholds limits_;
  Topic topic_ = Topic::Discrimination;
  std::vector<Finding> findings_;
};

}  // namespace

void check_options(const Thresholds& thresholds) {
  require_within("psi-amber", thresholds.psi_amber, 0, thresholds.psi_red);
  require_within("gini-fall-amber", thresholds.gini_fall_amber, 0, thresholds.gini_fall_red);
  require_within("p-red", thresholds.p_red, 0, 1);
  require_within("p-amber", thresholds.p_amber, thresholds.p_red, 1);
  require_within("pd-gap", thresholds.pd_gap, 0, 10);
  require_within("correlation", thresholds.correlation, 0, 0.9);
}

std::vector<Finding> findings_on(const Evidence& evidence, const Thresholds& thresholds) {
  return FindingsBuilder(evidence, thresholds).findings();
}

Light grade_light(const GradeOutcome& grade, std::size_t grades, const Thresholds& thresholds) {
  if (grade.counts.total() == 0) return Light::Grey;
  const auto tests = static_cast<double>(grades);
  const double p = tests * jeffreys_p(grade.counts, grade.pd);
  if (grade.counts.bad_rate() <= (1 + thresholds.pd_gap) * grade.pd || p >= thresholds.p_amber) return Light::Green;
  const bool significant_with_correlation =
      tests * correlated_binomial_p(grade.counts, grade.pd, thresholds.correlation) < thresholds.p_amber;
  return p < thresholds.p_red && significant_with_correlation ? Light::Red : Light::Amber;
}

Light psi_light(std::span<const Counts> expected, std::span<const Counts> actual, const Thresholds& thresholds) {
  const double psi = stability_index(expected, actual);
  const double p = psi_p(expected, actual);
  return psi > thresholds.psi_red && p < thresholds.p_red       ? Light::Red
         : psi > thresholds.psi_amber && p < thresholds.p_amber ? Light::Amber
                                                                : Light::Green;
}

Light worst_light(std::span<const Finding> findings) {
  if (std::ranges::all_of(findings, [](const Finding& finding) { return finding.light == Light::Grey; })) {
    return Light::Grey;
  }
  Light worst = Light::Green;
  for (const Finding& finding : findings) {
    if (finding.light != Light::Grey) worst = std::max(worst, finding.light);
  }
  return worst;
}

}  // namespace scorewright
