#include "ui/report/table_blocks.h"

#include <numeric>

#include "core/base/strings.h"

namespace scorewright::ui {
namespace {

constexpr double kPadding = 5;
constexpr double kSymbolWidth = 11;
constexpr std::size_t kRowsKeptTogether = 14;
/// So that a row always fits a page. The other formats have the whole text.
constexpr std::size_t kMostCharacters = 900;

struct ColumnRoom {
  std::size_t index = 0;
  double least = 0;   ///< With the text wrapped.
  double cells = 0;   ///< With only the title wrapped.
  double wanted = 0;  ///< With nothing wrapped.
  double width = 0;
};
using Columns = std::vector<ColumnRoom>;

double total(const Columns& columns, double ColumnRoom::* measure) {
  return std::accumulate(columns.begin(), columns.end(), 0.0,
                         [&](double sum, const ColumnRoom& column) { return sum + column.*measure; });
}

/// Widens the columns towards `goal`, sharing the free width equally among those that are still narrower.
void share_room(Columns& columns, double ColumnRoom::* goal) {
  for (std::size_t round = 0; round < columns.size(); ++round) {
    const auto too_narrow =
        std::ranges::count_if(columns, [&](const ColumnRoom& column) { return column.width < column.*goal; });
    const double room = kPageBody.width() - total(columns, &ColumnRoom::width);
    if (too_narrow == 0 || room <= 0) return;
    for (ColumnRoom& column : columns) {
      column.width += std::clamp(column.*goal - column.width, 0.0, room / static_cast<double>(too_narrow));
    }
  }
}

class TableLayout {
 public:
  TableLayout(const ResultTable& table, const Language& language)
      : set_(typeset(table, language)), language_(&language) {
    title_ = QString::fromStdString(table.title.str(language));
    indent_ = std::ranges::any_of(table.rows, [](const ResultRow& row) { return !symbol_of(row.emphasis).empty(); })
                  ? kSymbolWidth
                  : 0;
  }

  std::vector<Block> blocks() {
    Columns all = measure();
    while (total(all, &ColumnRoom::least) > kPageBody.width() && size_ > 8) {
      --size_;
      all = measure();
    }
    for (std::size_t next = 1; !all.empty();) {
      Columns columns{all.front()};
      while (next < all.size() &&
             (columns.size() == 1 || total(columns, &ColumnRoom::least) + all[next].least <= kPageBody.width())) {
        columns.push_back(all[next++]);
      }
      add_table(columns);
      if (next == all.size()) break;
    }
    for (const std::string& note : set_.notes) {
      if (!blocks_.empty()) blocks_.back().keeps_with_next = set_.notes.size() < 6;
      blocks_.emplace_back(Block{.space_before = 2})
          .add_text({}, kPageBody.width(), QString::fromStdString(shortened(note, kMostCharacters)),
                    {.size = 9, .colour = palette::kMuted});
    }
    return std::move(blocks_);
  }

 private:
  [[nodiscard]] QString title_of(std::size_t column) const {
    return QString::fromStdString(set_.columns[column]->title.str(*language_));
  }
  [[nodiscard]] static QString text_of(const TypesetTable::Row& row, std::size_t column) {
    return QString::fromStdString(shortened(row.cells[column], kMostCharacters));
  }
  [[nodiscard]] TypeStyle style_of(const TypesetTable::Row& row, std::size_t column) const {
    return {.size = size_,
            .bold = row.source->emphasis == Emphasis::Strong || (row.begins_group && column == 0),
            .colour = row.source->emphasis == Emphasis::Muted ? palette::kMuted : palette::kText};
  }

  /// A text column that follows a numeric column gets more left padding.
  [[nodiscard]] double left_padding_of(std::size_t column) const {
    if (column == 0) return kPadding + indent_;
    return set_.columns[column - 1]->format && !set_.columns[column]->format ? 3 * kPadding : kPadding;
  }

  [[nodiscard]] Columns measure() const {
    Columns columns;
    const TypeStyle plain{.size = size_};
    for (std::size_t c = 0; c < set_.columns.size(); ++c) {
      double word = 0;
      for (const QString& part : title_of(c).split(' ')) word = std::max(word, std::min(plain.width_of(part), 120.0));
      double cell = 0;
      for (const TypesetTable::Row& row : set_.rows) cell = std::max(cell, style_of(row, c).width_of(text_of(row, c)));
      const double padding = left_padding_of(c) + kPadding;
      columns.push_back({.index = c,
                         .least = padding + std::max(word, set_.columns[c]->format ? cell : std::min(cell, 104.0)),
                         .cells = padding + std::max(word, set_.columns[c]->format ? cell + 2 * kPadding : cell),
                         .wanted = padding + std::max(plain.width_of(title_of(c)), cell)});
    }
    return columns;
  }

