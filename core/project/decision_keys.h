#pragma once

#include "core/io/json_keys.h"
#include "core/project/project.h"

// The keys of a project file's "decisions". Members can be renamed freely, but a change of keys needs a step in
// upgrade.cpp. Only stored.cpp includes this.
namespace scorewright {

template <>
inline constexpr auto kKeys<ColumnTyping> = keys(key<&ColumnTyping::name>("name"), key<&ColumnTyping::type>("type"));

template <>
inline constexpr auto kKeys<ReadHints> =
    keys(key<&ReadHints::encoding>("encoding"), key<&ReadHints::decimal>("decimal"),
         key<&ReadHints::date_format>("date_format"), key<&ReadHints::names>("names"));

template <>
inline constexpr auto kKeys<ReadOptions> =
    keys(key<&ReadOptions::encoding>("encoding"), key<&ReadOptions::separator>("separator"),
         key<&ReadOptions::decimal>("decimal"), key<&ReadOptions::sheet>("sheet"),
         key<&ReadOptions::header_row>("header_row"), key<&ReadOptions::date_format>("date_format"),
         key<&ReadOptions::missing>("missing"), key<&ReadOptions::literal_markers>("literal_markers"),
         key<&ReadOptions::types>("types"), key<&ReadOptions::query>("query"), key<&ReadOptions::hints>("hints"));

template <>
inline constexpr auto kKeys<DataSource> = keys(key<&DataSource::path>("path"), key<&DataSource::reading>("reading"));

template <>
inline constexpr auto kKeys<CapLimit> =
    keys(key<&CapLimit::value>("value"), key<&CapLimit::is_quantile>("is_quantile"));

template <>
inline constexpr auto kKeys<Derivation> =
    keys(key<&Derivation::name>("name"), key<&Derivation::kind>("kind"), key<&Derivation::formula>("formula"),
         key<&Derivation::sources>("sources"), key<&Derivation::low>("low"), key<&Derivation::high>("high"));

template <>
inline constexpr auto kKeys<DaysPastDue> =
    keys(key<&DaysPastDue::bad_over>("bad_over"), key<&DaysPastDue::good_up_to>("good_up_to"));

template <>
inline constexpr auto kKeys<Target> =
    keys(key<&Target::column>("column"), key<&Target::bad>("bad"), key<&Target::indeterminate>("indeterminate"),
         key<&Target::days_past_due>("days_past_due"));

template <>
inline constexpr auto kKeys<Roles> =
    keys(key<&Roles::target>("target"), key<&Roles::weight>("weight"), key<&Roles::id>("id"), key<&Roles::date>("date"),
         key<&Roles::sample>("sample"));

template <>
inline constexpr auto kKeys<SplitOptions> =
    keys(key<&SplitOptions::test_share>("test_share"), key<&SplitOptions::seed>("seed"),
         key<&SplitOptions::out_of_time_from>("out_of_time_from"), key<&SplitOptions::whole_rows>("whole_rows"),
         key<&SplitOptions::population_bad_rate>("population_bad_rate"));

template <>
inline constexpr auto kKeys<BinningOptions> =
    keys(key<&BinningOptions::shape>("shape"), key<&BinningOptions::max_bins>("max_bins"),
         key<&BinningOptions::min_share>("min_share"), key<&BinningOptions::min_rows>("min_rows"),
         key<&BinningOptions::max_p>("max_p"), key<&BinningOptions::quantiles>("quantiles"),
         key<&BinningOptions::rare_rows>("rare_rows"), key<&BinningOptions::specials>("specials"));

template <>
inline constexpr auto kKeys<Range> = keys(key<&Range::low>("low"), key<&Range::high>("high"));

template <>
inline constexpr auto kKeys<WoeOverride> = keys(key<&WoeOverride::woe>("woe"), key<&WoeOverride::reason>("reason"));

template <>
inline constexpr auto kKeys<Bin> =
    keys(key<&Bin::range>("range"), key<&Bin::levels>("levels"), key<&Bin::specials>("specials"),
         key<&Bin::missing>("missing"), key<&Bin::takes_unseen>("takes_unseen"), key<&Bin::name>("name"),
         key<&Bin::woe_override>("woe_override"));

template <>
inline constexpr auto kKeys<Binning> =
    keys(key<&Binning::type>("type"), key<&Binning::bins>("bins"), key<&Binning::unseen>("unseen"));

template <>
inline constexpr auto kKeys<ColumnSettings> =
    keys(key<&ColumnSettings::name>("name"), key<&ColumnSettings::use>("use"), key<&ColumnSettings::note>("note"));

template <>
inline constexpr auto kKeys<VariableSettings> =
    keys(key<&VariableSettings::name>("name"), key<&VariableSettings::options>("options"),
         key<&VariableSettings::bins>("bins"), key<&VariableSettings::locked>("locked"));

template <>
inline constexpr auto kKeys<SelectionOptions> =
    keys(key<&SelectionOptions::method>("method"), key<&SelectionOptions::test>("test"),
         key<&SelectionOptions::enter>("enter"), key<&SelectionOptions::remove>("remove"),
         key<&SelectionOptions::criterion>("criterion"), key<&SelectionOptions::max_correlation>("max_correlation"),
         key<&SelectionOptions::any_sign>("any_sign"), key<&SelectionOptions::max_variables>("max_variables"),
         key<&SelectionOptions::step>("step"));

template <>
inline constexpr auto kKeys<TermChoice> = keys(
    key<&TermChoice::variable>("variable"), key<&TermChoice::forcing>("forcing"), key<&TermChoice::coding>("coding"));

template <>
inline constexpr auto kKeys<RegressionSettings> =
    keys(key<&RegressionSettings::link>("link"), key<&RegressionSettings::min_iv>("min_iv"),
         key<&RegressionSettings::selection>("selection"), key<&RegressionSettings::terms>("terms"));

template <>
inline constexpr auto kKeys<Refinement> =
    keys(key<&Refinement::enabled>("enabled"), key<&Refinement::lambda>("lambda"));

template <>
inline constexpr auto kKeys<PointsScaling> =
    keys(key<&PointsScaling::kind>("kind"), key<&PointsScaling::base_score>("base_score"),
         key<&PointsScaling::base_odds>("base_odds"), key<&PointsScaling::points_to_double>("points_to_double"),
         key<&PointsScaling::lowest>("lowest"), key<&PointsScaling::highest>("highest"),
         key<&PointsScaling::decimals>("decimals"));

template <>
inline constexpr auto kKeys<CalibrationOptions> =
    keys(key<&CalibrationOptions::method>("method"), key<&CalibrationOptions::groups>("groups"),
         key<&CalibrationOptions::cuts>("cuts"), key<&CalibrationOptions::median>("median"),
         key<&CalibrationOptions::central_tendency>("central_tendency"), key<&CalibrationOptions::shift>("shift"),
         key<&CalibrationOptions::margin>("margin"), key<&CalibrationOptions::floor>("floor"));

template <>
inline constexpr auto kKeys<BankGrade> = keys(key<&BankGrade::name>("name"), key<&BankGrade::pd_from>("pd_from"),
                                              key<&BankGrade::pd_to>("pd_to"), key<&BankGrade::pd>("pd"));

template <>
inline constexpr auto kKeys<GradeOptions> =
    keys(key<&GradeOptions::rule>("rule"), key<&GradeOptions::count>("count"),
         key<&GradeOptions::min_share>("min_share"), key<&GradeOptions::max_share>("max_share"),
         key<&GradeOptions::boundaries>("boundaries"), key<&GradeOptions::reviewed_for>("reviewed_for"),
         key<&GradeOptions::names>("names"), key<&GradeOptions::bank_scale>("bank_scale"));

template <>
inline constexpr auto kKeys<RatingSettings> = keys(
    key<&RatingSettings::sample>("sample"), key<&RatingSettings::table>("table"), key<&RatingSettings::days>("days"),
    key<&RatingSettings::calibration>("calibration"), key<&RatingSettings::grades>("grades"));

template <>
inline constexpr auto kKeys<CombineOptions> =
    keys(key<&CombineOptions::way>("way"), key<&CombineOptions::external>("external"),
         key<&CombineOptions::pd_cuts>("pd_cuts"), key<&CombineOptions::external_cuts>("external_cuts"),
         key<&CombineOptions::max_pd>("max_pd"), key<&CombineOptions::external_cut_off>("external_cut_off"),
         key<&CombineOptions::accepted_cells>("accepted_cells"), key<&CombineOptions::refused_cells>("refused_cells"));

template <>
inline constexpr auto kKeys<ModelSettings> =
    keys(key<&ModelSettings::id>("id"), key<&ModelSettings::name>("name"), key<&ModelSettings::binning>("binning"),
         key<&ModelSettings::variables>("variables"), key<&ModelSettings::regression>("regression"),
         key<&ModelSettings::refinement>("refinement"), key<&ModelSettings::scaling>("scaling"),
         key<&ModelSettings::rating>("rating"), key<&ModelSettings::cut_off>("cut_off"),
         key<&ModelSettings::bureau>("bureau"));

template <>
inline constexpr auto kKeys<SavedArgument> =
    keys(key<&SavedArgument::name>("name"), key<&SavedArgument::value>("value"));

template <>
inline constexpr auto kKeys<SavedAnalysis> =
    keys(key<&SavedAnalysis::id>("id"), key<&SavedAnalysis::name>("name"), key<&SavedAnalysis::arguments>("arguments"),
         key<&SavedAnalysis::table>("table"), key<&SavedAnalysis::reported>("reported"));

template <>
inline constexpr auto kKeys<EvidenceSettings> =
    keys(key<&EvidenceSettings::sample>("sample"), key<&EvidenceSettings::table>("table"),
         key<&EvidenceSettings::period>("period"), key<&EvidenceSettings::segment>("segment"),
         key<&EvidenceSettings::rate>("rate"), key<&EvidenceSettings::previous_grade>("previous_grade"),
         key<&EvidenceSettings::challenger>("challenger"), key<&EvidenceSettings::folds>("folds"),
         key<&EvidenceSettings::resamples>("resamples"), key<&EvidenceSettings::score>("score"),
         key<&EvidenceSettings::pd>("pd"), key<&EvidenceSettings::grade>("grade"));

template <>
inline constexpr auto kKeys<Thresholds> =
    keys(key<&Thresholds::psi_amber>("psi_amber"), key<&Thresholds::psi_red>("psi_red"),
         key<&Thresholds::gini_fall_amber>("gini_fall_amber"), key<&Thresholds::gini_fall_red>("gini_fall_red"),
         key<&Thresholds::p_amber>("p_amber"), key<&Thresholds::p_red>("p_red"), key<&Thresholds::pd_gap>("pd_gap"),
         key<&Thresholds::correlation>("correlation"));

template <>
inline constexpr auto kKeys<Documentation> = keys(
    key<&Documentation::name>("name"), key<&Documentation::version>("version"), key<&Documentation::author>("author"),
    key<&Documentation::notes>("notes"), key<&Documentation::omitted>("omitted"));

template <>
inline constexpr auto kKeys<SqlOptions> = keys(key<&SqlOptions::dialect>("dialect"), key<&SqlOptions::table>("table"),
                                               key<&SqlOptions::keep>("keep"), key<&SqlOptions::period>("period"));

template <>
inline constexpr auto kKeys<Deployment> = keys(key<&Deployment::sql>("sql"), key<&Deployment::prefix>("prefix"));

template <>
inline constexpr auto kKeys<Headline> =
    keys(key<&Headline::iv>("iv"), key<&Headline::gini_train>("gini_train"), key<&Headline::gini_test>("gini_test"));

template <>
inline constexpr auto kKeys<HistoryEntry> =
    keys(key<&HistoryEntry::description>("description"), key<&HistoryEntry::variable>("variable"),
         key<&HistoryEntry::model>("model"), key<&HistoryEntry::author>("author"), key<&HistoryEntry::time>("time"),
         key<&HistoryEntry::before>("before"), key<&HistoryEntry::after>("after"), key<&HistoryEntry::note>("note"));

template <>
inline constexpr auto kKeys<OtherTable> = keys(key<&OtherTable::id>("id"), key<&OtherTable::source>("source"));

template <>
inline constexpr auto kKeys<Project> =
    keys(key<&Project::data>("data"), key<&Project::tables>("tables"), key<&Project::derivations>("derivations"),
         key<&Project::filters>("filters"), key<&Project::roles>("roles"), key<&Project::split>("split"),
         key<&Project::columns>("columns"), key<&Project::models>("models"), key<&Project::champion>("champion"),
         key<&Project::analyses>("analyses"), key<&Project::validation>("validation"),
         key<&Project::thresholds>("thresholds"), key<&Project::documentation>("documentation"),
         key<&Project::deployment>("deployment"), key<&Project::history>("history"), key<&Project::last_id>("last_id"));

}  // namespace scorewright
