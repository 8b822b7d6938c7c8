#include "ui/widgets/banner.h"

#include <QPointer>

#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

Banner::Banner(Severity severity, bool closable) : text_(paragraph({}, "")), buttons_(row({})) {
  const bool warning = severity == Severity::Warning;
  set_look(this, warning ? "warning" : "info");
  QLabel* sign = label();
  const auto draw_sign = [=, this] {
    sign->setPixmap((warning ? icon("warning", &Theme::warning) : icon("info", &Theme::accent))
                        .pixmap({16, 16}, devicePixelRatio()));
  };
  draw_sign();
  connect(ThemeNotifier::instance(), &ThemeNotifier::changed, this, draw_sign);
  text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  QHBoxLayout* layout = row({sign, {text_, 1}, buttons_});
  layout->setContentsMargins(kGap, 5, kGap, 5);
  if (closable) {
    layout->addWidget(tool_button(make_action(this, tr("Dismiss"), {}, [this] { show_message({}); }, "close"), false));
  }
  setLayout(layout);
  hide();
}

void Banner::show_message(const QString& message, const std::vector<Remedy>& remedies) {
  if (message == text_->text()) return;
  text_->setText(message);
  setAccessibleName(message);
  clear_layout(buttons_);
  for (const Remedy& remedy : remedies) buttons_->addWidget(button(remedy.text, remedy.act));
  setVisible(!message.isEmpty());
}

QString Banner::message() const { return text_->text(); }

WarningList::WarningList(std::size_t shown_at_first) : shown_at_first_(shown_at_first), list_(column({}, 0, 4)) {
  setLayout(list_);
  hide();
}

void WarningList::set_warnings(std::vector<Entry> entries) {
  if (std::ranges::equal(entries, entries_, {}, &Entry::message, &Entry::message)) return;
  entries_ = std::move(entries);
  rebuild(false);
}

void WarningList::rebuild(bool all) {
  constexpr std::size_t kMostShown = 8;
  clear_layout(list_);
  const std::size_t count = std::min(entries_.size(), all ? kMostShown : shown_at_first_);
  for (std::size_t i = 0; i < count; ++i) {
    Entry entry = entries_[i];
    if (i + 1 == count && count < entries_.size() && !all) {
      entry.remedies.push_back({.text = tr("%1 more").arg(entries_.size() - count), .act = [self = QPointer(this)] {
                                  if (self) self->rebuild(true);
                                }});
    } else if (i + 1 == count && count < entries_.size()) {
      // "Next" replaces the warnings on display with the following ones.
      entry.remedies.push_back({.text = tr("Next"), .act = [self = QPointer(this)] {
                                  if (!self) return;
                                  std::ranges::rotate(self->entries_, self->entries_.begin() + kMostShown);
                                  self->rebuild(true);
                                }});
    }
    auto* banner = new Banner;
    list_->addWidget(banner);
    banner->show_message(entry.message, entry.remedies);
  }
  setVisible(count > 0);
}

}  // namespace scorewright::ui
