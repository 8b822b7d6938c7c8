#include "ui/editor/bin_editor.h"

#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>
#include <QShowEvent>
#include <QStackedWidget>
#include <utility>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/describe/bins.h"
#include "core/describe/fields.h"
#include "core/methods/binning/edits.h"
#include "core/options/parameter.h"
#include "ui/editor/bin_actions.h"
#include "ui/editor/bin_checks.h"
#include "ui/editor/bin_plot.h"
#include "ui/editor/level_list.h"
#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {
namespace {

QString cuts_for_typing(const Binning& binning) {
  if (binning.type != ColumnType::Date) return numbers_for_typing(argument_text(binning.cuts()));
  QStringList dates;
  for (const double cut : binning.cuts()) dates.push_back(shown(cut, kDate));
  return dates.join("; ");
}

std::vector<double> typed_cuts(QString typed, ColumnType type) {
  if (type != ColumnType::Date) require_unambiguous_numbers(typed);
  std::vector<double> cuts;
  typed.replace(QRegularExpression("\\s+"), ";");
  for (const std::string& item : split_list(numbers_from_typed(typed.replace(",;", ";")))) {
    const auto cut = type == ColumnType::Date ? date_from_typed(qs(item)) : number_from_typed(qs(item));
    if (!cut && !item.empty()) throw InputError(Text::tr("\"%1\" is not a possible cut.").with(item));
    if (cut) cuts.push_back(*cut);
  }
  return cuts;
}

/// The bins table with the bin numbers that the history and the keyboard shortcuts use.
ResultTable numbered_table(const VariableFigures& variable) {
  ResultTable table = bins_table(variable, true);
  for (Field& column : table.columns) column.detail = column.detail || column.key == "goods" || column.key == "count";
  table.columns.insert(table.columns.begin(), field::number("number", Text::tr("#"), kCount));
  for (std::size_t i = 0; i < table.rows.size(); ++i) table.rows[i].cells.insert(table.rows[i].cells.begin(), i + 1);
  return table;
}

Text cut_text(const Binning& binning, double cut) {
  return Text::number(cut, binning.type == ColumnType::Date ? kDate : kExact);
}

}  // namespace

BinEditor::BinEditor(BinSession& session)
    : session_(&session),
      title_(shrinking_label({}, "title")),
      figures_(new ValuesView(ValuesView::Shape::Tiles, 6)),
      prompt_(new Prompt),
      plot_(new BinPlot),
      levels_(new LevelList),
      bars_(new ChartView(tr("Bins"))),
      stage_(new QStackedWidget),
      table_(new TableView(tr("Bin table"))),
      checks_(new BinChecks),
      actions_(new BinActions(
          {.owner = this, .session = session_, .bins = table_, .plot = plot_, .levels = levels_, .prompt = prompt_})),
      cuts_(new QLineEdit),
      cuts_error_(paragraph({}, "error")) {
  stage_->addWidget(plot_);
  stage_->addWidget(splitter("levels", Qt::Horizontal, {{levels_, 1}, {bars_, 1}}));
  cuts_error_->hide();
  table_->allow_dragging();
  setFocusProxy(table_);
  QFrame* shaping = frame(column({make_tools(), cuts_error_, prompt_, {stage_, 1}}, 4, 2), "card");
  QSplitter* below = splitter("bin-table", Qt::Horizontal, {{card(table_), 61}, {card(checks_), 39}});
  setLayout(column({row({{title_, 1}, figures_}), {splitter("editor", Qt::Vertical, {{shaping, 4}, {below, 3}}), 1}}));
  for (QWidget* part : std::initializer_list<QWidget*>{plot_, table_, levels_->view()}) {
    part->insertActions(part->actions().front(), actions_->all());
  }

  connect(session_, &BinSession::changed, this, &BinEditor::refresh);
  connect(table_, &TableView::rows_selected, this, &BinEditor::show_selection);
  connect(levels_->view(), &TableView::rows_selected, actions_, &BinActions::update);
  connect(cuts_, &QLineEdit::editingFinished, this, &BinEditor::apply_typed_cuts);
  connect(bars_, &ChartView::clicked_at, this,
          [this](double x) { select_bin(slot_in_chart(*session_->variable(), x)); });
  connect_plot();
  connect_dragging();
}

