#include "ui/widgets/database_dialog.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "core/base/error.h"
#include "core/project/project_file.h"
#include "sources/database.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"

namespace scorewright::ui {
namespace {

class DatabaseDialog : public QDialog {
  Q_DECLARE_TR_FUNCTIONS(DatabaseDialog)
 public:
  DatabaseDialog(QWidget* parent, const DataSource& current) : QDialog(parent) {
    setWindowTitle(tr("Read from a database"));
    setMinimumWidth(560);
    if (is_database(current.path)) source_ = current;
    address_->setText(qs(source_.path));
    address_->setAccessibleName(tr("Address"));
    address_->setPlaceholderText("postgresql://user@host:5432/database");
    password_->setAccessibleName(tr("Password"));
    password_->setEchoMode(QLineEdit::Password);
    query_->setPlainText(qs(source_.reading.query));
    query_->setAccessibleName(tr("Table or query"));
    query_->setPlaceholderText(tr("A table's name, or SELECT … ORDER BY id"));
    query_->setTabChangesFocus(true);
    fault_->hide();
    QPushButton* browse = button(tr("SQLite file…"), [this] {
      const QString path = ask_what_to_open(this, tr("Choose an SQLite database"), "SQLite (*.db *.sqlite *.sqlite3)");
      if (!path.isEmpty()) address_->setText(path);
    });
    browse->setAutoDefault(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(column({label(tr("Address"), "heading"),
                      row({{address_, 1}, browse}),
                      paragraph(tr("postgresql://user@host:port/database, or odbc: and a data source's name or "
                                   "connection string, or the path of an SQLite file."),
                                "small"),
                      label(tr("Password"), "heading"),
                      password_,
                      paragraph(tr("It is never saved. The database is only read."), "small"),
                      label(tr("Table or query"), "heading"),
                      {query_, 1},
                      fault_,
                      buttons},
                     2 * kGap, 6));
  }

  void accept() override {
    source_.path = address_->text().trimmed().toStdString();
    source_.reading.query = query_->toPlainText().trimmed().toStdString();
    try {
      check_address(source_.path);
      if (!is_database(source_.path)) {
        throw InputError(Text::tr("This is no address of a database, and no SQLite file."));
      }
    } catch (const Error& error) {
      fault_->setText(qs(error.message()));
      fault_->show();
      return;
    }
    source_.path = absolute_data_path(source_.path);
    if (!password_->text().isEmpty()) remember_password(source_.path, password_->text().toStdString());
    QDialog::accept();
  }

  [[nodiscard]] const DataSource& source() const { return source_; }

 private:
  DataSource source_;
  QLineEdit* address_ = new QLineEdit;
  QLineEdit* password_ = new QLineEdit;
  QPlainTextEdit* query_ = new QPlainTextEdit;
  QLabel* fault_ = paragraph({}, "error");
};

}  // namespace

std::optional<DataSource> ask_for_database(QWidget* parent, const DataSource& current) {
  DatabaseDialog dialog(parent, current);
  return dialog.exec() == QDialog::Accepted ? std::optional(dialog.source()) : std::nullopt;
}

}  // namespace scorewright::ui
