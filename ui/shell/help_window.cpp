#include "ui/shell/help_window.h"

#include <QApplication>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>
#include <map>

#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

constexpr int kWidth = 860;

void add_bottom_border(QTextTableCell cell) {
  QTextTableCellFormat format = cell.format().toTableCellFormat();
  format.setBottomBorder(1);
  format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
  format.setBottomBorderBrush(theme().border);
  cell.setFormat(format);
}

/// As links to headings are spelt in Markdown.
QString anchor_of(const QString& heading) {
  return heading.toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
}

}  // namespace

HelpWindow::HelpWindow(QWidget* parent) : QTextBrowser(parent) {
  setWindowFlag(Qt::Window);
  setWindowTitle(tr("Manual"));
  setAccessibleName(windowTitle());
  setOpenLinks(false);
  resize(kWidth, 700);
  make_action(this, tr("Close"), Qt::Key_Escape, [this] { close(); });
  connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { go_to(source().resolved(link)); });
  connect(this, &QTextBrowser::sourceChanged, this, &HelpWindow::apply_formatting);
}

void HelpWindow::show_page(const QString& name) {
  static const std::map<QString, QString> places{{"data", "window.md#data"},
                                                 {"variables", "window.md#variables"},
                                                 {"model", "window.md#model"},
                                                 {"performance", "window.md#performance"},
                                                 {"scale", "master-scale.md"},
                                                 {"decisions", "decisions.md"},
                                                 {"portfolio", "portfolio.md"},
                                                 {"validation", "validation.md"},
                                                 {"report", "validation.md#the-report"},
                                                 {"export", "production.md"},
                                                 {"analyses", "window.md#analyses"},
                                                 {"history", "window.md#history"},
                                                 {"contents", "README.md"}};
  show();
  go_to(QUrl("qrc:/docs/" + (places.contains(name) ? places.at(name) : "tutorial.md")));
  raise();
  activateWindow();
}

void HelpWindow::go_to(const QUrl& link) {
  if (link.scheme() != "qrc" || !link.path().endsWith(".md")) return;
  setSource(link, QTextDocument::MarkdownResource);
  apply_formatting();
  if (link.hasFragment()) scrollToAnchor(link.fragment());
}

/// Qt's Markdown reader gives headings no anchors, and leaves too little spacing.
void HelpWindow::apply_formatting() {
  document()->setDocumentMargin(2 * kMargin);
  for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
      format.setNonBreakableLines(false);
      format.setBackground(theme().window);
    } else if (cursor.currentTable() == nullptr && cursor.currentList() == nullptr) {
      format.setTopMargin(kGap);
      format.setBottomMargin(kGap);
    }
    if (format.headingLevel() > 0) {
      format.setTopMargin(2 * kGap);
      format.setBottomMargin(kGap);
      QTextCharFormat anchor;
      anchor.setAnchor(true);
      anchor.setAnchorNames({anchor_of(block.text())});
      cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
      cursor.mergeCharFormat(anchor);
    }
    cursor.setBlockFormat(format);
  }
  for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
    auto* table = qobject_cast<QTextTable*>(frame);
    if (table == nullptr) continue;
    QTextTableFormat format = table->format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    table->setFormat(format);
    for (int i = 0; i < table->rows() * table->columns(); ++i)
      add_bottom_border(table->cellAt(i / table->columns(), i % table->columns()));
  }
}

QVariant HelpWindow::loadResource(int type, const QUrl& name) {
  if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
  QImage picture = QImage(':' + source().resolved(name).path())
                       .scaledToWidth(qRound((kWidth - 6 * kMargin) * devicePixelRatio()), Qt::SmoothTransformation);
  picture.setDevicePixelRatio(devicePixelRatio());
  return picture;
}

}  // namespace scorewright::ui
