#include "ui/pages/data/target_picker.h"

#include <QShowEvent>

#include "core/base/strings.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "ui/pages/page.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

TargetPicker::TargetPicker(Document& document)
    : document_(&document),
      column_(combo(tr("Target"), {}, [this](int item) { choose_column(item); })),
      values_(column({}, 0, 3)),
      days_(settings_form<Target>(document, target_settings(),
                                  pick(target_settings().parameters(), {"bad-over", "good-up-to"}),
                                  [](Project& project) -> Target& { return project.roles.target; })) {
  column_->setPlaceholderText(tr("Choose the target…"));
  setLayout(column({column_, values_, days_}, 0, 4));
  connect(&document, &Document::changed, this, &TargetPicker::refresh, Qt::QueuedConnection);
}

void TargetPicker::showEvent(QShowEvent* /*event*/) { refresh(); }

void TargetPicker::refresh() {
  if (!isVisible()) return;
  const SharedResults results = document_->results(Stage::Data);
  const Target& target = document_->project().roles.target;
  QStringList names;
  for (const ColumnFigures& column : results->figures.data.columns) names.push_back(qs(column.profile.name));
  set_items(column_, names, static_cast<int>(names.indexOf(qs(target.column))));
  const ColumnFigures* chosen = results->figures.column(target.column);
  const bool numbers = chosen != nullptr && chosen->profile.type == ColumnType::Number;
  days_->setVisible(numbers && (target.days_past_due || chosen->profile.distinct > 2));
  show_values(chosen != nullptr && !target.days_past_due ? &chosen->profile : nullptr);
}

Outcome TargetPicker::outcome_of(const std::string& level) const {
  const Target& target = document_->project().roles.target;
  if (find_name(level, target.indeterminate)) return Outcome::Indeterminate;
  return find_name(level, target.bad) || (target.bad.empty() && level == "1") ? Outcome::Bad : Outcome::Good;
}

void TargetPicker::show_values(const ColumnProfile* column) {
  const std::vector<LevelCount> levels = column != nullptr ? column->top_levels : std::vector<LevelCount>();
  if (!std::ranges::equal(levels, levels_, {}, &LevelCount::level, [](const auto& entry) { return entry.first; })) {
    clear_layout(values_);
    levels_.clear();
    for (const LevelCount& entry : levels) {
      QComboBox* outcome =
          combo(tr("Outcome of %1").arg(qs(entry.level)), {tr("good"), tr("bad"), tr("indeterminate")},
                [this, level = entry.level](int item) { classify(level, static_cast<Outcome>(item)); });
      outcome->setFixedWidth(126);
      QLabel* name = shrinking_label(qs(entry.level));
      name->setToolTip(tooltip(tr("%1: %2 rows").arg(qs(entry.level), shown(entry.count, kCount))));
      values_->addLayout(row({{name, 1}, outcome}));
      levels_.emplace_back(entry.level, outcome);
    }
  }
  for (const auto& [level, outcome] : levels_) outcome->setCurrentIndex(static_cast<int>(outcome_of(level)));
}

void TargetPicker::choose_column(int item) {
  const SharedResults results = document_->results(Stage::Data);
  const ColumnProfile& column = results->figures.data.columns.at(static_cast<std::size_t>(item)).profile;
  if (column.name == document_->project().roles.target.column) return;
  if (!document_->edit({.description = Text::tr("Target: %1").with(column.name)},
                       [&](Project project) { return with_target(std::move(project), column); })) {
    refresh();
  }
}

void TargetPicker::classify(const std::string& level, Outcome outcome) {
  Target target{.column = document_->project().roles.target.column};
  // With two values, making one of them bad or good can only mean a swap.
  const bool swap = levels_.size() == 2 && outcome != Outcome::Indeterminate;
  for (const auto& [other, box] : levels_) {
    const Outcome own = other == level            ? outcome
                        : !swap                   ? outcome_of(other)
                        : outcome == Outcome::Bad ? Outcome::Good
                                                  : Outcome::Bad;
    if (own != Outcome::Good) (own == Outcome::Bad ? target.bad : target.indeterminate).push_back(other);
  }
  const Text what = outcome == Outcome::Bad    ? Text::tr("Target: %1 is bad")
                    : outcome == Outcome::Good ? Text::tr("Target: %1 is good")
                                               : Text::tr("Target: %1 is indeterminate");
  const bool done = document_->edit({.description = what.with(level)}, [&](Project project) {
    project.roles.target = target;
    return project;
  });
  if (!done) refresh();
}

}  // namespace scorewright::ui
