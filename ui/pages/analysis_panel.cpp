#include "ui/pages/analysis_panel.h"

#include <QCheckBox>
#include <QHideEvent>

#include "core/project/edits.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/result_view.h"
#include "ui/widgets/source_picker.h"

namespace scorewright::ui {

AnalysisPanel::AnalysisPanel(Document& document)
    : document_(&document),
      problem_(new Banner(Banner::Mood::Info)),
      view_(new ResultView),
      source_(new SourcePicker(tr("Table"), {tr("The project's")},
                               [this](std::optional<std::size_t>, const DataSource& file) {
                                 change(Text::tr("choose the table"), [&](SavedAnalysis& saved) { saved.data = file; });
                               })),
      reported_(new QCheckBox(tr("Keep in the report"))),
      form_place_(column({})),
      settings_(frame(column({source_, form_place_, reported_}, 0, 4))) {
  reported_->setToolTip(tr("The result follows every change, is saved with the project, and appears in the report."));
  connect(reported_, &QCheckBox::clicked, this, [this](bool on) {
    change(on ? Text::tr("keep in the report") : Text::tr("leave out of the report"),
           [&](SavedAnalysis& saved) { saved.reported = on; });
  });
  setLayout(column({problem_, {view_, 1}}));
  dimming_.setSingleShot(true);
  dimming_.setInterval(300);
  connect(&dimming_, &QTimer::timeout, this, [this] { view_->setEnabled(false); });
}

void AnalysisPanel::change(const Text& what, const std::function<void(SavedAnalysis&)>& apply) {
  document_->edit({.description = Text::tr("%1: %2").with(analysis_->title, what), .recorded = false},
                  [&](Project project) {
                    SavedAnalysis saved = saved_analysis(project, analysis_->name);
                    apply(saved);
                    return with_analysis(std::move(project), saved);
                  });
  refresh();
}

void AnalysisPanel::set_analysis(const Analysis& analysis) {
  analysis_ = &analysis;
  clear_layout(form_place_);
  form_ = new ParameterForm(analysis.parameters, [this](const Parameter& parameter, const std::string& text) {
    const Edit edit{.description = Text::tr("%1: %2").with(analysis_->title, describe_setting(parameter, text)),
                    .recorded = false};
    return document_->try_edit(edit, [&](Project project) {
      return with_argument(std::move(project), analysis_->name, {.name = parameter.name, .value = text});
    });
  });
  form_place_->addWidget(form_);
  shown_.reset();
  view_->set_result({});
  problem_->show_message({});
}

void AnalysisPanel::hideEvent(QHideEvent* /*event*/) { document_->view_analysis({}); }

Result AnalysisPanel::result() const {
  const Exhibit* exhibit = document_->results()->exhibit(analysis_->name);
  return exhibit != nullptr && document_->up_to_date() ? exhibit->result() : Result();
}

void AnalysisPanel::refresh() {
  document_->view_analysis(analysis_->name);
  const SavedAnalysis saved = saved_analysis(document_->project(), analysis_->name);
  source_->show_choice(0, saved.data);
  reported_->setChecked(saved.reported);
  if (!document_->up_to_date()) {
    if (!dimming_.isActive()) dimming_.start();
    return;
  }
  dimming_.stop();
  view_->setEnabled(true);
  const SharedResults results = document_->results();
  if (std::exchange(shown_, results) == results) return;
  Exhibitor::Setup setup = results->viewed.analysis == analysis_->name ? results->setup : Exhibitor::Setup();
  if (setup.columns.empty()) {
    // With no table at hand, the form still shows what was chosen.
    for (const auto& [name, value] : saved.arguments) {
      setup.arguments.given[name] = value;
      setup.columns.push_back(value);
    }
  }
  form_->set_columns(setup.columns);
  form_->set_arguments(setup.arguments);
  const Exhibit* exhibit = results->exhibit(analysis_->name);
  problem_->show_message(exhibit == nullptr ? tr("This analysis needs the project's data, which is not loaded.")
                                            : form_->in_own_words(qs(exhibit->failure)));
  view_->set_result(result());
}

}  // namespace scorewright::ui
