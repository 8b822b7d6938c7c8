#include "ui/pages/data/derived_view.h"

#include <QAbstractItemView>
#include <QLineEdit>

#include "core/data/head.h"
#include "core/describe/data.h"
#include "core/project/edits.h"
#include "ui/pages/data/data_grid.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/formula_edit.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

constexpr std::size_t kDerivedRowsShown = 200;

/// The first rows of some columns, with what is derived from them in front.
Table beside_its_sources(const Column& derived, const std::vector<std::string>& sources, const Table& rows) {
  Table table({derived});
  for (const std::string& source : sources) table.add(rows.column(source));
  return table;
}

}  // namespace

DerivedView::DerivedView(Document& document)
    : document_(&document),
      list_(new TableView(tr("Derived variables"))),
      kind_(combo(tr("Kind"),
                  {tr("Formula"), tr("Cap"), tr("Percentile rank"), tr("Sigmoid"), tr("Cross of two binned variables")},
                  [this](int) { show_fields(); })),
      name_(new QLineEdit),
      formula_(new FormulaEdit(tr("Formula"), 3)),
      formula_help_(paragraph(tr("+ − * / ^, comparisons, and, or, not, in, is missing, if … then … else …; min, max, "
                                 "abs, log, exp, sqrt, floor, coalesce; "
                                 "days, months, years, year, month, date('2024-01-31'). Text goes in 'single quotes', "
                                 "and a name with spaces in \"double quotes\"."),
                              "small")),
      sources_{combo(tr("Source"), {}, [this](int) { show_preview(); }),
               combo(tr("Crossed with"), {}, [this](int) { show_preview(); })},
      limits_{new QLineEdit, new QLineEdit},
      fault_(paragraph({}, "error")),
      submit_(button(
          {}, [this] { submit(); }, "primary")),
      remove_(button(tr("Remove"), [this] { remove(); })),
      preview_(new DataGrid(tr("Preview of the variable"))) {
  list_->setSelectionMode(QAbstractItemView::SingleSelection);
  list_->fit_rows(7);
  setLayout(column({list_, {row({{make_editor(), 1}, {card(preview_, tr("Preview")), 1}}, kGap, 2 * kGap), 1}}));
  connect(list_, &TableView::rows_selected, this, [this] {
    for (const std::size_t row : list_->selected_rows()) load(document_->project().derivations.at(row));
  });
  connect(&document, &Document::replaced, this, [this] { load({}); });
  load({});
}

QLayout* DerivedView::make_editor() {
  name_->setAccessibleName(tr("Name"));
  formula_->setPlaceholderText(tr("if equity < 0 then missing else debt / equity"));
  limits_[0]->setAccessibleName(tr("Lower limit"));
  limits_[1]->setAccessibleName(tr("Upper limit"));
  for (QLineEdit* limit : limits_) {
    limit->setPlaceholderText(tr("none"));
    limit->setToolTip(tr("A number, or a percentile of the training sample such as 99%."));
  }
  for (const QLineEdit* line : {name_, limits_[0], limits_[1]}) {
    connect(line, &QLineEdit::textEdited, this, &DerivedView::show_preview);
    connect(line, &QLineEdit::returnPressed, this, &DerivedView::submit);
  }
  connect(formula_, &FormulaEdit::textChanged, this, &DerivedView::show_preview);
  connect(formula_, &FormulaEdit::submitted, this, &DerivedView::submit);
  source_row_ = frame(row({label(tr("Of"), "muted"), {sources_[0], 1}, {sources_[1], 1}}));
  limit_row_ = frame(row({label(tr("From"), "muted"), {limits_[0], 1}, label(tr("to"), "muted"), {limits_[1], 1}}));
  QPushButton* fresh = button(tr("New"), [this] {
    load({});
    name_->setFocus();
  });
  return column({row({label(tr("Name"), "muted"), {name_, 1}, {kind_, 1}}),
                 formula_,
                 source_row_,
                 limit_row_,
                 fault_,
                 row({submit_, fresh, remove_, {}}),
                 formula_help_,
                 {}});
}

