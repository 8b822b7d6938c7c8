#include "ui/widgets/source_picker.h"

#include <QFileInfo>

#include "core/project/project_file.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"

namespace scorewright::ui {

SourcePicker::SourcePicker(const QString& title, QStringList own, Choose choose)
    : own_(std::move(own)), choose_(std::move(choose)), box_(combo(title, {}, [this](int item) { chosen(item); })) {
  box_->setFixedWidth(130);
  setLayout(row({{paragraph(title), 1}, box_}));
  show_choice(0, {});
}

void SourcePicker::show_choice(std::size_t own, const DataSource& file) {
  QStringList items = own_;
  if (!file.path.empty()) items.push_back(QFileInfo(qs(file.path)).fileName().remove("example:"));
  current_ = file.path.empty() ? static_cast<int>(own) : static_cast<int>(own_.size());
  set_items(box_, items << tr("Another file…"), current_);
  box_->setToolTip(file.path.empty() ? QString() : tooltip(qs(file.path)));
}

void SourcePicker::chosen(int item) {
  const bool browse = item == box_->count() - 1;
  // The box follows the project, so a choice that is given up or refused leaves it as it was.
  box_->setCurrentIndex(current_);
  if (item < own_.size()) choose_(static_cast<std::size_t>(item), {});
  if (!browse) return;
  const QString path = ask_what_to_open(this, box_->accessibleName(), data_filter());
  if (!path.isEmpty()) choose_(std::nullopt, {.path = absolute_data_path(path.toStdString())});
}

}  // namespace scorewright::ui
