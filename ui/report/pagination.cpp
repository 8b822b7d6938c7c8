#include "ui/report/pagination.h"

#include <QTransform>

#include "core/base/strings.h"
#include "core/results/svg.h"
#include "ui/report/table_blocks.h"

namespace scorewright::ui {
namespace {

constexpr double kWidth = kPageBody.width();

/// Qt would draw a picture's text as outlines, which cannot be searched and make a PDF ten times as large.
void add_picture(Block& block, SvgCanvas canvas, const QRectF& place) {
  const std::vector<SvgCanvas::Label> labels = canvas.take_labels();
  block.marks.push_back(
      {.place = place, .svg = QByteArray::fromStdString(canvas.document(place.width(), place.height(), {}))});
  for (const auto& [at, words, text_style] : labels) {
    const TypeStyle style{.size = SvgCanvas::kLetterHeight - 1, .bold = text_style.bold, .colour = text_style.colour};
    const QString text = QString::fromStdString(words);
    const QSizeF size(style.width_of(text), style.leading());
    const QPointF corner(-size.width() * static_cast<int>(text_style.anchor) / 2, -size.height() / 2);
    block.marks.push_back(
        {.place = {place.topLeft() + QPointF(at.x, at.y) + QTransform().rotate(text_style.degrees).map(corner), size},
         .style = style,
         .text = text,
         .degrees = text_style.degrees});
  }
}

/// Turns the parts of a report into blocks.
class BlockBuilder {
 public:
  explicit BlockBuilder(const Language& language) : language_(&language) {}

  std::vector<Block> take() { return std::exchange(blocks_, {}); }
  [[nodiscard]] QString words(const Text& text, std::size_t most = 400) const {
    return QString::fromStdString(shortened(text.str(*language_), most));
  }

  void add_heading(const QString& text, int size, double space_before) {
    Block& block = blocks_.emplace_back(Block{.space_before = space_before, .keeps_with_next = true});
    block.add_text({}, kWidth, text, {.size = size, .bold = true});
  }

  void add_part(const ReportPart& part) {
    const Result& result = part.result;
    const std::size_t first_block = blocks_.size();
    if (!result.title.empty()) add_heading(words(result.title), 13, 20);
    for (const Text& paragraph : part.paragraphs) add_paragraph(words(paragraph, SIZE_MAX));
    const bool has_more = !result.charts.empty() || !result.tables.empty();
    // A few lines that introduce a result go with it.
    constexpr std::size_t kMostLeadingLines = 10;
    for (std::size_t i = first_block; has_more && i < blocks_.size(); ++i) {
      if (blocks_.size() - first_block <= kMostLeadingLines || (part.paragraphs.size() == 1 && i + 1 == blocks_.size()))
        blocks_[i].keeps_with_next = true;
    }
    add_figures(result.values, has_more);
    for (const Text& warning : result.warnings) add_warning(words(warning, 1500));
    for (const auto& row : chart_rows(result.charts)) add_charts(row);
    // A lone row of charts belongs with its table.
    if (chart_rows(result.charts).size() == 1 && result.tables.size() == 1 && !result.title.empty()) {
      blocks_.back().keeps_with_next = true;
    }
    for (const ResultTable& table : result.tables) {
      if (!table.rows.empty()) std::ranges::move(table_blocks(table, *language_), std::back_inserter(blocks_));
    }
  }

 private:
  void add_paragraph(const QString& text) {
    const QStringList lines = TypeStyle().wrapped(text, kWidth);
    for (qsizetype i = 0; i < lines.size(); ++i) {
      blocks_
          .emplace_back(Block{.space_before = i == 0 ? 6.0 : 0,
                              .keeps_with_next = i + 1 < lines.size() && (i == 0 || i + 2 == lines.size())})
          .add_text({}, kWidth, lines[i], {});
    }
  }