  template <class Write>
  void for_cells(const Columns& columns, Write write) const {
    for (double x = 0; const ColumnRoom& column : columns) {
      const double lead = left_padding_of(column.index);
      write(column.index, x + lead, column.width - lead - kPadding, set_.columns[column.index]->format.has_value());
      x += column.width;
    }
  }

  [[nodiscard]] Block head(const Columns& columns) const {
    Block block{.space_before = 12, .keeps_with_next = true};
    const double top = title_.isEmpty() ? 0 : block.add_text({}, kPageBody.width(), title_, {.bold = true}) + 3;
    const TypeStyle style{.size = size_, .colour = palette::kMuted};
    qsizetype lines = 1;
    for_cells(columns, [&](std::size_t c, double, double width, bool) {
      lines = std::max(lines, style.wrapped(title_of(c), width).size());
    });
    for_cells(columns, [&](std::size_t c, double x, double width, bool to_right) {
      const double drop = static_cast<double>(lines - style.wrapped(title_of(c), width).size()) * style.leading();
      block.add_text({x, top + 3 + drop}, width, title_of(c), style, to_right);
    });
    block.height += 3;
    for (const double y : {top, block.height - 0.6}) {
      block.add_box({0, y, total(columns, &ColumnRoom::width), 0.6}, palette::kFaint);
    }
    return block;
  }

  [[nodiscard]] Block row_block(const Columns& columns, const TypesetTable::Row& row) const {
    Block block;
    for_cells(columns, [&](std::size_t c, double x, double width, bool to_right) {
      block.add_text({x, 1.5}, width, text_of(row, c), style_of(row, c), to_right);
    });
    block.height += 1.5;
    const Emphasis emphasis = row.source->emphasis;
    const bool danger = emphasis == Emphasis::Danger;
    const double width = total(columns, &ColumnRoom::width);
    if (danger || emphasis == Emphasis::Warning) {
      block.add_box({0, 0, width, block.height}, danger ? palette::kDangerTint : palette::kWarningTint);
      std::ranges::rotate(block.marks, block.marks.end() - 1);
    }
    block.add_text({4, 1.5 + 0.6 * (size_ - 8)}, kSymbolWidth, QString::fromStdString(std::string(symbol_of(emphasis))),
                   {.size = 8,
                    .colour = danger                         ? palette::kDanger
                              : emphasis == Emphasis::Passed ? palette::kPassed
                                                             : palette::kWarning});
    if (row.begins_group) block.add_box({0, 0, width, 0.5}, palette::kBorder);
    return block;
  }

  void add_table(Columns columns) {
    for (ColumnRoom& column : columns) column.width = column.least;
    share_room(columns, &ColumnRoom::cells);
    share_room(columns, &ColumnRoom::wanted);
    const double used = total(columns, &ColumnRoom::width);
    const double spare = std::min(kPageBody.width() - used, columns.size() > 4 ? kInfinity : 0.6 * used);
    for (ColumnRoom& column : columns) column.width += spare / static_cast<double>(columns.size());

    const auto repeated = std::make_shared<const Block>(head(columns));
    blocks_.push_back(*repeated);
    const std::size_t rows = set_.rows.size();
    for (std::size_t r = 0; r < rows; ++r) {
      Block& block = blocks_.emplace_back(row_block(columns, set_.rows[r]));
      block.table_head = repeated;
      const bool within_group = set_.rows.front().begins_group && r + 1 < rows && !set_.rows[r + 1].begins_group;
      block.keeps_with_next = r + 1 < rows && (rows <= kRowsKeptTogether || r < 2 || r + 2 == rows || within_group);
    }
    blocks_.back().add_box({0, blocks_.back().height, used + spare, 0.6}, palette::kFaint);
  }

  TypesetTable set_;
  const Language* language_;
  QString title_;
  double indent_ = 0;
  int size_ = 10;
  std::vector<Block> blocks_;
};

}  // namespace

std::vector<Block> table_blocks(const ResultTable& table, const Language& language) {
  return TableLayout(table, language).blocks();
}

}  // namespace scorewright::ui
