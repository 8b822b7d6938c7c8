#pragma once

#include <QFrame>
#include <functional>
#include <vector>

class QHBoxLayout;
class QLabel;
class QVBoxLayout;

namespace scorewright::ui {

struct Remedy {
  QString text;
  std::function<void()> act;
};

/// A message in the page, with buttons that fix the problem. It is hidden while the message is empty.
class Banner : public QFrame {
  Q_OBJECT
 public:
  enum class Severity : std::uint8_t { Warning, Info };
  explicit Banner(Severity severity = Severity::Warning, bool closable = false);

  void show_message(const QString& message, const std::vector<Remedy>& remedies = {});
  [[nodiscard]] QString message() const;

 private:
  QLabel* text_;
  QHBoxLayout* buttons_;
};

/// Warnings, one under another. The first few show, and the rest on request.
class WarningList : public QWidget {
  Q_OBJECT
 public:
  struct Entry {
    QString message;
    std::vector<Remedy> remedies;
  };
  explicit WarningList(std::size_t shown_at_first = 2);
  void set_warnings(std::vector<Entry> entries);

 private:
  void rebuild(bool all);

  std::size_t shown_at_first_;
  std::vector<Entry> entries_;
  QVBoxLayout* list_;
};

}  // namespace scorewright::ui
