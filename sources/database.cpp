#include "sources/database.h"

#include <QCoreApplication>
#include <QDate>
#include <QDateTime>
#include <QMetaType>
#include <QRegularExpression>
#include <QSql>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUrl>
#include <array>
#include <atomic>
#include <map>
#include <mutex>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/project/project_file.h"

namespace scorewright {
namespace {

struct Passwords {
  std::mutex mutex;
  std::map<std::string, std::string> by_address;
};

Passwords& passwords() {
  static Passwords all;
  return all;
}

QString password_for(const std::string& address) {
  const std::scoped_lock lock(passwords().mutex);
  const auto found = passwords().by_address.find(address);
  return found == passwords().by_address.end() ? qEnvironmentVariable("SCOREWRIGHT_DB_PASSWORD")
                                               : QString::fromStdString(found->second);
}

[[noreturn]] void refuse(const std::string& address, const QSqlError& error) {
  const QString said = error.databaseText().isEmpty() ? error.text() : error.databaseText();
  throw InputError(Text::tr("%1: The database says: %2").with(address, said.simplified().toStdString()));
}

/// A connection of this thread's own, which is closed and forgotten with this object.
class Connection {
 public:
  explicit Connection(const std::string& address) {
    // Qt finds its drivers only through an application, and the command line has none.
    if (QCoreApplication::instance() == nullptr) {
      application_ = std::make_unique<QCoreApplication>(argument_count_, arguments_.data());
    }
    static std::atomic<int> connections = 0;
    const QString text = QString::fromStdString(address);
    const char* driver = text.startsWith("odbc:") ? "QODBC" : is_server_address(address) ? "QPSQL" : "QSQLITE";
    if (!QSqlDatabase::isDriverAvailable(driver)) {
      throw InputError(Text::tr("Qt's database driver %1 is not installed.").with(driver));
    }
    database_ = QSqlDatabase::addDatabase(driver, QString::number(++connections));
    database_.setPassword(password_for(address));
    if (text.startsWith("odbc:")) {
      database_.setDatabaseName(text.section(':', 1));
      database_.setConnectOptions("SQL_ATTR_ACCESS_MODE=SQL_MODE_READ_ONLY;SQL_ATTR_LOGIN_TIMEOUT=10");
    } else if (is_server_address(address)) {
      const QUrl url(text);
      database_.setHostName(url.host());
      database_.setPort(url.port());
      database_.setUserName(url.userName());
      database_.setDatabaseName(url.path().mid(1));
      database_.setConnectOptions("connect_timeout=10;" + url.query().replace('&', ';'));
    } else {
      database_.setDatabaseName(text);
      database_.setConnectOptions("QSQLITE_OPEN_READONLY");
    }
  }
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  ~Connection() {
    const QString name = database_.connectionName();
    if (database_.isOpen()) database_.rollback();
    database_ = {};
    QSqlDatabase::removeDatabase(name);
  }

  /// Inside a transaction that is never committed.
  QSqlDatabase& open(const std::string& address) {
    if (!database_.open()) refuse(address, database_.lastError());
    database_.transaction();
    if (database_.driverName() == "QPSQL") {
      QSqlQuery guard(database_);
      if (!guard.exec("SET TRANSACTION READ ONLY")) refuse(address, guard.lastError());
    }
    return database_;
  }

 private:
  int argument_count_ = 1;
  std::string program_ = "scorewright";
  std::array<char*, 2> arguments_{program_.data(), nullptr};
  std::unique_ptr<QCoreApplication> application_;
  QSqlDatabase database_;
};

QString statement_for(const QSqlDatabase& database, const std::string& address, QString query) {
  query = query.trimmed();
  while (query.endsWith(';')) query = query.chopped(1).trimmed();
  if (query.contains(QRegularExpression(R"(^(select|with)\s)", QRegularExpression::CaseInsensitiveOption))) {
    // Dialects disagree on what is a string or a comment, so no semicolon at all is the only sure test.
    if (query.contains(';')) {
      throw InputError(Text::tr("The query must be a single SELECT, with no semicolon inside it."));
    }
    return query;
  }
  std::vector<std::string> tables;
  for (const QString& table : database.tables(QSql::Tables) + database.tables(QSql::Views)) {
    tables.push_back(table.toStdString());
  }
  const auto found = query.isEmpty() && tables.size() == 1 ? 0 : find_name(query.toStdString(), tables);
  if (!found) {
    throw InputError(Text::tr("%1: Name one of its tables, or give a SELECT (--query). The tables are: %2.")
                         .with(address, Text::names(tables, 20)));
  }
  return "SELECT * FROM " +
         database.driver()->escapeIdentifier(QString::fromStdString(tables[*found]), QSqlDriver::TableName);
}

std::string field_of(const QVariant& value) {
  if (value.isNull()) return {};
  if (value.typeId() == QMetaType::Double) return exact_text(value.toDouble());
  if (value.typeId() == QMetaType::QDate || value.typeId() == QMetaType::QDateTime) {
    return value.toDate().toString(Qt::ISODate).toStdString();
  }
  if (value.typeId() == QMetaType::Bool) return value.toBool() ? "1" : "0";
  if (value.typeId() == QMetaType::QByteArray) return value.toByteArray().toHex().toStdString();
  return double_quoted(value.toString().toStdString());
}

}  // namespace

bool is_database(const std::string& address) { return is_server_address(address) || is_sqlite_file(address); }

void check_address(const std::string& address) {
  const QRegularExpression secret(R"(^postgresql://[^/@]*:[^@]*@|(pwd|password|token|secret)\s*=)",
                                  QRegularExpression::CaseInsensitiveOption);
  if (!is_server_address(address) || !QString::fromStdString(address).contains(secret)) return;
  throw UsageError(
      Text::tr("Leave the password out of the address, since the address is saved with the project. On the command "
               "line, put it in SCOREWRIGHT_DB_PASSWORD."));
}

void remember_password(const std::string& address, const std::string& password) {
  const std::scoped_lock lock(passwords().mutex);
  passwords().by_address[address] = password;
}

std::string query_database(const std::string& address, const std::string& query, const Job& job) {
  check_address(address);
  job.report(Text::tr("Asking the database"), 0);
  Connection connection(address);
  const QSqlDatabase& database = connection.open(address);
  QSqlQuery rows(database);
  rows.setForwardOnly(true);
  // Long account numbers would otherwise be rounded to doubles.
  rows.setNumericalPrecisionPolicy(QSql::HighPrecision);
  if (!rows.exec(statement_for(database, address, QString::fromStdString(query)))) refuse(address, rows.lastError());
  const QSqlRecord header = rows.record();
  std::string text;
  for (int c = 0; c < header.count(); ++c) {
    text += double_quoted(header.fieldName(c).toStdString()) + (c + 1 < header.count() ? ',' : '\n');
  }
  while (rows.next()) {
    job.check();
    for (int c = 0; c < header.count(); ++c) (text += field_of(rows.value(c))) += c + 1 < header.count() ? ',' : '\n';
  }
  // `next()` returns false both on an error and after the last row, so the error must be checked.
  if (rows.lastError().isValid()) refuse(address, rows.lastError());
  return text;
}

}  // namespace scorewright
