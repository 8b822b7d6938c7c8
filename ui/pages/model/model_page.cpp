#include "ui/pages/model/model_page.h"

#include <QStackedWidget>
#include <QTabBar>

#include "core/describe/scorecard.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "ui/pages/model/model_tab.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {

ModelPage::ModelPage(Document& document)
    : Page(document, Stage::Models),
      models_(combo(tr("Model"), {}, [&document](int item) { document.select_model(static_cast<std::size_t>(item)); })),
      prompt_(new Prompt),
      figures_(new ValuesView(ValuesView::Shape::Tiles)),
      failure_(new Banner),
      warnings_(new WarningList(1)),
      tabs_(new QTabBar),
      views_(new QStackedWidget) {
  tabs_->setAccessibleName(tr("Views of the model"));
  tabs_->setExpanding(false);
  tabs_->setDrawBase(false);
  for (const auto& [title, tab] : {std::pair(tr("Scorecard"), scorecard_tab()),
                                   {tr("Variables"), terms_tab(document)},
                                   {tr("Screening"), screening_tab(document)},
                                   {tr("Steps"), steps_tab(document)},
                                   {tr("Coefficients"), coefficients_tab()},
                                   {tr("Applicant"), applicant_tab()},
                                   {tr("Compare"), comparison_tab(document)}}) {
    tabs_->addTab(title);
    views_->addWidget(tab);
    connect(tab, &ModelTab::variable_asked_for, this, &Page::variable_asked_for);
  }
  set_content(row(
      {{column({make_model_bar(), prompt_, failure_, warnings_, tabs_, {views_, 1}}, kMargin, 6), 1}, make_settings()},
      0, 0));
  connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
    views_->setCurrentIndex(index);
    refresh();
  });
}

QLayout* ModelPage::make_model_bar() {
  const auto edit_current = [this](const Text& what, Project (*change)(Project, ModelId)) {
    return document().edit({.description = what.with(document().model_settings().name)},
                           [&](Project project) { return change(std::move(project), document().current_model()); });
  };
  QAction* copy = make_action(
      this, tr("Copy the model"), Qt::CTRL | Qt::Key_D,
      [=, this] {
        if (edit_current(Text::tr("Copy %1"), copy_model)) {
          document().select_model(document().project().models.size() - 1);
        }
      },
      "add");
  QAction* rename = make_action(this, tr("Rename the model…"), Qt::Key_F2, [this] { ask_name(); }, "edit");
  make_champion_ = make_action(
      this, tr("Make it the champion"), {},
      [=] {
        edit_current(Text::tr("Make %1 the champion"), [](Project project, ModelId model) {
          project.champion = model;
          return project;
        });
      },
      "star");
  remove_ = make_action(
      this, tr("Remove the model"), {}, [=] { edit_current(Text::tr("Remove %1"), remove_model); }, "remove");
  models_->setFixedWidth(210);
  return row({models_,
              tool_button(copy, false),
              tool_button(rename, false),
              tool_button(make_champion_, false),
              tool_button(remove_, false),
              {},
              figures_},
             0, 4);
}

QWidget* ModelPage::make_settings() {
  const auto form = [this]<class Options>(const Settings<Options>& settings, Options ModelSettings::* member) {
    return settings_form<Options>(
        document(), settings, settings.parameters(),
        [this, member](Project& project) -> Options& { return project.model(document().current_model()).*member; });
  };
  regression_ = form(regression_settings(), &ModelSettings::regression);
  refinement_ = form(refinement_settings(), &ModelSettings::refinement);
  scaling_ = form(scaling_settings(), &ModelSettings::scaling);
  regression_->set_hint("max-variables", tr("no limit"));
  return side_panel(
      {label(tr("Selection"), "heading"), regression_, label(tr("Points"), "heading"), scaling_, refinement_});
}

void ModelPage::ask_name() {
  prompt_->ask(
      {{.title = tr("Name of the model"), .answer = qs(document().model_settings().name)}},
      [this](const QStringList& answers) {
        const std::string name = answers.front().toStdString();
        return qs(document().try_edit(
            {.description = Text::tr("Rename %1 to %2").with(document().model_settings().name, name)},
            [&](Project project) { return rename_model(std::move(project), document().current_model(), name); }));
      });
}

QList<QAction*> ModelPage::menu_actions() const {
  return actions() + qobject_cast<const ModelTab*>(views_->currentWidget())->menu_actions();
}

bool ModelPage::busy() const { return Page::busy() || qobject_cast<const ModelTab*>(views_->currentWidget())->busy(); }

void ModelPage::show_settings() {
  const Project& project = document().project();
  const ModelSettings& settings = document().model_settings();
  QStringList names;
  for (std::size_t i = 0; i < project.models.size(); ++i) {
    names.push_back(project.models[i].id == project.champion ? tr("%1 (champion)").arg(qs(project.models[i].name))
                                                             : qs(project.models[i].name));
  }
  set_items(models_, names, static_cast<int>(document().current_model_index()));
  for (QAction* action : {make_champion_, remove_}) action->setEnabled(document().current_model() != project.champion);

  const Method method = settings.regression.selection.method;
  regression_->set_shown("enter", method == Method::Stepwise || method == Method::Forward);
  regression_->set_shown("remove", method == Method::Stepwise || method == Method::Backward);
  for (const char* name : {"test", "criterion", "max-variables"}) regression_->set_shown(name, method != Method::None);
  regression_->set_shown("step", settings.regression.selection.step.has_value());
  refinement_->set_shown("lambda", settings.refinement.enabled);
  for (const char* name : {"base-score", "base-odds", "points-to-double"}) {
    scaling_->set_shown(name, settings.scaling.kind == ScalingKind::Odds);
  }
  for (const char* name : {"lowest", "highest"}) scaling_->set_shown(name, settings.scaling.kind == ScalingKind::Range);
}

void ModelPage::refresh() {
  show_settings();
  const SharedResults found = results();
  const ModelFigures* model = model_figures();
  if (model == nullptr) return;
  failure_->show_message(qs(model->failure));
  figures_->set_values(model_values(*model));
  std::vector<WarningList::Entry> entries;
  entries.reserve(model->warnings.size());
  for (const ModelWarning& warning : model->warnings) {
    entries.push_back({.message = qs(warning.message),
                       .remedies = {{.text = tr("Show the variable"),
                                     .act = [this, name = warning.variable] { emit variable_asked_for(name); }}}});
  }
  warnings_->set_warnings(entries);
  auto* tab = qobject_cast<ModelTab*>(views_->currentWidget());
  const bool can_show = model->system || !tab->needs_scorecard();
  tab->setVisible(can_show);
  if (can_show) tab->show_model(*found, *model);
}

}  // namespace scorewright::ui
