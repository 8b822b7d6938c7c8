#include "ui/widgets/basics.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QPainter>
#include <QSettings>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QTimer>

#include "ui/theme/language.h"

namespace scorewright::ui {
namespace {

template <class Layout>
Layout* filled(std::initializer_list<Item> items, int margin, int spacing) {
  auto* layout = new Layout;
  layout->setContentsMargins(margin, margin, margin, margin);
  layout->setSpacing(spacing);
  for (const Item& item : items) {
    if (item.widget != nullptr) {
      layout->addWidget(item.widget, item.stretch);
    } else if (item.layout != nullptr) {
      layout->addLayout(item.layout, item.stretch);
    } else {
      layout->addStretch(item.stretch);
    }
  }
  return layout;
}

void restyle(QWidget* widget, const char* property, const QVariant& value) {
  if (widget->property(property) == value) return;
  widget->setProperty(property, value);
  if (!widget->testAttribute(Qt::WA_WState_Polished)) return;
  widget->style()->unpolish(widget);
  widget->style()->polish(widget);
  widget->update();
}

QLabel* with_plain_text(QLabel* blank, const QString& text, const char* look) {
  blank->setTextFormat(Qt::PlainText);
  blank->setText(text);
  set_look(blank, look);
  return blank;
}

class ElidingLabel : public QLabel {
 protected:
  void paintEvent(QPaintEvent* event) override {
    const QRect room = contentsRect();
    if (wordWrap() || fontMetrics().size(0, text()).width() <= room.width()) {
      QLabel::paintEvent(event);
      return;
    }
    QPainter painter(this);
    style()->drawItemText(&painter, room, static_cast<int>(alignment()), palette(), isEnabled(),
                          fontMetrics().elidedText(text(), Qt::ElideRight, room.width()), foregroundRole());
  }
};

/// Ends a choice that does not fit with an ellipsis, where Qt would cut it in the middle of a letter.
class ElidingCombo : public QComboBox {
 protected:
  void initStyleOption(QStyleOptionComboBox* option) const override {
    QComboBox::initStyleOption(option);
    const int room = style()->subControlRect(QStyle::CC_ComboBox, option, QStyle::SC_ComboBoxEditField, this).width();
    if (fontMetrics().horizontalAdvance(option->currentText) > room) {
      option->currentText = fontMetrics().elidedText(option->currentText, Qt::ElideRight, room);
    }
  }
};

}  // namespace

void set_look(QWidget* widget, const char* look) { restyle(widget, "look", QString(look)); }

void set_flag(QWidget* widget, const char* flag, bool on) {
  if (widget->property(flag).toBool() != on) restyle(widget, flag, on);
}

QLabel* label(const QString& text, const char* look) { return with_plain_text(new QLabel, text, look); }

QLabel* paragraph(const QString& text, const char* look) {
  QLabel* result = label(text, look);
  result->setWordWrap(true);
  result->setMinimumWidth(1);
  return result;
}

QLabel* shrinking_label(const QString& text, const char* look) {
  QLabel* result = with_plain_text(new ElidingLabel, text, look);
  result->setMinimumWidth(1);
  return result;
}

QPushButton* button(const QString& text, const std::function<void()>& on_click, const char* look) {
  auto* result = new QPushButton(text);
  set_look(result, look);
  // Queued, since a click often rebuilds the very panel that holds the button.
  QObject::connect(result, &QPushButton::clicked, result, [on_click] { QTimer::singleShot(0, qApp, on_click); });
  return result;
}

QToolButton* tool_button(QAction* action, bool with_text) {
  auto* result = new QToolButton;
  result->setDefaultAction(action);
  result->setAccessibleName(action->iconText());
  result->setToolButtonStyle(with_text ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
  return result;
}

QComboBox* combo(const QString& name, const QStringList& items, const std::function<void(int)>& on_choice) {
  auto* box = new ElidingCombo;
  box->setAccessibleName(name);
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  box->setMinimumContentsLength(4);
  box->setMaxVisibleItems(18);
  box->setItemDelegate(new QStyledItemDelegate(box));
  set_items(box, items, 0);
  QObject::connect(box, &QComboBox::activated, box, on_choice);
  return box;
}

void set_items(QComboBox* box, const QStringList& items, int current) {
  bool same = box->count() == items.size();
  for (int i = 0; same && i < box->count(); ++i) same = box->itemText(i) == items[i];
  if (!same) {
    box->clear();
    box->addItems(items);
    box->view()->setMinimumWidth(std::min(box->view()->sizeHintForColumn(0) + 30, 480));
  }
  box->setCurrentIndex(current);
}

QLineEdit* search_field(const QString& name) {
  auto* line = new QLineEdit;
  line->setAccessibleName(name);
  line->setPlaceholderText(name);
  line->setClearButtonEnabled(true);
  line->addAction(icon("search"), QLineEdit::LeadingPosition);
  return line;
}

QAction* make_action(QWidget* owner, const QString& text, const QKeySequence& shortcut,
                     const std::function<void()>& on_trigger, const QString& icon_name) {
  auto* action = new QAction(text, owner);
  if (!icon_name.isEmpty()) action->setIcon(icon(icon_name));
  action->setShortcut(shortcut);
  action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
  if (!shortcut.isEmpty()) {
    action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), shortcut.toString(QKeySequence::NativeText)));
  }
  owner->addAction(action);
  QObject::connect(action, &QAction::triggered, owner, on_trigger);
  return action;
}

