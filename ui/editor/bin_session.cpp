#include "ui/editor/bin_session.h"

#include <utility>

#include "core/methods/binning/edits.h"
#include "core/project/edits.h"
#include "ui/theme/language.h"

namespace scorewright::ui {

BinSession::BinSession(Document& document, QObject* parent) : QObject(parent), document_(&document) {
  connect(&worker_, &Worker::failed, &document,
          [&document](const Text& message) { emit document.refused(qs(message)); });
  connect(&document, &Document::replaced, this, [this] {
    previewing_ = false;
    follow({});
  });
}

void BinSession::follow(const std::string& name) {
  if (previewing_ && name == name_) return;
  name_ = name;
  previewing_ = false;
  const SharedResults results = document_->results(Stage::Variables);
  const VariableFigures* known = results->figures.variable(document_->current_model(), name);
  shown_.reset();
  if (known != nullptr) shown_ = *known;
  count_values(*results);
  if (known != nullptr && values_) {
    const auto by_hand = document_->model_settings().variable(name).bins;
    if (by_hand && *by_hand != known->binning && by_hand->type == known->binning.type) recount(*by_hand);
    const std::vector<double> specials = variable()->binning.specials();
    if (!values_->column.is_category() && (!ordinary_ || specials != specials_)) {
      const Tally& train = values_->tallies.train;
      ordinary_ = specials.empty() ? std::shared_ptr<const Tally>(values_, &train)
                                   : std::make_shared<const Tally>(train.without(specials));
      if (ordinary_->size() == 0) ordinary_.reset();
    }
    specials_ = specials;
  }
  emit changed();
}

void BinSession::count_values(const Results& results) {
  const Column* column =
      shown_ && results.samples ? results.model_tables.at(document_->current_model()).table.find(name_) : nullptr;
  const auto wanted = column != nullptr ? std::optional(std::pair(*column, results.samples)) : std::nullopt;
  if (std::exchange(requested_, wanted) == wanted) return;
  values_.reset();
  ordinary_.reset();
  worker_.cancel();
  if (!wanted) return;
  const auto count = [own = wanted->first, samples = wanted->second] {
    Values values{.column = own, .samples = samples};
    for (const SampleKind kind : kSampleKinds) values.tallies[kind] = tally(own, samples->of[kind]);
    return std::make_shared<const Values>(std::move(values));
  };
  // A small table takes a millisecond or two, and the plot would only flicker while a thread did it.
  if (results.table.rows() <= 100'000) {
    values_ = count();
    return;
  }
  worker_.start([this, count](const Job& /*job*/, const Worker::Post& post) {
    post([this, counted = count()] {
      values_ = counted;
      follow(name_);
    });
  });
}

void BinSession::recount(const Binning& binning) {
  if (!shown_ || !values_) return;
  if (binning.bins.size() != shown_->binning.bins.size()) shown_->periods.clear();
  shown_->binning = binning;
  shown_->by_hand = true;
  for (const SampleKind kind : kSampleKinds) {
    shown_->counts[kind] = count_bins(binning, values_->tallies[kind], values_->column);
  }
}

std::optional<Binning> BinSession::best_split(std::size_t bin) const {
  if (!shown_ || !values_ || bin >= shown_->binning.bins.size() || shown_->binning.bins.size() >= kMostBins) {
    return std::nullopt;
  }
  const BinningOptions options = document_->project().options_for(document_->current_model(), name_);
  const double least = std::max(options.min_share * sum(shown_->counts.train).total(), options.min_rows);
  return split_best(shown_->binning, bin, values_->column, values_->tallies.train, least);
}

void BinSession::preview(const Binning& binning) {
  previewing_ = true;
  recount(binning);
  emit changed();
}

void BinSession::end_preview() {
  if (std::exchange(previewing_, false)) follow(name_);
}

QString BinSession::try_apply(const Text& what, const Change& change, const std::string& merge_key) {
  if (!shown_) return {};
  const Binning before = shown_->binning;
  const bool previewed = std::exchange(previewing_, false);
  const Edit edit{.description = Text::tr("%1: %2").with(name_, what), .variable = name_, .merge_key = merge_key};
  const QString refusal = qs(document_->try_edit(edit, [&](Project project) {
    Binning after = change(before);
    // An edit that changes nothing must not turn automatic bins into fixed ones.
    return after == before && !previewed
               ? project
               : with_bins(std::move(project), document_->current_model(), name_, std::move(after));
  }));
  follow(name_);
  return refusal;
}

void BinSession::apply(const Text& what, const Change& change, const std::string& merge_key) {
  if (const QString refusal = try_apply(what, change, merge_key); !refusal.isEmpty()) emit document_->refused(refusal);
}

}  // namespace scorewright::ui
