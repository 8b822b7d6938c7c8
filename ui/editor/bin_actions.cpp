#include "ui/editor/bin_actions.h"

#include <QAbstractItemView>

#include "core/base/error.h"
#include "core/methods/binning/edits.h"
#include "ui/editor/bin_plot.h"
#include "ui/editor/level_list.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

double typed_number(const QString& typed) {
  const auto number = parse_number(numbers_from_typed(typed));
  if (!number) throw InputError(Text::tr("\"%1\" is not a number.").with(typed.toStdString()));
  return *number;
}

bool has_extras_to_take_out(const Bin& bin) {
  return bin.specials.size() + (bin.missing ? 1 : 0) > (bin.ordinary() ? 0 : 1);
}

}  // namespace

BinActions::BinActions(const Parts& parts) : QObject(parts.owner), parts_(parts) {
  add_bin_actions();
  add_cut_actions();
  add_level_actions();
}

QAction* BinActions::add(const QString& text, const QKeySequence& key, const std::function<void()>& act,
                         Condition applies, const QString& icon_name) {
  QAction* action = make_action(parts_.owner, text, key, act, icon_name);
  all_.push_back(action);
  conditions_.emplace_back(action, std::move(applies));
  return action;
}

const Bin* BinActions::single() const {
  const std::vector<std::size_t> rows = parts_.bins->selected_rows();
  const std::vector<Bin>& bins = parts_.session->variable()->binning.bins;
  return rows.size() == 1 && rows.front() < bins.size() ? &bins[rows.front()] : nullptr;
}

std::size_t BinActions::first_selected() const { return parts_.bins->selected_rows().front(); }

void BinActions::add_bin_actions() {
  BinSession* session = parts_.session;
  const auto one_selected = [this] { return single() != nullptr; };
  split_ = add(
      tr("Split at the best place"), Qt::Key_S,
      [=, this] {
        session->apply(Text::tr("split bin %1").with(first_selected() + 1),
                       [this](const Binning& bins) { return best_split_.value_or(bins); });
      },
      [this] { return best_split_.has_value(); }, "split");
  split_->setIconText(tr("Split"));
  merge_ = add(
      tr("Merge the selected bins"), Qt::Key_M, [this] { merge(parts_.bins->selected_rows()); },
      [this] { return parts_.bins->selected_rows().size() > 1; }, "merge");
  merge_->setIconText(tr("Merge"));
  add(
      tr("Take out missing and special values"), Qt::Key_T, [this] { move_extras(first_selected(), std::nullopt); },
      [this] { return single() != nullptr && has_extras_to_take_out(*single()); });
  add(tr("Name the bin…"), Qt::Key_F2, [this] { ask_name(); }, one_selected);
  add(tr("Neutralise the bin…"), Qt::Key_0, [this] { ask_override("0"); }, one_selected);
  override_ = add(
      tr("Override the WoE…"), Qt::Key_O,
      [=, this] { ask_override(shown(session->variable()->woe().woe[first_selected()], fixed(3))); }, one_selected,
      "edit");
  override_->setIconText(tr("Override"));
  add(
      tr("Remove the override"), {},
      [=, this] {
        const std::size_t bin = first_selected();
        session->apply(Text::tr("remove the override of bin %1").with(bin + 1),
                       [=](Binning bins) { return override_woe(std::move(bins), bin, std::nullopt); });
      },
      [this] { return single() != nullptr && single()->woe_override.has_value(); });
}

void BinActions::add_cut_actions() {
  BinPlot* plot = parts_.plot;
  const auto has_cuts = [=, this] { return plot->isVisible() && !parts_.session->variable()->binning.cuts().empty(); };
  const auto cut_selected = [=] { return plot->isVisible() && plot->selected_cut().has_value(); };
  add(tr("Select the next cut"), Qt::Key_BracketRight, [=] { plot->select_next_cut(true); }, has_cuts);
  add(tr("Select the previous cut"), Qt::Key_BracketLeft, [=] { plot->select_next_cut(false); }, has_cuts);
  add(tr("Nudge the cut left\tLeft"), {}, [=] { plot->nudge(false, false); }, cut_selected);
  add(tr("Nudge the cut right\tRight"), {}, [=] { plot->nudge(true, false); }, cut_selected);
  add(
      tr("Delete the cut"), QKeySequence::Delete,
      [=, this] {
        const std::size_t cut = plot->selected_cut().value_or(0);
        merge({cut, cut + 1});
      },
      cut_selected);
}

