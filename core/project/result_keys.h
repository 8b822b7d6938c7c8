#pragma once

#include "core/project/decision_keys.h"
#include "core/project/figures.h"

// The keys of a project file's "results", under the same rules as those in decision_keys.h.
namespace scorewright {

template <class Value>
inline constexpr auto kKeys<PerSample<Value>> =
    keys(key<&PerSample<Value>::train>("train"), key<&PerSample<Value>::test>("test"),
         key<&PerSample<Value>::out_of_time>("out_of_time"));

template <>
inline constexpr auto kKeys<NumberSummary> =
    keys(key<&NumberSummary::mean>("mean"), key<&NumberSummary::sd>("sd"), key<&NumberSummary::minimum>("minimum"),
         key<&NumberSummary::lower_quartile>("lower_quartile"), key<&NumberSummary::median>("median"),
         key<&NumberSummary::upper_quartile>("upper_quartile"), key<&NumberSummary::maximum>("maximum"),
         key<&NumberSummary::outliers>("outliers"), key<&NumberSummary::histogram_from>("histogram_from"),
         key<&NumberSummary::bar_width>("bar_width"), key<&NumberSummary::bars>("bars"));

template <>
inline constexpr auto kKeys<LevelCount> = keys(key<&LevelCount::level>("level"), key<&LevelCount::count>("count"));

template <>
inline constexpr auto kKeys<ColumnProfile> =
    keys(key<&ColumnProfile::name>("name"), key<&ColumnProfile::label>("label"), key<&ColumnProfile::type>("type"),
         key<&ColumnProfile::count>("count"), key<&ColumnProfile::missing>("missing"),
         key<&ColumnProfile::distinct>("distinct"), key<&ColumnProfile::numbers>("numbers"),
         key<&ColumnProfile::top_levels>("top_levels"), key<&ColumnProfile::set_aside>("set_aside"));

template <>
inline constexpr auto kKeys<ColumnFigures> =
    keys(key<&ColumnFigures::profile>("profile"), key<&ColumnFigures::role>("role"));

template <>
inline constexpr auto kKeys<Exclusion> = keys(key<&Exclusion::reason>("reason"), key<&Exclusion::removed>("removed"),
                                              key<&Exclusion::remaining>("remaining"));

template <>
inline constexpr auto kKeys<Counts> = keys(key<&Counts::goods>("goods"), key<&Counts::bads>("bads"));

template <>
inline constexpr auto kKeys<DataFigures> = keys(
    key<&DataFigures::sha256>("sha256"), key<&DataFigures::conventions>("conventions"), key<&DataFigures::rows>("rows"),
    key<&DataFigures::columns>("columns"), key<&DataFigures::exclusions>("exclusions"),
    key<&DataFigures::samples>("samples"), key<&DataFigures::warnings>("warnings"));

template <>
inline constexpr auto kKeys<PeriodCounts> =
    keys(key<&PeriodCounts::period>("period"), key<&PeriodCounts::counts>("counts"));

template <>
inline constexpr auto kKeys<Strength> =
    keys(key<&Strength::iv>("iv"), key<&Strength::gini>("gini"), key<&Strength::ks>("ks"));

template <>
inline constexpr auto kKeys<VariableFigures> =
    keys(key<&VariableFigures::name>("name"), key<&VariableFigures::binning>("binning"),
         key<&VariableFigures::by_hand>("by_hand"), key<&VariableFigures::counts>("counts"),
         key<&VariableFigures::periods>("periods"), key<&VariableFigures::automatic>("automatic"),
         key<&VariableFigures::obstacle>("obstacle"), key<&VariableFigures::missing_share>("missing_share"),
         key<&VariableFigures::separates>("separates"));

template <>
inline constexpr auto kKeys<ChiSquare> = keys(key<&ChiSquare::value>("value"), key<&ChiSquare::degrees>("degrees"));

template <>
inline constexpr auto kKeys<Confusion> =
    keys(key<&Confusion::accepted>("accepted"), key<&Confusion::refused>("refused"));

template <>
inline constexpr auto kKeys<FitStatistics> =
    keys(key<&FitStatistics::loans>("loans"), key<&FitStatistics::terms>("terms"),
         key<&FitStatistics::log_likelihood>("log_likelihood"),
         key<&FitStatistics::constant_log_likelihood>("constant_log_likelihood"),
         key<&FitStatistics::pearson_chi_square>("pearson_chi_square"),
         key<&FitStatistics::hosmer_lemeshow>("hosmer_lemeshow"), key<&FitStatistics::gini>("gini"),
         key<&FitStatistics::classification>("classification"));

template <>
inline constexpr auto kKeys<Step> =
    keys(key<&Step::action>("action"), key<&Step::variable>("variable"), key<&Step::test>("test"),
         key<&Step::reason>("reason"), key<&Step::variables>("variables"), key<&Step::statistics>("statistics"));

template <>
inline constexpr auto kKeys<Refusal> =
    keys(key<&Refusal::step>("step"), key<&Refusal::variable>("variable"), key<&Refusal::reason>("reason"));

template <>
inline constexpr auto kKeys<LeftOut> = keys(key<&LeftOut::variable>("variable"), key<&LeftOut::reason>("reason"),
                                            key<&LeftOut::test>("test"), key<&LeftOut::gini_gain>("gini_gain"));

template <>
inline constexpr auto kKeys<SelectionLog> =
    keys(key<&SelectionLog::steps>("steps"), key<&SelectionLog::chosen>("chosen"),
         key<&SelectionLog::refusals>("refusals"), key<&SelectionLog::left_out>("left_out"));

template <>
inline constexpr auto kKeys<Coefficient> = keys(
    key<&Coefficient::term>("term"), key<&Coefficient::variable>("variable"), key<&Coefficient::estimate>("estimate"),
    key<&Coefficient::std_error>("std_error"), key<&Coefficient::vif>("vif"), key<&Coefficient::removal>("removal"));

template <>
inline constexpr auto kKeys<Regression> =
    keys(key<&Regression::link>("link"), key<&Regression::coefficients>("coefficients"),
         key<&Regression::covariance>("covariance"), key<&Regression::correlation>("correlation"),
         key<&Regression::statistics>("statistics"));

template <>
inline constexpr auto kKeys<RawPoints> =
    keys(key<&RawPoints::base>("base"), key<&RawPoints::per_unit>("per_unit"), key<&RawPoints::fill>("fill"));

template <>
inline constexpr auto kKeys<Characteristic> =
    keys(key<&Characteristic::name>("name"), key<&Characteristic::coding>("coding"),
         key<&Characteristic::binning>("binning"), key<&Characteristic::woe>("woe"),
         key<&Characteristic::points>("points"), key<&Characteristic::raw>("raw"), key<&Characteristic::seen>("seen"),
         key<&Characteristic::best_points>("best_points"));

template <>
inline constexpr auto kKeys<InputColumn> = keys(key<&InputColumn::name>("name"), key<&InputColumn::type>("type"),
                                                key<&InputColumn::seen>("seen"), key<&InputColumn::levels>("levels"));

template <>
inline constexpr auto kKeys<CrossSide> = keys(key<&CrossSide::binning>("binning"), key<&CrossSide::labels>("labels"));

template <>
inline constexpr auto kKeys<FrozenDerivation> =
    keys(key<&FrozenDerivation::definition>("definition"), key<&FrozenDerivation::constants>("constants"),
         key<&FrozenDerivation::specials>("specials"), key<&FrozenDerivation::sides>("sides"));

template <>
inline constexpr auto kKeys<ScoreBand> = keys(key<&ScoreBand::score_from>("score_from"),
                                              key<&ScoreBand::score_to>("score_to"), key<&ScoreBand::counts>("counts"));

template <>
inline constexpr auto kKeys<Calibration> = keys(
    key<&Calibration::intercept>("intercept"), key<&Calibration::slope>("slope"), key<&Calibration::steps>("steps"),
    key<&Calibration::shift>("shift"), key<&Calibration::margin>("margin"), key<&Calibration::floor>("floor"));

template <>
inline constexpr auto kKeys<Grade> =
    keys(key<&Grade::name>("name"), key<&Grade::score_from>("score_from"), key<&Grade::pd_from>("pd_from"),
         key<&Grade::pd_to>("pd_to"), key<&Grade::pd>("pd"));

template <>
inline constexpr auto kKeys<Rating> = keys(key<&Rating::calibration>("calibration"), key<&Rating::grades>("grades"));

template <>
inline constexpr auto kKeys<CombinedCell> =
    keys(key<&CombinedCell::factor>("factor"), key<&CombinedCell::pd>("pd"), key<&CombinedCell::accepted>("accepted"));

template <>
inline constexpr auto kKeys<Combination> =
    keys(key<&Combination::external>("external"), key<&Combination::specials>("specials"),
         key<&Combination::pd_cuts>("pd_cuts"), key<&Combination::external_cuts>("external_cuts"),
         key<&Combination::cells>("cells"), key<&Combination::floor>("floor"));

template <>
inline constexpr auto kKeys<Policy> = keys(key<&Policy::cut_off>("cut_off"), key<&Policy::combination>("combination"));

template <>
inline constexpr auto kKeys<InputContract> =
    keys(key<&InputContract::columns>("columns"), key<&InputContract::missing_markers>("missing_markers"),
         key<&InputContract::literal_markers>("literal_markers"), key<&InputContract::encoding>("encoding"),
         key<&InputContract::decimal>("decimal"), key<&InputContract::date_format>("date_format"));

template <>
inline constexpr auto kKeys<PointsCard> =
    keys(key<&PointsCard::characteristics>("characteristics"), key<&PointsCard::decimals>("decimals"),
         key<&PointsCard::link>("link"), key<&PointsCard::offset>("offset"), key<&PointsCard::factor>("factor"));

template <>
inline constexpr auto kKeys<Segment> =
    keys(key<&Segment::name>("name"), key<&Segment::condition>("condition"), key<&Segment::card>("card"));

template <>
inline constexpr auto kKeys<RatingSystem> =
    keys(key<&RatingSystem::inputs>("inputs"), key<&RatingSystem::derivations>("derivations"),
         key<&RatingSystem::segments>("segments"), key<&RatingSystem::rating>("rating"),
         key<&RatingSystem::policy>("policy"));

template <>
inline constexpr auto kKeys<Tally> =
    keys(key<&Tally::values>("values"), key<&Tally::below>("below"), key<&Tally::missing>("missing"));

template <>
inline constexpr auto kKeys<CalibrationLoans> =
    keys(key<&CalibrationLoans::scores>("scores"), key<&CalibrationLoans::days>("days"),
         key<&CalibrationLoans::sha256>("sha256"), key<&CalibrationLoans::warnings>("warnings"));

template <>
inline constexpr auto kKeys<RatingFigures> =
    keys(key<&RatingFigures::failure>("failure"), key<&RatingFigures::loans>("loans"),
         key<&RatingFigures::warnings>("warnings"));

template <>
inline constexpr auto kKeys<ModelWarning> =
    keys(key<&ModelWarning::variable>("variable"), key<&ModelWarning::message>("message"));

template <>
inline constexpr auto kKeys<ModelFigures> =
    keys(key<&ModelFigures::id>("id"), key<&ModelFigures::name>("name"), key<&ModelFigures::variables>("variables"),
         key<&ModelFigures::failure>("failure"), key<&ModelFigures::selection>("selection"),
         key<&ModelFigures::regression>("regression"), key<&ModelFigures::system>("rating_system"),
         key<&ModelFigures::refined>("refined"), key<&ModelFigures::scores>("scores"),
         key<&ModelFigures::rating>("rating"), key<&ModelFigures::warnings>("warnings"));

template <>
inline constexpr auto kKeys<Slice> =
    keys(key<&Slice::name>("name"), key<&Slice::scores>("scores"), key<&Slice::bins>("bins"),
         key<&Slice::population>("population"), key<&Slice::population_bins>("population_bins"));

template <>
inline constexpr auto kKeys<Baseline> =
    keys(key<&Baseline::name>("name"), key<&Baseline::scores>("scores"), key<&Baseline::grades>("grades"));

template <>
inline constexpr auto kKeys<TrackedVariable> =
    keys(key<&TrackedVariable::name>("name"), key<&TrackedVariable::labels>("labels"),
         key<&TrackedVariable::woe>("woe"), key<&TrackedVariable::iv>("iv"), key<&TrackedVariable::counts>("counts"),
         key<&TrackedVariable::points_shift>("points_shift"));

template <>
inline constexpr auto kKeys<GradeOutcome> =
    keys(key<&GradeOutcome::name>("name"), key<&GradeOutcome::counts>("counts"), key<&GradeOutcome::pd>("pd"),
         key<&GradeOutcome::population>("population"));

template <>
inline constexpr auto kKeys<Accuracy> =
    keys(key<&Accuracy::loans>("loans"), key<&Accuracy::squared_error>("squared_error"),
         key<&Accuracy::excess>("excess"), key<&Accuracy::variance>("variance"));

template <>
inline constexpr auto kKeys<PairedTest> = keys(key<&PairedTest::auc>("auc"), key<&PairedTest::other_auc>("other_auc"),
                                               key<&PairedTest::std_error>("std_error"));

template <>
inline constexpr auto kKeys<Challenge> =
    keys(key<&Challenge::name>("name"), key<&Challenge::test>("test"), key<&Challenge::scores>("scores"),
         key<&Challenge::profit_auc>("profit_auc"));

template <>
inline constexpr auto kKeys<Migration> =
    keys(key<&Migration::grades>("grades"), key<&Migration::exits>("exits"), key<&Migration::counts>("counts"));

template <>
inline constexpr auto kKeys<Fold> = keys(key<&Fold::variables>("variables"), key<&Fold::gini_train>("gini_train"),
                                         key<&Fold::gini_held_out>("gini_held_out"));

template <>
inline constexpr auto kKeys<Evidence> =
    keys(key<&Evidence::source>("source"), key<&Evidence::sha256>("sha256"), key<&Evidence::columns>("columns"),
         key<&Evidence::failure>("failure"), key<&Evidence::negated>("negated"), key<&Evidence::all>("all"),
         key<&Evidence::periods>("periods"), key<&Evidence::segments>("segments"),
         key<&Evidence::bootstrap_low>("bootstrap_low"), key<&Evidence::bootstrap_high>("bootstrap_high"),
         key<&Evidence::initial>("initial"), key<&Evidence::population_base>("population_base"),
         key<&Evidence::variables>("variables"), key<&Evidence::grades>("grades"), key<&Evidence::accuracy>("accuracy"),
         key<&Evidence::calibration_caveat>("calibration_caveat"), key<&Evidence::challenge>("challenge"),
         key<&Evidence::profit_auc>("profit_auc"), key<&Evidence::migration>("migration"),
         key<&Evidence::folds>("folds"), key<&Evidence::warnings>("warnings"));

template <>
inline constexpr auto kKeys<Field> =
    keys(key<&Field::key>("key"), key<&Field::title>("title"), key<&Field::format>("format"), key<&Field::help>("help"),
         key<&Field::bar>("bar"), key<&Field::detail>("detail"), key<&Field::whole>("whole"));

template <>
inline constexpr auto kKeys<Cell> = keys(key<&Cell::number>("number"), key<&Cell::text>("text"));

template <>
inline constexpr auto kKeys<NamedValue> = keys(key<&NamedValue::field>("field"), key<&NamedValue::cell>("cell"));

template <>
inline constexpr auto kKeys<ResultRow> = keys(key<&ResultRow::cells>("cells"), key<&ResultRow::emphasis>("emphasis"),
                                              key<&ResultRow::note>("note"), key<&ResultRow::link>("link"));

template <>
inline constexpr auto kKeys<ResultTable> =
    keys(key<&ResultTable::key>("key"), key<&ResultTable::title>("title"), key<&ResultTable::columns>("columns"),
         key<&ResultTable::rows>("rows"), key<&ResultTable::note>("note"), key<&ResultTable::grouped>("grouped"),
         key<&ResultTable::detail>("detail"));

template <>
inline constexpr auto kKeys<Axis> =
    keys(key<&Axis::title>("title"), key<&Axis::format>("format"), key<&Axis::low>("low"), key<&Axis::high>("high"),
         key<&Axis::logarithmic>("logarithmic"), key<&Axis::categories>("categories"));

template <>
inline constexpr auto kKeys<Series> =
    keys(key<&Series::name>("name"), key<&Series::kind>("kind"), key<&Series::tone>("tone"),
         key<&Series::shade>("shade"), key<&Series::dashed>("dashed"), key<&Series::second_axis>("second_axis"),
         key<&Series::x>("x"), key<&Series::y>("y"), key<&Series::low>("low"), key<&Series::high>("high"));

template <>
inline constexpr auto kKeys<Marker> =
    keys(key<&Marker::label>("label"), key<&Marker::tone>("tone"), key<&Marker::x>("x"), key<&Marker::from>("from"),
         key<&Marker::to>("to"), key<&Marker::strong>("strong"));

template <>
inline constexpr auto kKeys<Band> =
    keys(key<&Band::label>("label"), key<&Band::from>("from"), key<&Band::to>("to"), key<&Band::flagged>("flagged"));

template <>
inline constexpr auto kKeys<Chart> =
    keys(key<&Chart::key>("key"), key<&Chart::title>("title"), key<&Chart::x>("x"), key<&Chart::y>("y"),
         key<&Chart::second_y>("second_y"), key<&Chart::sideways>("sideways"), key<&Chart::series>("series"),
         key<&Chart::markers>("markers"), key<&Chart::bands>("bands"), key<&Chart::heat>("heat"),
         key<&Chart::heat_format>("heat_format"), key<&Chart::framed>("framed"));

template <>
inline constexpr auto kKeys<SavedResult> =
    keys(key<&SavedResult::id>("id"), key<&SavedResult::analysis>("analysis"), key<&SavedResult::failure>("failure"),
         key<&SavedResult::title>("title"), key<&SavedResult::values>("values"), key<&SavedResult::tables>("tables"),
         key<&SavedResult::charts>("charts"), key<&SavedResult::warnings>("warnings"));

template <>
inline constexpr auto kKeys<Figures> =
    keys(key<&Figures::data>("data"), key<&Figures::models>("models"), key<&Figures::validation>("validation"),
         key<&Figures::analyses>("analyses"));

}  // namespace scorewright
