#pragma once

#include <optional>

#include "core/analyses/analysis.h"
#include "ui/pages/page.h"

class QListWidget;
class QVBoxLayout;

namespace scorewright::ui {

class Banner;
class ResultView;

/// Any analysis of the catalogue, on the project's table. Its form comes from its declaration.
class AnalysesPage : public Page {
  Q_OBJECT
 public:
  explicit AnalysesPage(Document& document);

  [[nodiscard]] bool busy() const override { return Page::busy() || worker_.busy(); }
  /// What is on show.
  [[nodiscard]] const Result& result() const { return result_; }

 protected:
  void refresh() override;
  [[nodiscard]] QString obstacle() const override;

 private:
  [[nodiscard]] const Analysis& analysis() const;
  [[nodiscard]] Arguments arguments() const;
  void build_form();
  void run(const Table& table, const Arguments& given);
  void show_result(Result result, const QString& problem);

  QListWidget* list_;
  QLabel* title_;
  QLabel* description_;
  Banner* problem_;
  Banner* working_;
  ResultView* view_;
  QVBoxLayout* form_place_;
  ParameterForm* form_ = nullptr;
  std::optional<std::tuple<std::string, Table, Arguments>> last_run_;
  Result result_;
  Worker worker_;
};

}  // namespace scorewright::ui
