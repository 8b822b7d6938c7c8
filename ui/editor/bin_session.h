#pragma once

#include <QObject>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "ui/document/document.h"

namespace scorewright::ui {

/// The variable being edited. It keeps running counts of the column's values, so that any bins can be counted at
/// once, during a drag or before the pipeline has caught up, with no pass over the rows.
class BinSession : public QObject {
  Q_OBJECT
 public:
  struct Values {
    Column column;
    std::shared_ptr<const Samples> samples;
    PerSample<Tally> tallies;
  };

  explicit BinSession(Document& document, QObject* parent);

  /// Switches to the named variable, or refreshes the current one from the document.
  void follow(const std::string& name);
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Null if there is no such variable.
  [[nodiscard]] const VariableFigures* variable() const { return shown_ ? &*shown_ : nullptr; }
  /// Null until they are counted, and without the data.
  [[nodiscard]] const Values* values() const { return values_.get(); }
  /// The training values of a number that are not special. Null if there are none.
  [[nodiscard]] const std::shared_ptr<const Tally>& ordinary_values() const { return ordinary_; }
  [[nodiscard]] bool previewing() const { return previewing_; }
  [[nodiscard]] bool locked() const { return document_->model_settings().variable(name_).locked; }
  [[nodiscard]] bool counting() const { return worker_.busy(); }
  [[nodiscard]] std::optional<Binning> best_split(std::size_t bin) const;

  /// Shows other bins without making them the project's.
  void preview(const Binning& binning);
  void end_preview();

  using Change = std::function<Binning(Binning)>;
  /// Changes the bins as they are shown. `what` reads as in "Age: merge bins 3 and 4". Returns any refusal.
  QString try_apply(const Text& what, const Change& change, const std::string& merge_key = {});
  /// As `try_apply`, but a refusal is shown to the user.
  void apply(const Text& what, const Change& change, const std::string& merge_key = {});

 signals:
  void changed();

 private:
  void count_values(const Results& results);
  void recount(const Binning& binning);

  Document* document_;
  std::string name_;
  std::optional<VariableFigures> shown_;
  bool previewing_ = false;
  std::shared_ptr<const Values> values_;
  std::optional<std::pair<Column, std::shared_ptr<const Samples>>> requested_;
  std::shared_ptr<const Tally> ordinary_;
  std::vector<double> specials_;
  Worker worker_;
};

}  // namespace scorewright::ui
