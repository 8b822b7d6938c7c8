#include "ui/pages/page.h"

#include <QPaintEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QShowEvent>
#include <QStackedLayout>

#include "core/base/error.h"
#include "core/options/project_settings.h"
#include "ui/pages/data/target_picker.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

/// Dims the widgets under it, and is transparent for mouse events.
class DimOverlay : public QWidget {
 public:
  explicit DimOverlay(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), faded(theme().window, 0.55)); }
};

}  // namespace

Page::Page(Document& document, Stage needs)
    : document_(&document),
      needs_(needs),
      stack_(new QStackedLayout(this)),
      unavailable_label_(paragraph({}, "")),
      picker_(new TargetPicker(document)),
      remedy_(button({}, [this] { emit page_asked_for(results()->stage >= needs_ ? "model" : "data"); })),
      dim_overlay_(new DimOverlay(this)) {
  unavailable_label_->setAlignment(Qt::AlignCenter);
  unavailable_label_->setFixedWidth(560);
  picker_->setFixedWidth(300);
  stack_->addWidget(
      frame(column({{}, row({{}, unavailable_label_, {}}), row({{}, picker_, remedy_, {}}), {}}, kMargin, kMargin)));
  refresh_timer_.setSingleShot(true);
  connect(&refresh_timer_, &QTimer::timeout, this, &Page::update_page);
  // The overlay appears only after a delay, so that quick updates do not make the page flicker.
  dim_timer_.setSingleShot(true);
  dim_timer_.setInterval(300);
  connect(&dim_timer_, &QTimer::timeout, dim_overlay_, [this] {
    dim_overlay_->raise();
    dim_overlay_->show();
  });
  connect(&document, &Document::changed, this, [this] {
    if (isVisible()) refresh_timer_.start();
  });
}

void Page::set_content(QLayout* content) { stack_->addWidget(frame(content)); }

const ModelFigures* Page::model_figures() const {
  const std::vector<ModelFigures>& models = document_->results(Stage::Models)->figures.models;
  const auto own = std::ranges::find(models, document_->current_model(), &ModelFigures::id);
  // A new copy has no figures yet, and the page must not go blank meanwhile.
  return models.empty() ? nullptr : own == models.end() ? &models.back() : &*own;
}

void Page::showEvent(QShowEvent* /*event*/) { update_page(); }

void Page::resizeEvent(QResizeEvent* /*event*/) { dim_overlay_->setGeometry(rect()); }

void Page::update_page() {
  const SharedResults found = results();
  const bool reached = found->stage >= needs_;
  const bool fresh = document_->up_to_date(needs_);
  const bool needs_target =
      !reached && fresh && found->stage >= Stage::Data && document_->project().roles.target.column.empty();
  const QString lack = reached        ? unavailable_reason()
                       : needs_target ? tr("Choose the column that tells goods from bads, and the scorecard is built.")
                       : fresh        ? qs(found->problem)
                                      : tr("The results are not ready yet.");
  const bool showing = reached && lack.isEmpty();
  unavailable_label_->setText(lack);
  picker_->setVisible(needs_target);
  remedy_->setText(reached ? tr("Go to the Model page") : tr("Go to the Data page"));
  remedy_->setVisible(fresh && !needs_target);
  const bool appears = showing && stack_->currentIndex() == 0;
  stack_->setCurrentIndex(showing ? 1 : 0);
  if (appears && focusProxy() != nullptr) setFocus();
  if (showing) refresh();
  if (fresh || !showing) {
    dim_timer_.stop();
    dim_overlay_->hide();
  } else if (!dim_timer_.isActive()) {
    dim_timer_.start();
  }
}

QString Page::champion_unavailable_reason() const {
  try {
    finished_model(results()->project, results()->figures);
    return {};
  } catch (const Error& error) {
    return qs(error.message());
  }
}

ParameterForm* documentation_form(Document& document) {
  auto* form = settings_form<Documentation>(
      document, documentation_settings(),
      pick(documentation_settings().parameters(), {"name", "model-version", "author"}),
      [](Project& project) -> Documentation& { return project.documentation; }, false);
  form->widen_fields(130);
  QObject::connect(&document, &Document::changed, form,
                   [&document, form] { form->set_hint("name", qs(model_name(document.project()))); });
  return form;
}

}  // namespace scorewright::ui
