#include "ui/shell/main_window.h"

#include <QActionGroup>
#include <QClipboard>
#include <QCloseEvent>
#include <QDir>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QTimer>
#include <QUndoStack>

#include "core/base/version.h"
#include "sources/sources.h"
#include "ui/pages/analyses_page.h"
#include "ui/pages/data/data_page.h"
#include "ui/pages/export_page.h"
#include "ui/pages/history_page.h"
#include "ui/pages/model/model_page.h"
#include "ui/pages/performance_page.h"
#include "ui/pages/report_page.h"
#include "ui/pages/scale/scale_page.h"
#include "ui/pages/validation/validation_page.h"
#include "ui/pages/variables_page.h"
#include "ui/shell/help_window.h"
#include "ui/shell/start_page.h"
#include "ui/shell/status_bar.h"
#include "ui/shell/undo_keys.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

QString dropped_file(const QMimeData* data) {
  return data->urls().size() == 1 ? data->urls().front().toLocalFile() : QString();
}

QString about_text() {
  QString text = qs(Text::tr("Scorewright %1\nA workbench for credit risk models. Free software, under the GNU GPL, "
                             "version 3 or later.\n\nExample data:")
                        .with(version()));
  for (const Example& example : examples()) text += '\n' + qs(Text::tr("%1: %2").with(example.title, example.credit));
  return text;
}

}  // namespace

MainWindow::MainWindow()
    : document_(load_source),
      files_(document_, this),
      refusal_(new Banner(Banner::Severity::Warning, true)),
      notice_(new Banner(Banner::Severity::Info, true)),
      data_state_(new Banner),
      review_(new Banner(Banner::Severity::Info)),
      champion_(new Banner(Banner::Severity::Info)),
      status_(new StatusBar(document_)),
      pages_(new QStackedWidget),
      screens_(new QStackedWidget),
      steps_(new QActionGroup(this)),
      navigation_(column({{}}, 4, 2)) {
  setAcceptDrops(true);
  setStatusBar(status_);
  start_ = new StartPage(make_file_menu());
  make_edit_menu();
  view_menu_ = menuBar()->addMenu(tr("&View"));
  page_menu_ = menuBar()->addMenu(QString());
  add_page("data", tr("Data"), new DataPage(document_));
  add_page("variables", tr("Variables"), new VariablesPage(document_));
  add_page("model", tr("Model"), new ModelPage(document_));
  add_page("performance", tr("Performance"), new PerformancePage(document_));
  add_page("scale", tr("Scale"), new ScalePage(document_));
  add_page("decisions", tr("Decisions"), new AnalysesPage(document_, Area::Decisions));
  add_page("portfolio", tr("Portfolio"), new AnalysesPage(document_, Area::Portfolio));
  add_page("validation", tr("Validation"), new ValidationPage(document_));
  add_page("report", tr("Report"), new ReportPage(document_));
  add_page("export", tr("Export"), new ExportPage(document_));
  add_page("analyses", tr("Analyses"), new AnalysesPage(document_, Area::General));
  add_page("history", tr("History"), new HistoryPage(document_));
  make_view_menu();
  make_help_menu();

  screens_->addWidget(start_);
  screens_->addWidget(frame(row({frame(navigation_, "rail"), {pages_, 1}}, 0, 0)));
  refusal_->setObjectName("refusal");
  data_state_->setObjectName("data-state");
  setCentralWidget(frame(column({refusal_, notice_, data_state_, review_, champion_, {screens_, 1}}, 0, 0)));

  const auto show_refusal = [this](const QString& message) { refusal_->show_message(message); };
  connect(&document_, &Document::refused, this, show_refusal);
  connect(&files_, &ProjectFiles::failed, this, show_refusal);
  connect(&document_, &Document::noticed, this, [this](const QString& notice) { notice_->show_message(notice); });
  connect(&document_, &Document::replaced, this, [this] { notice_->show_message({}); });
  connect(&document_.undo_stack(), &QUndoStack::indexChanged, this, [this] { refusal_->show_message({}); });
  connect(&document_, &Document::changed, this, &MainWindow::follow_document);
  connect(&document_, &Document::replaced, this, &MainWindow::start_project);
  connect(&files_, &ProjectFiles::lists_changed, this,
          [this] { start_->show_files(ProjectFiles::recent(), files_.recoverable()); });
  connect(start_, &StartPage::open_asked, &files_, &ProjectFiles::open);
  connect(start_, &StartPage::recovery_asked, &files_, &ProjectFiles::settle_recovery);
  connect(page_menu_, &QMenu::aboutToShow, this, &MainWindow::fill_page_menu);

  const QSize roomy(1500, 900);
  resize(roomy.boundedTo(screen()->availableSize()));
  if (!restoreGeometry(QSettings().value("geometry").toByteArray()) && size() != roomy) {
    setWindowState(Qt::WindowMaximized);
  }
  start_->show_files(ProjectFiles::recent(), files_.recoverable());
  start_project();
  follow_document();
}

