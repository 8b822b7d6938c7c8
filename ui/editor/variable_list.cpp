#include "ui/editor/variable_list.h"

#include <QFontMetrics>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QPainter>
#include <QRegularExpression>
#include <QStyle>
#include <QStyledItemDelegate>

#include "core/base/strings.h"
#include "core/describe/fields.h"
#include "core/project/edits.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

const std::vector<Field>& rankings() {
  static const std::vector<Field> fields{field::iv(),
                                         field::gini(),
                                         field::ks(),
                                         field::psi(),
                                         field::number("missing_share", Text::tr("Missing"), percent()),
                                         field::number("warnings", Text::tr("Warnings"), kCount)};
  return fields;
}

VariableList::Entry entry_for(const VariableFigures& variable, const Document& document, const ModelFigures* model) {
  const Strength strength = variable.strength();
  const std::vector<BinWarning> warnings = warnings_on(variable);
  VariableList::Entry entry{
      .name = variable.name,
      .figures = {strength.iv, strength.gini, strength.ks, variable.psi(), variable.missing_share,
                  static_cast<double>(warnings.size())},
      .excluded = document.model_settings().regression.term(variable.name).forcing == Forcing::Out,
      .in_model = model != nullptr && model->system &&
                  contains(model->selection.steps[model->selection.chosen].variables, variable.name),
      .by_hand = variable.by_hand,
      .locked = document.model_settings().variable(variable.name).locked};
  const WoeTable table = variable.woe();
  for (std::size_t i = 0; i < variable.binning.bins.size(); ++i) {
    if (variable.counts.train[i].total() > 0) entry.woe.push_back(table.woe[i]);
  }
  for (const BinWarning& warning : warnings) entry.warnings += '\n' + qs(warning.message);
  return entry;
}

void paint_profile(QPainter& painter, const QRectF& room, const std::vector<double>& woe) {
  double reach = 0.5;
  for (const double value : woe) reach = std::max(reach, std::abs(value));
  const double width = room.width() / std::max(static_cast<double>(woe.size()), 5.0);
  double x = room.left();
  for (const double value : woe) {
    const double height = std::copysign(std::max(std::abs(value) / reach * room.height() / 2, 1.0), -value);
    painter.fillRect(QRectF(x, room.center().y(), width * 0.8, height).normalized(),
                     value < 0 ? theme().bad : theme().good);
    x += width;
  }
}

}  // namespace

/// Draws all but the tick box.
class VariableList::Painter : public QStyledItemDelegate {
 public:
  explicit Painter(VariableList* owner) : QStyledItemDelegate(owner), owner_(owner) {}

  [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
    return {120, 28};
  }

  void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
    QStyleOptionViewItem plain = option;
    plain.state &= ~QStyle::State_HasFocus;
    QStyledItemDelegate::paint(painter, plain, index);
    const Entry& entry = owner_->shown_.at(static_cast<std::size_t>(index.row()));
    const auto ranking = static_cast<std::size_t>(owner_->ranking_->currentIndex());
    QRect room = option.rect.adjusted(26, 0, -4, 0);
    const auto take = [&](int width) {
      room.setRight(room.right() - width - 4);
      return QRect(room.right() + 5, room.top(), width, room.height());
    };
    painter->save();
    painter->setOpacity(entry.excluded ? 0.45 : 1);
    painter->setPen(theme().text);
    const QRectF figure = take(44);
    const double share = owner_->greatest_ > 0 ? std::fmax(entry.figures[ranking], 0) / owner_->greatest_ : 0;
    painter->fillRect(figure.adjusted(0, 6, -figure.width() * (1 - share), -6), faded(theme().good, 0.3));
    painter->drawText(figure, Qt::AlignRight | Qt::AlignVCenter,
                      shown(entry.figures[ranking], rankings()[ranking].format.value_or(kExact)));
    paint_profile(*painter, QRectF(take(34)).adjusted(0, 5, 0, -5), entry.woe);
    if (!entry.warnings.isEmpty()) icon("warning", &Theme::warning).paint(painter, take(13).adjusted(0, 7, 0, -8));
    if (entry.by_hand) icon(entry.locked ? "lock" : "edit").paint(painter, take(13).adjusted(0, 7, 0, -8));
    QFont font = option.font;
    font.setWeight(entry.in_model ? QFont::Bold : QFont::Normal);
    painter->setFont(font);
    painter->drawText(room, Qt::AlignVCenter,
                      QFontMetrics(font).elidedText(qs(entry.name).simplified(), Qt::ElideMiddle, room.width()));
    painter->restore();
  }

 private:
  const VariableList* owner_;
};

