#include "ui/editor/variable_panel.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QLineEdit>
#include <utility>

#include "core/base/error.h"
#include "core/methods/binning/edits.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/parameter_form.h"

namespace scorewright::ui {
namespace {

constexpr int kFixedRules = 3;

}  // namespace

VariablePanel::VariablePanel(Document& document, BinSession& session)
    : document_(&document),
      session_(&session),
      state_(paragraph({}, "small")),
      constraints_(new ParameterForm(
          pick(binning_settings().parameters(),
               {"shape", "max-bins", "min-share", "min-rows", "max-p", "rare-rows", "special"}),
          [this](const Parameter& parameter, const std::string& text) {
            const std::string name = session_->name();
            const Edit change{.description = Text::tr("%1: %2").with(name, describe_setting(parameter, text)),
                              .variable = name};
            return document_->try_edit(change, [&](const Project& project) {
              return with_constraints(project, document_->current_model(), name,
                                      binning_settings().applied(project.options_for(document_->current_model(), name),
                                                                 {{{parameter.name, text}}}));
            });
          })),
      unseen_(combo(tr("Unseen values"), {}, [this](int item) { choose_unseen_rule(item); })),
      unseen_row_(frame(column({label(tr("Unseen values get"), "muted"), unseen_}, 0, 2))),
      lock_(new QCheckBox(tr("Lock the bins"))),
      note_(new QLineEdit),
      warnings_(column({}, 0, 4)),
      history_(paragraph({}, "small")),
      reset_(make_action(
          this, tr("Reset to automatic bins"), Qt::CTRL | Qt::Key_R,
          [this] {
            edit(Text::tr("reset to automatic bins"), [this](Project project) {
              return reset_variable(std::move(project), document_->current_model(), session_->name());
            });
          },
          "reset")) {
  reset_->setIconText(tr("Reset"));
  lock_->setToolTip(tr("Locked bins are kept by Rebin all, and when the project is estimated on new data."));
  note_->setPlaceholderText(tr("Note on this variable"));
  note_->setAccessibleName(note_->placeholderText());
  actions_ = {reset_,
              make_action(
                  this, tr("Lock or unlock the bins"), Qt::CTRL | Qt::Key_L, [this] { toggle_lock(); }, "lock"),
              make_action(this, tr("Make these constraints the default"), {}, [this] { use_constraints_everywhere(); }),
              make_action(this, tr("Rebin all that are not locked"), {},
                          [this] {
                            document_->edit({.description = Text::tr("Rebin all")}, [this](Project project) {
                              return rebin_all(std::move(project), document_->current_model());
                            });
                          }),
              make_action(this, tr("Take bins from another project…"), {}, [this] { take_bins_from_project(); })};
  setLayout(column({side_panel({label(tr("Automatic bins"), "heading"), constraints_, state_, unseen_row_,
                                row({lock_, {}, tool_button(reset_)}), note_, warnings_, history_})}));

  connect(session_, &BinSession::changed, this, &VariablePanel::refresh);
  connect(lock_, &QCheckBox::clicked, this, &VariablePanel::toggle_lock);
  connect(note_, &QLineEdit::editingFinished, this, [this] {
    if (!note_->isModified()) return;
    note_->setModified(false);
    ColumnSettings settings = document_->project().column(session_->name());
    settings.note = note_->text().trimmed().toStdString();
    edit(Text::tr("note \"%1\"").with(settings.note),
         [&](Project project) { return with_column(std::move(project), settings); });
  });
}

bool VariablePanel::edit(const Text& what, const std::function<Project(Project)>& change) {
  return document_->edit({.description = Text::tr("%1: %2").with(session_->name(), what), .variable = session_->name()},
                         change);
}

void VariablePanel::refresh() {
  const VariableFigures* variable = session_->variable();
  setEnabled(variable != nullptr);
  if (variable == nullptr || session_->previewing()) return;
  const VariableSettings settings = document_->model_settings().variable(variable->name);
  const bool categories = variable->binning.type == ColumnType::Category;
  if (std::exchange(shown_name_, variable->name) != variable->name) constraints_->forget_refusals();
  constraints_->set_arguments(
      binning_settings().arguments_of(document_->project().options_for(document_->current_model(), variable->name)));
  constraints_->set_shown("shape", !categories);
  constraints_->set_shown("rare-rows", categories);
  constraints_->setEnabled(!settings.locked);
  state_->setText(tr("These bins were set by hand. Changing a constraint replaces them with automatic ones."));
  state_->setVisible(settings.bins && !settings.locked);
  lock_->setChecked(settings.locked);
  reset_->setEnabled(!settings.locked && (settings.bins || settings.options));
  if (!note_->isModified()) note_->setText(qs(document_->project().column(variable->name).note));
  show_unseen_rule(variable->binning);
  show_warnings(*variable);
  show_history();
}

void VariablePanel::show_unseen_rule(const Binning& binning) {
  QStringList rules{tr("A neutral WoE of 0"), tr("The riskiest bin's points"), tr("The points of missing")};
  for (std::size_t i = 0; i < binning.bins.size(); ++i) rules.push_back(tr("The points of bin %1").arg(i + 1));
  const auto chosen = std::ranges::find_if(binning.bins, &Bin::takes_unseen) - binning.bins.begin();
  set_items(unseen_, rules,
            binning.unseen == UnseenRule::ChosenBin ? kFixedRules + static_cast<int>(chosen)
                                                    : static_cast<int>(binning.unseen));
  unseen_->setEnabled(!session_->locked());
  unseen_row_->setVisible(binning.can_meet_unseen());
}

void VariablePanel::choose_unseen_rule(int item) {
  const auto rule = static_cast<UnseenRule>(std::min(item, kFixedRules));
  const auto bin = static_cast<std::size_t>(std::max(item - kFixedRules, 0));
  session_->apply(Text::tr("unseen values get: %1").with(unseen_->itemText(item).toStdString()),
                  [&](Binning bins) { return set_unseen_rule(std::move(bins), rule, bin); });
}

void VariablePanel::show_warnings(const VariableFigures& variable) {
  const std::vector<BinWarning> warnings = warnings_on(variable);
  QStringList messages;
  for (const BinWarning& warning : warnings) messages.push_back(qs(warning.message));
  if (std::exchange(warnings_shown_, messages) == messages) return;
  clear_layout(warnings_);
  for (const BinWarning& warning : std::span(warnings).first(std::min<std::size_t>(warnings.size(), 12))) {
    QLabel* text = paragraph(qs(warning.message), "");
    text->setFont(chart_font());
    QHBoxLayout* line = row({{text, 1}}, 5, 2);
    QFrame* box = frame(line, "warning");
    if (const auto bin = warning.bin) {
      line->addWidget(tool_button(
          make_action(box, tr("Select this bin"), {}, [this, bin] { emit bin_asked_for(*bin); }, "search"), false));
    }
    warnings_->addWidget(box);
  }
}

void VariablePanel::show_history() {
  QStringList lines;
  const std::vector<HistoryEntry>& history = document_->project().history;
  for (auto entry = history.rbegin(); entry != history.rend() && lines.size() < 4; ++entry) {
    if (entry->variable != session_->name()) continue;
    const bool elsewhere = document_->project().models.size() > 1 && entry->model != document_->model_settings().name;
    const bool measured = entry->before.iv && entry->after.iv;
    lines.push_back(
        (elsewhere ? qs(entry->model) + ": " : QString()) +
        qs(entry->description).remove(0, static_cast<int>(qs(entry->variable).size()) + 2) +
        (measured ? tr(" (IV %1 → %2)").arg(shown(*entry->before.iv, fixed(3)), shown(*entry->after.iv, fixed(3)))
                  : QString()));
  }
  history_->setText(lines.isEmpty() ? QString() : tr("Latest edits:") + "\n• " + lines.join("\n• "));
}

void VariablePanel::toggle_lock() {
  if (session_->variable() == nullptr) return;
  const bool lock = !session_->locked();
  const VariableFigures variable = *session_->variable();
  if (!edit(lock ? Text::tr("lock the bins") : Text::tr("unlock the bins"), [&](Project project) {
        return with_lock(std::move(project), document_->current_model(), variable, lock);
      })) {
    refresh();
  }
}

void VariablePanel::use_constraints_everywhere() {
  document_->edit({.description = Text::tr("Make the constraints of %1 the default").with(session_->name())},
                  [this](Project project) {
                    ModelSettings& model = project.model(document_->current_model());
                    VariableSettings settings = model.variable(session_->name());
                    model.binning = std::exchange(settings.options, std::nullopt).value_or(model.binning);
                    return with_variable(std::move(project), document_->current_model(), settings);
                  });
}

void VariablePanel::take_bins_from_project() {
  const QString path = ask_what_to_open(this, tr("Take bins from"), project_filter());
  if (path.isEmpty()) return;
  document_->edit({.description = Text::tr("Take bins from %1").with(QFileInfo(path).fileName().toStdString())},
                  [&](Project project) {
                    std::vector<std::string> taken;
                    const SavedProject other = open_finished_project(path.toStdString());
                    const ModelFigures* theirs = other.figures.model(other.project.champion);
                    const ModelFigures* own =
                        document_->results(Stage::Variables)->figures.model(document_->current_model());
                    if (own != nullptr && theirs != nullptr)
                      project = take_bins(std::move(project), *own, *theirs, taken);
                    if (taken.empty()) {
                      throw InputError(Text::tr("That project has no bins for any unlocked variable of this one."));
                    }
                    return project;
                  });
}

}  // namespace scorewright::ui
