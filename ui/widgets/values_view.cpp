#include "ui/widgets/values_view.h"

#include <QGridLayout>

#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

ValuesView::ValuesView(Shape shape, int tiles_in_a_row)
    : shape_(shape), tiles_in_a_row_(tiles_in_a_row), grid_(new QGridLayout(this)) {
  grid_->setContentsMargins(0, 0, 0, 0);
  grid_->setHorizontalSpacing(shape == Shape::Tiles ? 0 : kGap);
  grid_->setVerticalSpacing(shape == Shape::Tiles ? 0 : 2);
  grid_->setColumnStretch(shape == Shape::Tiles ? tiles_in_a_row : 0, 1);
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void ValuesView::add_entry() {
  const int index = static_cast<int>(entries_.size());
  const bool tiles = shape_ == Shape::Tiles;
  const Entry& entry = entries_.emplace_back(
      Entry{.title = shrinking_label({}, tiles ? "small" : "muted"), .figure = label({}, tiles ? "figure" : "")});
  entry.figure->setTextInteractionFlags(Qt::TextSelectableByMouse);
  if (tiles) {
    const int line = index / tiles_in_a_row_;
    entry.title->setContentsMargins(0, line > 0 ? kGap : 0, 20, 0);
    entry.figure->setContentsMargins(0, 0, 20, 0);
    grid_->addWidget(entry.title, 2 * line, index % tiles_in_a_row_);
    grid_->addWidget(entry.figure, 2 * line + 1, index % tiles_in_a_row_);
  } else {
    grid_->addWidget(entry.title, index, 0);
    grid_->addWidget(entry.figure, index, 1, Qt::AlignRight);
  }
}

void ValuesView::set_values(const std::vector<NamedValue>& values) {
  std::size_t used = 0;
  for (const auto& [field, cell] : values) {
    const QString text = qs(cell.str(field.format.value_or(kExact), language()));
    if (field.detail || text.isEmpty()) continue;
    if (used == entries_.size()) add_entry();
    Entry& entry = entries_[used++];
    entry.key = field.key;
    entry.title->setText(qs(field.title));
    entry.figure->setText(text);
    entry.figure->setAccessibleName(entry.title->text());
    for (QLabel* part : {entry.title, entry.figure}) part->setToolTip(tooltip(qs(field.help)));
  }
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (i >= used) entries_[i].key.clear();
    for (QLabel* part : {entries_[i].title, entries_[i].figure}) part->setVisible(i < used);
  }
}

QString ValuesView::text_of(const std::string& key) const {
  const auto found = std::ranges::find(entries_, key, &Entry::key);
  return found == entries_.end() ? QString() : found->figure->text();
}

}  // namespace scorewright::ui
