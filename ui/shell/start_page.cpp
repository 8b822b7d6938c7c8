#include "ui/shell/start_page.h"

#include <QDir>
#include <QFileInfo>
#include <QGridLayout>

#include "sources/sources.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

QPushButton* tile(const QString& name, QLayout* content, int height, const std::function<void()>& on_click) {
  QPushButton* result = button({}, on_click, "tile");
  result->setAccessibleName(name);
  result->setLayout(content);
  result->setFixedHeight(height);
  result->setCursor(Qt::PointingHandCursor);
  for (QLabel* part : result->findChildren<QLabel*>()) part->setAttribute(Qt::WA_TransparentForMouseEvents);
  return result;
}

}  // namespace

StartPage::StartPage(const QList<QAction*>& ways_to_open) : recoverable_(new WarningList), recent_(column({}, 0, 4)) {
  QLabel* logo = label();
  logo->setPixmap(icon("scorewright").pixmap({52, 52}, devicePixelRatio()));
  QLayout* heading = row({logo,
                          {column({label("Scorewright", "display"),
                                   label(tr("From a file of loans to a scorecard and its master scale."), "muted")},
                                  0, 0),
                           1}},
                         0, 14);

  QHBoxLayout* buttons = row({{}});
  for (QAction* action : ways_to_open) {
    buttons->addWidget(button(
        action->text().remove('&'), [action] { action->trigger(); }, action == ways_to_open.front() ? "primary" : ""));
  }
  buttons->addStretch(1);
  QLabel* invitation = label(tr("Drop a data file or a project here"), "title");
  invitation->setAlignment(Qt::AlignCenter);
  QFrame* drop = frame(column({invitation, buttons}, 30, kMargin), "drop");

  auto* tiles = new QGridLayout;
  tiles->setSpacing(kMargin);
  for (const Example& example : examples()) {
    QLayout* content = column({label(qs(example.title), "heading"),
                               paragraph(qs(example.summary), ""),
                               {},
                               paragraph(qs(example.credit), "small")},
                              kMargin, 3);
    const int place = tiles->count();
    tiles->addWidget(tile(qs(example.title), content, 112, [this, path = qs(example.path)] { emit open_asked(path); }),
                     place / 2, place % 2);
  }
  QFrame* sheet =
      frame(column({heading, recoverable_, drop, column({label(tr("Examples"), "heading"), tiles}), recent_}, 0, 20));
  sheet->setFixedWidth(860);
  setLayout(column({scrolling(column({{}, row({{}, sheet, {}}), {}, {}}, 2 * kMargin))}));
}

void StartPage::show_files(const QStringList& recent, const std::vector<Recoverable>& recoverable) {
  std::vector<WarningList::Entry> entries;
  entries.reserve(recoverable.size());
  for (const Recoverable& work : recoverable) {
    entries.push_back(
        {.message = tr("Unsaved work on \"%1\" was left at %2.")
                        .arg(work.title, shown(static_cast<double>(QDate(1970, 1, 1).daysTo(work.time.date())), kDate) +
                                             work.time.toString(" HH:mm:ss")),
         .remedies = {{.text = tr("Recover"), .act = [this, work] { emit recovery_asked(work, true); }},
                      {.text = tr("Discard"), .act = [this, work] { emit recovery_asked(work, false); }}}});
  }
  recoverable_->set_warnings(entries);
  clear_layout(recent_);
  if (!recent.isEmpty()) recent_->addWidget(label(tr("Recent projects"), "heading"));
  for (const QString& path : recent.mid(0, 5)) {
    const QFileInfo file(path);
    QHBoxLayout* content =
        row({label(file.completeBaseName()), {shrinking_label(QDir::toNativeSeparators(file.path()), "small"), 1}}, 0,
            kMargin);
    content->setContentsMargins(kMargin, 0, kMargin, 0);
    recent_->addWidget(tile(file.completeBaseName(), content, 32, [this, path] { emit open_asked(path); }));
  }
}

}  // namespace scorewright::ui