QHBoxLayout* row(std::initializer_list<Item> items, int margin, int spacing) {
  return filled<QHBoxLayout>(items, margin, spacing);
}

QVBoxLayout* column(std::initializer_list<Item> items, int margin, int spacing) {
  return filled<QVBoxLayout>(items, margin, spacing);
}

QFrame* frame(QLayout* layout, const char* look) {
  auto* result = new QFrame;
  result->setLayout(layout);
  set_look(result, look);
  return result;
}

QFrame* card(QWidget* content, const QString& heading) {
  QVBoxLayout* layout = column({{content, 1}}, 4, 0);
  if (!heading.isEmpty()) {
    QLabel* title = shrinking_label(heading, "heading");
    title->setContentsMargins(6, 3, 6, 3);
    layout->insertWidget(0, title);
  }
  return frame(layout, "card");
}

QScrollArea* scrolling(QLayout* content) {
  auto* area = new QScrollArea;
  area->setWidgetResizable(true);
  area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  area->setFocusPolicy(Qt::NoFocus);
  area->setWidget(frame(content, "clear"));
  return area;
}

QFrame* side_panel(std::initializer_list<Item> items) {
  QVBoxLayout* content = column(items, kMargin);
  content->addStretch();
  QScrollArea* area = scrolling(content);
  area->widget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  QFrame* panel = frame(column({area}), "side");
  panel->setFixedWidth(kSideWidth);
  return panel;
}

QSplitter* splitter(const char* name, Qt::Orientation orientation, std::initializer_list<Item> items) {
  auto* result = new QSplitter(orientation);
  result->setChildrenCollapsible(false);
  QList<int> sizes;
  for (const Item& item : items) {
    result->addWidget(item.widget != nullptr ? item.widget : frame(item.layout));
    sizes.push_back(1000 * item.stretch);
  }
  result->setSizes(sizes);
  const QString key = QString("splitters/") + name;
  result->restoreState(QSettings().value(key).toByteArray());
  result->setHandleWidth(kGap);
  QObject::connect(result, &QSplitter::splitterMoved, result,
                   [result, key] { QSettings().setValue(key, result->saveState()); });
  return result;
}

void clear_layout(QLayout* layout) {
  while (const std::unique_ptr<QLayoutItem> item{layout->takeAt(0)}) {
    if (QWidget* widget = item->widget()) {
      widget->hide();
      widget->deleteLater();
    }
    if (item->layout() != nullptr) clear_layout(item->layout());
  }
}

void finish_typing(QWidget* widget) {
  QWidget* field = widget->window()->focusWidget();
  if (field == nullptr || !widget->isAncestorOf(field)) return;
  field->clearFocus();
  field->setFocus();
}

}  // namespace scorewright::ui
