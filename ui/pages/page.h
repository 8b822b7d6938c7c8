#pragma once

#include <QTimer>
#include <QWidget>

#include "core/options/settings.h"
#include "ui/document/document.h"
#include "ui/widgets/parameter_form.h"

class QLabel;
class QPushButton;
class QStackedLayout;

namespace scorewright::ui {

class TargetPicker;

/// One step of the workflow. It follows the document while it is visible, is dimmed while its results are out of date,
/// and says what is missing when it has none.
class Page : public QWidget {
  Q_OBJECT
 public:
  /// What the page adds to the menu bar.
  [[nodiscard]] virtual QList<QAction*> menu_actions() const { return {}; }
  /// True while a change has not been drawn yet, or work of the page's own is running.
  [[nodiscard]] virtual bool busy() const { return refresh_timer_.isActive(); }

 signals:
  void page_asked_for(const QString& name);
  void variable_asked_for(const std::string& name);

 protected:
  Page(Document& document, Stage needs);
  void set_content(QLayout* content);
  /// Called only when there are results of the stage that the page needs.
  virtual void refresh() = 0;
  /// Why the page has nothing to show although its stage was reached; empty if it has.
  [[nodiscard]] virtual QString unavailable_reason() const { return {}; }

  /// The `unavailable_reason` of a page that needs the champion with its grades.
  [[nodiscard]] QString champion_unavailable_reason() const;

  [[nodiscard]] Document& document() const { return *document_; }
  [[nodiscard]] SharedResults results() const { return document_->results(needs_); }
  /// Of the current model; null if there are none yet. Valid until the document changes.
  [[nodiscard]] const ModelFigures* model_figures() const;

  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void update_page();

  Document* document_;
  Stage needs_;
  QStackedLayout* stack_;
  QLabel* unavailable_label_;
  TargetPicker* picker_;
  QPushButton* remedy_;
  QWidget* dim_overlay_;
  QTimer refresh_timer_;
  QTimer dim_timer_;
};

/// A form for one options struct of the project, which follows the document. `part` finds the struct in a project.
template <class Options>
ParameterForm* settings_form(Document& document, const Settings<Options>& settings, const Parameters& parameters,
                             const std::function<Options&(Project&)>& part, bool recorded = true) {
  auto* form = new ParameterForm(
      parameters, [&document, &settings, part, recorded](const Parameter& parameter, const std::string& text) {
        return document.try_edit({.description = describe_setting(parameter, text), .recorded = recorded},
                                 [&](Project project) {
                                   part(project) = settings.applied(part(project), {{{parameter.name, text}}});
                                   return project;
                                 });
      });
  QObject::connect(&document, &Document::changed, form, [&document, &settings, part, form] {
    Project project = document.project();
    form->set_arguments(settings.arguments_of(part(project)));
  });
  return form;
}

/// The model's name, version and author.
ParameterForm* documentation_form(Document& document);

}  // namespace scorewright::ui