VariableList::VariableList(Document& document)
    : document_(&document),
      search_(search_field(tr("Search variables"))),
      ranking_(combo(tr("Rank by"), {}, [this](int) { fill(); })),
      limit_(new QLineEdit),
      subset_(combo(tr("Show"), {tr("All"), tr("In the model"), tr("Excluded"), tr("With warnings"), tr("Edited")},
                    [this](int) { fill(); })),
      list_(new QListWidget),
      count_(paragraph({}, "small")) {
  for (const Field& ranking : rankings()) ranking_->addItem(qs(ranking.title));
  ranking_->setToolTip(tr("The figure to rank and filter by"));
  limit_->setAccessibleName(tr("Limit"));
  limit_->setPlaceholderText("> " + numbers_for_typing("0.1"));
  limit_->setToolTip(tr("Show only variables beyond a limit of that figure, such as > 0.1 or < 5%."));
  limit_->setFixedWidth(56);
  list_->setAccessibleName(tr("Variable list"));
  list_->setItemDelegate(new Painter(this));
  list_->setUniformItemSizes(true);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setLayout(column({search_, row({{ranking_, 2}, limit_, {subset_, 3}}, 0, 4), {list_, 1}, count_}, 4, 4));
  setFocusProxy(list_);
  actions_ = {make_action(this, tr("Include or exclude the variable\tSpace"), {}, [this] { toggle(current_); }),
              make_action(this, tr("Next variable"), Qt::CTRL | Qt::Key_Down, [this] { step(1); }),
              make_action(this, tr("Previous variable"), Qt::CTRL | Qt::Key_Up, [this] { step(-1); }),
              make_action(this, tr("Search variables"), QKeySequence::Find,
                          [this] { search_->setFocus(Qt::ShortcutFocusReason); })};

  for (const QLineEdit* line : {search_, limit_}) connect(line, &QLineEdit::textChanged, this, &VariableList::fill);
  connect(search_, &QLineEdit::returnPressed, this, [this] { list_->setFocus(); });
  connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
    if (row < 0) return;
    current_ = shown_.at(static_cast<std::size_t>(row)).name;
    emit current_changed();
  });
  connect(list_, &QListWidget::itemChanged, this,
          [this](const QListWidgetItem* item) { toggle(shown_.at(static_cast<std::size_t>(list_->row(item))).name); });
  connect(&document, &Document::replaced, this, [this] { current_.clear(); });
}

void VariableList::refresh() {
  const SharedResults results = document_->results(Stage::Variables);
  const SharedResults modelled = document_->results(Stage::Models);
  const ModelFigures* model = modelled->figures.model(document_->current_model());
  all_.clear();
  if (const ModelFigures* binned = results->figures.model(document_->current_model())) {
    for (const VariableFigures& variable : binned->variables) all_.push_back(entry_for(variable, *document_, model));
  }
  fill();
}

bool VariableList::passes(const Entry& entry) const {
  const std::array in_subset{true, entry.in_model, entry.excluded, !entry.warnings.isEmpty(), entry.by_hand};
  if (!in_subset.at(static_cast<std::size_t>(subset_->currentIndex())) ||
      !qs(entry.name).contains(search_->text().trimmed(), Qt::CaseInsensitive)) {
    return false;
  }
  const auto ranking = static_cast<std::size_t>(ranking_->currentIndex());
  const auto limit = parse_number(numbers_from_typed(limit_->text().remove(QRegularExpression("[<>=%]"))));
  if (!limit) return true;
  const double figure = entry.figures[ranking] * (rankings()[ranking].format == percent() ? 100 : 1);
  return (figure == *limit && limit_->text().contains('=')) ||
         (limit_->text().contains('<') ? figure < *limit : figure > *limit);
}

void VariableList::fill() {
  const auto figure_of = [ranking = static_cast<std::size_t>(ranking_->currentIndex())](const Entry& entry) {
    return std::fmax(entry.figures[ranking], -1);
  };
  const std::string was_current = current_;
  {
    const QSignalBlocker quiet(list_);
    shown_.clear();
    std::ranges::copy_if(all_, std::back_inserter(shown_), [this](const Entry& entry) { return passes(entry); });
    std::ranges::stable_sort(shown_, std::greater(), figure_of);
    greatest_ = shown_.empty() ? 0 : figure_of(shown_.front());
    while (std::cmp_greater(list_->count(), shown_.size())) delete list_->takeItem(list_->count() - 1);
    while (std::cmp_less(list_->count(), shown_.size())) list_->addItem(QString());
    int current_row = 0;
    for (int row = 0; row < list_->count(); ++row) {
      const Entry& entry = shown_[static_cast<std::size_t>(row)];
      QListWidgetItem* item = list_->item(row);
      item->setCheckState(entry.excluded ? Qt::Unchecked : Qt::Checked);
      item->setData(Qt::AccessibleTextRole, qs(entry.name));
      item->setToolTip(tooltip(qs(entry.name) + entry.warnings));
      if (entry.name == current_) current_row = row;
    }
    if (!shown_.empty()) current_ = shown_[static_cast<std::size_t>(current_row)].name;
    if (list_->currentRow() != current_row) list_->setCurrentRow(current_row);
    list_->viewport()->update();
  }
  QString note = qs(Text::tr("%1 of %2 shown. Those in the model are bold.").with(shown_.size(), all_.size()));
  if (document_->project().models.size() > 1) {
    note += '\n' + qs(Text::tr("These are the bins of \"%1\".").with(document_->model_settings().name));
  }
  count_->setText(note);
  if (current_ != was_current) emit current_changed();
}

void VariableList::select(const std::string& name) {
  if (!contains(listed(), name)) {
    subset_->setCurrentIndex(0);
    search_->clear();
    limit_->clear();
  }
  current_ = name;
  fill();
  emit current_changed();
}

std::vector<std::string> VariableList::listed() const {
  std::vector<std::string> names(shown_.size());
  std::ranges::transform(shown_, names.begin(), &Entry::name);
  return names;
}

void VariableList::toggle(const std::string& name) {
  if (name.empty()) return;
  TermChoice choice = document_->model_settings().regression.term(name);
  const bool exclude = choice.forcing != Forcing::Out;
  choice.forcing = exclude ? Forcing::Out : Forcing::Free;
  const Edit edit{
      .description =
          (exclude ? Text::tr("%1: exclude from the model") : Text::tr("%1: include as a candidate")).with(name),
      .variable = name};
  if (!document_->edit(
          edit, [&](Project project) { return with_term(std::move(project), document_->current_model(), choice); })) {
    fill();
  }
}

void VariableList::step(int rows) {
  if (list_->count() > 0) list_->setCurrentRow(std::clamp(list_->currentRow() + rows, 0, list_->count() - 1));
}

}  // namespace scorewright::ui
