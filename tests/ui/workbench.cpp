#include "tests/ui/workbench.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTimer>

namespace scorewright::test {

void Workbench::SetUp() {
  window->setWindowState(Qt::WindowNoState);
  window->resize(1366, 768);
  window->show();
  ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

void Workbench::open_loans(const std::string& text) {
  document().start(loans_project(folder.write("loans.csv", text)));
  settle();
}

void Workbench::settle() {
  for (int round = 0; round < 2; ++round) {
    QTest::qWait(1);
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return !document().worker().busy() && !window->current_page()->busy(); }, kPatience));
  }
}

void Workbench::go_to(const QString& page) { click_button(page); }

void Workbench::open_tab(const QString& title) {
  for (QTabBar* bar : window->findChildren<QTabBar*>()) {
    for (int i = 0; i < bar->count() && bar->isVisible(); ++i) {
      if (bar->tabText(i) != title) continue;
      click(bar, bar->tabRect(i).center());
      return;
    }
  }
  FAIL() << "no tab " << title.toStdString();
}

std::string Workbench::visible_text() {
  std::string text;
  for (const QLabel* label : window->findChildren<QLabel*>()) {
    if (label->isVisible()) text += label->text().toStdString() + '\n';
  }
  return text;
}

void Workbench::press(QWidget* widget, QPoint at, Qt::KeyboardModifiers modifiers) {
  QTest::mousePress(window->windowHandle(), Qt::LeftButton, modifiers, widget->mapTo(window.get(), at));
}

void Workbench::move(QWidget* widget, QPoint to) {
  QTest::mouseMove(window->windowHandle(), widget->mapTo(window.get(), to));
}

void Workbench::release(QWidget* widget, QPoint at) {
  QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, widget->mapTo(window.get(), at));
  settle();
}

void Workbench::click(QWidget* widget, QPoint at, Qt::KeyboardModifiers modifiers) {
  QTest::mouseClick(window->windowHandle(), Qt::LeftButton, modifiers, widget->mapTo(window.get(), at));
  settle();
}

void Workbench::double_click(QWidget* widget, QPoint at) {
  QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, widget->mapTo(window.get(), at));
  settle();
}

void Workbench::drag(QWidget* from, QPoint start, QWidget* onto, QPoint end) {
  const QPoint target = from->mapFromGlobal(onto->mapToGlobal(end));
  press(from, start);
  for (int step = 1; step <= 5; ++step) move(from, start + (target - start) * step / 5);
  release(from, target);
}

void Workbench::click_row(ui::TableView* view, std::size_t row, Qt::KeyboardModifiers modifiers) {
  click(view->viewport(), view->centre_of(row), modifiers);
}

void Workbench::click_button(const QString& name) {
  for (QAbstractButton* button : window->findChildren<QAbstractButton*>()) {
    if (!button->isVisible() || (button->text() != name && button->accessibleName() != name)) continue;
    click(button, {8, button->height() / 2});
    return;
  }
  FAIL() << "no button " << name.toStdString();
}

void Workbench::key(Qt::Key code, Qt::KeyboardModifiers modifiers) {
  QTest::keyClick(window->windowHandle(), code, modifiers);
  settle();
}

void Workbench::type(const QString& field, const QString& text, bool enter) {
  auto* line = find<QLineEdit>(field);
  line->setFocus();
  line->selectAll();
  QTest::keyClick(line, Qt::Key_Backspace);
  QTest::keyClicks(line, text);
  if (enter) QTest::keyClick(line, Qt::Key_Return);
  settle();
}

void Workbench::choose(const QString& box, const QString& item) {
  auto* combo = find<QComboBox>(box);
  ASSERT_GE(combo->findText(item), 0) << item.toStdString();
  combo->showPopup();
  combo->view()->setCurrentIndex(combo->model()->index(combo->findText(item), 0));
  QTest::keyClick(combo->view(), Qt::Key_Enter);
  window->activateWindow();
  settle();
}

void Workbench::on_next_dialog(const std::function<void(QWidget*)>& answer) {
  QTimer::singleShot(5, qApp, [answer] {
    if (QWidget* dialog = QApplication::activeModalWidget()) {
      answer(dialog);
    } else {
      on_next_dialog(answer);
    }
  });
}

void Workbench::answer_file_dialog_now(QWidget* dialog, const std::string& path) {
  auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
  name->setText(ui::qs(path));
  QTest::keyClick(name, Qt::Key_Return);
}

void Workbench::answer_file_dialog(const std::string& path) {
  on_next_dialog([path](QWidget* dialog) { answer_file_dialog_now(dialog, path); });
}

void Workbench::trigger(const QString& action) {
  for (QAction* candidate : window->findChildren<QAction*>()) {
    if (candidate->text().remove('&') != action || !candidate->isEnabled()) continue;
    candidate->trigger();
    window->activateWindow();
    settle();
    return;
  }
  FAIL() << "no enabled action " << action.toStdString();
}

}  // namespace scorewright::test
