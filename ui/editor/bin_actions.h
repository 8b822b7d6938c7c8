#pragma once

#include <QAction>
#include <QObject>
#include <optional>
#include <vector>

#include "ui/editor/bin_session.h"

namespace scorewright::ui {

class BinPlot;
class LevelList;
class Prompt;
class TableView;

/// Everything that can be done to a variable's bins, as actions with keys, for the editor's buttons and menus.
class BinActions : public QObject {
  Q_OBJECT
 public:
  /// The parts of the editor whose selections the actions work on.
  struct Parts {
    QWidget* owner = nullptr;
    BinSession* session = nullptr;
    TableView* bins = nullptr;
    BinPlot* plot = nullptr;
    LevelList* levels = nullptr;
    Prompt* prompt = nullptr;
  };
  explicit BinActions(const Parts& parts);

  /// Enables those that apply to the present selection.
  void update();
  [[nodiscard]] const std::optional<Binning>& best_split() const { return best_split_; }

  void merge(const std::vector<std::size_t>& bins) const;
  void move_extras(std::size_t from, std::optional<std::size_t> onto) const;
  /// The selected levels go to a bin, or to a new one.
  void move_levels_to(std::optional<std::size_t> bin) const;

  [[nodiscard]] QList<QAction*> all() const { return all_; }
  [[nodiscard]] QAction* split_action() const { return split_; }
  [[nodiscard]] QAction* merge_action() const { return merge_; }
  [[nodiscard]] QAction* override_action() const { return override_; }
  [[nodiscard]] QAction* new_group_action() const { return new_group_; }

 private:
  using Condition = std::function<bool()>;
  QAction* add(const QString& text, const QKeySequence& key, const std::function<void()>& act, Condition applies,
               const QString& icon_name = {});
  void add_bin_actions();
  void add_cut_actions();
  void add_level_actions();
  /// The selected bin if there is exactly one.
  [[nodiscard]] const Bin* single() const;
  [[nodiscard]] std::size_t first_selected() const;
  void ask_override(const QString& woe);
  void ask_name();
  void ask_pooling();

  Parts parts_;
  QList<QAction*> all_;
  std::vector<std::pair<QAction*, Condition>> conditions_;
  std::optional<Binning> best_split_;
  QAction* split_ = nullptr;
  QAction* merge_ = nullptr;
  QAction* override_ = nullptr;
  QAction* new_group_ = nullptr;
};

}  // namespace scorewright::ui
