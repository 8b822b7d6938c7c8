#include <QCoreApplication>
#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>

#include "core/io/text/csv_writer.h"
#include "sources/sources.h"
#include "tests/app/postgres.h"
#include "tests/app/run_program.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

constexpr const char* kRows = "name,amount,code,opened\n\"O'Hara, \"\"Al\"\"\",0.1,007,2020-01-31\nБорис,,12,\n";

class Database : public CommandLine {
 protected:
  /// Makes the tables `Loan book` and `loans`, through a connection that may write.
  static void fill(QSqlDatabase database) {
    ASSERT_TRUE(database.open()) << database.lastError().text().toStdString();
    QString loans = "INSERT INTO loans VALUES ";
    for (int row = 0; row < 400; ++row) {
      loans +=
          QString("%1(%2, %3)").arg(row == 0 ? "" : ",").arg(row % 2).arg(row % (row % 2 == 0 ? 20 : 3) == 0 ? 1 : 0);
    }
    for (
        const QString& statement :
        {QString(R"(CREATE TABLE "Loan book" (name text, amount double precision, code text, opened date))"),
         QString(
             R"(INSERT INTO "Loan book" VALUES ('O''Hara, "Al"', 0.1, '007', '2020-01-31'), ('Борис', NULL, '12', NULL))"),
         QString("CREATE TABLE loans (x integer, bad integer)"), loans}) {
      QSqlQuery query(database);
      ASSERT_TRUE(query.exec(statement)) << query.lastError().text().toStdString();
    }
    database.close();
  }

  std::string sqlite_file() {
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "filling");
    database.setDatabaseName(QString::fromStdString(folder.path("bank.db")));
    fill(database);
    return folder.path("bank.db");
  }

  static std::string read(const std::string& address, const std::string& query) {
    return csv_text(load_source({.path = address, .reading = {.query = query}}, {}).table);
  }

  void TearDown() override { QSqlDatabase::removeDatabase("filling"); }

 private:
  int count_ = 1;
  std::string name_ = "tests";
  std::array<char*, 2> arguments_{name_.data(), nullptr};
  QCoreApplication application_{count_, arguments_.data()};
};

TEST_F(Database, SqliteGivesATableOrAQueryAndIsNeverWritten) {
  const std::string path = sqlite_file();
  const std::string before = folder.read("bank.db");
  EXPECT_EQ(read(path, "loan book"), kRows);
  EXPECT_EQ(read(path, "select count(*) as n from loans;"), "n\n400\n");
  EXPECT_THAT(refusal_of([&] { read(path, ""); }), HasSubstr("The tables are: Loan book, loans"));
  EXPECT_THAT(refusal_of([&] { read(path, "select nonsense from loans"); }), HasSubstr("no such column"));
  EXPECT_THAT(refusal_of([&] { read(path, "select 1; drop table loans"); }), HasSubstr("a single SELECT"));
  EXPECT_THAT(refusal_of([&] { read(path, "with a as (select 1) delete from loans"); }), HasSubstr("readonly"));
  EXPECT_EQ(folder.read("bank.db"), before);

  ASSERT_EQ(run({"build", path, "--query", "loans", "--target", "bad", "-o", project}).status, 0);
  EXPECT_EQ(run({"refit", project}).out, run({"show", project}).out);
  EXPECT_THAT(run({"score", project, path, "--query", "loans", "-o", folder.path("out.csv")}).out, HasSubstr("400"));
}

TEST_F(Database, OdbcReadsThroughADriver) {
  EXPECT_EQ(read("odbc:Driver=SQLite3;Database=" + sqlite_file(),
                 "select x, count(*) as n, max(0.1) as f from loans group by x"),
            "x,n,f\n0,200,0.1\n1,200,0.1\n");
}

TEST_F(Database, PostgresIsOnlyReadAndItsPasswordIsNeverSaved) {
  const Postgres server(folder);
  ASSERT_TRUE(server.running);
  QSqlDatabase database = QSqlDatabase::addDatabase("QPSQL", "filling");
  database.setHostName("127.0.0.1");
  database.setPort(server.port);
  database.setUserName("analyst");
  database.setPassword("s3cret");
  database.setDatabaseName("postgres");
  fill(database);
  const std::string place = "127.0.0.1:" + std::to_string(server.port) + "/postgres";
  const std::string address = "postgresql://analyst@" + place;

  qputenv("SCOREWRIGHT_DB_PASSWORD", "wrong");
  EXPECT_THAT(refusal_of([&] { read(address, "loans"); }), HasSubstr("password authentication failed"));
  qputenv("SCOREWRIGHT_DB_PASSWORD", "s3cret");
  EXPECT_EQ(read(address, "Loan book"), kRows);
  EXPECT_EQ(read(address,
                 "select 1.50::numeric as a, true as b, timestamp '2020-01-31 23:30' as c, "
                 "12345678901234567890::numeric as d"),
            "a,b,c,d\n1.5,1,2020-01-31,12345678901234567890\n");
  EXPECT_THAT(refusal_of([&] { read(address, "with gone as (delete from loans returning *) select * from gone"); }),
              HasSubstr("read-only"));
  EXPECT_THAT(refusal_of([&] { read(address, "select 1 / (300 - n) as x from generate_series(1, 400) n"); }),
              HasSubstr("division by zero"));

  ASSERT_EQ(run({"build", address, "--query", "select * from loans", "--target", "bad", "-o", project}).status, 0);
  EXPECT_THAT(folder.read("model.scorewright"), AllOf(HasSubstr(address), Not(HasSubstr("s3cret"))));
  EXPECT_EQ(run({"refit", project}).status, 0);
  const Ran careless = run({"build", "postgresql://analyst:s3cret@" + place, "--query", "loans", "--target", "bad"});
  EXPECT_EQ(careless.status, 2);
  EXPECT_THAT(careless.err, AllOf(HasSubstr("Leave the password out"), Not(HasSubstr("s3cret"))));
  qunsetenv("SCOREWRIGHT_DB_PASSWORD");
}

}  // namespace
}  // namespace scorewright::test
