#include "ui/pages/decisions/payoff_matrix.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

/// The argument that each row of the matrix edits. The result table has their values in this order, after the class
/// column.
constexpr std::array kArguments{"recoveries", "grant", "refuse"};

}  // namespace

PayoffMatrix::PayoffMatrix()
    : grid_(new QGridLayout), note_(paragraph({}, "small")), reset_(button(tr("Back to the recoveries"), [this] {
        emit arguments_chosen({{.name = "grant"}, {.name = "refuse"}}, false);
      })) {
  grid_->setSpacing(4);
  setLayout(column(
      {frame(column({label(tr("Payoff for each unit lent"), "heading"), grid_, row({{note_, 1}, reset_})}, kMargin),
             "card")}));
}

void PayoffMatrix::lay_out() {
  std::vector<Text> classes(table_.rows.size());
  std::ranges::transform(table_.rows, classes.begin(), [](const ResultRow& row) { return row.cells[0].text; });
  if (std::exchange(classes_, classes) == classes) return;
  clear_layout(grid_);
  for (std::size_t line = 0; line < fields_.size(); ++line) {
    const QString title = qs(table_.columns[line + 1].title);
    grid_->addWidget(label(title, "muted"), static_cast<int>(line) + 1, 0);
    fields_.at(line).clear();
    for (std::size_t k = 0; k < classes.size(); ++k) {
      const QString name = qs(Text::tr("Class %1").with(classes[k]));
      if (line == 0) grid_->addWidget(label(name, "muted"), 0, static_cast<int>(k) + 1, Qt::AlignRight);
      QLineEdit* field = fields_.at(line).emplace_back(new QLineEdit);
      field->setAccessibleName(title + ", " + name);
      field->setAlignment(Qt::AlignRight);
      connect(field, &QLineEdit::editingFinished, this, [this, line, k] { submit(line, k); });
      grid_->addWidget(field, static_cast<int>(line) + 1, static_cast<int>(k) + 1);
    }
  }
}

void PayoffMatrix::take_from(Result& result, const Arguments& arguments) {
  table_ = result.table("payoffs");
  std::erase_if(result.tables, [](const ResultTable& table) { return table.key == "payoffs"; });
  lay_out();
  for (std::size_t line = 0; line < fields_.size(); ++line) {
    for (std::size_t k = 0; k < table_.rows.size(); ++k) {
      QLineEdit* field = fields_.at(line)[k];
      if (!field->isModified())
        field->setText(numbers_for_typing(exact_text(std::round(1e6 * table_.rows[k].cells[line + 1].number) / 1e6)));
    }
  }
  note_->setText(qs(table_.note));
  reset_->setVisible(arguments.has("grant") || arguments.has("refuse"));
}

void PayoffMatrix::submit(std::size_t line, std::size_t loan_class) {
  QLineEdit* field = fields_.at(line)[loan_class];
  if (!field->isModified()) return;
  const auto typed = parse_number(numbers_from_typed(field->text()));
  const bool usable = typed && (line > 0 || (*typed >= 0 && *typed <= 1));
  set_flag(field, "invalid", !usable);
  if (!usable) return;
  field->setModified(false);
  table_.rows[loan_class].cells[line + 1] = *typed;
  std::vector<double> values(table_.rows.size());
  std::ranges::transform(table_.rows, values.begin(),
                         [&](const ResultRow& row) { return std::round(1e12 * row.cells[line + 1].number) / 1e12; });
  emit arguments_chosen({{.name = kArguments.at(line), .value = argument_text(values)}}, false);
}

}  // namespace scorewright::ui
