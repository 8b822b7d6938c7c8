#include <QGridLayout>
#include <QLineEdit>
#include <map>
#include <utility>

#include "core/base/dates.h"
#include "core/describe/scorecard.h"
#include "core/model/scorer.h"
#include "ui/pages/model/model_tab.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {
namespace {

/// A typical value, so that the form opens on a whole applicant.
QString typical_value(const ColumnFigures* column) {
  if (column == nullptr) return {};
  const ColumnProfile& profile = column->profile;
  if (!profile.numbers) return profile.top_levels.empty() ? QString() : qs(profile.top_levels.front().level);
  return shown(profile.numbers->median, profile.type == ColumnType::Date ? kDate : kExact);
}

QStringList levels_of(const InputColumn& input, const VariableFigures* variable) {
  QStringList levels;
  for (const std::string& level : input.levels) levels.push_back(qs(level));
  if (variable == nullptr || !levels.isEmpty()) return levels;
  for (const Bin& bin : variable->binning.bins) {
    for (const std::string& level : bin.levels) levels.push_back(qs(level));
  }
  levels.sort(Qt::CaseInsensitive);
  return levels.mid(0, 2000);
}

/// Scores one applicant as the values are typed.
class ApplicantTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(ApplicantTab)
 public:
  ApplicantTab() {
    form_->setColumnStretch(0, 1);
    form_->setColumnStretch(1, 1);
    form_->setVerticalSpacing(4);
    reasons_->fit_rows();
    figures_->setAccessibleName(tr("Applicant's score"));
    QLayout* answer = column({frame(column({figures_, fault_}, kMargin), "card"), card(reasons_), {card(points_), 1}});
    QScrollArea* form = scrolling(column({form_, paragraph(tr("An empty field is a missing value."), "small"), {}}, 6));
    setLayout(column({splitter("applicant", Qt::Horizontal, {{card(form, tr("Applicant")), 2}, {answer, 3}})}));
  }

  void show_model(const Results& results, const ModelFigures& model) override {
    model_ = model;
    const std::vector<InputColumn>& inputs = rating_system_of(model).inputs.columns;
    if (std::exchange(inputs_, inputs) != inputs) build_form(results.figures);
    score();
  }

 private:
  void build_form(const Figures& figures) {
    clear_layout(form_);
    lines_.clear();
    for (const InputColumn& input : inputs_) {
      const std::string& name = input.name;
      QWidget* field = nullptr;
      if (input.type == ColumnType::Category) {
        QComboBox* box = combo(qs(name), levels_of(input, model_.variable(name)), [](int) {});
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        lines_.push_back(box->lineEdit());
        field = box;
      } else {
        field = lines_.emplace_back(new QLineEdit);
      }
      QLineEdit* line = lines_.back();
      line->setAccessibleName(qs(name));
      line->setText(typed_.try_emplace(name, typical_value(figures.column(name))).first->second);
      line->setCursorPosition(0);
      connect(line, &QLineEdit::textChanged, this, [this, name](const QString& text) {
        typed_[name] = text;
        score();
      });
      form_->addWidget(shrinking_label(qs(name), "muted"), static_cast<int>(lines_.size()), 0);
      form_->addWidget(field, static_cast<int>(lines_.size()), 1);
    }
  }

  void score() {
    Table record;
    QStringList faulty;
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
      const std::string& name = inputs_[i].name;
      const ColumnType type = inputs_[i].type;
      const QString text = lines_[i]->text().trimmed();
      const auto value = text.isEmpty() || type == ColumnType::Category ? kMissing
                         : type == ColumnType::Date                     ? date_from_typed(text)
                                                                        : number_from_typed(text);
      set_flag(lines_[i], "invalid", !value);
      if (!value) faulty.push_back(qs(name));
      record.add(type == ColumnType::Category ? Column::categories(name, {text.toStdString()})
                                              : Column::numbers(name, {value.value_or(kMissing)}, type));
    }
    const Assessment assessment = assess(model_, record);
    Result result = assessment_result(rating_system_of(model_), assessment);
    result.add(policy_values(policy_columns(rating_system_of(model_), {&assessment.score, 1}, record)));
    fault_->setText(tr("There is no score while this cannot be read: %1").arg(faulty.join(", ")));
    fault_->setVisible(!faulty.isEmpty());
    if (!faulty.isEmpty()) {
      result.values.clear();
      for (ResultTable& table : result.tables) table.rows.clear();
    }
    figures_->set_values(result.values);
    reasons_->set_table(result.table("reasons"));
    points_->set_table(result.table("points"));
  }

  ModelFigures model_;
  std::vector<InputColumn> inputs_;
  std::vector<QLineEdit*> lines_;
  std::map<std::string, QString> typed_;
  QGridLayout* form_ = new QGridLayout;
  ValuesView* figures_ = new ValuesView(ValuesView::Shape::Tiles);
  QLabel* fault_ = paragraph({}, "error");
  TableView* reasons_ = new TableView(tr("Reasons"));
  TableView* points_ = new TableView(tr("Applicant's points"));
};

}  // namespace

ModelTab* applicant_tab() { return new ApplicantTab; }

}  // namespace scorewright::ui