void DerivedView::refresh() {
  const std::vector<Derivation>& derivations = document_->project().derivations;
  const SharedResults results = document_->results(Stage::Data);
  const auto prepared = results->model_tables.find(results->project.champion);
  list_->set_table(derivations_table(derivations, prepared == results->model_tables.end()
                                                      ? std::vector<FrozenDerivation>()
                                                      : prepared->second.derivations));
  list_->setVisible(!derivations.empty());
  const Derivation* edited = document_->project().derivation(edited_);
  if (edited == nullptr) edited_.clear();
  list_->select_rows(edited == nullptr ? std::vector<std::size_t>()
                                       : std::vector{static_cast<std::size_t>(edited - derivations.data())});
  if (isVisible()) show_fields();
}

void DerivedView::load(const Derivation& derivation) {
  edited_ = derivation.name;
  if (edited_.empty()) list_->select_rows({});
  kind_->setCurrentIndex(static_cast<int>(derivation.kind));
  name_->setText(qs(derivation.name));
  const bool cap = derivation.kind == DerivationKind::Cap;
  limits_[0]->setText(numbers_for_typing(cap ? cap_limit_text(derivation.low) : "1%"));
  limits_[1]->setText(numbers_for_typing(cap ? cap_limit_text(derivation.high) : "99%"));
  formula_->setPlainText(qs(derivation.formula));
  show_fields();
  for (std::size_t i = 0; i < derivation.sources.size(); ++i) sources_.at(i)->setCurrentText(qs(derivation.sources[i]));
  show_preview();
}

DerivationKind DerivedView::kind() const { return static_cast<DerivationKind>(kind_->currentIndex()); }

Table DerivedView::available_columns() const {
  const Project& project = document_->project();
  const SharedResults results = document_->results(Stage::Data);
  const auto phase_of = [](DerivationKind of) {
    return of == DerivationKind::Formula ? 0 : of == DerivationKind::Cross ? 2 : 1;
  };
  const Derivation* edited = project.derivation(edited_);
  Table table;
  for (const Column& column : results->table.columns()) {
    const Derivation* other = project.derivation(column.name());
    const bool earlier = other == nullptr || (other != edited && phase_of(other->kind) < phase_of(kind())) ||
                         (other->kind != DerivationKind::Cross && phase_of(other->kind) == phase_of(kind()) &&
                          (edited == nullptr || other < edited));
    if (earlier) table.add(column);
  }
  return table;
}

void DerivedView::show_fields() {
  const bool formula = kind() == DerivationKind::Formula;
  const bool cross = kind() == DerivationKind::Cross;
  const Table table = available_columns();
  const SharedResults binned = document_->results(Stage::Variables);
  QStringList names;
  for (const Column& column : table.columns()) {
    if (cross ? binned->figures.variable(binned->project.champion, column.name()) != nullptr
              : column.type() == ColumnType::Number) {
      names.push_back(qs(column.name()));
    }
  }
  for (int i = 0; QComboBox* source : sources_) {
    const auto kept = static_cast<int>(names.indexOf(source->currentText()));
    set_items(source, names, kept >= 0 ? kept : i);
    ++i;
  }
  formula_->set_columns(table.names());
  formula_->setVisible(formula);
  formula_help_->setVisible(formula);
  source_row_->setVisible(!formula);
  sources_[1]->setVisible(cross);
  limit_row_->setVisible(kind() == DerivationKind::Cap);
  submit_->setText(edited_.empty() ? tr("Add the variable") : tr("Apply the change"));
  remove_->setVisible(!edited_.empty());
  show_preview();
}

