#include "ui/editor/level_list.h"

#include <QLineEdit>
#include <set>
#include <utility>

#include "core/describe/fields.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

/// At most this many levels are listed. The others are found by searching.
constexpr std::size_t kMostListed = 5000;

}  // namespace

LevelList::LevelList()
    : search_(search_field(tr("Search levels"))), count_(label({}, "small")), view_(new TableView(tr("Levels"))) {
  view_->allow_dragging();
  view_->setToolTip(tr("Drag levels onto a bin, or press its number. N makes a new group."));
  setLayout(column({row({{search_, 1}, count_}, 2), {view_, 1}}, 0, 2));
  setFocusProxy(view_);
  connect(search_, &QLineEdit::textChanged, this, &LevelList::fill);
  connect(search_, &QLineEdit::returnPressed, this, [this] {
    view_->selectAll();
    view_->setFocus();
  });
}

void LevelList::set_levels(const Column& column, const Tally& train, const Binning& binning) {
  const BinLookup lookup(binning);
  bins_ = binning.bins.size();
  levels_.clear();
  for (std::size_t code = 0; code < column.levels().size(); ++code) {
    const std::string& name = column.levels()[code];
    levels_.push_back({.name = name,
                       .search_key = qs(name),
                       .counts = train.equal_to(static_cast<double>(code)),
                       .bin = lookup.of_level(name)});
  }
  std::ranges::stable_sort(levels_, std::greater(), [](const Level& level) { return level.counts.total(); });
  if (std::exchange(variable_, column.name()) != column.name()) {
    view_->select_rows({});
    search_->clear();
  }
  fill();
}

void LevelList::fill() {
  const std::vector<std::string> selected = selected_levels();
  const std::set<std::string> was_selected(selected.begin(), selected.end());
  const QString wanted = search_->text().trimmed();
  std::vector<const Level*> found;
  for (const Level& level : levels_) {
    if (found.size() < kMostListed && level.search_key.contains(wanted, Qt::CaseInsensitive)) found.push_back(&level);
  }
  // By rate and not by bin, so that rows stay in their places while they are moved.
  std::ranges::stable_sort(found, {},
                           [](const Level* level) { return level->counts.total() > 0 ? level->counts.bad_rate() : 2; });
  ResultTable table{.key = "levels",
                    .columns = {field::text("level", Text::tr("Level")), field::count(), field::bad_rate().with_bar(),
                                field::number("bin", Text::tr("Bin"), kCount)}};
  std::vector<std::size_t> rows;
  for (const Level* level : found) {
    if (was_selected.contains(level->name)) rows.push_back(table.rows.size());
    table
        .add({level->name, level->counts.total(), level->counts.bad_rate(),
              level->bin < bins_ ? Cell(level->bin + 1) : Cell(Text::tr("unseen"))})
        .emphasis = level->counts.total() == 0 ? Emphasis::Muted : Emphasis::None;
  }
  view_->set_table(std::move(table));
  view_->select_rows(rows);
  count_->setText(qs(found.size() == levels_.size() ? Text::tr("Levels: %1").with(levels_.size())
                                                    : Text::tr("%1 of %2").with(found.size(), levels_.size())));
}

std::vector<std::string> LevelList::selected_levels() const {
  std::vector<std::string> names;
  for (const std::size_t row : view_->selected_rows()) names.push_back(view_->table().at(row, "level").text.source);
  return names;
}

}  // namespace scorewright::ui