QLayout* BinEditor::make_tools() {
  cuts_->setAccessibleName(tr("Cuts"));
  cuts_->setToolTip(tr("Type exact cuts, in any order. A value equal to a cut goes in the bin above it."));
  const auto add_switch = [&](const QString& text, const QString& short_text, Qt::Key key) {
    QAction* action = view_actions_.emplace_back(make_action(
        this, text, key, [this] { plot_->set_view(view_actions_[0]->isChecked(), view_actions_[1]->isChecked()); }));
    action->setCheckable(true);
    action->setIconText(short_text);
    return tool_button(action);
  };
  QToolButton* by_value = add_switch(tr("Lay the axis out by value"), tr("By value"), Qt::Key_V);
  QToolButton* as_woe = add_switch(tr("Show WoE in place of the bad rate"), tr("WoE"), Qt::Key_W);
  view_actions_.push_back(
      make_action(this, tr("Type the cuts"), Qt::Key_C, [this] { cuts_->setFocus(Qt::ShortcutFocusReason); }));
  number_tools_ = frame(row({label(tr("Cuts"), "muted"), {cuts_, 1}, by_value, as_woe}, 0, 4));

  auto* menu = new QMenu(this);
  menu->addActions(actions_->all());
  QToolButton* more = tool_button(make_action(this, tr("More"), {}, [] {}, "more"), false);
  more->setMenu(menu);
  more->setPopupMode(QToolButton::InstantPopup);
  new_group_ = tool_button(actions_->new_group_action());
  return row({tool_button(actions_->split_action()),
              tool_button(actions_->merge_action()),
              tool_button(actions_->override_action()),
              new_group_,
              more,
              {number_tools_, 100},
              {}},
             2, 4);
}

void BinEditor::connect_plot() {
  const auto move = [this](std::size_t cut, double value, const std::string& merge_key) {
    session_->apply(
        Text::tr("move cut %1 to %2").with(cut + 1, cut_text(session_->variable()->binning, value)),
        [&](Binning bins) { return move_cut(std::move(bins), cut, value); }, merge_key);
  };
  connect(plot_, &BinPlot::cut_dragged, this, [=, this](std::size_t cut, double value) {
    // For a locked variable, the edit is refused at once and the reason is shown.
    if (session_->locked()) {
      move(cut, value, {});
    } else {
      session_->preview(move_cut(session_->variable()->binning, cut, value));
    }
  });
  connect(plot_, &BinPlot::cut_dropped, this, [=, this](std::size_t cut, std::optional<double> value) {
    if (value) move(cut, *value, {});
    session_->end_preview();
  });
  connect(plot_, &BinPlot::cut_nudged, this, [=, this](std::size_t cut, double value) {
    move(cut, value, "nudge " + std::to_string(cut) + session_->name());
  });
  connect(plot_, &BinPlot::split_asked, this, [this](double value) {
    session_->apply(Text::tr("split at %1").with(cut_text(session_->variable()->binning, value)),
                    [&](Binning bins) { return add_cut(std::move(bins), value); });
  });
  connect(plot_, &BinPlot::bins_clicked, this, [this](const std::vector<std::size_t>& bins) {
    table_->select_rows(bins);
    show_selection();
  });
  connect(plot_, &BinPlot::extras_dropped, actions_, &BinActions::move_extras);
}

void BinEditor::connect_dragging() {
  const auto over_new_group = [this](QPoint global) {
    return new_group_->rect().contains(new_group_->mapFromGlobal(global));
  };
  connect(levels_->view(), &TableView::dragged_to, this, [=, this](QPoint global) {
    mark_drop(bin_under(global));
    set_flag(new_group_, "dropping", over_new_group(global));
  });
  connect(levels_->view(), &TableView::dropped_at, this, [=, this](QPoint global) {
    mark_drop(std::nullopt);
    set_flag(new_group_, "dropping", false);
    if (bin_under(global) || over_new_group(global)) actions_->move_levels_to(bin_under(global));
  });
  connect(table_, &TableView::dragged_to, this, [this](QPoint global) { mark_drop(bin_under(global)); });
  connect(table_, &TableView::dropped_at, this, [this](QPoint global) {
    mark_drop(std::nullopt);
    std::vector<std::size_t> bins = table_->selected_rows();
    const auto onto = bin_under(global);
    if (!onto || bins.empty() || contains(bins, *onto)) return;
    bins.insert(std::ranges::upper_bound(bins, *onto), *onto);
    actions_->merge(bins);
  });
}

