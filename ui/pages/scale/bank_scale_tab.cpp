#include "ui/pages/scale/bank_scale_tab.h"

#include <QAbstractItemView>
#include <QFileInfo>
#include <QHeaderView>
#include <QTableWidget>
#include <QTableWidgetItem>

#include "core/base/error.h"
#include "core/describe/grades.h"
#include "sources/sources.h"
#include "ui/pages/scale/grades_tab.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/cell_painter.h"
#include "ui/widgets/file_dialogs.h"

namespace scorewright::ui {
namespace {

constexpr int kName = 0;
constexpr int kFrom = 1;
constexpr int kTo = 2;
constexpr int kPd = 3;
constexpr int kScores = 4;

QString percentage(double share) {
  return is_missing(share)
             ? QString()
             : numbers_for_typing(exact_text(parse_number(exact_text(share) + "e2").value_or(share * 100))) + '%';
}

double share_in(const QTableWidgetItem* item) {
  return parse_number(numbers_from_typed(item->text().remove('%')) + "e-2").value_or(kMissing);
}

QString scores_of(const ResultTable& scale, std::size_t grade) {
  const QString from = shown(scale.at(grade, "score_from").number, kExact);
  const QString to = shown(scale.at(grade, "score_to").number, kExact);
  const Text range = from.isEmpty() ? Text::tr("up to %2") : to.isEmpty() ? Text::tr("from %1") : Text::tr("%1 to %2");
  return from.isEmpty() && to.isEmpty() ? qs(scale.at(grade, "flags").text)
                                        : qs(range.with(from.toStdString(), to.toStdString()));
}

}  // namespace

BankScaleTab::BankScaleTab(Document& document)
    : document_(&document), grid_(new QTableWidget(0, 5)), fault_(new Banner), state_(paragraph()) {
  grid_->setAccessibleName(tr("The bank's scale"));
  grid_->setHorizontalHeaderLabels({tr("Grade"), tr("PD from"), tr("PD under"), tr("Grade PD"), tr("Scores")});
  grid_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  grid_->horizontalHeader()->setHighlightSections(false);
  grid_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
  grid_->horizontalHeaderItem(kName)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  grid_->verticalHeader()->hide();
  grid_->verticalHeader()->setDefaultSectionSize(kRowHeight + 4);
  grid_->setItemDelegate(new CellPainter(grid_));
  grid_->setSelectionMode(QAbstractItemView::SingleSelection);
  setLayout(column({make_buttons(), state_, fault_, {card(grid_), 1}}));
  grid_->setTabKeyNavigation(false);
  connect(grid_, &QTableWidget::cellChanged, this, &BankScaleTab::follow_typing);
}

QLayout* BankScaleTab::make_buttons() {
  QAction* import = make_action(
      this, tr("Import…"), {},
      [this] {
        if (const QString path = ask_what_to_open(this, tr("Import a master scale"), data_filter()); !path.isEmpty()) {
          import_from(path);
        }
      },
      "open");
  QAction* example = make_action(this, tr("Use the example"), {}, [this] { import_from(kExampleScale); }, "star");
  QAction* present = make_action(
      this, tr("Fix the present grades"), {},
      [this] {
        std::vector<BankGrade> scale;
        scale.reserve(present_.size());
        for (const Grade& grade : present_) {
          scale.push_back({.name = grade.name, .pd_from = grade.pd_from, .pd_to = grade.pd_to, .pd = grade.pd});
        }
        fill(scale);
        apply(Text::tr("Fix the grades as a master scale"), scale);
      },
      "lock");
  QAction* add = make_action(this, tr("Add a grade"), Qt::Key_Insert, [this] { add_grade(); }, "add");
  QAction* remove =
      make_action(this, tr("Remove the grade"), Qt::CTRL | Qt::Key_Delete, [this] { remove_grade(); }, "remove");
  stop_ = button(tr("Stop using it"), [this] {
    fill({});
    apply(Text::tr("Stop using the bank's master scale"), {});
  });
  return row({tool_button(import),
              tool_button(example),
              tool_button(present),
              tool_button(add),
              tool_button(remove),
              {},
              stop_},
             0, 4);
}

void BankScaleTab::show_model(const ModelFigures& model) {
  const GradeOptions& options = document_->model_settings().rating.grades;
  if (std::exchange(in_use_, options.bank_scale) != options.bank_scale && draft() != in_use_) {
    fill(in_use_);
    fault_->show_message({});
  }
  present_ = rating_system_of(model).rating.grades;
  stop_->setVisible(!in_use_.empty());
  state_->setText(
      in_use_.empty()
          ? tr("The model has grades of its own. To map it onto your bank's scale, import one or add its grades, best "
               "first.")
          : tr("The scores are mapped onto this scale through the calibration. Type in a cell to change it."));
  const ResultTable scale = master_scale_table(rating_system_of(model), model.rating.loans.scores, options);
  const bool current = document_->up_to_date(Stage::Models) && draft() == in_use_;
  const QSignalBlocker quiet(grid_);
  for (int row = 0; row < grid_->rowCount(); ++row) {
    grid_->item(row, kScores)->setText(current ? scores_of(scale, static_cast<std::size_t>(row)) : QString());
  }
}

void BankScaleTab::fill(const std::vector<BankGrade>& scale) {
  const QSignalBlocker quiet(grid_);
  grid_->setRowCount(static_cast<int>(scale.size()));
  for (int row = 0; const auto& [name, from, to, pd] : scale) {
    for (int place = 0; const QString& text : {qs(name), percentage(from), percentage(to), percentage(pd), QString()}) {
      auto* item = new QTableWidgetItem(text);
      if (place != kName) item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
      if (place == kScores) item->setFlags(Qt::ItemIsEnabled);
      grid_->setItem(row, place++, item);
    }
    ++row;
  }
}

std::vector<BankGrade> BankScaleTab::draft() const {
  std::vector<BankGrade> scale(static_cast<std::size_t>(grid_->rowCount()));
  for (int row = 0; BankGrade& grade : scale) {
    grade = {.name = grid_->item(row, kName)->text().trimmed().toStdString(),
             .pd_from = share_in(grid_->item(row, kFrom)),
             .pd_to = share_in(grid_->item(row, kTo)),
             .pd = share_in(grid_->item(row, kPd))};
    ++row;
  }
  return scale;
}

void BankScaleTab::follow_typing(int row, int column) {
  if (const double share = share_in(grid_->item(row, column)); column != kName && !is_missing(share)) {
    const QSignalBlocker quiet(grid_);
    grid_->item(row, column)->setText(percentage(share));
    // Copies the upper bound into the next grade's empty lower bound, so that it need not be typed twice.
    QTableWidgetItem* next = column == kTo ? grid_->item(row + 1, kFrom) : nullptr;
    if (next != nullptr && next->text().isEmpty()) next->setText(percentage(share));
  }
  apply(Text::tr("Master scale: change grade %1").with(grid_->item(row, kName)->text().toStdString()), draft());
}

void BankScaleTab::import_from(const QString& path) {
  try {
    const std::vector<BankGrade> scale = bank_scale_from(load_source({.path = path.toStdString()}, {}).table);
    fill(scale);
    apply(Text::tr("Map onto the master scale %1").with(QFileInfo(path).fileName().toStdString()), scale);
  } catch (const Error& error) {
    fault_->show_message(qs(error.message()));
  }
}

void BankScaleTab::add_grade() {
  std::vector<BankGrade> scale = draft();
  const int row = grid_->currentRow() < 0 ? grid_->rowCount() : grid_->currentRow() + 1;
  const double from = row == 0 ? 0 : scale[static_cast<std::size_t>(row - 1)].pd_to;
  scale.insert(scale.begin() + row, {.pd_from = from, .pd_to = kMissing, .pd = kMissing});
  fill(scale);
  grid_->setFocus();
  grid_->setCurrentCell(row, kName);
  grid_->editItem(grid_->currentItem());
}

void BankScaleTab::remove_grade() {
  if (grid_->currentRow() < 0) return;
  const std::string name = grid_->item(grid_->currentRow(), kName)->text().toStdString();
  grid_->removeRow(grid_->currentRow());
  apply(Text::tr("Master scale: remove grade %1").with(name), draft());
}

void BankScaleTab::apply(const Text& description, const std::vector<BankGrade>& scale) {
  const Text refusal = try_rating_edit(*document_, {.description = description},
                                       [&](RatingSettings& settings) { settings.grades.bank_scale = scale; });
  fault_->show_message(refusal.empty() ? QString() : tr("Neither used nor saved yet. %1").arg(qs(refusal)));
}

}  // namespace scorewright::ui
