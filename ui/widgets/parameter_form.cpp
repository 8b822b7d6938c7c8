#include "ui/widgets/parameter_form.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <algorithm>
#include <utility>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/check_list.h"

namespace scorewright::ui {
namespace {

using Kind = Parameter::Kind;

bool is_numeric(Kind kind) {
  return kind == Kind::Number || kind == Kind::Share || kind == Kind::Integer || kind == Kind::Numbers;
}

/// Shares are typed as percentages, with or without the sign. Throws an `InputError` if the text is ambiguous.
std::string from_typed(Kind kind, const QString& typed) {
  if (const auto day = kind == Kind::Date ? date_from_typed(typed) : std::nullopt) return iso_date(*day);
  if (kind == Kind::Words) return words_from_typed(typed);
  if (!is_numeric(kind) && kind != Kind::PerLoan) return typed.trimmed().toStdString();
  const QString plain = kind == Kind::Numbers ? typed : without_group_separators(typed);
  if (kind != Kind::PerLoan ||
      !plain.contains(QRegularExpression("\\p{L}", QRegularExpression::UseUnicodePropertiesOption)))
    require_unambiguous_numbers(plain);
  const std::string text = numbers_from_typed(plain);
  return kind == Kind::Share && !text.empty() && !text.ends_with('%') ? text + '%' : text;
}

QString for_typing(Kind kind, const std::string& text) {
  if (const auto share = kind == Kind::Share ? parse_number(text + "e2") : std::nullopt) {
    return numbers_for_typing(exact_text(*share)) + '%';
  }
  if (const auto day = kind == Kind::Date ? parse_iso_date(text) : std::nullopt) return shown(*day, kDate);
  return is_numeric(kind) ? numbers_for_typing(text) : kind == Kind::Words ? words_for_typing(text) : qs(text);
}

/// True if it gives a figure such as 0.05, and no percentage.
bool gives_fraction(const Text& message) {
  return message.has_part([](const Text& part) {
    const double size = part.kind == Text::Kind::Number ? std::abs(parse_number(part.source).value_or(0)) : 0;
    return size > 0 && size < 1;
  }) && !message.has_part([](const Text& part) { return part.format.style == Style::Percent; });
}

}  // namespace

ParameterForm::ParameterForm(const Parameters& parameters, Apply apply) : apply_(std::move(apply)) {
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setVerticalSpacing(4);
  grid->setColumnStretch(0, 1);
  grid->setColumnMinimumWidth(1, 110);
  for (const Parameter& parameter : parameters) {
    Row& row = rows_.emplace_back(Row{.parameter = parameter,
                                      .title = paragraph(qs(parameter.title)),
                                      .error = paragraph({}, "error"),
                                      .value = parameter.fallback});
    row.field = make_field(rows_.size() - 1);
    row.field->setAccessibleName(qs(parameter.title));
    row.field->setObjectName(qs(parameter.name));
    for (QWidget* part : {static_cast<QWidget*>(row.title), row.field}) part->setToolTip(tooltip(qs(parameter.help)));
    const int line = grid->rowCount();
    const bool wide = parameter.kind == Kind::Flag || parameter.kind == Kind::Columns;
    grid->addWidget(row.title, line, 0);
    grid->addWidget(row.field, wide ? line + 1 : line, wide ? 0 : 1, 1, wide ? 2 : 1);
    grid->addWidget(row.error, line + 2, 0, 1, 2);
    if (!wide) row.field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    if (parameter.kind == Kind::Flag) row.title->hide();
    row.error->hide();
    display(row);
  }
}

QWidget* ParameterForm::make_field(std::size_t index) {
  const Parameter& parameter = rows_[index].parameter;
  if (parameter.kind == Kind::Flag) {
    auto* box = new QCheckBox(qs(parameter.title));
    connect(box, &QCheckBox::clicked, this, [this, index](bool on) { submit(index, argument_text(on)); });
    return box;
  }
  if (parameter.kind == Kind::Choice) {
    return combo({}, {}, [this, index](int item) {
      submit(index, std::string(rows_[index].parameter.choices.at(static_cast<std::size_t>(item)).value));
    });
  }
  if (parameter.kind == Kind::Column) {
    return combo({}, {}, [this, index](int item) {
      submit(index, item == 0 ? "" : columns_.at(static_cast<std::size_t>(item - 1)));
    });
  }
  if (parameter.kind == Kind::PerLoan) return make_per_loan_field(index);
  if (parameter.kind == Kind::Columns) {
    return new CheckList({}, [this, index](const std::vector<std::string>& names) { submit(index, join_list(names)); });
  }
  auto* line = new QLineEdit;
  if (parameter.kind == Kind::Date) line->setPlaceholderText(for_typing(Kind::Date, "2024-01-31"));
  connect(line, &QLineEdit::editingFinished, this, [this, index, line] {
    if (!line->isModified()) return;
    line->setModified(false);
    submit_typed(index, line->text());
  });
  return line;
}

QWidget* ParameterForm::make_per_loan_field(std::size_t index) {
  const auto take = [this, index](const QString& typed) {
    contains(columns_, typed.toStdString()) ? submit(index, typed.toStdString()) : submit_typed(index, typed);
  };
  QComboBox* box = combo({}, {}, [this, take](int item) { take(qs(columns_.at(static_cast<std::size_t>(item)))); });
  box->setEditable(true);
  box->setInsertPolicy(QComboBox::NoInsert);
  box->setCompleter(nullptr);
  QLineEdit* line = box->lineEdit();
  line->setAccessibleName(qs(rows_[index].parameter.title));
  line->setPlaceholderText(tr("none"));
  connect(line, &QLineEdit::editingFinished, this, [line, take] {
    if (!line->isModified()) return;
    line->setModified(false);
    take(line->text());
  });
  return box;
}

void ParameterForm::display(const Row& row) const {
  const Parameter& parameter = row.parameter;
  if (auto* box = qobject_cast<QCheckBox*>(row.field)) {
    box->setChecked(!row.value.empty());
  } else if (auto* list = qobject_cast<CheckList*>(row.field)) {
    list->set_items(columns_, split_list(row.value));
  } else if (auto* line = qobject_cast<QLineEdit*>(row.field)) {
    const QString text = for_typing(parameter.kind, row.value);
    if (!line->isModified() && line->text() != text) {
      line->setText(text);
      line->setCursorPosition(0);
    }
  } else if (parameter.kind == Kind::PerLoan) {
    auto* either = qobject_cast<QComboBox*>(row.field);
    if (either->lineEdit()->isModified()) return;
    QStringList names;
    for (const std::string& name : columns_) names.push_back(qs(name));
    set_items(either, names, static_cast<int>(names.indexOf(qs(row.value))));
    either->setEditText(either->currentIndex() < 0 ? numbers_for_typing(row.value) : qs(row.value));
    either->lineEdit()->setCursorPosition(0);
  } else if (parameter.kind == Kind::Choice) {
    QStringList titles;
    for (const Parameter::Choice& choice : parameter.choices) titles.push_back(qs(choice.title));
    const auto chosen = std::ranges::find(parameter.choices, row.value, &Parameter::Choice::value);
    set_items(qobject_cast<QComboBox*>(row.field), titles, static_cast<int>(chosen - parameter.choices.begin()));
  } else {
    QStringList names{tr("none")};
    for (const std::string& name : columns_) names.push_back(qs(name));
    const auto chosen = std::ranges::find(columns_, row.value);
    set_items(qobject_cast<QComboBox*>(row.field), names,
              chosen == columns_.end() ? 0 : static_cast<int>(chosen - columns_.begin()) + 1);
  }
}

QString ParameterForm::with_field_titles(const Text& message) const {
  bool of_share = false;
  QString text = with_option_titles(message, [&](const std::string& option) {
    const auto row = std::ranges::find(rows_, option, [](const Row& each) { return each.parameter.name; });
    if (row == rows_.end()) return "--" + option;
    of_share = of_share || row->parameter.kind == Kind::Share;
    return '"' + row->parameter.title.str(language()) + '"';
  });
  // The core gives limits as fractions.
  if (!of_share || !gives_fraction(message)) return text;
  return text + ' ' + tr("The field is in per cent, so type %1 as 50.").arg(numbers_for_typing("0.5"));
}

void ParameterForm::mark_invalid(const std::vector<std::string>& options) {
  for (Row& row : rows_) {
    row.invalid = contains(options, row.parameter.name);
    set_flag(row.field, "invalid", row.invalid || !row.error->isHidden());
  }
}

void ParameterForm::submit(std::size_t index, const std::string& text) {
  const Row& row = rows_[index];
  row.error->hide();
  show_refusal(row, with_field_titles(apply_(row.parameter, text)));
}

void ParameterForm::submit_typed(std::size_t index, const QString& typed) {
  std::string text;
  try {
    text = from_typed(rows_[index].parameter.kind, typed);
  } catch (const InputError& error) {
    show_refusal(rows_[index], qs(error.message()));
    return;
  }
  submit(index, text);
}

void ParameterForm::show_refusal(const Row& row, const QString& refusal) const {
  row.error->setText(refusal);
  row.error->setVisible(!refusal.isEmpty());
  set_flag(row.field, "invalid", !refusal.isEmpty());
  if (refusal.isEmpty() || qobject_cast<QLineEdit*>(row.field) == nullptr) display(row);
}

void ParameterForm::set_arguments(const Arguments& arguments) {
  for (Row& row : rows_) {
    const std::string value = arguments.get(row.parameter.name, row.parameter.fallback);
    if (std::exchange(row.value, value) == value && !row.error->isHidden()) continue;
    row.error->hide();
    set_flag(row.field, "invalid", row.invalid);
    display(row);
  }
}

void ParameterForm::forget_refusals() {
  for (const Row& row : rows_) row.error->hide();
}

void ParameterForm::set_columns(const std::vector<std::string>& columns) {
  if (std::exchange(columns_, columns) == columns) return;
  for (const Row& row : rows_) display(row);
}

const ParameterForm::Row& ParameterForm::row_named(const std::string& name) const {
  return rows_.at(static_cast<std::size_t>(
      std::ranges::find(rows_, name, [](const Row& row) { return row.parameter.name; }) - rows_.begin()));
}

void ParameterForm::set_choices(const std::string& name, const std::vector<Parameter::Choice>& choices) {
  Row& row = rows_[static_cast<std::size_t>(&row_named(name) - rows_.data())];
  row.parameter.choices = choices;
  display(row);
}

void ParameterForm::widen_fields(int width) { qobject_cast<QGridLayout*>(layout())->setColumnMinimumWidth(1, width); }

void ParameterForm::set_shown(const std::string& name, bool shown) {
  const Row& row = row_named(name);
  row.title->setVisible(shown && row.parameter.kind != Kind::Flag);
  row.field->setVisible(shown);
  if (!shown) row.error->hide();
}

void ParameterForm::set_hint(const std::string& name, const QString& hint) const {
  if (auto* line = qobject_cast<QLineEdit*>(field(name))) line->setPlaceholderText(hint);
}

QWidget* ParameterForm::field(const std::string& name) const { return row_named(name).field; }

}  // namespace scorewright::ui
