#include "ui/pages/data/column_inspector.h"

#include "core/describe/data.h"
#include "core/project/edits.h"
#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {
namespace {

template <class Enum>
QStringList titles_up_to(Enum last) {
  QStringList titles;
  for (int i = 0; i <= static_cast<int>(last); ++i) titles.push_back(qs(title_of(static_cast<Enum>(i))));
  return titles;
}

}  // namespace

ColumnInspector::ColumnInspector(Document& document)
    : document_(&document),
      name_(shrinking_label({}, "heading")),
      note_(paragraph({}, "small")),
      type_(combo(tr("Type"), titles_up_to(ColumnType::Date),
                  [this](int item) { choose_type(static_cast<ColumnType>(item)); })),
      role_(combo(tr("Role"), {}, [this](int item) { choose_role(static_cast<Role>(item)); })),
      values_(new ValuesView(ValuesView::Shape::List)),
      chart_(new ChartView(tr("Distribution"))) {
  set_look(this, "card");
  QFrame* settings = frame(column({name_,
                                   row({{label(tr("Type"), "muted"), 1}, {type_, 2}}),
                                   row({{label(tr("Role"), "muted"), 1}, {role_, 2}}),
                                   note_,
                                   {}}));
  QScrollArea* figures = scrolling(column({values_, {}}));
  settings->setFixedWidth(190);
  figures->setFixedWidth(200);
  setLayout(row({settings, figures, {chart_, 1}}, kGap, 2 * kGap));
}

void ColumnInspector::show_column(const ColumnFigures& column) {
  column_ = column;
  const ColumnProfile& profile = column.profile;
  name_->setText(qs(profile.name));
  note_->setText(column.role == Role::SetAside ? qs(profile.set_aside) : qs(profile.label));
  type_->setCurrentIndex(static_cast<int>(profile.type));
  set_items(role_, titles_up_to(profile.set_aside.empty() ? Role::Ignored : Role::SetAside),
            static_cast<int>(column.role));
  values_->set_values(profile_values(profile));
  chart_->set_chart(distribution_chart(profile));
}

void ColumnInspector::choose_role(Role role) {
  if (role == column_.role) return;
  const ColumnProfile& profile = column_.profile;
  const bool done = document_->edit(
      {.description = Text::tr("%1: role %2").with(profile.name, title_of(role)), .variable = profile.name},
      [&](Project project) {
        return role == Role::Target ? with_target(std::move(project), profile)
                                    : with_role(std::move(project), profile.name, role);
      });
  if (!done) show_column(ColumnFigures(column_));
}

void ColumnInspector::choose_type(ColumnType type) {
  if (type == column_.profile.type) return;
  const std::string& name = column_.profile.name;
  const bool done =
      document_->edit({.description = Text::tr("%1: type %2").with(name, title_of(type)), .variable = name},
                      [&](Project project) { return with_type(std::move(project), name, type); });
  if (!done) show_column(ColumnFigures(column_));
}

}  // namespace scorewright::ui