Derivation DerivedView::draft() const {
  Derivation derivation{.name = name_->text().trimmed().toStdString(), .kind = kind()};
  if (kind() == DerivationKind::Formula) {
    derivation.formula = formula_->toPlainText().trimmed().toStdString();
    return derivation;
  }
  derivation.sources = {sources_[0]->currentText().toStdString()};
  if (kind() == DerivationKind::Cross) derivation.sources.push_back(sources_[1]->currentText().toStdString());
  if (kind() == DerivationKind::Cap) {
    derivation.low = parse_cap_limit(numbers_from_typed(limits_[0]->text()));
    derivation.high = parse_cap_limit(numbers_from_typed(limits_[1]->text()));
  }
  if (derivation.name.empty()) derivation.name = usual_name(kind(), derivation.sources);
  return derivation;
}

Table DerivedView::treated_rows(const Derivation& derivation) const {
  const SharedResults results = document_->results(Stage::Variables);
  if (!results->samples || results->stage < Stage::Variables) {
    throw InputError(Text::tr("This learns from the training sample, so choose the target first."));
  }
  check_derivation(derivation);
  const auto bins_of = [&](const std::string& name) {
    const VariableFigures* variable = results->figures.variable(results->project.champion, name);
    if (variable == nullptr) throw InputError(Text::tr("\"%1\" has no bins.").with(name));
    return variable->binning;
  };
  const std::vector<std::string>& sources = derivation.sources;
  const FrozenDerivation frozen =
      derivation.kind == DerivationKind::Cross
          ? freeze_cross(derivation, bins_of(sources[0]), bins_of(sources[1]))
          : learn_treatment(derivation, results->table, results->samples->of.train,
                            document_->project().options_for(document_->project().champion, sources[0]).specials);
  const Table rows = first_rows(results->table, kDerivedRowsShown);
  return beside_its_sources(frozen.apply(rows), sources, rows);
}

void DerivedView::show_preview() {
  if (!isVisible()) return;
  Table preview;
  QString fault;
  if (kind() != DerivationKind::Formula) {
    try {
      name_->setPlaceholderText(qs(usual_name(kind(), draft().sources)));
      preview = treated_rows(draft());
    } catch (const Error& error) {
      fault = qs(error.message());
    }
  } else if (!draft().formula.empty()) {
    fault = formula_->try_formula([&](const Expression& tree) {
      const Table rows = first_rows(available_columns(), kDerivedRowsShown);
      preview = beside_its_sources(
          evaluate(tree, rows).renamed(draft().name.empty() ? tr("result").toStdString() : draft().name),
          columns_in(tree), rows);
    });
  }
  if (kind() == DerivationKind::Formula) name_->setPlaceholderText({});
  const std::string name =
      (name_->text().trimmed().isEmpty() ? name_->placeholderText() : name_->text().trimmed()).toStdString();
  const Column* same_name_column = document_->results(Stage::Data)->table.find(name);
  if (fault.isEmpty() && same_name_column != nullptr && same_name_column->name() != edited_) {
    fault = tr("There is a column of that name already.");
  }
  fault_->setText(fault);
  fault_->setVisible(!fault.isEmpty());
  preview_->set_table(preview);
  submit_->setEnabled(fault.isEmpty() && preview.rows() > 0);
}

void DerivedView::submit() {
  if (!submit_->isEnabled()) return;
  const Derivation derivation = draft();
  const QString refusal = qs(
      document_->try_edit({.description = Text::tr("%1: define as %2").with(derivation.name, derivation.definition()),
                           .variable = derivation.name},
                          [&](Project project) { return with_derivation(std::move(project), derivation, edited_); }));
  fault_->setText(refusal);
  fault_->setVisible(!refusal.isEmpty());
  if (refusal.isEmpty()) load({});
}

void DerivedView::remove() {
  const std::string name = edited_;
  if (document_->edit({.description = Text::tr("%1: remove").with(name), .variable = name},
                      [&](Project project) { return remove_derivation(std::move(project), name); })) {
    load({});
  }
}

}  // namespace scorewright::ui
