#include "core/base/error.h"
#include "core/describe/screening.h"
#include "core/options/project_settings.h"
#include "ui/pages/model/model_tab.h"
#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

/// Groups correlated candidates, and on request keeps only the strongest of each group.
class ScreeningTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(ScreeningTab)
 public:
  explicit ScreeningTab(Document& document) : document_(&document) {
    QLayout* left = column(
        {frame(column({form_, tool_button(keep_), note_}, kGap, 4), "card"), {card(groups_), 3}, {card(scree_), 2}});
    setLayout(column({splitter("screening", Qt::Horizontal,
                               {{left, 2}, {card(heat_, tr("Correlation of the candidates' WoE")), 3}})}));
    connect(&worker_, &Worker::failed, this,
            [this](const Text& message) { show_screening({}, form_->with_field_titles(message)); });
    show_settings();
  }

  [[nodiscard]] bool needs_scorecard() const override { return false; }
  [[nodiscard]] QList<QAction*> menu_actions() const override { return {keep_}; }
  [[nodiscard]] bool busy() const override { return worker_.busy(); }

  void show_model(const Results& /*results*/, const ModelFigures& /*model*/) override { screen(); }

 private:
  void show_settings() {
    form_->set_arguments(screening_settings().arguments_of(options_));
    form_->set_shown("screen-limit", options_.grouping == Grouping::Correlation);
    form_->set_shown("factors", options_.grouping == Grouping::Factors);
    form_->set_hint("factors", tr("automatic"));
  }

  Text change(const Parameter& parameter, const std::string& text) {
    try {
      options_ = screening_settings().applied(options_, {{{parameter.name, text}}});
    } catch (const Error& error) {
      return error.message();
    }
    show_settings();
    screen();
    return {};
  }

  void screen() {
    const SharedResults results = document_->results(Stage::Models);
    keep_->setEnabled(false);
    if (!results->samples) {
      show_screening({}, tr("Screening needs the project's data, which is not loaded."));
      return;
    }
    // A new copy is screened once its results are in.
    if (results->figures.model(document_->current_model()) == nullptr) return;
    worker_.start([this, results, model = document_->model_settings(), options = options_](const Job& job,
                                                                                           const Worker::Post& post) {
      post([this, found = screen_variables(*results, model, options, job)] { show_screening(found, {}); });
    });
  }

  void show_screening(Screening screening, const QString& problem) {
    screening_ = std::move(screening);
    std::vector<std::string> names;
    std::ranges::transform(screening_.members, std::back_inserter(names), &Screening::Member::name);
    const std::size_t groups = names.empty() ? 0 : screening_.members.back().group + 1;
    note_->setText(problem.isEmpty() ? qs(Text::tr("Candidates: %1. Groups: %2.").with(names.size(), groups))
                                     : problem);
    keep_->setEnabled(groups < names.size());
    groups_->set_table(groups_table(screening_, options_.grouping));
    heat_->set_chart(heat_map("correlation", {}, names, screening_.correlation));
    scree_->set_chart(names.empty() ? Chart() : scree_chart(screening_.eigenvalues, screening_.factors));
  }

  void keep() {
    const Text what = options_.grouping == Grouping::Factors
                          ? Text::tr("Keep the strongest variable of each factor")
                          : Text::tr("Keep the strongest variable of each correlated group");
    document_->edit({.description = what}, [this](Project project) {
      return keep_strongest(std::move(project), document_->current_model(), screening_);
    });
  }

  Document* document_;
  ScreeningOptions options_;
  Screening screening_;
  ParameterForm* form_ =
      new ParameterForm(screening_settings().parameters(), std::bind_front(&ScreeningTab::change, this));
  QAction* keep_ = make_action(this, tr("Keep the strongest of each group"), {}, [this] { keep(); }, "star");
  QLabel* note_ = paragraph({}, "small");
  TableView* groups_ = new TableView(tr("Groups"));
  ChartView* heat_ = new ChartView(tr("Correlation of the candidates"));
  ChartView* scree_ = new ChartView(tr("Scree plot"));
  Worker worker_;
};

}  // namespace

ModelTab* screening_tab(Document& document) { return new ScreeningTab(document); }

}  // namespace scorewright::ui