void BinActions::add_level_actions() {
  const auto levels_selected = [this] {
    return parts_.levels->isVisible() && !parts_.levels->view()->selected_rows().empty();
  };
  new_group_ = add(
      tr("Move the levels to a new group"), Qt::Key_N, [this] { move_levels_to(std::nullopt); }, levels_selected,
      "add");
  new_group_->setIconText(tr("New group"));
  add(
      tr("Move the levels to the selected bin"), Qt::Key_G, [this] { move_levels_to(first_selected()); },
      [=, this] { return levels_selected() && single() != nullptr; });
  add(tr("Pool rare levels…"), Qt::Key_P, [this] { ask_pooling(); }, [this] { return parts_.levels->isVisible(); });
  for (std::size_t bin = 0; bin < 9; ++bin) {
    QAction* key = make_action(parts_.levels, tr("Move to bin %1").arg(bin + 1), QString::number(bin + 1),
                               [=, this] { move_levels_to(bin); });
    conditions_.emplace_back(
        key, [=, this] { return levels_selected() && bin < parts_.session->variable()->binning.bins.size(); });
  }
}

void BinActions::update() {
  const BinSession& session = *parts_.session;
  const bool editable =
      session.variable() != nullptr && session.values() != nullptr && !session.locked() && !session.previewing();
  best_split_ = editable && single() != nullptr ? session.best_split(first_selected()) : std::nullopt;
  for (const auto& [action, applies] : conditions_) action->setEnabled(editable && applies());
}

void BinActions::merge(const std::vector<std::size_t>& bins) const {
  std::vector<Text> numbers;
  for (const std::size_t bin : std::span(bins).first(bins.size() - 1)) {
    numbers.push_back(Text::number(static_cast<double>(bin + 1), kCount));
  }
  parts_.session->apply(Text::tr("merge bins %1 and %2").with(Text::list(numbers), bins.back() + 1),
                        [&](Binning binning) { return merge_bins(std::move(binning), bins); });
}

void BinActions::move_extras(std::size_t from, std::optional<std::size_t> onto) const {
  const Text what = onto ? Text::tr("move missing or special values from bin %1 to bin %2").with(from + 1, *onto + 1)
                         : Text::tr("take missing and special values out of bin %1").with(from + 1);
  parts_.session->apply(what, [&](Binning bins) {
    return onto ? scorewright::move_extras(std::move(bins), from, *onto) : take_out_extras(std::move(bins), from);
  });
}

void BinActions::move_levels_to(std::optional<std::size_t> bin) const {
  const std::vector<std::string> levels = parts_.levels->selected_levels();
  if (levels.empty()) return;
  const Text names = Text::names(levels, 3);
  parts_.session->apply(
      bin ? Text::tr("move %1 to bin %2").with(names, *bin + 1) : Text::tr("move %1 to a new group").with(names),
      [&](Binning bins) { return move_levels(std::move(bins), levels, bin); });
}

void BinActions::ask_override(const QString& woe) {
  const std::size_t bin = first_selected();
  const QString reason = qs(single()->woe_override.value_or(WoeOverride()).reason);
  parts_.prompt->ask({{.title = tr("WoE of bin %1").arg(bin + 1), .answer = woe, .is_short = true},
                      {.title = tr("Reason"), .answer = reason}},
                     [this, bin](const QStringList& answers) {
                       const Text what = Text::tr("set the WoE of bin %1 to %2, because: %3")
                                             .with(bin + 1, numbers_from_typed(answers[0]), answers[1].toStdString());
                       return parts_.session->try_apply(what, [&](Binning bins) {
                         return override_woe(
                             std::move(bins), bin,
                             WoeOverride{.woe = typed_number(answers[0]), .reason = answers[1].toStdString()});
                       });
                     });
}

void BinActions::ask_name() {
  const std::size_t bin = first_selected();
  parts_.prompt->ask({{.title = tr("Name of bin %1").arg(bin + 1), .answer = qs(single()->name)}},
                     [this, bin](const QStringList& answers) {
                       const std::string name = answers[0].toStdString();
                       return parts_.session->try_apply(
                           Text::tr("name bin %1 \"%2\"").with(bin + 1, name),
                           [&](Binning bins) { return rename_bin(std::move(bins), bin, name); });
                     });
}

void BinActions::ask_pooling() {
  parts_.prompt->ask(
      {{.title = tr("Pool levels with fewer loans than"), .answer = "50", .is_short = true}},
      [this](const QStringList& answers) {
        const BinSession::Values* values = parts_.session->values();
        if (values == nullptr) return QString();
        return parts_.session->try_apply(
            Text::tr("pool levels under %1 loans").with(numbers_from_typed(answers[0])), [&](Binning bins) {
              return pool_rare_levels(std::move(bins), values->column, values->tallies.train, typed_number(answers[0]));
            });
      });
}

}  // namespace scorewright::ui