  void add_figures(const std::vector<NamedValue>& values, bool has_more) {
    const auto figures = typeset(values, *language_);
    const std::size_t across = figures.size() == 7 ? 7 : 6;
    const double pitch = kWidth / static_cast<double>(across);
    const TypeStyle label{.size = 9, .colour = palette::kMuted};
    for (std::size_t first = 0; first < figures.size(); first += across) {
      const auto row = std::span(figures).subspan(first, std::min(across, figures.size() - first));
      Block& block = blocks_.emplace_back(
          Block{.space_before = 8, .keeps_with_next = has_more || first + across < figures.size()});
      const auto height_of_label = [&](const auto& figure) {
        return static_cast<double>(label.wrapped(QString::fromStdString(figure.first), pitch - 8).size()) *
               label.leading();
      };
      const double base = height_of_label(std::ranges::max(row, {}, height_of_label));
      for (double x = 0; const auto& figure : row) {
        block.add_text({x, base - height_of_label(figure)}, pitch - 8, QString::fromStdString(figure.first), label);
        block.add_text({x, base}, pitch - 8, QString::fromStdString(shortened(figure.second, 120)),
                       {.size = 13, .bold = true});
        x += pitch;
      }
    }
  }

  void add_warning(const QString& text) {
    Block& block = blocks_.emplace_back(
        Block{.space_before = 5, .keeps_with_next = !blocks_.empty() && blocks_.back().keeps_with_next});
    block.add_text({9, 3}, kWidth - 14, text, {.size = 10});
    block.height += 3;
    block.add_box({0, 0, kWidth, block.height}, palette::kWarningTint);
    std::ranges::rotate(block.marks, block.marks.end() - 1);
    block.add_box({0, 0, 2.5, block.height}, palette::kWarning);
  }

  void add_charts(const std::vector<const Chart*>& row) {
    constexpr double kBetween = 18;
    const double width = row.size() == 1 ? kWidth : (kWidth - kBetween) / 2;
    const double height = std::max(height_of(*row.front()), height_of(*row.back()));
    Block& block = blocks_.emplace_back(Block{.space_before = 12});
    for (double x = 0; const Chart* chart : row) {
      block.add_text({std::exchange(x, width + kBetween), 0}, width, words(chart->title, 120), {.bold = true});
    }
    for (double x = 0; const Chart* chart : row) {
      add_picture(block, draw_chart(*chart, width, height, *language_),
                  {std::exchange(x, width + kBetween), block.height + 2, width, height});
    }
    block.height += height + 2;
  }

  const Language* language_;
  std::vector<Block> blocks_;
};

void put(PageMarks& page, const Block& block, double y) {
  for (Mark mark : block.marks) {
    mark.place.translate(kPageBody.left(), kPageBody.top() + y);
    page.push_back(std::move(mark));
  }
}

/// Fills pages with blocks.
class PageFiller {
 public:
  explicit PageFiller(std::vector<PageMarks>& pages) : pages_(&pages) { new_page(); }

  void new_page() {
    if (used_ > 0 || pages_->empty()) pages_->emplace_back();
    used_ = 0;
  }

  /// Returns where the first block is, in pages.
  double add(std::span<const Block> blocks) {
    std::optional<double> start;
    while (!blocks.empty()) {
      const auto last = std::ranges::find(blocks.first(blocks.size() - 1), false, &Block::keeps_with_next);
      const auto chain = blocks.first(static_cast<std::size_t>(last - blocks.begin()) + 1);
      double needed = 0;
      for (const Block& block : chain) needed += block.space_before + block.height;
      // A chain of blocks taller than 70% of a page may be split, so it needs only 45% of a page free to start.
      if (used_ + (needed > 0.7 * kPageBody.height() ? 0.45 * kPageBody.height() : needed) > kPageBody.height())
        new_page();
      for (const Block& block : chain) {
        place(block);
        if (!start) start = static_cast<double>(pages_->size() - 1) + (used_ - block.height) / kPageSize.height();
      }
      blocks = blocks.subspan(chain.size());
    }
    return start.value_or(0);
  }

 private:
  void place(const Block& block) {
    if (used_ + block.space_before + block.height > kPageBody.height()) new_page();
    if (used_ > 0) {
      used_ += block.space_before;
    } else if (block.table_head) {
      put(pages_->back(), *block.table_head, 0);
      used_ = block.table_head->height;
    }
    put(pages_->back(), block, used_);
    used_ += block.height;
  }