std::optional<std::size_t> BinEditor::bin_under(QPoint global) const {
  if (const auto row = table_->row_at(global)) return row;
  if (const auto x = bars_->x_at(global)) return slot_in_chart(*session_->variable(), *x);
  return plot_->isVisible() ? plot_->scene().bin_at(plot_->mapFromGlobal(global)) : std::nullopt;
}

void BinEditor::mark_drop(std::optional<std::size_t> bin) {
  table_->mark_row(bin);
  plot_->set_drop_target(bin);
}

void BinEditor::apply_typed_cuts() {
  if (!cuts_->isModified()) return;
  const QString typed = cuts_->text();
  const QString refusal =
      session_->try_apply(Text::tr("cut at %1").with(typed.simplified().toStdString()), [&](Binning bins) {
        const ColumnType type = bins.type;
        return set_cuts(std::move(bins), typed_cuts(typed, type));
      });
  cuts_error_->setText(refusal);
  cuts_error_->setVisible(!refusal.isEmpty());
  set_flag(cuts_, "invalid", !refusal.isEmpty());
  if (refusal.isEmpty() && session_->variable() != nullptr) {
    cuts_->setText(cuts_for_typing(session_->variable()->binning));
  }
}

void BinEditor::showEvent(QShowEvent* /*event*/) { refresh(); }

void BinEditor::refresh() {
  const VariableFigures* variable = session_->variable();
  setEnabled(variable != nullptr);
  if (variable == nullptr || !isVisible()) return;
  const Binning& binning = variable->binning;
  if (const auto before = std::exchange(last_shown_, std::pair(variable->name, binning)); before != last_shown_) {
    if (!before || before->first != variable->name || before->second.bins.size() != binning.bins.size()) {
      table_->select_rows({});
      prompt_->dismiss();
    }
    cuts_->setText(cuts_for_typing(binning));
    cuts_->setCursorPosition(0);
    cuts_error_->hide();
    set_flag(cuts_, "invalid", false);
  }
  title_->setText(qs(variable->name));
  figures_->set_values(variable_values(*variable));
  table_->set_table(numbered_table(*variable));
  checks_->set_variable(*variable, session_->previewing());

  const BinSession::Values* values = session_->values();
  const bool categories = binning.type == ColumnType::Category;
  const bool plotted = session_->ordinary_values() && binning.ordinary_count() > 0;
  stage_->setCurrentIndex(plotted ? 0 : 1);
  levels_->setVisible(categories && values != nullptr);
  new_group_->setVisible(categories);
  number_tools_->setVisible(!categories);
  cuts_->setEnabled(values != nullptr && !session_->locked());
  for (QAction* action : view_actions_) action->setEnabled(action->isCheckable() ? plotted : cuts_->isEnabled());
  if (plotted) plot_->set_variable(*variable, session_->ordinary_values());
  if (!plotted) bars_->set_chart(bins_chart(*variable, categories && values != nullptr));
  if (categories && values != nullptr) levels_->set_levels(values->column, values->tallies.train, binning);
  show_selection();
}

void BinEditor::show_selection() {
  actions_->update();
  std::optional<double> best_cut;
  const std::vector<std::size_t> rows = table_->selected_rows();
  if (const auto& split = actions_->best_split(); split && split->type != ColumnType::Category) {
    best_cut = split->cuts().at(rows.front());
  }
  plot_->set_selection(rows, best_cut);
}

void BinEditor::select_bin(std::size_t bin) {
  table_->select_rows({bin});
  show_selection();
}

QList<QAction*> BinEditor::menu_actions() const { return actions_->all() + view_actions_; }

}  // namespace scorewright::ui
