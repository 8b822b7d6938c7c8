#include "core/describe/scorecard.h"
#include "core/project/edits.h"
#include "ui/pages/model/model_tab.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

/// Every variable: whether it is in the model and why not, with its forcing and coding to change.
class TermsTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(TermsTab)
 public:
  explicit TermsTab(Document& document) : document_(&document) {
    const auto forcing = [this](const QString& text, Qt::Key key, Forcing value, const Text& what) {
      return add_choice(text, key, &TermChoice::forcing, value, what);
    };
    const auto coding = [this](const QString& text, Qt::Key key, Coding value, const Text& what) {
      return add_choice(text, key, &TermChoice::coding, value, what);
    };
    QLayout* tools =
        row({label(tr("Selected variables:"), "muted"),
             forcing(tr("Let the search decide"), Qt::Key_A, Forcing::Free, Text::tr("%1: let the search decide")),
             forcing(tr("Force in"), Qt::Key_I, Forcing::In, Text::tr("%1: force in")),
             forcing(tr("Force out"), Qt::Key_O, Forcing::Out, Text::tr("%1: force out")),
             {},
             label(tr("Enter as:"), "muted"),
             coding(tr("WoE"), Qt::Key_W, Coding::Woe, Text::tr("%1: enter as WoE")),
             coding(tr("Dummies"), Qt::Key_D, Coding::Dummies, Text::tr("%1: enter as dummies")),
             coding(tr("Raw value"), Qt::Key_R, Coding::Raw, Text::tr("%1: enter as the raw value"))},
            6, 4);
    setLayout(column({frame(column({tools, {table_, 1}}, 4, 0), "card")}));
    table_->insertActions(table_->actions().front(), actions());
    connect(table_, &TableView::rows_selected, this, [this] { update_actions(); });
    connect(table_, &TableView::doubleClicked, this, [this] {
      if (!selected().empty()) emit variable_asked_for(selected().front());
    });
  }

  [[nodiscard]] bool needs_scorecard() const override { return false; }
  [[nodiscard]] QList<QAction*> menu_actions() const override { return actions(); }

  void show_model(const Results& /*results*/, const ModelFigures& model) override {
    table_->set_table(terms_table(document_->model_settings().regression, model));
    update_actions();
  }

 private:
  template <class Value>
  QToolButton* add_choice(const QString& text, Qt::Key key, Value TermChoice::* member, Value value, const Text& what) {
    QAction* action = make_action(this, text, key, [=, this] {
      const std::vector<std::string> names = selected();
      document_->edit(
          {.description = what.with(Text::names(names, 3)), .variable = names.size() == 1 ? names.front() : ""},
          [&](Project project) {
            for (const std::string& name : names) {
              TermChoice choice = document_->model_settings().regression.term(name);
              choice.*member = value;
              project = with_term(std::move(project), document_->current_model(), choice);
            }
            return project;
          });
      update_actions();
    });
    action->setCheckable(true);
    holds_.emplace_back([=](const TermChoice& choice) { return choice.*member == value; });
    return tool_button(action);
  }

  [[nodiscard]] std::vector<std::string> selected() const {
    std::vector<std::string> names;
    for (const std::size_t row : table_->selected_rows()) {
      names.push_back(table_->table().at(row, "variable").text.source);
    }
    return names;
  }

  void update_actions() {
    const std::vector<std::string> names = selected();
    const SharedResults results = document_->results(Stage::Variables);
    const auto is_category = [&](const std::string& name) {
      const VariableFigures* variable = results->figures.variable(document_->current_model(), name);
      return variable == nullptr || variable->binning.type == ColumnType::Category;
    };
    for (std::size_t i = 0; i < holds_.size(); ++i) {
      QAction* action = actions().at(static_cast<int>(i));
      const bool is_raw = i + 1 == holds_.size();
      action->setEnabled(!names.empty() && !(is_raw && std::ranges::any_of(names, is_category)));
      action->setChecked(!names.empty() && std::ranges::all_of(names, [&](const std::string& name) {
        return holds_[i](document_->model_settings().regression.term(name));
      }));
    }
  }

  Document* document_;
  TableView* table_ = new TableView(tr("Terms"));
  std::vector<std::function<bool(const TermChoice&)>> holds_;
};

}  // namespace

ModelTab* terms_tab(Document& document) { return new TermsTab(document); }

}  // namespace scorewright::ui
