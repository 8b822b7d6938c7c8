#include "ui/pages/validation/validation_page.h"

#include <QFileInfo>
#include <QFrame>
#include <QLabel>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

#include "core/base/strings.h"
#include "core/describe/validation.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "ui/pages/result_view.h"
#include "ui/pages/validation/review_tab.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/source_picker.h"

namespace scorewright::ui {
namespace {

constexpr int kReviewTab = static_cast<int>(kTopics.size()) + 1;

Text no_evidence_text(Topic topic) {
  return std::array{
      Text::tr("Discrimination needs loans with outcomes, both good and bad."),
      Text::tr("Calibration needs loans with outcomes, and their PDs."),
      Text::tr("Stability needs something to compare with. Choose a period."),
      Text::tr("Migration needs each loan's grade of a year before. Choose that column under \"Earlier grade\".")}
      .at(static_cast<std::size_t>(topic));
}

}  // namespace

ValidationPage::ValidationPage(Document& document)
    : Page(document, Stage::Validation),
      tabs_(new QTabBar),
      views_(new QStackedWidget),
      heading_(shrinking_label({}, "muted")),
      failure_(new Banner(Banner::Severity::Info)),
      view_(new ResultView),
      review_(new ReviewTab(document)) {
  tabs_->setAccessibleName(tr("Topics of the validation"));
  tabs_->setExpanding(false);
  tabs_->setDrawBase(false);
  tabs_->addTab(tr("Findings"));
  for (const Topic topic : kTopics) tabs_->addTab(qs(title_of(topic)));
  tabs_->addTab(tr("Review"));
  views_->addWidget(frame(column({heading_, failure_, {view_, 1}})));
  views_->addWidget(review_);
  setFocusProxy(tabs_);
  set_content(row({{column({tabs_, {views_, 1}}, kMargin, 6), 1}, make_settings()}, 0, 0));
  connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
    views_->setCurrentIndex(index == kReviewTab ? 1 : 0);
    refresh();
  });
  connect(review_, &ReviewTab::started, this, [this] { tabs_->setCurrentIndex(kReviewTab); });
  connect(view_, &ResultView::link_followed, this, &ValidationPage::follow_link, Qt::QueuedConnection);
}

QWidget* ValidationPage::make_settings() {
  Parameters parameters = evidence_settings().parameters();
  QStringList samples;
  for (const auto& choice : parameters.front().choices) samples.push_back(qs(choice.title));
  source_ = new SourcePicker(qs(parameters.front().title), samples,
                             [this](auto own, const DataSource& file) { choose_source(own, file); });
  parameters.erase(parameters.begin());
  std::ranges::find(parameters, "challenger", &Parameter::name)->kind = Parameter::Kind::Choice;
  form_ = settings_form<EvidenceSettings>(document(), evidence_settings(), parameters,
                                          [](Project& project) -> EvidenceSettings& { return project.validation; });
  auto* thresholds = settings_form<Thresholds>(document(), threshold_settings(), threshold_settings().parameters(),
                                               [](Project& project) -> Thresholds& { return project.thresholds; });
  return side_panel({label(tr("Loans"), "heading"), column({source_, form_}, 0, 4),
                     label(tr("Traffic lights"), "heading"), thresholds});
}

void ValidationPage::choose_source(std::optional<std::size_t> own, const DataSource& file) {
  const Text name = own ? evidence_settings().parameters().front().choices.at(*own).title
                        : Text::verbatim(QFileInfo(qs(file.path)).fileName().toStdString());
  document().edit({.description = Text::tr("Test on: %1").with(name)}, [&](Project project) {
    project = with_validation_table(std::move(project), file);
    project.validation.sample = static_cast<ValidationSample>(own.value_or(0));
    return project;
  });
}

void ValidationPage::show_settings() {
  const Project& project = document().project();
  const EvidenceSettings& settings = project.validation;
  const Figures& figures = results()->figures;
  source_->show_choice(static_cast<std::size_t>(settings.sample), project.other_table(settings.table));
  std::vector<std::string> columns = figures.validation ? figures.validation->columns : std::vector<std::string>();
  if (!settings.table) {
    columns.clear();
    for (const ColumnFigures& column : figures.data.columns) columns.push_back(column.profile.name);
  }
  // After a failure a file's columns are not known, and the choice that caused it must still show.
  for (const std::string& name : {settings.period, settings.segment, settings.rate, settings.previous_grade,
                                  settings.score, settings.pd, settings.grade}) {
    if (!name.empty() && !contains(columns, name)) columns.push_back(name);
  }
  form_->set_columns(columns);
  std::vector<Parameter::Choice> others{
      {.title = project.models.size() == 2 ? Text::tr("the other model") : Text::tr("none")}};
  for (const ModelSettings& model : project.models) {
    if (&model != &project.champion_model()) {
      others.push_back({.value = model.name, .title = Text::verbatim(model.name)});
    }
  }
  form_->set_choices("challenger", others);
  form_->set_shown("challenger", others.size() > 1 || !settings.challenger.empty());
  form_->set_shown("grade", !settings.pd.empty() || !settings.grade.empty());
}

void ValidationPage::refresh() {
  show_settings();
  const int tab = tabs_->currentIndex();
  if (tab == kReviewTab) review_->refresh();
  if (tab == kReviewTab || std::exchange(shown_, {results(), tab}) == shown_) return;
  const std::optional<Evidence>& evidence = results()->figures.validation;
  heading_->setText(evidence && evidence->failure.empty()
                        ? qs(Text::tr("%1, tested on: %2").with(model_name(results()->project), evidence->source))
                        : QString());
  if (!evidence || !evidence->failure.empty()) {
    failure_->show_message(evidence ? form_->with_field_titles(evidence->failure)
                                    : tr("The model has not been validated. Choose loans to test it on."));
    view_->set_result({});
    return;
  }
  const Thresholds& thresholds = results()->project.thresholds;
  const Topic topic = kTopics.at(static_cast<std::size_t>(std::max(tab - 1, 0)));
  const Result result = tab == 0 ? validation_summary(*evidence, findings_on(*evidence, thresholds))
                                 : topic_result(*evidence, thresholds, topic);
  failure_->show_message(result.empty() ? qs(no_evidence_text(topic)) : QString());
  view_->set_result(result);
}

void ValidationPage::follow_link(const std::string& link) {
  const auto* topic = std::ranges::find(kTopics, link, link_to);
  if (topic != kTopics.end()) tabs_->setCurrentIndex(static_cast<int>(topic - kTopics.begin()) + 1);
}

void ValidationPage::recompute() { review_->recompute(); }

QList<QAction*> ValidationPage::menu_actions() const { return review_->actions(); }

bool ValidationPage::busy() const { return Page::busy() || review_->busy(); }

}  // namespace scorewright::ui
