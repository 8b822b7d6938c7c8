#include "ui/shell/status_bar.h"

#include <QProgressBar>

#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

QString summary_of(const Document& document) {
  const SharedResults results = document.results(Stage::Models);
  const DataFigures& data = results->figures.data;
  if (data.columns.empty()) return {};
  std::vector<Text> parts{Text::tr("%1 rows").with(data.rows)};
  const Counts all = data.samples.train + data.samples.test + data.samples.out_of_time;
  if (all.total() > 0) parts.push_back(Text::tr("%1 bad").with(Text::number(all.bad_rate(), percent())));
  const ModelFigures* model = results->figures.model(document.current_model());
  std::vector<Text> shares;
  std::vector<Text> ginis;
  for (const SampleKind kind : kSampleKinds) {
    if (data.samples[kind].total() == 0) continue;
    shares.push_back(
        Text::list({title_of(kind), Text::number(data.samples[kind].total() / all.total(), percent(0))}, " "));
    if (model != nullptr && model->scores[kind].total().has_both()) {
      ginis.push_back(Text::number(discrimination(model->scores[kind]).gini(), percent()));
    }
  }
  if (!shares.empty()) parts.push_back(Text::list(shares, " / "));
  if (!ginis.empty()) {
    parts.push_back(Text::tr("%1: Gini %2").with(document.model_settings().name, Text::list(ginis, " / ")));
  }
  return qs(Text::list(parts, "      "));
}

}  // namespace

StatusBar::StatusBar(Document& document)
    : document_(&document),
      summary_(shrinking_label()),
      stage_(label()),
      progress_(new QProgressBar),
      cancel_(make_action(this, {}, Qt::CTRL | Qt::Key_Period,
                          [&document] { document.worker().busy() ? document.worker().cancel() : document.compute(); })),
      cancel_button_(tool_button(cancel_)),
      saved_(label()) {
  setSizeGripEnabled(false);
  setFixedHeight(28);
  cancel_->setShortcutContext(Qt::WindowShortcut);
  progress_->setFixedWidth(140);
  progress_->setTextVisible(false);
  progress_->setAccessibleName(tr("Progress"));
  addWidget(summary_, 1);
  for (QWidget* part : std::initializer_list<QWidget*>{stage_, progress_, cancel_button_, saved_}) {
    addPermanentWidget(part);
  }
  delay_.setSingleShot(true);
  delay_.setInterval(200);
  connect(&delay_, &QTimer::timeout, this, &StatusBar::show_work);
  connect(&document, &Document::changed, this, &StatusBar::refresh);
  connect(&document.worker(), &Worker::busy_changed, this, [this](bool busy) {
    stage_->setText(tr("Working"));
    progress_->setValue(0);
    if (busy) delay_.start();
    show_work();
  });
  connect(&document.worker(), &Worker::progressed, this, [this](const QString& stage, double fraction) {
    stage_->setText(stage);
    progress_->setValue(static_cast<int>(100 * fraction));
  });
  show_work();
}

QString StatusBar::summary() const { return summary_->text(); }

void StatusBar::refresh() {
  summary_->setText(summary_of(*document_));
  saved_->setText(document_->modified()         ? tr("Unsaved changes")
                  : document_->path().isEmpty() ? QString()
                                                : tr("Saved"));
  show_work();
}

void StatusBar::show_work() {
  const bool busy = document_->worker().busy();
  const bool working = busy && !delay_.isActive();
  const bool stopped = !busy && (document_->state() == Document::State::Checking ||
                                 (document_->state() != Document::State::Closed && !document_->up_to_date()));
  if (stopped) stage_->setText(tr("Stopped before the results were up to date"));
  cancel_->setText(stopped ? tr("Resume") : tr("Cancel"));
  cancel_button_->setAccessibleName(cancel_->text());
  cancel_->setEnabled(busy || stopped);
  stage_->setVisible(working || stopped);
  progress_->setVisible(working);
  cancel_button_->setVisible(working || stopped);
}

}  // namespace scorewright::ui
