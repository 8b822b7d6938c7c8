#pragma once

#include <QDir>
#include <QProcess>
#include <QRandomGenerator>

#include "tests/support/helpers.h"

namespace scorewright::test {

/// A PostgreSQL server of Debian's packages on a loopback port, for as long as this lives. It will not run as root.
class Postgres {
 public:
  explicit Postgres(const Folder& folder) : home_(QString::fromStdString(folder.path("server"))) {
    const QDir versions("/usr/lib/postgresql");
    programs_ = versions.filePath(versions.entryList(QDir::Dirs | QDir::NoDotAndDotDot).value(0)) + "/bin/";
    const QString secret = QString::fromStdString(folder.write("server/secret", "s3cret"));
    if (as_root()) QProcess::execute("chown", {"-R", "postgres", home_});
    call("initdb", {"-D", home_ + "/data", "-U", "analyst", "--pwfile", secret, "-A", "scram-sha-256", "-E", "UTF8",
                    "--locale", "C", "--no-sync"});
    for (int attempt = 0; attempt < 5 && !running; ++attempt) {
      port = QRandomGenerator::global()->bounded(20'000, 32'000);
      running = call("pg_ctl", {"-D", home_ + "/data", "-l", home_ + "/log", "-w", "-o",
                                QString("-F -h 127.0.0.1 -p %1 -k %2").arg(port).arg(home_), "start"});
    }
  }
  Postgres(const Postgres&) = delete;
  Postgres& operator=(const Postgres&) = delete;
  ~Postgres() { call("pg_ctl", {"-D", home_ + "/data", "-m", "immediate", "-w", "stop"}); }

  int port = 0;
  bool running = false;

 private:
  static bool as_root() { return QFileInfo(QDir::rootPath()).isWritable(); }

  bool call(const QString& program, const QStringList& arguments) {
    const QStringList command = (as_root() ? QStringList{"runuser", "-u", "postgres", "--"} : QStringList())
                                << programs_ + program << arguments;
    QProcess process;
    process.setWorkingDirectory(home_);
    process.start(command.front(), command.mid(1));
    return process.waitForFinished(120'000) && process.exitCode() == 0;
  }

  QString home_;
  QString programs_;
};

}  // namespace scorewright::test
