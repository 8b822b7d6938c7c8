#pragma once

#include <QWidget>
#include <functional>
#include <string>
#include <vector>

#include "core/options/parameter.h"

class QGridLayout;
class QLabel;

namespace scorewright::ui {

/// A field for each declared parameter. A change applies as soon as it is made, and a refusal shows under its field.
class ParameterForm : public QWidget {
  Q_OBJECT
 public:
  /// Takes one argument, spelt as on the command line. Returns why it is refused, or nothing.
  using Apply = std::function<Text(const Parameter& parameter, const std::string& text)>;

  ParameterForm(const Parameters& parameters, Apply apply);

  /// A field that is being typed in, or that was refused, keeps its text.
  void set_arguments(const Arguments& arguments);
  /// Clears the error messages. Call it when the form starts to edit something else.
  void forget_refusals();
  /// What the column parameters can choose from.
  void set_columns(const std::vector<std::string>& columns);
  void set_choices(const std::string& name, const std::vector<Parameter::Choice>& choices);
  void widen_fields(int width);
  void set_shown(const std::string& name, bool shown);
  /// Grey text for an empty field, such as the value that was detected.
  void set_hint(const std::string& name, const QString& hint) const;
  /// A message of the core, with each flag replaced by the title of its field.
  [[nodiscard]] QString with_field_titles(const Text& message) const;
  /// Tints the fields of these options, and no others.
  void mark_invalid(const std::vector<std::string>& options);
  [[nodiscard]] QWidget* field(const std::string& name) const;

 private:
  struct Row {
    Parameter parameter;
    QLabel* title = nullptr;
    QWidget* field = nullptr;
    QLabel* error = nullptr;
    std::string value;
    bool invalid = false;
  };
  QWidget* make_field(std::size_t index);
  /// A list of the columns, in which a number can be typed instead.
  QWidget* make_per_loan_field(std::size_t index);
  void display(const Row& row) const;
  void submit(std::size_t index, const std::string& text);
  void submit_typed(std::size_t index, const QString& typed);
  void show_refusal(const Row& row, const QString& refusal) const;
  [[nodiscard]] const Row& row_named(const std::string& name) const;

  std::vector<Row> rows_;
  std::vector<std::string> columns_;
  Apply apply_;
};

}  // namespace scorewright::ui
