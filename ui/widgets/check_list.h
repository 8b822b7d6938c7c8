#pragma once

#include <QListWidget>
#include <functional>
#include <string>
#include <vector>

namespace scorewright::ui {

/// Names with a tick box each.
class CheckList : public QListWidget {
  Q_OBJECT
 public:
  CheckList(const QString& name, const std::function<void(const std::vector<std::string>& ticked)>& on_change);
  void set_items(const std::vector<std::string>& names, const std::vector<std::string>& ticked);

 private:
  std::vector<std::string> names_;
};

}  // namespace scorewright::ui