// The pages point to the document, so they must go before it does.
MainWindow::~MainWindow() {
  document_.disconnect();
  delete takeCentralWidget();
}

QAction* MainWindow::add_action(QMenu* menu, const QString& text, const QKeySequence& key,
                                const std::function<void()>& act, bool needs_project) {
  QAction* action = make_action(this, text, key, act);
  action->setShortcutContext(Qt::WindowShortcut);
  menu->addAction(action);
  if (needs_project) need_project_.push_back(action);
  return action;
}

QList<QAction*> MainWindow::make_file_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&File"));
  const QList<QAction*> ways_to_open{
      add_action(menu, tr("&Open…"), QKeySequence::Open, [this] { files_.open_with_dialog(); }),
      add_action(menu, tr("&Paste a table"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, [this] { files_.open_clipboard(); }),
      add_action(menu, tr("Read from a data&base…"), {}, [this] { files_.open_database(); })};
  add_action(menu, tr("Open for re&view…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, [this] { files_.review_with_dialog(); });
  QMenu* recent = menu->addMenu(tr("Open &recent"));
  connect(menu, &QMenu::aboutToShow, recent, [this, recent] {
    recent->clear();
    for (const QString& path : ProjectFiles::recent()) {
      recent->addAction(without_mnemonic(QDir::toNativeSeparators(path)), this, [this, path] { files_.open(path); });
    }
    recent->setEnabled(!recent->isEmpty());
  });
  QMenu* example_menu = menu->addMenu(tr("Open an &example"));
  for (const Example& example : examples()) {
    add_action(example_menu, qs(example.title), {}, [this, path = qs(example.path)] { files_.open(path); });
  }
  menu->addSeparator();
  add_action(menu, tr("&Save"), QKeySequence::Save, [this] { files_.save(); }, true);
  add_action(menu, tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { files_.save_as(); }, true);
  add_action(menu, tr("Use other &data…"), {}, [this] { files_.choose_data(); }, true);
  menu->addSeparator();
  add_action(menu, tr("&Close the project"), Qt::CTRL | Qt::Key_W, [this] { files_.close(); }, true);
  add_action(menu, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
  return ways_to_open;
}

void MainWindow::make_edit_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&Edit"));
  QAction* undo = document_.undo_stack().createUndoAction(this, tr("&Undo"));
  QAction* redo = document_.undo_stack().createRedoAction(this, tr("&Redo"));
  undo->setShortcut(QKeySequence::Undo);
  redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
  undo->setIcon(icon("undo"));
  redo->setIcon(icon("redo"));
  menu->addActions({undo, redo});
  pass_undo_keys_on(this, {undo, redo});
  menu->addSeparator();
  menu->addAction(status_->cancel_action());
  for (QAction* action : {undo, redo}) {
    connect(action, &QAction::changed, this, [action] { action->setToolTip(tooltip(action->iconText())); });
  }
  navigation_->addLayout(row({tool_button(undo, false), tool_button(redo, false)}, 0, 0));
}

void MainWindow::make_view_menu() {
  view_menu_->addSeparator();
  QAction* dark = add_action(view_menu_, tr("&Dark theme"), {}, [] {
    apply_theme(!theme().dark);
    QSettings().setValue("dark", theme().dark);
  });
  dark->setCheckable(true);
  dark->setChecked(theme().dark);
  QMenu* languages = view_menu_->addMenu(tr("&Language"));
  auto* choices = new QActionGroup(this);
  for (const auto& [code, own_name] : kLanguages) {
    QAction* choice = choices->addAction(add_action(languages, own_name, {}, [this, chosen = code] {
      QSettings().setValue("language", chosen);
      refusal_->show_message(
          qs(Text::tr("The language changes when Scorewright is next started.").str(language_named(chosen))));
    }));
    choice->setCheckable(true);
    choice->setChecked(language().code == code);
  }
}

void MainWindow::make_help_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&Help"));
  auto* manual = new HelpWindow(this);
  add_action(menu, tr("&This page"), Qt::Key_F1, [this, manual] {
    manual->show_page(document_.state() == Document::State::Closed ? QString() : current_page()->objectName());
  });
  add_action(menu, tr("T&utorial"), {}, [manual] { manual->show_page({}); });
  add_action(menu, tr("&Contents"), {}, [manual] { manual->show_page("contents"); });
  menu->addSeparator();
  add_action(menu, tr("&About Scorewright"), {},
             [this] { QMessageBox::about(this, tr("About Scorewright"), about_text()); });
}

void MainWindow::add_page(const QString& name, const QString& title, Page* page) {
  const int index = pages_->addWidget(page);
  page->setObjectName(name);
  const QString key = index < 10          ? QString("Ctrl+%1").arg((index + 1) % 10)
                      : name == "history" ? "Ctrl+H"
                                          : "Ctrl+Shift+A";
  QAction* step = steps_->addAction(add_action(view_menu_, title, key, [this, name] { show_page(name); }, true));
  step->setIcon(icon(name));
  step->setCheckable(true);
  QToolButton* step_button = tool_button(step);
  step_button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
  step_button->setIconSize({20, 20});
  step_button->setFocusPolicy(Qt::NoFocus);
  step_button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
  set_look(step_button, "step");
  navigation_->insertWidget(index, step_button);
  connect(page, &Page::page_asked_for, this, &MainWindow::show_page);
  connect(page, &Page::variable_asked_for, this, [this](const std::string& variable) {
    show_page("variables");
    qobject_cast<VariablesPage*>(current_page())->select(variable);
  });
}

void MainWindow::show_page(const QString& name) {
  pages_->setCurrentWidget(pages_->findChild<Page*>(name, Qt::FindDirectChildrenOnly));
  steps_->actions().at(pages_->currentIndex())->setChecked(true);
  current_page()->setFocus();
  fill_page_menu();
  show_champion_notice();
}

Page* MainWindow::current_page() const { return qobject_cast<Page*>(pages_->currentWidget()); }

void MainWindow::fill_page_menu() {
  for (QAction* action : page_menu_->actions()) page_menu_->removeAction(action);
  page_menu_->addActions(current_page()->menu_actions());
  page_menu_->setTitle(steps_->checkedAction()->text());
  page_menu_->menuAction()->setVisible(!page_menu_->isEmpty() && document_.state() != Document::State::Closed);
}

void MainWindow::start_project() {
  const bool open = document_.state() != Document::State::Closed;
  refusal_->show_message({});
  screens_->setCurrentIndex(open ? 1 : 0);
  for (QAction* action : need_project_) action->setEnabled(open);
  show_page(document_.project().roles.target.column.empty() ? "data"
            : document_.state() == Document::State::Review  ? "validation"
                                                            : "variables");
}

void MainWindow::follow_document() {
  const bool open = document_.state() != Document::State::Closed;
  setWindowTitle(open ? document_.title() + "[*] — Scorewright" : "Scorewright");
  setWindowModified(open && document_.modified());
  show_data_state();
  show_champion_notice();
}

/// The earlier pages show the model that is chosen on the Model page, and the later ones the champion.
void MainWindow::show_champion_notice() {
  const Project& project = document_.project();
  const bool of_champion = !QStringList{"data", "variables", "model", "performance", "scale", "history"}.contains(
      current_page()->objectName());
  champion_->show_message(of_champion && document_.current_model() != project.champion
                              ? qs(Text::tr("This page is of the champion, \"%1\", and not of \"%2\".")
                                       .with(project.champion_model().name, document_.model_settings().name))
                              : QString());
}

void MainWindow::show_data_state() {
  const QString path = qs(document_.project().data.path);
  const Remedy locate{.text = tr("Locate the data…"), .act = [this] { files_.choose_data(); }};
  const Remedy estimate{.text = tr("Estimate again"), .act = [this] { document_.estimate_again(); }};
  if (document_.state() != Document::State::Review) review_->show_message({});
  switch (document_.state()) {
    case Document::State::DataMissing:
      if (is_server_address(document_.project().data.path)) {
        data_state_->show_message(tr("These are the saved results. The data comes from %1.").arg(path),
                                  {{.text = tr("Connect…"), .act = locate.act}});
        break;
      }
      data_state_->show_message(tr("The data has moved, or cannot be read: %1. These are the saved results.").arg(path),
                                {locate});
      break;
    case Document::State::DataChanged:
      data_state_->show_message(
          tr("The data has changed since the project was saved: %1. These are the saved results.").arg(path),
          {estimate, locate});
      break;
    case Document::State::Review:
      review_->show_message(tr("Open for review: these are the saved results, and the model cannot be changed."),
                            {{.text = tr("Recompute and confirm"),
                              .act =
                                  [this] {
                                    show_page("validation");
                                    qobject_cast<ValidationPage*>(current_page())->recompute();
                                  }},
                             {.text = tr("Edit a copy"), .act = [this] { files_.edit_copy(); }}});
      data_state_->show_message({});
      break;
    case Document::State::ResultsDiffer:
      data_state_->show_message(
          tr("Estimating from the same data now gives another scorecard than the saved one, which is shown."),
          {estimate});
      break;
    default:
      data_state_->show_message({});
  }
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(files_.may_close());
  QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!dropped_file(event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  event->acceptProposedAction();
  // Deferred, so that the application that the file was dragged from is not blocked while a dialog is open.
  QTimer::singleShot(0, this, [this, path = dropped_file(event->mimeData())] { files_.open(path); });
}

}  // namespace scorewright::ui
