#include "ui/widgets/check_list.h"

#include <utility>

#include "core/base/strings.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

CheckList::CheckList(const QString& name, const std::function<void(const std::vector<std::string>&)>& on_change) {
  setAccessibleName(name);
  set_look(this, "field");
  setUniformItemSizes(true);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  connect(this, &QListWidget::itemChanged, this, [this, on_change] {
    std::vector<std::string> ticked;
    for (int i = 0; i < count(); ++i) {
      if (item(i)->checkState() == Qt::Checked) ticked.push_back(names_[static_cast<std::size_t>(i)]);
    }
    on_change(ticked);
  });
}

void CheckList::set_items(const std::vector<std::string>& names, const std::vector<std::string>& ticked) {
  const QSignalBlocker quiet(this);
  if (std::exchange(names_, names) != names) {
    clear();
    for (const std::string& name : names) addItem(qs(name));
  }
  bool had_ticks = false;
  for (int i = 0; i < count(); ++i) {
    had_ticks = had_ticks || item(i)->checkState() == Qt::Checked;
    item(i)->setCheckState(contains(ticked, names[static_cast<std::size_t>(i)]) ? Qt::Checked : Qt::Unchecked);
  }
  setFixedHeight(std::clamp(count(), 1, 7) * std::max(sizeHintForRow(0), kRowHeight) + kGap + 2);
  const auto first = std::ranges::find_first_of(names, ticked);
  if (!had_ticks && first != names.end()) scrollToItem(item(static_cast<int>(first - names.begin())), PositionAtTop);
}

}  // namespace scorewright::ui