  std::vector<PageMarks>* pages_;
  double used_ = 0;
};

PageMarks title_page(const Report& report, const BlockBuilder& block_builder, const Language& language) {
  Block block;
  block.add_box({0, 230, 56, 4}, palette::kAccent);
  block.add_text({0, 252}, kWidth, block_builder.words(report.title, 160), {.size = 32, .bold = true});
  block.add_text({0, block.height + 6}, kWidth, block_builder.words(report.subtitle, 700),
                 {.size = 16, .colour = palette::kMuted});
  block.height += 50;
  for (const auto& [title, value] : typeset(report.facts, language)) {
    const double y = block.height + 6;
    block.add_text({0, y}, 110, QString::fromStdString(title), {.size = 12, .colour = palette::kMuted});
    block.add_text({120, y}, kWidth - 120, QString::fromStdString(shortened(value, 200)), {.size = 12});
  }
  PageMarks page;
  put(page, block, 0);
  return page;
}

PageMarks contents_page(const Report& report, const PagedReport& paged, const BlockBuilder& block_builder) {
  Block block;
  block.add_text({}, kWidth, block_builder.words(Text::tr("Contents")), {.size = 18, .bold = true});
  block.height += 8;
  for (int number = 1; const ReportSection& section : report.sections) {
    const double y = block.height + 7;
    block.add_text({0, y}, 22, QString("%1.").arg(number++), {.size = 12, .colour = palette::kMuted}, true);
    block.add_text({32, y}, kWidth - 80, block_builder.words(section.title), {.size = 12});
    block.add_text({0, y}, kWidth, QString::number(static_cast<int>(paged.starts.at(section.key) + 1e-9) + 1),
                   {.size = 12}, true);
    block.height += 7;
    block.add_box({0, block.height, kWidth, 0.5}, palette::kBorder);
  }
  PageMarks page;
  put(page, block, 0);
  return page;
}

void add_footers(PagedReport& paged, std::size_t first, const BlockBuilder& block_builder) {
  const TypeStyle style{.size = 9, .colour = palette::kMuted};
  for (std::size_t i = first; i < paged.pages.size(); ++i) {
    Block footer;
    footer.add_box({0, 0, kWidth, 0.5}, palette::kBorder);
    footer.add_text({0, 5}, kWidth, style.wrapped(paged.title, kWidth - 120).front(), style);
    footer.add_text({0, 5}, kWidth, block_builder.words(Text::tr("Page %1 of %2").with(i + 1, paged.pages.size())),
                    style, true);
    put(paged.pages[i], footer, kPageBody.height() + 14);
  }
}

}  // namespace

PagedReport paginate(const Report& report, const Language& language, const Job& job) {
  BlockBuilder block_builder(language);
  const bool with_front = report.sections.size() != 1 || !report.facts.empty();
  PagedReport paged{.title = block_builder.words(report.title).simplified(),
                    .pages = std::vector<PageMarks>(with_front ? 3 : 1)};
  PageFiller flow(paged.pages);
  if (!with_front) block_builder.add_heading(paged.title, 18, 0);
  for (std::size_t number = 1; const ReportSection& section : report.sections) {
    job.report(Text::tr("Setting the pages"),
               static_cast<double>(number) / static_cast<double>(report.sections.size() + 1));
    if (with_front)
      block_builder.add_heading(QString("%1. ").arg(number++) + block_builder.words(section.title), 18, 32);
    for (const ReportPart& part : section.parts) {
      job.check();
      block_builder.add_part(part);
    }
    paged.starts[section.key] = flow.add(block_builder.take());
    if (section.page_to_itself && &section != &report.sections.back()) flow.new_page();
  }
  if (with_front) {
    if (report.sections.empty()) paged.pages.pop_back();
    paged.pages[0] = title_page(report, block_builder, language);
    paged.pages[1] = contents_page(report, paged, block_builder);
  }
  add_footers(paged, with_front ? 1 : 0, block_builder);
  return paged;
}

}  // namespace scorewright::ui
